"""dmsite export"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from dmsite.cli import common
from dmsite.exports import FORMATS, OWN_COPIES, export
from dmsite.problems import Problems, did_you_mean


def register(app: typer.Typer) -> None:
    app.command("export")(run)


def run(
    format: Annotated[str, typer.Argument(help=f"One of: {', '.join(FORMATS)}.")],
    output: Annotated[
        Path | None, typer.Option(metavar="PATH", help="Write here, not to standard output.")
    ] = None,
    private: Annotated[
        bool, typer.Option("--private", help="For csv: everything, for the museum's own editing.")
    ] = False,
    prefix: Annotated[
        str, typer.Option(metavar="NAME", help="For xml: the namespace's prefix, such as dm.")
    ] = "",
    folder: common.Folder = None,
) -> None:
    """Write the catalogue or the bibliography in another format."""
    from dmsite.files import writing_atomically

    if format not in FORMATS:
        raise typer.BadParameter(f"there is no format “{format}”. {did_you_mean(format, FORMATS)}")
    if private and format not in ("csv", *OWN_COPIES):
        raise typer.BadParameter("--private goes with csv alone.")
    if prefix and format != "xml":
        raise typer.BadParameter("--prefix goes with xml alone.")
    problems = Problems()
    chunks = export(common.open_project(folder), format, problems, private=private, prefix=prefix)
    if output:
        with writing_atomically(output) as stream:
            stream.writelines(chunks)
    else:
        sys.stdout.buffer.writelines(chunks)
        sys.stdout.buffer.flush()
    common.report(problems)
    if private or format in OWN_COPIES:
        common.tell(
            "This is the museum's own full copy, private fields included. Do not publish it."
        )
