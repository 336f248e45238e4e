"""dmsite build"""

import time
from pathlib import Path
from typing import Annotated

import typer

import dmsite
from dmsite.cli import common, summary
from dmsite.cli.progress import showing_progress


def register(app: typer.Typer) -> None:
    app.command("build")(run)


def run(
    output: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where the site goes.", show_default="site")
    ] = None,
    theme: Annotated[str | None, typer.Option(metavar="NAME", help="Use this theme.")] = None,
    edition: Annotated[
        str | None, typer.Option(metavar="NAME", help="Publish this edition alone, at the root.")
    ] = None,
    base_url: Annotated[
        str | None, typer.Option(metavar="URL", help="The address that the site will have.")
    ] = None,
    jobs: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=256, help="Worker processes.", show_default="by need"),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Encode pictures on this Dask cluster.")
    ] = None,
    folder: common.Folder = None,
) -> None:
    """Make the website."""
    started = time.monotonic()
    with showing_progress() as progress:
        result = dmsite.build(
            common.folder_of(folder),
            output=output,
            theme=theme,
            edition=edition,
            base_url=base_url,
            jobs=jobs,
            strict=strict,
            scheduler=scheduler,
            progress=progress,
        )
    common.report(result.problems)
    changes = f"{result.written:,} written" + (
        f", {result.removed:,} removed" * bool(result.removed)
    )
    common.say(
        f"Built {result.output} in {time.monotonic() - started:.1f} s: "
        f"{common.count(result.files, 'file')} ({changes}), {summary.size(result.size)}."
    )
    summary.say_editions(result.editions)
    summary.say_rebuild_date(result.rebuild_on)
    serve, deploy, bring = (
        common.command(c, folder) for c in ("serve", "deploy zip", "import FILE")
    )
    if any(edition.objects for edition in result.editions):
        common.say(f"Open {result.output / 'index.html'}, or preview with `{serve}`.")
        common.say(f"Put it online with `{deploy}`; `dmsite deploy --help` lists other ways.")
    else:
        common.say(f"There are no objects yet. Bring in your catalogue with `{bring}`.")
