"""The first step of indexing: each batch of documents by itself, numbered from 0."""

import re
from collections import Counter

from msgspec import Struct

from dmsite.crosswalks import Crosswalk
from dmsite.editions.views import View
from dmsite.jobs import Store, Task, Workbench
from dmsite.model.text import natural_key, plain, sort_key
from dmsite.render.draft import Findable
from dmsite.search.analysis import typed_words
from dmsite.search.cards import shown_facts
from dmsite.search.codes import FIELD_BITS, MOST, SCOPES, TITLE
from dmsite.search.gathering import Gathering
from dmsite.search.shards import part_of

_LONGEST_EXAMPLE = 32
_NO_EXAMPLE = re.compile(
    r"unknown|not known|anonymous|undated|untitled|^n\.?d\b|不明|不詳|ふしょう|://", re.I
)

#: A term, a code and its documents. For titles, each is `document * LENGTHS + its title's length`.
Piece = tuple[str, int, list[int]]
LENGTHS = MOST + 1


class Analysed(Struct, frozen=True):
    """What became of a batch. Each list is stored apart, so an edit leaves most keys alone."""

    parts: list[str]  # Store keys of list[Piece].
    title_terms: int
    examples: dict[str, tuple[int, str]]  # By scope: its commonest short text, and how common.
    facts: str = ""  # Store key of each object's `shown_facts`.
    title_keys: str = ""  # Store key of each object's key for sorting by title.
    labels: dict[str, list[str]] = {}


class AnalyseObjects(Task, frozen=True):
    """Its documents are the views in the natural order of their ids."""

    views: str
    crosswalk: str
    word_parts: int
    language: str
    with_facts: bool

    def run(self, bench: Workbench) -> Analysed:
        store = bench.store
        views = sorted(store.get(self.views, list[View]), key=lambda view: natural_key(view.id))
        crosswalk, gathering = store.get(self.crosswalk, Crosswalk), Gathering(SCOPES)
        for document, view in enumerate(views):
            gathering.add_object(document, view, crosswalk)
        facts = [shown_facts(view, self.language) if self.with_facts else b"[]" for view in views]
        keys = [sort_key(view.title.text, view.title.reading) for view in views]
        parts, title_terms = _store_parts(gathering, len(views), self.word_parts, store)
        stored = store.put(facts), store.put(keys)
        return Analysed(parts, title_terms, _examples(gathering), *stored, gathering.labels)


class AnalysePages(Task, frozen=True):
    pages: list[Findable]
    word_parts: int

    def run(self, bench: Workbench) -> Analysed:
        gathering = Gathering(SCOPES)
        for document, page in enumerate(self.pages):
            gathering.add_page(document, page.title, page.text)
        return Analysed(*_store_parts(gathering, len(self.pages), self.word_parts, bench.store), {})


def _store_parts(
    gathering: Gathering, size: int, word_parts: int, store: Store
) -> tuple[list[str], int]:
    lengths = [0] * size
    gathered = list(gathering.terms(lengths))
    with_length = [document * LENGTHS + length for document, length in enumerate(lengths)]
    parts: list[list[Piece]] = [[] for _ in range(word_parts)]
    for code, holders in gathered:
        is_title = code & FIELD_BITS == TITLE
        for term, documents in holders.items():
            listed = [with_length[d] for d in documents] if is_title else documents
            parts[part_of(term, word_parts)].append((term, code, listed))
    for part in parts:
        part.sort()  # The order of gathering would let one edit change every part.
    return [store.put(part) for part in parts], sum(lengths)


def _examples(gathering: Gathering) -> dict[str, tuple[int, str]]:
    counts: dict[str, Counter[str]] = {}
    for code, texts in gathering.texts.items():
        # A scope with long texts alone has no example, but is in use.
        if texts and (scopes := [name for name, bit in SCOPES.items() if code & bit]):
            short = Counter({t: len(d) for t, d in texts.items() if len(t) <= _LONGEST_EXAMPLE})
            for name in scopes:
                counts.setdefault(name, Counter()).update(dict(short.most_common(5)))
    return {name: _commonest(counted) for name, counted in counts.items()}


def _commonest(counted: Counter[str]) -> tuple[int, str]:
    for text, count in counted.most_common():
        if typed_words(text) and not _NO_EXAMPLE.search(text):
            return count, plain(text)
    return 0, ""
