"""Turns a table's rows into objects, as a mapping says."""

import re
from collections.abc import Callable
from itertools import zip_longest
from operator import itemgetter

from msgspec.structs import replace

from dmsite.importers.batch import Incoming, Pictured, Said
from dmsite.importers.cells import CellReader, hidden_field, role_of
from dmsite.importers.collections import Collections
from dmsite.importers.details import detailed, halves, point_in, years_in, years_text
from dmsite.importers.mapping import DETAILS, OF_RESOURCE, PLACEHOLDER, SWITCHES, Column
from dmsite.importers.tables.table import Table
from dmsite.importers.text import as_plain, flag_in
from dmsite.model.digests import PRIVATE
from dmsite.model.records import Resource, Value
from dmsite.problems import Problems

Row = list[str]
Source = tuple[CellReader, Callable[[Row], str]]  # A column, and how its cell is got from a row.
#: For a picture's name as typed: its `src`, and whether there is such a file.
Locate = Callable[[str], tuple[str, bool]]
_ARTICLE = re.compile(r"https?://(?:www\.|dx\.)?doi\.org/")
_OWNERS = {"lat": "Place", "lon": "Place", "point": "Place", "from": "Date", "to": "Date"}


class RowReader:
    def __init__(
        self,
        table: Table,
        columns: dict[str, Column],
        language: str,
        collections: Collections,
        locate: Locate,
        problems: Problems,
        origin: str = "",  # Before each header, to tell a joined table's from the main one's.
    ) -> None:
        self._table, self._language, self._problems = table, language, problems
        self._collections, self._locate, self._origin = collections, locate, origin
        self._parts: dict[str, list[Source]] = {}  # By header, the columns that describe it.
        self._switches: list[Source] = []
        self._fields: list[Source] = []
        self.unsaid: dict[str, set[str]] = {}
        for header, column in columns.items():
            if not column.drop:
                self._add(header, column, columns)
        self._fields.sort(key=lambda source: source[0].column.fallback)

    def _add(self, header: str, column: Column, columns: dict[str, Column]) -> None:
        cell_of, owner = self._getter(header, column), column.of
        if not owner and column.field in _OWNERS:  # Coordinates or years with no text beside them.
            owner = _OWNERS[column.field] + "\n"
        if not owner and column.field in OF_RESOURCE:
            owner = next((h for h, c in columns.items() if c.field == "Resource"), "")
        if cell_of is None:
            if owner:
                self.unsaid.setdefault(self._origin + owner, set()).add(column.field)
            return
        source = (CellReader(header, column, self._language), cell_of)
        is_orphan = owner in columns and not self._getter(owner, columns[owner])
        if column.field in SWITCHES:
            self._switches.append(source)
        elif is_orphan or (owner in columns and columns[owner].drop):
            return
        elif owner:
            if owner not in columns and owner not in self._parts:
                alone = Column(owner.strip(), public=column.public)
                self._fields.append((CellReader(owner, alone, self._language), lambda _: ""))
            self._parts.setdefault(owner, []).append(source)
        elif column.field in OF_RESOURCE:
            kept = replace(column, field="Field")
            self._fields.append((CellReader(header, kept, self._language), cell_of))
        else:
            self._fields.append(source)

    def _getter(self, header: str, column: Column) -> Callable[[Row], str] | None:
        """None if the table lacks the column, or one that its `value` is made from."""
        headers = self._table.headers
        names = PLACEHOLDER.findall(column.value) if column.value else [header]
        if any(name not in headers for name in names):
            return None
        if not column.value:
            return itemgetter(headers.index(header))
        positions = {name: headers.index(name) for name in names}

        def filled(row: Row) -> str:
            if positions and not any(row[position] for position in positions.values()):
                return ""
            return PLACEHOLDER.sub(lambda name: row[positions[name[1]]], column.value).strip()

        return filled

    @property
    def origins(self) -> set[str]:
        """The columns that speak in this table."""
        return {self._origin + reader.header for reader, _ in (*self._fields, *self._switches)}

    def read(self, row: Row, line: int) -> Incoming:
        found = Incoming("", [], [], line)
        lacking: list[Pictured] = []
        for reader, cell_of in self._fields:
            cell, header, field = cell_of(row), reader.header, reader.column.field
            parts = self._parts.get(header)
            if not cell and not parts and not reader.column.replace:
                continue
            origin = self._origin + header
            if field == "Resource":
                self._add_pictures(reader, cell, row, found, lacking)
            elif field == "InCollection":
                found.values += [(origin, v) for v in self._memberships(reader, cell, row)]
            elif parts:
                found.values += [(origin, v) for v in self._described(reader, cell, row, line)]
            else:
                found.values += [(origin, v) for v in reader.values(cell) if _says(v)]
            if cell in reader.withheld:
                message = (
                    f"“{header}” seems to hold a price, telephone number or e-mail address, so"
                )
                message += " this cell is private. To publish it, give the column public = true."
                self._problems.warning(self._table.shown, line, message)
        if found.resources and all(self._is_fallback(origin) for origin, _ in found.resources):
            found.values += [self._set_aside(*pictured) for pictured in lacking]
        else:
            found.resources += lacking
        for reader, cell_of in self._switches:
            if found.public is not False and not self._is_published(reader, cell_of(row)):
                found.public = False
                found.values.append((self._origin + reader.header, PRIVATE))
        return found

    def _is_published(self, reader: CellReader, cell: str) -> bool:
        """A mark that is not understood keeps the record private."""
        text = "".join(reader.parts(cell))
        return not text or flag_in(text) is (reader.column.field == "public")

    def _details(self, header: str, row: Row) -> dict[str, tuple[CellReader, list[str]]]:
        return {
            reader.column.field: (reader, texts)
            for reader, cell_of in self._parts.get(header, ())
            if reader.column.field in DETAILS and (texts := reader.parts(cell_of(row)))
        }

    def _described(self, reader: CellReader, cell: str, row: Row, line: int) -> list[Value]:
        """A column's values with their details, and any detail that cannot be used kept beside."""
        values, details = reader.values(cell), self._details(reader.header, row)
        results, spare = [], []
        for value, *texts in zip_longest(values, *(texts for _, texts in details.values())):
            value = value or reader.blank()
            given = {name: text for name, text in zip(details, texts, strict=True) if text}
            used = self._usable(value, given, line)
            if not value.text and value.element == "Date" and used.keys() & {"from", "to"}:
                value = replace(value, text=years_text(used))
            if _says(value) or used.keys() - {"reading", "name", "role"}:
                results.append(detailed(value, used) if used else value)
            else:
                used = {}
            for name, text in given.items():
                if ("lat" if name == "point" else name) not in used:
                    owner = details[name][0]
                    public = value.public and owner.column.public is not False
                    spare.append(hidden_field(owner.header, text, self._language, public))
        return results + spare

    def _usable(self, value: Value, given: dict[str, str], line: int) -> dict[str, str]:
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
                message = f"the latitude “{pair[0]}” and longitude “{pair[1]}” {fault}"
                self._problems.warning(self._table.shown, line, message, fault)
        if "role" in used:
            used["role"] = role_of(used["role"])
        return used

    def _memberships(self, reader: CellReader, cell: str, row: Row) -> list[Value]:
        values = [value for value in reader.values(cell) if value.get("ref")]
        if not reader.column.verbatim:
            return [self._collections.named(value) for value in values]
        _, titles = self._details(reader.header, row).get("title", (reader, []))
        for value, title in zip_longest(values, titles[: len(values)]):
            self._collections.ensure(value.get("ref"), title or value.get("ref"), value)
        return values

    def _add_pictures(
        self, reader: CellReader, cell: str, row: Row, found: Incoming, lacking: list[Pictured]
    ) -> None:
        column, origin = reader.column, self._origin + reader.header
        public = column.public is not False
        details = self._details(reader.header, row)
        names = [" ".join(name.split()) for name in reader.parts(cell)]
        owner = reader.header
        if column.fallback and not found.resources:  # It takes over the first picture's captions.
            owner = next(r.header for r, _ in self._fields if r.column.field == "Resource")
        texts = [
            (part.header, part.values(cell_of(row)))
            for part, cell_of in self._parts.get(owner, ())
            if part.column.field in OF_RESOURCE
        ]
        is_spare = column.fallback and bool(found.resources)
        for n, name in enumerate(names):
            if not name:
                continue
            if is_spare:
                found.values.append(self._set_aside(origin, Resource(name, public=public)))
                continue
            if _ARTICLE.match(name):
                link = Value("Link", as_plain(name), self._language, public=public)
                found.values.append((origin, link))
                continue
            src, exists = self._locate(name)
            own = tuple(v for _, values in texts for v in values[n : n + 1] if _says(v))
            view, poster = (
                "".join(details.get(key, (0, []))[1][n : n + 1]) for key in ("view", "poster")
            )
            poster = self._locate(poster)[0] if poster else ""
            resource = Resource(src, view, poster, column.priority, public, own)
            if exists or column.verbatim or not column.fallback:
                is_there = exists or column.verbatim
                (found.resources if is_there else lacking).append((origin, resource))
            elif lacking:
                found.values.append(self._set_aside(origin, resource))
            else:
                lacking.append((origin, resource))
        if owner == reader.header:
            for header, values in texts:
                for value in filter(_says, values[len(names) :]):
                    kept = hidden_field(header, value.text, value.lang, value.public and public)
                    found.values.append((origin, kept))

    def _is_fallback(self, origin: str) -> bool:
        return any(r.column.fallback and self._origin + r.header == origin for r, _ in self._fields)

    def _set_aside(self, origin: str, resource: Resource) -> Said:
        header = origin.removeprefix(self._origin)
        return origin, hidden_field(header, resource.src, self._language, resource.public)


def _says(value: Value) -> bool:
    return bool(value.text or value.get("ref") or value.get("src"))
