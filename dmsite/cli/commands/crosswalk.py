"""dmsite crosswalk show, dmsite crosswalk compare"""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dmsite.cli import common
from dmsite.problems import Problems, did_you_mean, nearest

if TYPE_CHECKING:
    from dmsite.crosswalks import Crosswalk
    from dmsite.crosswalks.survey import FieldUse
    from dmsite.editions.views import View


def register(app: typer.Typer) -> None:
    group = typer.Typer(
        help="Show or compare mappings to Dublin Core and CIMI.",
        no_args_is_help=True,
        rich_markup_mode=None,
    )

    @group.callback()
    def before_either(folder: common.Folder = None) -> None:
        common.outer_folder.extend([folder] if folder else [])

    group.command("show")(show)
    group.command("compare")(compare)
    app.add_typer(group, name="crosswalk")


def show(
    object_id: Annotated[
        str | None,
        typer.Option("--object", metavar="ID", help="Show what the rules make of one object."),
    ] = None,
    folder: common.Folder = None,
) -> None:
    """Print the mapping in force, and any public field that reaches no element."""
    from dmsite.crosswalks import load_crosswalk
    from dmsite.crosswalks.survey import survey, unmatched
    from dmsite.editions.publication import open_publication

    publication, problems = open_publication(common.open_project(folder)), Problems()
    crosswalk = load_crosswalk(publication.project, publication.holdings, problems)
    problems.raise_errors()
    numbers = publication.holdings.number
    if object_id is None:
        uses = survey(crosswalk, publication.objects)
        for scope, listed in uses.items():
            _say_rules(crosswalk, scope)
            _say_fields(listed)
        names = {use.name for listed in uses.values() for use in listed}
        for name in unmatched(crosswalk, uses):
            remedy = did_you_mean(name, names) if nearest(name, names) else "Check its spelling."
            message = f"a rule names {name}, which no published object has. {remedy}"
            problems.warning("content/crosswalks", None, message)
    elif object_id in numbers:
        _say_object(crosswalk, publication.objects[numbers[object_id]])
    else:
        remedy = f" {did_you_mean(object_id, numbers)}" if nearest(object_id, numbers) else ""
        raise typer.BadParameter(f"no published object has the id “{object_id}”.{remedy}")
    common.report(problems)


def compare(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="One mapping a person: rules in TOML, or a table."),
    ],
    chart: Annotated[
        Path | None, typer.Option(metavar="PATH", help="Also draw an SVG chart here.")
    ] = None,
    search: Annotated[
        bool, typer.Option("--search", help="Compare the mappings for searching, not for display.")
    ] = False,
    folder: common.Folder = None,
) -> None:
    """Print the variance between several people's mappings, by field and by element."""
    from dmsite.comparison import variance
    from dmsite.comparison.chart import chart as drawn
    from dmsite.files import write_atomically

    if len(files) < 2:
        raise typer.BadParameter("give two files or more, one for each person's mapping.")
    if chart and chart.suffix.lower() != ".svg":
        raise typer.BadParameter("the chart is SVG. Give --chart a name that ends in .svg.")
    paths = [path if path.exists() else common.folder_of(folder) / path for path in files]
    problems = Problems()
    comparison = variance.compare(paths, problems, search)
    common.report(problems)
    votes = {
        field: ", ".join(f"{element} {count}" for element, count in row.items()) or "-"
        for field, row in comparison.votes.items()
    }
    fields = [(name, f"{value:.4f}", votes[name]) for name, value in comparison.by_field.items()]
    _say_table([("Field", "Variance", f"Chosen, of {comparison.people}"), *fields])
    elements = [(name, f"{value:.4f}") for name, value in comparison.by_element.items()]
    _say_table([("Element", "Variance"), *elements])
    if chart:
        write_atomically(chart, drawn(comparison).encode())
    common.tell(f"Drew {chart}." if chart else "For a chart, add --chart variance.svg.")


def _say_rules(crosswalk: "Crosswalk", scope: str) -> None:
    """The site's rules in full; a collection's where they differ from the site's."""
    from dmsite.crosswalks.elements import ASPECTS, CIMI, QUALIFIED

    mapping, site = crosswalk.mappings[scope], crosswalk.mappings[""]
    common.say(f"== Collection {scope}, where it differs ==\n" if scope else "== The site ==\n")
    for heading, names in (("Dublin Core", QUALIFIED), ("Search box", ASPECTS), ("CIMI", CIMI)):
        rows = []
        for name in names:
            for purpose in ("display", "search"):
                rules, usual = (getattr(m, purpose).get(name, ()) for m in (mapping, site))
                if rules != usual if scope else rules or (names, purpose) == (QUALIFIED, "display"):
                    rows.append((name, purpose, ", ".join(map(str, rules)) or "-"))
        if rows:
            _say_table([(heading, "For", "From"), *rows])


def _say_fields(uses: "list[FieldUse]") -> None:
    def row(use: "FieldUse", elements: list[str]) -> tuple[str, ...]:
        return use.name, use.label, f"{use.objects:,}", ", ".join(dict.fromkeys(elements)) or "-"

    reached = [row(u, u.displayed_as or ["(searched only)"]) for u in uses if u.reaches_dublin_core]
    if reached:
        _say_table([("Public field", "Label", "Objects", "Displayed as"), *reached])
    if lost := [row(u, u.cimi + u.searched_as) for u in uses if not u.reaches_dublin_core]:
        common.say("These public fields reach no element of Dublin Core:")
        _say_table([("Field", "Label", "Objects", "Other elements"), *lost])
    elif uses:
        common.say("Every public field reaches an element.\n")


def _say_object(crosswalk: "Crosswalk", view: "View") -> None:
    for heading, statements in (
        ("Dublin Core", crosswalk.dublin_core(view)),
        ("CIMI", crosswalk.cimi(view)),
        ("Searched under", crosswalk.searched(view)),
    ):
        _say_table([(heading, "Value"), *((each.element, each.text) for each in statements)])


def _say_table(rows: Sequence[Sequence[str]]) -> None:
    """Aligned columns, in which a Japanese character counts for two."""
    from rich.cells import cell_len

    cells = [[common.printable(cell).replace("\n", " ") for cell in row] for row in rows]
    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        padded = (cell + " " * (w - cell_len(cell)) for cell, w in zip(row, widths, strict=True))
        common.say("  ".join(padded).rstrip())
    common.say()
