"""The catalogue as a table that Excel opens and `dmsite import` takes back."""

import csv
from collections import defaultdict
from collections.abc import Iterable, Iterator
from io import StringIO

from dmsite.catalogue.write import located
from dmsite.editions.holdings import Holdings
from dmsite.editions.publication import open_publication
from dmsite.editions.views import View
from dmsite.exports import Request
from dmsite.exports.cells import safe_cell
from dmsite.exports.museum_xml import record_elements
from dmsite.model.digests import digests_of, home_mark
from dmsite.model.fields import field_table
from dmsite.model.headings import AS_EXPORTED, PUBLIC, Heading, heading_of, joined
from dmsite.model.records import Record, Resource, Value
from dmsite.model.text import natural_key

Cells = dict[Heading, str]
_ORDER = {key: position for position, key in enumerate(field_table())}
_NAMED_BY = {"InCollection": "ref", "Related": "ref", "Cites": "ref", "Track": "src"}


def write(request: Request) -> Iterator[bytes]:
    records, titles = _everything(request) if request.private else _published(request)
    rows = [_cells(record, titles) for record in records]
    headings = sorted({heading for row in rows for heading in row}, key=_position)
    own = [PUBLIC, AS_EXPORTED] if request.private else []
    home = home_mark(request.project.root)
    # Without the byte-order mark, Excel would read the file in the computer's own code page.
    yield "\ufeff".encode() + _line(["id", *map(str, headings or [Heading("Title")]), *own])
    for record, row in zip(records, rows, strict=True):
        cells = [record.id, *(row.get(heading, "") for heading in headings)]
        if own:
            cells += ["yes" if record.public else "no", " ".join([home, *digests_of(record)])]
        yield _line(cells)


def _line(cells: Iterable[str]) -> bytes:
    text = StringIO()
    csv.writer(text).writerow(map(safe_cell, cells))
    return text.getvalue().encode()


def _everything(request: Request) -> tuple[list[Record], dict[str, str]]:
    language, elements = record_elements(request)
    records = [located(element, language)[0] for element in elements]
    titles = {r.id: r.all("Title")[0].text for r in records if r.is_collection}
    objects = (record for record in records if not record.is_collection)
    return sorted(objects, key=lambda record: natural_key(record.id)), titles


def _published(request: Request) -> tuple[list[Record], dict[str, str]]:
    publication = open_publication(request.project)
    holdings: Holdings = publication.holdings
    titles = {id: collection.view.title.text for id, collection in holdings.collections.items()}
    return [_as_record(view) for view in publication.objects], titles


def _as_record(view: View) -> Record:
    values = [value for fact in view.facts for value in fact.values]
    if not any(value.element == "Title" for value in values):
        values.append(view.title)
    for element, ids in (("InCollection", view.collections), ("Related", view.related)):
        values += [Value(element, "", "", attributes={"ref": id}) for id in ids]
    resources = []
    for medium in view.media:
        words = filter(None, (medium.alt, medium.caption, medium.credit, medium.transcript))
        request = medium.request
        resources.append(Resource(request.src, medium.view, request.poster, values=tuple(words)))
    return Record(view.id, tuple(values), tuple(resources))


def _cells(record: Record, titles: dict[str, str]) -> Cells:
    """Each value's details and captions stand at its own place in their columns' lists."""
    lists: dict[Heading, dict[int, str]] = defaultdict(dict)

    def add(heading: Heading, text: str, details: dict[str, str], place: int) -> None:
        lists[heading][place] = text
        for name, said in details.items():
            if said and name != "display":
                lists[heading._replace(detail=name)][place] = said

    for value in record.values:
        heading, details = heading_of(value), {**(value.attributes or {}), "reading": value.reading}
        text = value.text
        if naming := _NAMED_BY.get(value.element):
            text, details["text"] = details.pop(naming, ""), text
            details["title"] = titles.get(text, "") if value.element == "InCollection" else ""
        add(heading, text, details, len(lists[heading]))
    for resource in record.resources:
        heading = heading_of(resource)
        place = len(lists[heading])
        add(heading, resource.src, {"view": resource.view, "poster": resource.poster}, place)
        for value in resource.values:
            of = "" if heading == Heading("Resource") else str(heading)
            add(heading_of(value, of), value.get("src") or value.text, {}, place)
    return {
        h: joined(texts.get(n, "") for n in range(max(texts) + 1)) for h, texts in lists.items()
    }


def _position(heading: Heading) -> tuple[object, ...]:
    named = (heading.name, heading.qualifier, heading.priority)
    return _ORDER.get(heading.field, _ORDER["Field"]), heading.field, *named, heading
