"""The public catalogue as JSON and CSV."""

from collections import Counter
from collections.abc import Iterable

import msgspec
from msgspec import Struct

from dmsite.editions.cards import Entry
from dmsite.exports.cells import safe_cell
from dmsite.exports.jsonl import row_of
from dmsite.jobs import Task, Workbench
from dmsite.render.draft import Draft
from dmsite.sharing.pieces import JoinedFile, Piece, Slice, in_files, numbered, put_pieces

_OWN_COLUMNS = ("id", "url", "year_from", "year_to", "lat", "lon", "collections", "picture")
# Where nearly every record has labels of its own, a column for each would be quadratic.
_MOST_COLUMNS = 500
_OVERFLOW = "other_fields"
_BETWEEN_ROWS = ",\n"


class Rows(Struct, frozen=True):
    pieces: list[Piece]  # Of JSON.
    labels: dict[str, int]  # How many objects have each, in the order met.


class JsonRows(Task, frozen=True):
    batch: Slice
    pictures: tuple[str, ...]
    address: str  # Of the edition's root; "" without a base URL.

    def run(self, bench: Workbench) -> Rows:
        rows, labels = [], Counter[str]()
        for view, picture in zip(self.batch.load(bench.store), self.pictures, strict=True):
            row = row_of(view)
            row["url"], row["picture"] = self.address + row["url"], picture or None
            labels.update(row["fields"].keys())
            rows.append(msgspec.json.encode(row))
        return Rows(put_pieces(bench.store, rows, _BETWEEN_ROWS.encode()), labels)


class _Row(Struct, gc=False):
    id: str
    url: str
    years: tuple[int, int] | None
    point: tuple[float, float] | None
    collections: list[str]
    picture: str | None
    fields: dict[str, list[str]]


class CsvRows(Task, frozen=True):
    """Made from the JSON, once every batch has told its labels."""

    pieces: tuple[Piece, ...]
    labels: tuple[str, ...]
    overflows: bool

    def run(self, bench: Workbench) -> list[Piece]:
        texts = (bench.store.get(piece.key, bytes) for piece in self.pieces)
        rows = (r for text in texts for r in msgspec.json.decode(b"[%b]" % text, type=list[_Row]))
        places = {label: place for place, label in enumerate(self.labels)}
        return put_pieces(bench.store, (self._line(row, places).encode() for row in rows), b"")

    def _line(self, row: _Row, places: dict[str, int]) -> str:
        cells, others = [""] * len(places), []
        for label, values in row.fields.items():
            if (place := places.get(label)) is None:
                others += [f"{label}: {value}" for value in values]
            else:
                cells[place] = _cell(" | ".join(values))
        if self.overflows:
            cells.append(_cell(" | ".join(others)))
        (first, last), (lat, lon) = row.years or ("", ""), row.point or ("", "")
        collections, picture = _cell(" | ".join(row.collections)), _cell(row.picture or "")
        own = f"{_cell(row.id)},{_cell(row.url)},{first},{last},{lat},{lon},{collections},{picture}"
        return f"{','.join([own, *cells])}\r\n"


def _cell(text: str) -> str:
    """Quoting every text is faster than finding out which need it."""
    if not text[:1].isalnum():
        text = safe_cell(text)
    return '"' + text.replace('"', '""') + '"' if text else ""


def plan_downloads(
    draft: Draft, slices: list[tuple[Slice, list[int]]]
) -> tuple[list[JoinedFile], list[JoinedFile]]:
    """The CSV files and the JSON files."""
    folder, entries = draft.edition.folder, draft.holdings.entries
    address = draft.crosswalk.context.address
    root = address.removesuffix(folder) if address else "../" * folder.count("/")
    tasks = [
        JsonRows(batch, tuple([_picture(entries[number], root) for number in numbers]), address)
        for batch, numbers in slices
    ]
    batches = [draft.store.get(key, Rows) for key in draft.compute(tasks, "Writing JSON")]
    labels, overflows = _columns(batches)
    keys = draft.compute(
        [CsvRows(tuple(b.pieces), labels, overflows) for b in batches], "Writing CSV"
    )
    # The byte-order mark is what makes Excel read the file as UTF-8.
    header = "\ufeff" + _header(labels, overflows)

    def files(suffix: str, pieces: Iterable[Piece], *frame: str) -> list[JoinedFile]:
        runs, (start, separator, end) = in_files(pieces), frame
        paths = numbered("data/catalogue", suffix, runs)
        return [
            JoinedFile(folder, path, start, run, separator, end)
            for path, run in zip(paths, runs, strict=True)
        ]

    lines = (piece for key in keys for piece in draft.store.get(key, list[Piece]))
    rows = (piece for batch in batches for piece in batch.pieces)
    return files(".csv", lines, header, "", ""), files(".json", rows, "[\n", _BETWEEN_ROWS, "\n]\n")


def _picture(entry: Entry, root: str) -> str:
    picture = entry.card.picture
    if not picture or not entry.copy_allowed:
        return ""
    return root + picture.sizes[0][1] if picture.width else picture.sizes[0][1]


def _columns(batches: list[Rows]) -> tuple[tuple[str, ...], bool]:
    """The commonest labels in the order met, and whether any are left over."""
    counts = Counter[str]()
    for batch in batches:
        counts.update(batch.labels)
    kept = dict(counts.most_common(_MOST_COLUMNS))
    return tuple(label for label in counts if label in kept), len(counts) > len(kept)


def _header(labels: tuple[str, ...], overflows: bool) -> str:
    """A label that is also the name of one of our columns is told apart from it."""
    taken = (*_OWN_COLUMNS, _OVERFLOW)
    own = [f"{label} (field)" if label in taken else label for label in labels]
    return ",".join([*_OWN_COLUMNS, *map(_cell, own), *([_OVERFLOW] if overflows else [])]) + "\r\n"
