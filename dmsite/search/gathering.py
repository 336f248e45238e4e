"""Gathers the terms of some documents. Each distinct text is analysed once."""

import html
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from dmsite.crosswalks import ASPECTS, Crosswalk
from dmsite.crosswalks.crosswalk import Mapper
from dmsite.crosswalks.elements import REFINEMENTS
from dmsite.editions.cards import Text
from dmsite.editions.views import Fact, View
from dmsite.model.records import Value
from dmsite.model.text import is_web_address, plain, spoken
from dmsite.search.analysis import index_terms, squashed
from dmsite.search.codes import (
    ANYWHERE,
    EXACT,
    FACTS,
    FIELD_BITS,
    MOST,
    NUMBER,
    TEXT,
    TITLE,
    WHOLE,
)

_FIELD_OF = {"Title": TITLE, "OtherCode": NUMBER, "ContentID": NUMBER}
_LONGEST_WHOLE = 60  # Nobody types out a longer title.
_MARKS = re.compile(r"\]\([^()\n]*\)|[*\\]")  # A link's address, emphasis, an escape.

Holders = defaultdict[str, list[int]]  # Documents by text, or by term.


class _Place(NamedTuple):
    """Where the texts of one field go, and where their readings do."""

    texts: Holders
    readings: Holders


class Gathering:
    """Documents are numbered by whoever adds them."""

    def __init__(self, scopes: Mapping[str, int]) -> None:
        self.texts: defaultdict[int, Holders] = defaultdict(lambda: defaultdict(list))  # By code.
        self.labels: dict[str, list[str]] = {}
        self._scopes = scopes
        self._ids: dict[str, list[int]] = {}
        self._places: dict[tuple[Mapper, str, str, str, str], _Place | None] = {}

    def add_object(self, document: int, view: View, crosswalk: Crosswalk) -> None:
        mapper = crosswalk.mapper(view)
        for fact in view.facts:
            if place := self._place(mapper, fact):
                is_prose = fact.element == "Explanation"
                _add(place, document, fact.values, _unmarked if is_prose else None)
        if len(view.titles) > 1:
            self._add_translated_titles(document, view, mapper)
        if view.media:
            described = ((m.alt, m.caption, m.credit, m.transcript) for m in view.media)
            texts = self.texts[TEXT | ANYWHERE]
            _add(_Place(texts, texts), document, (v for values in described for v in values if v))
        masks = {view.id: NUMBER | ANYWHERE}
        for statement in mapper.also_searched(view):
            if bit := self._scopes.get(statement.element):
                masks[statement.text] = masks.get(statement.text, TEXT) | bit
        for text, code in masks.items():
            self.texts[code][text].append(document)
        self._ids[EXACT + view.id] = [document]

    def add_page(self, document: int, title: Text, text: str) -> None:
        for written in filter(None, (title.text, title.reading)):
            self.texts[TITLE | ANYWHERE][written].append(document)
        self.texts[TEXT | ANYWHERE][text].append(document)

    def terms(self, lengths: list[int]) -> Iterator[tuple[int, Mapping[str, list[int]]]]:
        """Each code with its terms' documents, in no order. Adds up the titles' `lengths`."""
        yield NUMBER, self._ids
        for code, texts in self.texts.items():
            field = code & FIELD_BITS
            holders: Holders = defaultdict(list)
            for text, documents in texts.items():
                terms = _terms(text, field)
                for term in terms:
                    holders[term] += documents
                if field == TITLE:
                    for document in documents:
                        lengths[document] = min(lengths[document] + len(terms), MOST)
                if field == TITLE or (field == NUMBER and len(terms) > 1):
                    for whole in _wholes(text):
                        holders[WHOLE + whole] += documents
            yield code, holders

    def _add_translated_titles(self, document: int, view: View, mapper: Mapper) -> None:
        shown = [value for fact in view.facts if fact.element == "Title" for value in fact.values]
        for title in view.titles:
            fact = Fact("Title", title.name, title.qualifier, "", (title,))
            if title not in shown and (place := self._place(mapper, fact)):
                _add(place, document, fact.values)

    def _place(self, mapper: Mapper, fact: Fact) -> _Place | None:
        label = fact.label if fact.displayed else ""
        key = (mapper, fact.element, fact.name, fact.qualifier, label)
        if key not in self._places:
            if label:
                self.labels.setdefault(label, _common_names(mapper, fact))
            codes = (self._code(fact, names) for names in mapper.searched_under(fact))
            is_noise = fact.spec.section == "system"
            self._places[key] = None if is_noise else _Place(*(self.texts[code] for code in codes))
        return self._places[key]

    def _code(self, fact: Fact, names: frozenset[str]) -> int:
        is_fact = fact.spec.section == "facts" and not names.isdisjoint(ASPECTS)
        field = _FIELD_OF.get(fact.element, FACTS if is_fact else TEXT)
        return field | ANYWHERE | sum(self._scopes.get(name, 0) for name in names)


def _common_names(mapper: Mapper, fact: Fact) -> list[str]:
    """The Dublin Core elements that show a field, then the boxes that search it."""
    elements = (REFINEMENTS.get(name, name) for name in mapper.dublin_core.reached(fact))
    searched = mapper.searched_under(fact)[0]
    return [*dict.fromkeys(elements), *(name for name in ASPECTS if name in searched)]


def _add(
    place: _Place, document: int, values: Iterable[Value], read: Callable[[str], str] | None = None
) -> None:
    for value in values:
        place.texts[read(value.text) if read else value.text].append(document)
        if value.reading:
            place.readings[value.reading].append(document)


def _unmarked(markdown: str) -> str:
    """Without the marks that would add words or split them. Its ruby stays."""
    return html.unescape(_MARKS.sub("", markdown))


def _terms(text: str, field: int) -> list[str]:
    if field == TEXT and is_web_address(text) and " " not in text:
        return []
    terms = index_terms(plain(text))
    if "{" in text:
        written = set(terms)
        terms += (term for term in index_terms(spoken(text)) if term not in written)
    return terms


def _wholes(text: str) -> set[str]:
    forms = {plain(text), spoken(text)}
    return {squashed(form) for form in forms if len(form) <= _LONGEST_WHOLE} - {""}
