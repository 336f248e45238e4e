"""The site's own way of matching text, over objects in memory, for servers."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import takewhile

from dmsite.crosswalks import Crosswalk
from dmsite.crosswalks.elements import ELEMENTS
from dmsite.editions.views import View
from dmsite.search.analysis import typed_words
from dmsite.search.codes import ANYWHERE, EXACT, WHOLE
from dmsite.search.gathering import Gathering
from dmsite.search.lexicon import Postings
from dmsite.search.matching import meeting_all, needs_of

_SCOPES = {name: ANYWHERE << position for position, name in enumerate(ELEMENTS, 1)}


class MemoryIndex:
    """An object's number is its position among the views. Safe to share between threads."""

    def __init__(self, views: Sequence[View], crosswalk: Crosswalk) -> None:
        gathering = Gathering(_SCOPES)
        for number, view in enumerate(views):
            gathering.add_object(number, view, crosswalk)
        self._postings: dict[str, list[Postings]] = {}
        for code, holders in gathering.terms([0] * len(views)):
            for term, documents in holders.items():
                if term[0] not in (EXACT, WHOLE):
                    self._postings.setdefault(term, []).append(Postings(code, documents, []))
        self._terms = sorted(self._postings)

    def match(self, text: str, element: str = "", *, truncated: bool = False) -> set[int]:
        """The objects that have every word of the text, anywhere or under a crosswalk's element.

        If the text is `truncated`, its last word may be unfinished.
        """
        mask = _SCOPES[element] if element else ANYWHERE
        return meeting_all(needs_of(self, typed_words(text), mask, prefix=truncated))

    def match_pattern(self, pattern: re.Pattern[str], element: str = "") -> set[int]:
        """The objects that have a word which fits, as the index spells it."""
        mask = _SCOPES[element] if element else ANYWHERE
        found = (
            each for term in filter(pattern.match, self._terms) for each in self._postings[term]
        )
        return set[int]().union(*(each.documents for each in found if each.code & mask))

    def starting(self, prefix: str) -> Iterator[str]:
        onwards = range(bisect_left(self._terms, prefix), len(self._terms))
        return takewhile(lambda term: term.startswith(prefix), (self._terms[n] for n in onwards))

    def postings(self, term: str) -> list[Postings]:
        return self._postings.get(term, [])
