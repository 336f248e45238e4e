"""Turns a table's rows into objects, as a mapping says."""

from itertools import zip_longest

from msgspec.structs import replace

from dmsite.importers.batch import Incoming, Said
from dmsite.importers.cells import hidden_field, role_of, says_something
from dmsite.importers.collections import Collections
from dmsite.importers.details import detailed, halves, point_in, years_in, years_text
from dmsite.importers.mapping import SWITCHES
from dmsite.importers.row_pictures import Locate, PictureReader
from dmsite.importers.sources import Row, Source
from dmsite.importers.text import publishes
from dmsite.model.digests import PRIVATE
from dmsite.model.records import Value
from dmsite.problems import Problems

Caution = tuple[str, str]  # A message, and its kind.
Reading = tuple[list[Said], list[Caution]]


class RowReader:
    """Catalogues repeat themselves, so each different cell of a column is read only once."""

    def __init__(
        self,
        sources: list[Source],
        shown: str,
        language: str,
        collections: Collections,
        locate: Locate,
        problems: Problems,
    ) -> None:
        self._shown, self._language = shown, language
        self._collections, self._problems = collections, problems
        pictures = [source for source in sources if source.column.field == "Resource"]
        self._pictures = PictureReader(pictures, language, locate)
        self._switches = [source for source in sources if source.column.field in SWITCHES]
        self._fields: list[tuple[Source, dict[object, Reading]]] = [
            (source, {}) for source in sources if source.column.field not in ("Resource", *SWITCHES)
        ]

    def read(self, row: Row, line: int) -> Incoming:
        found = Incoming("", [], [], line)
        for source, known in self._fields:
            cells: object = source.cell_of(row)
            if source.parts:
                cells = (cells, *[part.cell_of(row) for part in source.parts])
            reading = known.get(cells)
            if reading is None:
                reading = known[cells] = self._reading(source, row)
            found.values += reading[0]
            for message, kind in reading[1]:
                self._problems.warning(self._shown, line, message, kind)
        self._pictures.read(row, found)
        for source in self._switches:
            mark = "".join(source.texts(row))
            if not publishes(mark, source.column.field == "public") and found.public is not False:
                found.public = False
                found.values.append((source.origin, PRIVATE))
        return found

    def _reading(self, source: Source, row: Row) -> Reading:
        cell, warnings = source.cell_of(row), list[Caution]()
        values = source.reader.values(cell)
        if values and not values[0].public and source.column.public is None:
            message = (
                f"“{source.reader.header}” seems to hold a price, telephone number or e-mail "
                "address, so this cell is private. To publish it, give the column public = true."
            )
            warnings.append((message, ""))
        if source.column.field == "InCollection":
            values = self._memberships(source, values, row)
        elif source.parts:
            values = self._described(source, values, row, warnings)
        else:
            values = [value for value in values if says_something(value)]
        return [(source.origin, value) for value in values], warnings

    def _described(
        self, source: Source, values: list[Value], row: Row, warnings: list[Caution]
    ) -> list[Value]:
        """A column's values with their details. A detail that cannot be used is kept beside."""
        parts = {part.column.field: part for part in source.parts}
        results, spare = [], []
        details = {name: dict(enumerate(part.texts(row))) for name, part in parts.items()}
        for n in range(max(len(values), *map(len, details.values()))):
            value = values[n] if n < len(values) else source.reader.blank()
            given = {name: texts[n] for name, texts in details.items() if texts.get(n)}
            withheld = {d for d in given if value.public and parts[d].column.public is False}
            used = _usable(value, {d: given[d] for d in given if d not in withheld}, warnings)
            if not value.text and value.element == "Date" and used.keys() & {"from", "to"}:
                value = replace(value, text=years_text(used))
            if says_something(value) or used.keys() - {"reading", "name", "role"}:
                results.append(detailed(value, used))
            else:
                used = {}
            for name, text in given.items():
                if ("lat" if name == "point" else name) not in used:
                    header, public = parts[name].reader.header, value.public and not withheld
                    spare.append(hidden_field(header, text, self._language, public))
        return results + spare

    def _memberships(self, source: Source, values: list[Value], row: Row) -> list[Value]:
        values = [value for value in values if value.get("ref")]
        if not source.column.verbatim:
            return [self._collections.named(value) for value in values]
        titles = [
            t for part in source.parts if part.column.field == "title" for t in part.texts(row)
        ]
        for value, title in zip_longest(values, titles[: len(values)]):
            self._collections.ensure(value.get("ref"), title or value.get("ref"), value)
        return values


def _usable(value: Value, given: dict[str, str], warnings: list[Caution]) -> dict[str, str]:
    used = dict(given)
    if value.element == "Date":
        first, last = used.pop("from", ""), used.pop("to", "")
        used |= years_in(first, last) or {}
    elif used.keys() & {"lat", "lon", "point"}:
        pair = (used.pop("lat", ""), used.pop("lon", ""))
        pair = halves(used.pop("point")) if "point" in used else pair
        point, fault = point_in(*pair)
        used |= point or {}
        if fault:
            warnings.append((f"the latitude “{pair[0]}” and longitude “{pair[1]}” {fault}", fault))
    if "role" in used:
        used["role"] = role_of(used["role"])
    return used
