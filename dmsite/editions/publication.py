"""One whole edition in memory, for exports and servers."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from dmsite.catalogue.read import read_records
from dmsite.catalogue.references import check_references, outline
from dmsite.catalogue.schema import MuseumSchema
from dmsite.dates import DateReader, Period, load_periods
from dmsite.editions.gate import Gate, within
from dmsite.editions.holdings import Holdings, batch_of
from dmsite.editions.views import View
from dmsite.files import read_bytes
from dmsite.model.records import Record
from dmsite.problems import Problems
from dmsite.project import Project, today
from dmsite.settings import MAIN, Edition, Settings, editions_of, load_settings


@dataclass(frozen=True)
class Publication:
    project: Project
    settings: Settings
    edition: Edition
    holdings: Holdings
    objects: list[View]  # In the order of the holdings, linking only to what is held.
    today: date


def museum_periods(project: Project, problems: Problems) -> tuple[Period, ...]:
    path = project.content / "periods.toml"
    return load_periods(path, project.shown(path), problems)


def all_records(
    project: Project, schema: MuseumSchema, language: str, problems: Problems
) -> Iterator[Record]:
    """Every record, private ones too: for the gate, and for the museum's own full copies."""
    for path in project.files(project.objects, ".xml", problems):
        shown = project.shown(path)
        yield from read_records(read_bytes(path, shown), shown, schema, language, problems)


def open_publication(project: Project, name: str = MAIN) -> Publication:
    """Reads the catalogue for one edition. Raises InputError if it has errors."""
    problems = Problems()
    settings = load_settings(project, problems)
    edition, schema, day = editions_of(settings)[name], MuseumSchema(project), today()
    gate = Gate(edition, schema.labels, DateReader(museum_periods(project, problems)), day)
    outlines = []
    objects: list[View] = []
    collections: list[View] = []
    for record in all_records(project, schema, settings.site_language, problems):
        outlines.append(outline(record))
        if view := gate.view(record):
            (collections if record.is_collection else objects).append(view)
    check_references(outlines, None, problems)
    problems.raise_errors()
    holdings = Holdings([batch_of(objects)], collections)
    objects.sort(key=lambda view: holdings.number[view.id])
    objects = [within(view, holdings.collections, holdings.number) for view in objects]
    return Publication(project, settings, edition, holdings, objects, day)
