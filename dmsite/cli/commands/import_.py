"""dmsite import"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dmsite.cli import common
from dmsite.cli.common import count, say
from dmsite.problems import Problems

if TYPE_CHECKING:
    from dmsite.importers import Outcome

_LISTED = 10  # Changed records, unless it is a dry run.


def register(app: typer.Typer) -> None:
    app.command("import")(run)


def _option(metavar: str, help: str) -> object:
    return typer.Option(metavar=metavar, help=help, show_default=False)


def run(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="FILE...", help="Tables, XML, bibliographies or folders of photographs."
        ),
    ] = None,
    media: Annotated[Path | None, _option("DIR", "The folder of the objects' pictures.")] = None,
    mapping: Annotated[Path | None, _option("FILE", "How the columns become fields.")] = None,
    collection: Annotated[str, _option("TITLE", "Put every object in this collection.")] = "",
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show the changes, and make none.")
    ] = False,
    overwrite: Annotated[
        bool,
        typer.Option("--overwrite", help="Where both sides have changed, take the file's value."),
    ] = False,
    id: Annotated[str | None, _option("COLUMN", "The column of object numbers.")] = None,
    sheet: Annotated[str, _option("NAME", "Only this sheet of a workbook.")] = "",
    header_row: Annotated[
        int | None, typer.Option(metavar="N", min=0, help="The header's row; 0 if there is none.")
    ] = None,
    encoding: Annotated[str, _option("NAME", "Of a CSV file, such as cp932 or cp1252.")] = "",
    delimiter: Annotated[
        str, _option("MARK", "Between a CSV file's cells, such as ; or tab.")
    ] = "",
    folder: common.Folder = None,
) -> None:
    """Bring a catalogue into the project, or bring it up to date."""
    from dmsite.importers import Layout, Options, import_files

    if not files and not media:
        raise typer.BadParameter("name a file to import, or a folder of photographs.")
    delimiter = "\t" if delimiter in ("tab", "\\t") else delimiter
    if len(delimiter) > 1 or delimiter in ('"', "\r", "\n"):
        raise typer.BadParameter("--delimiter is one character, or the word tab.")
    layout = Layout(encoding, delimiter, sheet, header_row)
    options = Options(media, mapping, collection, id, layout, overwrite, dry_run)
    problems = Problems()
    outcomes = import_files(
        common.open_project(folder), files or [media or Path()], options, problems
    )
    for outcome in outcomes:
        _show(outcome, dry_run)
    common.report(problems)
    next_step = f"Next: {common.command('serve', folder)}"
    common.tell("This was a dry run: nothing was changed." if dry_run else next_step)


def _show(outcome: "Outcome", dry_run: bool) -> None:
    say(outcome.shown)
    if outcome.columns:
        _show_columns(outcome)
    for note in outcome.notes:
        say(note)
    if dry_run and outcome.added:
        more = len(outcome.added) - 10 * _LISTED
        say(f"New: {', '.join(outcome.added[: 10 * _LISTED])}" + f" and {more:,} more" * (more > 0))
    changed = list(outcome.changed.items())
    for id, changes in changed if dry_run else changed[:_LISTED]:
        for change in changes:
            say(f"Changed {id}: {change}")
    if len(changed) > _LISTED and not dry_run:
        say(f"... and {count(len(changed) - _LISTED, 'more record')}.")
    _show_counts(outcome)
    say()


def _show_columns(outcome: "Outcome") -> None:
    from rich.cells import cell_len, set_cell_size

    rows = [("Column", "Field", "Published", "Example")]
    for header, target, example, status in outcome.columns:
        words = " ".join(example.split()) or "(empty)"
        words = set_cell_size(words, 39) + "…" if cell_len(words) > 40 else words
        rows.append((header, target, status, words))
    widths = [min(max(cell_len(row[n]) for row in rows), 32) for n in range(3)]
    for *cells, example in rows:
        padded = (
            cell + " " * (width - cell_len(cell)) for cell, width in zip(cells, widths, strict=True)
        )
        say(f"  {'  '.join(padded)}  {example}")
    private = [kept.header for kept in outcome.columns if kept.status.startswith("private")]
    say(
        f"Private, and never published: {', '.join(private)}."
        if private
        else "No column is private."
    )
    say(f"To change any of this, edit {outcome.mapping} and import again.")


def _show_counts(outcome: "Outcome") -> None:
    added, changed = len(outcome.added), len(outcome.changed)
    states = f"{added:,} new, {changed:,} changed, {outcome.unchanged:,} unchanged"
    reasons = ", ".join(f"{number:,} {reason}" for reason, number in outcome.skipped.items())
    written = count(added + changed + outcome.unchanged, *outcome.nouns)
    skipped = f"{outcome.skipped.total():,} skipped" + f" ({reasons})" * bool(reasons)
    say(f"{count(outcome.rows, outcome.unit)} read, {written} written ({states}), {skipped}.")
    further = (
        (outcome.collections, "collection", "made"),
        (outcome.files, "file", "copied to content/media"),
        (outcome.conflicts, "value", "changed on both sides, and kept as in the project"),
        (outcome.gone, "record", "gone from the file, and kept"),
    )
    for number, noun, what in further:
        if number:
            say(f"{count(number, noun)} {what}.")
