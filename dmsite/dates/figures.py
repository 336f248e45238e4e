"""Recognises what is written in figures: calendar dates, masked years, codes and plain numbers."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from dmsite.dates.spelling import kanji_number

LATEST_YEAR = 2100


@dataclass(frozen=True, slots=True)
class Figure:
    """A token's kind and number. A `date` is certainly a year; a `code` is certainly not."""

    kind: str
    number: int = 0
    value: str = ""


_CODE = Figure("code")


def _date(year: str, month: str = "1", day: str = "1") -> Figure:
    # Databases write 00 for a month or day that is not known.
    valid = 0 < int(year) <= LATEST_YEAR and int(month) <= 12 and int(day) <= 31
    return Figure("date", int(year)) if valid else _CODE


def _day_first(first: str, _separator: str, second: str, year: str) -> Figure:
    return _date(year, *sorted((first, second), key=int))


def _masked(digits: str) -> Figure:
    return Figure("masked", int(digits.ljust(4, "0")), "century" if len(digits) == 2 else "decade")


def _grouped(text: str) -> Figure:
    return Figure("number", int(re.sub("[,. ]", "", text)), "grouped")


def _scaled(number: str, scale: str) -> Figure:
    return Figure("number", round(float(number) * (10_000 if scale == "万" else 10**6)), "grouped")


_TIME = r"(?:[t ]\d\d?:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:z|[+-]\d\d:?\d\d)?)?"
_END = r"(?!\d|\.\d)"
_MASK = r"(?![\da-z])"
_KANJI = "(?:(?!四半|千年紀)[〇一二三四五六七八九十百千万])"

# The first pattern that matches decides.
_FORMS: list[tuple[str, Callable[..., Figure]]] = [
    (r"\d[\d.,]{0,9} ?[x×] ?\d[\d.,]{0,9}(?: ?[x×] ?\d[\d.,]{0,9})?", lambda: _CODE),
    (r"\d{1,4}(?:\.\d{1,3}| \d\d?[/⁄]\d\d?)? ?in\b(?! [a-z]{2})", lambda: _CODE),
    (r"\d{1,3} \d\d?[/⁄]\d\d?(?![\d/])", lambda: _CODE),
    (r"(\d{1,6}) ?(?:±|\+/-) ?\d{1,4}", lambda digits: Figure("number", int(digits))),
    (rf"(\d{{4}})([-/.])(\d\d?)\2(\d\d?){_TIME}{_END}", lambda y, _, m, d: _date(y, m, d)),
    (rf"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{{4}}){_TIME}{_END}", _day_first),
    (r"(\d{4})-(?:xx|uu|\?\?)(?:-(?:xx|uu|\?\?))?", _date),
    (rf"([12]\d{{3}})([01]\d)([0-3]\d)(?:t?\d{{6}}z?)?{_END}", _date),
    (rf"(\d{{4}})\.(0?\d|1[0-2]){_END}", _date),
    (r"(0?[1-9]|1[0-2])[/.-]([12]\d{3})(?![\d.]?\d|-\d\d?\b)", lambda m, y: _date(y, m)),
    (rf"(1\d|20)(?:--|xx|uu|\?\?|__|\*\*){_MASK}", _masked),
    (
        rf"(1\d\d|20\d)(?:[xu?_*]|-(?! ?\??(?:\d|c|a\.?d))){_MASK}(?!\.? ?(?:b\.?c|a\.?d|ce))",
        _masked,
    ),
    (r"(\d{1,3}(?:\.\d{1,3})?) ?(million|万(?=年))", _scaled),
    (r"(\d{1,3}(?:,\d{3}){1,2}|\d{1,3}[. ]000|\d\d?\.\d00)(?![\d.]?\d)", _grouped),
    (r"\d+(?:\.\d+)+(?:-\d+)*|\d+(?:-\d+){2,}|\d+:\d+|\d{9,}", lambda: _CODE),
    (
        rf"((?:\d{{0,4}}{_KANJI}){{1,12}}(?:(?<=[万千])\d{{1,4}})?)",
        lambda text: Figure("number", kanji_number(text), "kanji"),
    ),
    (r"(\d+)", lambda digits: Figure("number", int(digits))),
]
_COMPILED = [(re.compile(pattern, re.ASCII), build) for pattern, build in _FORMS]


def figure_at(text: str, position: int) -> tuple[Figure, int] | None:
    """The figure that starts at the position in folded text, and where it ends."""
    for pattern, build in _COMPILED:
        if match := pattern.match(text, position):
            return build(*match.groups()), match.end()
    return None
