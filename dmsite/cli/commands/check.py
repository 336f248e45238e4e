"""dmsite check"""

from typing import Annotated

import typer

import dmsite
from dmsite.cli import common, summary
from dmsite.cli.progress import showing_progress

_NAMED = 10


def register(app: typer.Typer) -> None:
    app.command("check")(run)


def run(
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    every: Annotated[
        bool, typer.Option("--list", help="Name every object that lacks something.")
    ] = False,
    folder: common.Folder = None,
) -> None:
    """Find what is wrong or missing, without building."""
    with showing_progress() as progress:
        result = dmsite.check(common.folder_of(folder), strict=strict, progress=progress)
    common.report(result.problems)
    if result.editions:
        common.say("Editions:")
        summary.say_editions(result.editions)
    for gap in result.gaps:
        common.say(_gap_line(gap, every))
    summary.say_rebuild_date(result.rebuild_on)
    found = [
        common.count(number, severity)
        for severity in ("error", "warning")
        if (number := sum(problem.severity == severity for problem in result.problems))
    ]
    common.say(f"Found {' and '.join(found)}." if found else "No problems found.")
    if not result.ok:
        raise typer.Exit(1)


def _gap_line(gap: dmsite.Gap, every: bool) -> str:
    ids = gap.ids if every else gap.ids[:_NAMED]
    rest = len(gap.ids) - len(ids)
    more = f" and {rest:,} more (`dmsite check --list` names all)" if rest else ""
    is_text = gap.lacking in ("text", "children's text")
    lacking = f"{gap.lacking} for “{gap.edition}”" if is_text else gap.lacking
    return f"No {lacking} in {common.count(len(gap.ids), 'object')}: {', '.join(ids)}{more}"
