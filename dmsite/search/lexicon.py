"""Where a search looks terms up."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple, Protocol, TypeVar

import msgspec

from dmsite.problems import InputError
from dmsite.search.codes import FIELD_BITS, TITLE
from dmsite.search.shards import (
    FOLDER,
    FORMAT,
    VERSION,
    Description,
    Entry,
    part_of,
    term_order,
    unwrapped,
)

T = TypeVar("T")


class Postings(NamedTuple):
    """The documents that have a term under one code, each as often as it has the term."""

    code: int
    documents: list[int]
    title_lengths: list[int]  # For the title field only.


class Lexicon(Protocol):
    def starting(self, prefix: str) -> Iterator[str]: ...

    def postings(self, term: str) -> list[Postings]: ...


class BuiltIndex:
    """The files of a built edition, read as they are needed."""

    def __init__(self, edition: Path, shown: str) -> None:
        self._folder, self._shown = edition / FOLDER, f"{shown}/{FOLDER}"
        self._shards: dict[tuple[int, int], dict[str, list[list[int]]]] = {}
        self._files: dict[str, Any] = {}
        self.description = self.read("index", Description)
        if (self.description.format, self.description.version) != (FORMAT, VERSION):
            raise self._unusable("index", "was made by another version of dmsite")
        self.word_parts = len(self.description.parts) - 1

    def read(self, name: str, kind: type[T]) -> T:
        if name not in self._files:
            try:
                self._files[name] = unwrapped((self._folder / f"{name}.js").read_bytes(), kind)
            except (FileNotFoundError, NotADirectoryError) as error:
                raise self._unusable(name, "not found, so there is nothing to search") from error
            except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
                raise self._unusable(name, "is damaged, or from another version") from error
        found: T = self._files[name]
        return found

    def starting(self, prefix: str) -> Iterator[str]:
        part = part_of(prefix, self.word_parts)
        firsts = self.description.parts[part]
        start = self._shard_of(prefix, part)
        for number in range(max(start, 0), len(firsts)):
            if number > start and not firsts[number].startswith(prefix):
                break
            yield from (term for term in self._shard(part, number) if term.startswith(prefix))

    def postings(self, term: str) -> list[Postings]:
        part = part_of(term, self.word_parts)
        number = self._shard_of(term, part)
        lists = self._shard(part, number).get(term, []) if number >= 0 else []
        return [
            Postings(code, list(accumulate(rest[::2])), rest[1::2])
            if code & FIELD_BITS == TITLE
            else Postings(code, list(accumulate(rest)), [])
            for code, *rest in lists
        ]

    def card(self, document: int) -> dict[str, Any]:
        starts = list(accumulate(self.description.batches, initial=0))
        batch = bisect_left(starts, document + 1) - 1
        shard, position = divmod(document - starts[batch], self.description.cards_a_shard)
        return self.read(f"cards/{batch}-{shard}", list[dict[str, Any]])[position]

    def _shard_of(self, term: str, part: int) -> int:
        return bisect_right(self.description.parts[part], term_order(term), key=term_order) - 1

    def _shard(self, part: int, number: int) -> dict[str, list[list[int]]]:
        if (part, number) not in self._shards:
            self._shards[part, number] = dict(self.read(f"terms/{part}-{number}", list[Entry]))
        return self._shards[part, number]

    def _unusable(self, name: str, fault: str) -> InputError:
        return InputError.at(f"{self._shown}{name}.js", None, f"{fault}. Run `dmsite build`.")
