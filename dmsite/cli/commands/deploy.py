"""dmsite deploy"""

import sys
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dmsite.cli import common, summary
from dmsite.cli.progress import showing_progress
from dmsite.problems import did_you_mean

if TYPE_CHECKING:
    from dmsite import BuildResult


def register(app: typer.Typer) -> None:
    app.command("deploy")(run)


def run(
    target: Annotated[
        str, typer.Argument(metavar="TARGET", help="zip, github-pages, cloudflare or netlify.")
    ] = "",
    edition: Annotated[
        str | None, typer.Option(metavar="NAME", help="Publish this edition alone.")
    ] = None,
    theme: Annotated[str | None, typer.Option(metavar="NAME", help="Use this theme.")] = None,
    base_url: Annotated[
        str | None, typer.Option(metavar="URL", help="The address that the site will have.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Send nothing after a warning.")] = False,
    output: Annotated[
        Path | None,
        typer.Option(metavar="PATH", help="For zip: the file.", show_default="site.zip"),
    ] = None,
    remote: Annotated[
        str | None,
        typer.Option(metavar="ADDRESS", help="For github-pages: the repository, or a git remote."),
    ] = None,
    name: Annotated[
        str | None,
        typer.Option("--name", metavar="NAME", help="For cloudflare and netlify: the site's name."),
    ] = None,
    yes: Annotated[
        bool, typer.Option("--yes", "-y", help="Replace what is there without asking.")
    ] = False,
    folder: common.Folder = None,
) -> None:
    """Build the website and put it online."""
    from dmsite.deploy import TARGETS, Request, deploy

    if target not in TARGETS:
        fault = f"there is no target “{target}”." if target else "say where the site should go."
        raise typer.BadParameter(f"{fault} {did_you_mean(target, TARGETS)}")
    for option, value, targets in (
        ("--output", output, ["zip"]),
        ("--remote", remote, ["github-pages"]),
        ("--name", name, ["cloudflare", "netlify"]),
    ):
        if value and target not in targets:
            raise typer.BadParameter(f"{option} goes with {' or '.join(targets)} alone.")
    project = common.open_project(folder)
    request = Request(target, edition, theme, base_url, strict, output, remote, name)
    with ExitStack() as building:

        def built(result: "BuildResult") -> None:
            building.close()
            common.report(result.problems)
            summary.say_editions(result.editions)
            summary.say_rebuild_date(result.rebuild_on)

        progress = building.enter_context(showing_progress())
        done = deploy(project, request, progress, built, lambda change: yes or _agrees(change))
    amount = f"{common.count(done.files, 'file')}, {summary.size(done.size)},"
    common.say(f"{'Packed' if target == 'zip' else 'Sent'} {amount} to {done.place}")
    for line in done.advice:
        common.say(line)


def _agrees(change: str) -> bool:
    common.tell(f"Note that {change} Go on? [y/N]")
    try:
        return sys.stdin.readline().strip().lower() in ("y", "yes")
    except (OSError, AttributeError):  # Nobody is there to ask.
        return False
