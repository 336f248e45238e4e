"""Large files made of cached pieces, so that one edited record costs one batch's work."""

from collections.abc import Iterable, Iterator, Sequence

from msgspec import Struct

from dmsite.editions.gate import within
from dmsite.editions.holdings import Holdings
from dmsite.editions.views import View
from dmsite.jobs import Job, Store, Workbench

#: The strictest free host takes files of 25 MiB.
LARGEST_FILE = 20 * 2**20
_LARGEST_PIECE = 2 * 2**20


class Slice(Struct, frozen=True):
    """A batch of views, and those of the records they link to that the edition holds."""

    views: str
    collections: tuple[str, ...]
    related: tuple[str, ...]

    def load(self, store: Store) -> list[View]:
        collections, related = set(self.collections), set(self.related)
        return [
            within(view, collections, related)
            if view.related or not collections.issuperset(view.collections)
            else view
            for view in store.get(self.views, list[View])
        ]


def slices_of(holdings: Holdings) -> list[tuple[Slice, list[int]]]:
    """Each with the numbers of its objects."""
    slices = []
    for span in holdings.spans:
        if entries := [holdings.entries[number] for number in span.numbers]:
            collections = sorted({id for entry in entries for id in entry.collections})
            related = sorted({id for entry in entries for id in entry.related})
            slices.append((Slice(span.views, tuple(collections), tuple(related)), span.numbers))
    return slices


class Piece(Struct, frozen=True, array_like=True):
    """Some records' bytes in the store."""

    key: str
    size: int
    count: int


def put_pieces(store: Store, records: Iterable[bytes], separator: bytes) -> list[Piece]:
    runs: list[list[bytes]] = []
    size = 0
    for record in records:
        if not runs or size + len(record) > _LARGEST_PIECE:
            runs.append([])
            size = 0
        runs[-1].append(record)
        size += len(record)
    joined = ((separator.join(run), len(run)) for run in runs)
    return [Piece(store.put(data), len(data), count) for data, count in joined]


def in_files(pieces: Iterable[Piece], most_records: int | None = None) -> list[tuple[Piece, ...]]:
    """As few runs of pieces as keep every file within its limits."""
    files: list[list[Piece]] = []
    size = count = 0
    for piece in pieces:
        size, count = size + piece.size, count + piece.count
        if not files or size > LARGEST_FILE or (most_records and count > most_records):
            files.append([])
            size, count = piece.size, piece.count
        files[-1].append(piece)
    return [tuple(file) for file in files]


def numbered(stem: str, suffix: str, files: Sequence[object]) -> list[str]:
    """Every part has a number, so that none is taken for the whole."""
    if len(files) == 1:
        return [f"{stem}{suffix}"]
    return [f"{stem}-{number}{suffix}" for number in range(1, len(files) + 1)]


class Download(Struct, frozen=True, array_like=True):
    """A file as the data page lists it."""

    path: str  # From the edition's root.
    count: int
    size: int = 0


class JoinedFile(Job, frozen=True):
    folder: str  # The edition's.
    path: str
    start: str
    pieces: tuple[Piece, ...]
    separator: str
    end: str

    @property
    def download(self) -> Download:
        size = len(self.start.encode()) + sum(piece.size for piece in self.pieces)
        return Download(self.path, sum(piece.count for piece in self.pieces), size)

    def finished(self, piece: bytes) -> bytes:
        return piece

    def run(self, bench: Workbench) -> None:
        def chunks() -> Iterator[bytes]:
            for place, piece in enumerate(self.pieces):
                yield (self.separator if place else self.start).encode()
                yield self.finished(bench.store.get(piece.key, bytes))
            yield self.end.encode()

        bench.write(self.folder + self.path, chunks())
