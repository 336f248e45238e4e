"""Where each entry of a mapping gets its cell from in a row."""

from collections.abc import Callable
from dataclasses import dataclass, field
from operator import itemgetter

from msgspec.structs import replace

from dmsite.importers.cells import CellReader
from dmsite.importers.mapping import OF_RESOURCE, PLACEHOLDER, SWITCHES, Column

Row = list[str]
_OWNERS = {"lat": "Place", "lon": "Place", "point": "Place", "from": "Date", "to": "Date"}


@dataclass
class Source:
    reader: CellReader
    cell_of: Callable[[Row], str]
    origin: str  # Its name in the ledger.
    parts: list["Source"] = field(default_factory=list)  # The columns that describe it.
    unsaid: set[str] = field(default_factory=set)  # Such columns that the table lacks today.

    @property
    def column(self) -> Column:
        return self.reader.column

    def texts(self, row: Row) -> list[str]:
        return self.reader.parts(self.cell_of(row))


def sources_of(
    headers: list[str], columns: dict[str, Column], language: str, prefix: str
) -> list[Source]:
    """The columns that stand for themselves, each with those that describe it."""

    def source(header: str, column: Column, cell_of: Callable[[Row], str]) -> Source:
        return Source(CellReader(header, column, language), cell_of, prefix + header)

    kept = {header: column for header, column in columns.items() if not column.drop}
    pictures = next((header for header, c in kept.items() if c.field == "Resource"), "")
    owners = {
        header: column.of
        or _OWNERS.get(column.field, "")
        or pictures * (column.field in OF_RESOURCE)
        for header, column in kept.items()
        if column.field not in SWITCHES
    }
    found: dict[str, Source] = {}
    for header, column in kept.items():
        if not owners.get(header) and (cell_of := getter(headers, header, column)):
            is_stray = column.field in OF_RESOURCE  # A caption, and no picture for it.
            found[header] = source(
                header, replace(column, field="Field") if is_stray else column, cell_of
            )
    for header, owner in owners.items():
        column = kept[header]
        if not column.of and column.field in _OWNERS:  # Coordinates or years with no text.
            alone = Column(owner, public=column.public)
            owner += "\n"
            found.setdefault(owner, source(owner, alone, lambda _: ""))
        if owner in found and (cell_of := getter(headers, header, column)):
            found[owner].parts.append(source(header, column, cell_of))
        elif owner in found:
            found[owner].unsaid.add(column.field)
    for each in found.values():
        if each.unsaid & {"lat", "lon"}:  # Either is useless without the other.
            each.parts = [part for part in each.parts if part.column.field not in ("lat", "lon")]
    present = (each for name, each in found.items() if name in kept or not each.unsaid)
    return sorted(present, key=lambda each: each.column.fallback)


def getter(headers: list[str], header: str, column: Column) -> Callable[[Row], str] | None:
    """None if the table lacks the column, or one that its `value` is made from."""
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
