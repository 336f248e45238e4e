"""The second step of indexing: the batches' postings joined, a part at a time, and cut up."""

from collections import defaultdict
from itertools import starmap
from operator import sub

from msgspec import Struct

from dmsite.jobs import Job, Task, Workbench
from dmsite.search.batches import LENGTHS, Piece
from dmsite.search.codes import FIELD_BITS, TITLE
from dmsite.search.shards import Entry, cut, term_order, wrapped
from dmsite.search.spelling import can_be_misspelt


class Merged(Struct, frozen=True):
    firsts: list[str]  # The first term of each shard.
    files: str  # Store key of dict[str, bytes], by name inside the search folder.


class MergePart(Task, frozen=True):
    part: int
    pieces: list[tuple[int, str]]  # Each batch's first document, and the key of its list[Piece].

    def run(self, bench: Workbench) -> Merged:
        joined: defaultdict[str, dict[int, list[int]]] = defaultdict(dict)
        for start, key in self.pieces:
            for term, code, listed in bench.store.get(key, list[Piece]):
                shift = start * LENGTHS if code & FIELD_BITS == TITLE else start
                documents = joined[term].setdefault(code, [])
                for document in listed:
                    documents.append(shift + document)
        entries: list[Entry] = []
        spellings = []
        for term in sorted(joined, key=term_order):
            lists = joined.pop(term)
            entries.append((term, list(starmap(_encoded, sorted(lists.items())))))
            if can_be_misspelt(term):
                spellings.append((term, sum(map(len, lists.values()))))
        shards = list(cut(entries))
        files = {f"terms/{self.part}-{n}.js": data for n, (_, data) in enumerate(shards)}
        files[f"words/{self.part}.js"] = wrapped(spellings)
        return Merged([first for first, _ in shards], bench.store.put(files))


class WriteShards(Job, frozen=True):
    folder: str
    files: str

    def run(self, bench: Workbench) -> None:
        for name, data in bench.store.get(self.files, dict[str, bytes]).items():
            bench.write(self.folder + name, data)


class WriteTitleOrder(Job, frozen=True):
    folder: str
    keys: list[str]  # Store keys of each batch's list of sort keys.

    def run(self, bench: Workbench) -> None:
        keys = [key for batch in self.keys for key in bench.store.get(batch, list[str])]
        order = sorted(range(len(keys)), key=keys.__getitem__)
        bench.write(f"{self.folder}orders/title.js", wrapped(gaps(order)))


def gaps(numbers: list[int]) -> list[int]:
    return list(map(sub, numbers, [0, *numbers]))


def _encoded(code: int, listed: list[int]) -> list[int]:
    listed.sort()
    if code & FIELD_BITS != TITLE:
        return [code, *gaps(listed)]
    encoded = [code] * (2 * len(listed) + 1)
    encoded[1::2] = gaps([each // LENGTHS for each in listed])
    encoded[2::2] = [each % LENGTHS for each in listed]
    return encoded
