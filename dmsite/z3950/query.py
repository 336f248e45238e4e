"""A query, whichever protocol brought it."""

from collections.abc import Iterator, Sequence
from typing import Literal

from msgspec import Struct

from dmsite.crosswalks.elements import ELEMENTS
from dmsite.z3950.diagnostics import Bib1, RefusalError

#: Indexes that are no crosswalk's elements.
ANY, NUMBER, IMAGE, ALL = "any", "localNumber", "image", "allRecords"
INDEXES = {name.lower(): name for name in (*ELEMENTS, ANY, NUMBER, IMAGE, ALL)}
DATED = frozenset({"date", "when", "dateOfOrigin"})
#: Masks are written as letters (two clicks), so that the site's analysis keeps them in their words.
MANY, ONE = "\u01c2", "\u01c1"
MOST_OPERATORS, MOST_CHARACTERS, MOST_COSTLY = 64, 2000, 16

Extent = Literal["words", "any", "phrase", "start", "whole"]
Operator = Literal["and", "or", "not"]


class Term(Struct, frozen=True):
    index: str
    text: str
    extent: Extent = "words"

    @property
    def cost(self) -> int:
        """How often it needs more than a look-up."""
        return self.text.count(MANY) + self.text.count(ONE) + (self.extent not in ("words", "any"))


class Years(Struct, frozen=True):
    """The objects whose years overlap these."""

    first: float
    last: float


class Found(Struct, frozen=True):
    """An earlier result."""

    numbers: Sequence[int]


class Join(Struct, frozen=True):
    operator: Operator
    left: "Query"
    right: "Query"


Query = Term | Years | Found | Join


def year_of(text: str) -> int:
    if not text.strip().removeprefix("-").isdecimal() or len(text) > 12:
        raise RefusalError(Bib1.ILLEGAL_TERM, text)
    return int(text)


def years_query(index: str, relation: str, text: str) -> Years:
    """For the relations <, <=, =, >= and >."""
    if index not in DATED:
        raise RefusalError(Bib1.UNSUPPORTED_COMBINATION, f"{index} {relation}")
    year, ever = year_of(text), float("inf")
    first = -ever if "<" in relation else year + (relation == ">")
    last = ever if ">" in relation else year - (relation == "<")
    return Years(first, last)


def check_limits(query: Query) -> None:
    parts = list(_parts(query))
    terms = [part for part in parts if isinstance(part, Term)]
    if sum(isinstance(part, Join) for part in parts) > MOST_OPERATORS:
        raise RefusalError(Bib1.TOO_MANY_OPERATORS, MOST_OPERATORS)
    if sum(len(term.text) for term in terms) > MOST_CHARACTERS:
        raise RefusalError(Bib1.TOO_MANY_CHARACTERS, MOST_CHARACTERS)
    if sum(term.cost for term in terms) > MOST_COSTLY:
        raise RefusalError(Bib1.TOO_MANY_TRUNCATED_WORDS, MOST_COSTLY)


def _parts(query: Query) -> Iterator[Query]:
    waiting = [query]
    while waiting:
        yield (part := waiting.pop())
        if isinstance(part, Join):
            waiting += part.left, part.right
