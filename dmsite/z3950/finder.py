"""Answers queries from the site's own index. An object is known by its position in the edition."""

import fnmatch
import operator
import re
import time
import unicodedata
from array import array
from collections.abc import Callable, Iterator, Sequence
from functools import cache

from dmsite.crosswalks import Crosswalk
from dmsite.crosswalks.values import plain_text, reading_of, texts_of
from dmsite.editions.views import View
from dmsite.search.analysis import squashed, typed_words
from dmsite.search.memory import MemoryIndex
from dmsite.z3950.diagnostics import Bib1, RefusalError
from dmsite.z3950.query import (
    ALL,
    ANY,
    IMAGE,
    MANY,
    NUMBER,
    ONE,
    Found,
    Join,
    Query,
    Term,
    Years,
    check_limits,
)

MOST_SECONDS = 10  # Of the processor's time: phrases of common words are slow in a large catalogue.
_OPERATIONS: dict[str, Callable[[set[int], set[int]], set[int]]] = {
    "and": operator.and_,
    "or": operator.or_,
    "not": operator.sub,
}
_TRUTHS = {
    "true": True,
    "yes": True,
    "1": True,
    MANY: True,
    "false": False,
    "no": False,
    "0": False,
}
_GLOB = str.maketrans({MANY: "*", ONE: "?", "*": "[*]", "?": "[?]", "[": "[[]"})
# As in the site's own boxes (scripts/search/engine.js): 1850, 1850s, 1850-1870.
_YEAR_BOXES = ("when", "date")
_YEARS = re.compile(r"(\d{3,4})\s*(?:(s|年代)|年?\s*[-–~〜]\s*(\d{3,4})\s*年?|年)?")


class Finder:
    """Safe to share between threads."""

    def __init__(self, views: Sequence[View], crosswalk: Crosswalk, pictured: set[int]) -> None:
        self._views, self._crosswalk, self._pictured = views, crosswalk, pictured
        self._index = MemoryIndex(views, crosswalk)
        self._numbers = {view.id: number for number, view in enumerate(views)}
        self._dated = [(number, *view.years) for number, view in enumerate(views) if view.years]

    def find(self, query: Query) -> Sequence[int]:
        """In the catalogue's order."""
        check_limits(query)
        return array("I", sorted(self._matching(query, time.thread_time() + MOST_SECONDS)))

    def _matching(self, query: Query, deadline: float) -> set[int]:
        if time.thread_time() > deadline:
            raise RefusalError(Bib1.RESOURCES_EXHAUSTED, "the search takes too long")
        match query:
            case Join(name, left, right):
                sides = self._matching(left, deadline), self._matching(right, deadline)
                return _OPERATIONS[name](*sides)
            case Found(numbers):
                return set(numbers)
            case Years(first, last):
                return {
                    number for number, start, end in self._dated if start <= last and end >= first
                }
            case Term(index, text, extent):
                years = _years_in(text) if index in _YEAR_BOXES and extent == "words" else None
                found = self._holding(query)
                return found | self._matching(years, deadline) if years else found

    def _holding(self, term: Term) -> set[int]:
        if term.index == ALL or (term.index, term.text) == (ANY, MANY):
            return set(self._numbers.values())
        if term.index == IMAGE:
            if (wanted := _TRUTHS.get(term.text.lower())) is None:
                raise RefusalError(Bib1.ILLEGAL_TERM, term.text)
            return self._pictured if wanted else set(self._numbers.values()) - self._pictured
        if term.index == NUMBER:
            return self._numbered(term.text)
        element = "" if term.index == ANY else term.index
        words = typed_words(term.text)
        # Kanji and kana are found inside words already, so a mask beside them adds nothing.
        words = [word for word in words if word.strip(MANY + ONE)] or words
        if not words:
            return set()
        found = [self._with_word(word, element) for word in dict.fromkeys(words)]
        if term.extent == "any":
            return set.union(*found)
        candidates = set.intersection(*found)
        return candidates if term.extent == "words" else self._in_order(candidates, term, element)

    def _numbered(self, id: str) -> set[int]:
        if MANY in id or ONE in id:
            return {self._numbers[each] for each in filter(_pattern(id).match, self._numbers)}
        return {self._numbers[id]} if id in self._numbers else set()

    def _with_word(self, word: str, element: str) -> set[int]:
        start = word.rstrip(MANY)
        if start and MANY not in start and ONE not in start:
            return self._index.match(start, element, truncated=start != word)
        return self._index.match_pattern(_pattern(word), element)

    def _in_order(self, candidates: set[int], term: Term, element: str) -> set[int]:
        """The index knows no positions, so these few kinds of term look at the texts."""
        before, after = MANY * (term.extent == "phrase"), MANY * (term.extent != "whole")
        pattern = _pattern(before + squashed(term.text) + after)
        fits = cache(lambda text: bool(pattern.match(squashed(text))))
        return {n for n in candidates if any(map(fits, self._texts(self._views[n], element)))}

    def _texts(self, view: View, element: str) -> Iterator[str]:
        mapper = self._crosswalk.mapper(view)
        for fact in view.facts:
            if not element or element in mapper.searched_under(fact)[0]:
                yield from (text for text, _ in texts_of(fact, ""))
                for title in view.titles if fact.element == "Title" else ():
                    yield from (plain_text(title), reading_of(title))
        yield from (each.text for each in mapper.also_searched(view) if each.element == element)
        if not element:
            yield view.id
            for medium in view.media:
                described = medium.alt, medium.caption, medium.credit, medium.transcript
                yield from (plain_text(value) for value in described if value)


def _years_in(text: str) -> Years | None:
    if not (years := _YEARS.fullmatch(unicodedata.normalize("NFKC", text).strip())):
        return None
    return Years(int(years[1]), int(years[1]) + 9 if years[2] else int(years[3] or years[1]))


def _pattern(masked: str) -> re.Pattern[str]:
    """fnmatch's patterns do not backtrack, however many masks they have."""
    return re.compile(fnmatch.translate(masked.translate(_GLOB)))
