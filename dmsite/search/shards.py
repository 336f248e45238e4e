"""The index as files: JSON inside one fixed call, so that a page on file:// can load it."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

import msgspec
from msgspec import Struct

from dmsite.search.codes import EXACT, FILTER, WHOLE

T = TypeVar("T")

FOLDER = "search/"
FORMAT, VERSION = "dmsite-search", 1
CARDS_A_SHARD = 24
_OPEN, _CLOSE = b"dmsiteShard(", b");\n"
_SHARD_BYTES = 48_000  # About 12 KB compressed.

#: A term, and for each code a list: the code, then the gaps between the term's documents. A gap
#: of 0 is the term again in the same document. In titles, the title's length follows each gap.
Entry = tuple[str, list[list[int]]]


class Description(Struct, frozen=True, rename="camel"):
    """search/index.js: all that a reader needs in order to find and understand the rest."""

    format: str
    version: int
    stamp: str  # Changes with any shard. Added to their addresses, it defeats stale caches.
    language: str
    root: str  # The site's root, from the edition's: pictures' paths run from there.
    forgiving: bool
    objects: int  # Documents from this number on are stories, pages and collections.
    batches: list[int]  # How many documents each holds, in order.
    cards_a_shard: int
    parts: list[list[str]]  # The first term of each shard of each part. Filters are the last part.
    title_length: float  # The mean, in terms.
    fields: dict[str, int]
    scopes: dict[str, int]
    examples: dict[str, str]  # For each scope that holds anything.
    filters: dict[str, int]  # How many values each has.
    same: dict[str, str]
    near: list[str]
    labels: dict[str, list[str]] = {}  # For each label on cards, its elements and then its boxes.


def wrapped(value: object) -> bytes:
    return _OPEN + msgspec.json.encode(value) + _CLOSE


def unwrapped(data: bytes, kind: type[T]) -> T:
    """Raises msgspec.DecodeError if the data is not a shard of that kind."""
    return msgspec.json.decode(data.strip().removeprefix(_OPEN).removesuffix(b");"), type=kind)


def term_order(term: str) -> bytes:
    """JavaScript's order, in which characters beyond U+FFFF come before U+E000."""
    return term.encode("utf-16-be", "surrogatepass")


def part_of(term: str, word_parts: int) -> int:
    """Terms that begin alike share a part, so an edit rewrites few and a prefix needs one."""
    if term[0] == FILTER:
        return word_parts
    return ord(term[-1] if term[0] in (EXACT, WHOLE) else term[0]) % word_parts


def cut(entries: Iterable[Entry]) -> Iterator[tuple[str, bytes]]:
    """Sorted entries as (first term, file). Nobody loads a huge entry for its neighbour's sake."""
    first, size = "", 0
    held: list[msgspec.Raw] = []
    for entry in entries:
        encoded = msgspec.json.encode(entry)
        if held and size + len(encoded) > _SHARD_BYTES:
            yield first, wrapped(held)
            held, size = [], 0
        if not held:
            first = entry[0]
        held.append(msgspec.Raw(encoded))
        size += len(encoded)
    if held:
        yield first, wrapped(held)
