"""Works out the years of one complete term."""

import math
from enum import IntEnum
from fractions import Fraction
from typing import NamedTuple

from dmsite.dates.figures import LATEST_YEAR
from dmsite.dates.lexicon import Meaning
from dmsite.dates.parser import Part, Term

Years = tuple[int, int]


class Precision(IntEnum):
    """How specific a statement is. The more specific narrows the less."""

    PERIOD = 0
    ERA = 1
    MILLENNIUM = 2
    CENTURY = 3
    DECADE = 4
    YEAR = 5


class Span(NamedTuple):
    start: int
    end: int
    precision: Precision

    def overlaps(self, other: "Span", slack: int = 0) -> bool:
        return self.start <= other.end + slack and other.start <= self.end + slack


# The share of the whole that each part takes, in sixtieths.
_SHARES = {
    "incipient": (0, 6),
    "initial": (0, 12),
    "beginning": (0, 12),
    "early": (0, 20),
    "first_half": (0, 30),
    "middle": (20, 40),
    "second_half": (30, 60),
    "late": (40, 60),
    "end": (48, 60),
    "final": (48, 60),
    "turn": (-3, 3),
}
_MODERN_ERAS_FROM = 1868
"""From Meiji on, an era is also the period."""
_ERA_OVERRUN = 2
"""News of a new era travelled slowly, and forms are printed ahead: 平成32年 is 2020."""
_PRESENT = 1950
_OLDEST = 10_000_000


def named_span(term: Term, meaning: Meaning) -> Span | None:
    """The years of a term with a name, taking the name in one of its meanings."""
    period = meaning.period
    if term.figure is None:
        is_minor = meaning.is_era and period.start < _MODERN_ERAS_FROM
        precision = Precision.ERA if is_minor else Precision.PERIOD
        first = term.parts[0] if term.parts else None
        if phase := (period.phases.get(first) if isinstance(first, str) else None):
            return _qualify(Span(*phase, precision), term.parts[1:], term.bound)
        return _qualify(Span(period.start, period.end, precision), term.parts, term.bound)
    last = LATEST_YEAR if meaning.is_open else period.end
    year = period.start + term.number - 1
    if term.figure.kind == "cycle":
        year = period.start + (term.number - period.start) % 60
    if not meaning.is_era or not period.start <= year <= last + _ERA_OVERRUN:
        return None
    if term.unit == "decade":
        span = Span(year, max(year, min(year + 9, last)), Precision.DECADE)
        return _qualify(span, term.parts, term.bound)
    return Span(year, year, Precision.YEAR)


def numbered_span(term: Term) -> Span | None:
    """The years of a year, decade, century or millennium."""
    first, length, precision = _extent(term)
    start, end = _to_common_era(first, first + length - 1, term)
    if not -_OLDEST <= start <= min(end, LATEST_YEAR):
        return None
    parts = term.parts if length > 1 else []
    return _qualify(Span(start, end, precision), parts, term.bound)


def _extent(term: Term) -> tuple[int, int, Precision]:
    number = term.number
    if term.unit == "century":
        return (number - 1) * 100, 100, Precision.CENTURY
    if term.unit == "millennium":
        return (number - 1) * 1000, 1000, Precision.MILLENNIUM
    # "The 1800s" may be a decade or a century: the century holds both.
    if term.unit == "hundred" or (term.unit == "decade" and number % 100 == 0 and number != 2000):
        return number, 100, Precision.CENTURY
    if term.unit in ("decade", "ten") and number % 10 == 0:
        return number, 10, Precision.DECADE
    return number, 1, Precision.YEAR


def _to_common_era(first: int, last: int, term: Term) -> Years:
    if term.calendar == "bce":
        shift = 1 if term.unit in ("century", "millennium") else 0
        return -last - shift, -first - shift
    if term.calendar == "bp":
        return (_PRESENT - last, _PRESENT - first) if first >= 200 else (1, 0)
    if term.calendar == "hijri":
        return round(first * 0.970224 + 621.57), round(last * 0.970224 + 621.57)
    if term.calendar == "imperial":
        return first - 660, last - 660
    return max(first, 1), last


def _qualify(span: Span, parts: list[Part], bound: str) -> Span:
    start, end, precision = span
    for part in parts:
        low, high = _share(part)
        length = end - start + 1
        start, end = start + math.floor(length * low), start + math.ceil(length * high) - 1
    # How long before or after is not said, so only the limit itself is kept.
    if bound == "before":
        return Span(start, start, Precision.YEAR)
    if bound == "after":
        return Span(end, end, Precision.YEAR)
    return Span(start, end, precision)


def _share(part: Part) -> tuple[Fraction, Fraction]:
    if isinstance(part, str):
        return Fraction(_SHARES[part][0], 60), Fraction(_SHARES[part][1], 60)
    nth, count = part
    return Fraction(nth - 1, count), Fraction(nth, count)
