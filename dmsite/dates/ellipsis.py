"""Supplies what a term leaves to its neighbours, and drops the terms that are no times."""

from itertools import pairwise

from dmsite.dates.figures import LATEST_YEAR
from dmsite.dates.parser import Term
from dmsite.dates.spelling import is_cjk

_CLOSE_LINKS = ("range", "choice")
_COUNTED_UNITS = ("century", "millennium")
_LONGEST_TURN = 30
"""1898-03 ends in 1903, but 1850-20 does not end in 1920."""


def complete(terms: list[Term]) -> list[Term]:
    """The terms that are times, each now complete in itself."""
    terms = [term for term in _without_quantities(terms) if _is_meant_as_time(term)]
    for left, right in reversed(list(pairwise(terms))):
        _borrow_from_next(left, right)
    for left, right in pairwise(terms):
        _borrow_from_previous(left, right)
    _drop_serial_numbers(terms)
    return _without_refined([term for term in terms if _is_complete(term)])


def _without_quantities(terms: list[Term]) -> list[Term]:
    dropped = [
        term.figure is not None
        and not term.unit
        and not term.calendar
        and (term.after.kind == "measure" or _is_labelled(term))
        for term in terms
    ]
    for index in range(len(terms) - 1):
        joined = terms[index + 1].link.value in _CLOSE_LINKS and terms[index + 1].link.glued
        if joined and ((dropped[index] and _is_labelled(terms[index])) or dropped[index + 1]):
            dropped[index] = dropped[index + 1] = True
    return [term for term, drop in zip(terms, dropped, strict=True) if not drop]


def _is_labelled(term: Term) -> bool:
    """As in "no. 1850", and in an address: 館町1630."""
    if term.figure is None or term.figure.kind != "number" or term.name:
        return term.before.kind == "label"
    is_address = term.before.kind == "unknown" and term.before.is_cjk and term.figure.glued
    return term.before.kind == "label" or is_address


def _is_meant_as_time(term: Term) -> bool:
    """Tell 奈良時代 from 奈良県, and "Ming dynasty" from "Ming Street"."""
    name = term.name
    if name is None:
        return term.figure is not None or not term.is_beside_stranger
    if len(name.text) == 1 and name.glued and term.before.kind == "unknown":
        return False
    if term.figure:
        is_initial = (
            len(name.text) == 1 and name.in_prose and term.figure.text.strip(" .").isdigit()
        )
        return bool(term.unit) or not (term.is_beside_stranger or is_initial)
    if name.in_prose:
        says_so = len(name.text) > 2 and name.text.endswith(("時代", "period", "dynasty"))
        return says_so or any(len(marker) > 1 for marker in term.markers)
    return name.value != "everyday" or bool(term.markers)


def _borrow_from_next(left: Term, right: Term) -> None:
    """As in "early to mid 19th century", "18th-19th century" and "350-250 BCE"."""
    is_list = right.link.value == "list" and right.unit in _COUNTED_UNITS
    if right.link.value not in _CLOSE_LINKS and not is_list:
        return
    if not left.has_head:
        if right.parts and not is_cjk(left.markers[-1][-1]):
            _copy_head(right, left)
        return
    if left.figure is None or right.figure is None or (left.name is None and right.name):
        return
    if not left.unit and not left.name and right.unit in _COUNTED_UNITS and left.number <= 21:
        left.unit = right.unit
        if left.calendar_leads:
            right.calendar = right.calendar or left.calendar
    if not left.unit and right.unit == "decade" and left.number % 10 == 0:
        left.unit = "decade"
    if not left.calendar and not left.name and not right.calendar_leads:
        left.calendar = right.calendar


def _borrow_from_previous(left: Term, right: Term) -> None:
    """As in 縄文時代(前期・後期), 明治10-15年, "siglos XV-XVI" and "1842-3"."""
    if not right.has_head:
        _copy_head(left, right)
        return
    if left.name and not left.figure and right.unit == "year" and right.number < 100:
        # As in "Meiji era, 12th year".
        right.name = right.name or (None if right.calendar else left.name)
    if left.figure is None or right.figure is None or right.name:
        return
    is_close = right.link.value in _CLOSE_LINKS
    if left.name:
        is_year = is_close or (right.unit == "year" and right.link.value == "list")
        if is_year and right.number < 100 and right.unit not in _COUNTED_UNITS:
            right.name = left.name
        return
    if not is_close:
        return
    if left.unit in _COUNTED_UNITS and not right.unit and right.number <= 21:
        right.unit = left.unit if right.figure.kind == "ordinal" else ""
    if left.calendar_leads and not right.calendar:
        # 前3世紀-3世紀 crosses into our era; 紀元前3000年-2000年 does not.
        descends = right.number < left.number and left.unit not in _COUNTED_UNITS
        if left.calendar != "bce" or descends:
            right.calendar = left.calendar
    if right.unit not in _COUNTED_UNITS and left.unit not in _COUNTED_UNITS:
        _expand(left, right)
    if left.unit == right.unit == "decade" and (left.number % 100 or right.number % 100):
        left.unit = right.unit = "ten"


def _expand(left: Term, right: Term) -> None:
    """Write out the abbreviated end of a range of years."""
    if right.figure is None or {left.calendar, right.calendar} & {"bce", "bp"}:
        return
    digits = len(right.figure.text) if right.figure.text.isascii() else len(str(right.number))
    if digits >= len(str(left.number)):
        stands_alone = not (left.is_beside_stranger or right.is_beside_stranger)
        if 0 < left.number < 100 <= right.number < 1000 and stands_alone:
            left.calendar = left.calendar or "ce"  # As in 25-220.
        return
    counts_things = right.after.kind == "unknown" and not right.figure.glued
    if right.figure.kind != "number" or counts_things:
        return
    scale = 10**digits
    year = left.number // scale * scale + right.number
    could_be_month = right.link.text in "-/" and digits == 2 and 0 < right.number <= 12
    if year >= left.number:
        right.number = year
    elif year + scale - left.number <= _LONGEST_TURN and (left.approximate or not could_be_month):
        right.number = year + scale


def _drop_serial_numbers(terms: list[Term]) -> None:
    """No range of years runs as far backwards as 1985/123 does."""
    for left, right in pairwise(terms):
        is_plain = not any(t.name or t.unit or t.calendar or not t.figure for t in (left, right))
        if is_plain and right.link.value in _CLOSE_LINKS and right.link.glued:
            runs_back = 100 <= right.number < left.number - 100
            if runs_back or max(left.number, right.number) > LATEST_YEAR:
                left.figure = right.figure = None


def _copy_head(source: Term, target: Term) -> None:
    target.name, target.figure, target.number = source.name, source.figure, source.number
    target.unit, target.calendar = source.unit, source.calendar


def _is_complete(term: Term) -> bool:
    figure = term.figure
    if term.name or figure is None:
        return term.name is not None
    if term.unit in _COUNTED_UNITS:
        return term.number > 0
    if figure.kind in ("date", "masked"):
        return True
    if figure.kind == "ordinal":
        return False
    if term.calendar:
        return term.number > 0
    is_spelt_out = figure.value == "kanji" and not term.unit and len(figure.text) != 4
    if figure.value == "grouped" or is_spelt_out or not 100 <= term.number <= LATEST_YEAR:
        return False
    return term.number >= 1000 or bool(term.unit) or not term.is_beside_stranger


def _without_refined(terms: list[Term]) -> list[Term]:
    """In 縄文時代(中期) and "19th century, late", the part takes the place of the whole."""
    kept: list[Term] = []
    for term in terms:
        whole = kept[-1] if kept else None
        same = whole and whole.name is term.name and whole.figure is term.figure
        if whole and same and not whole.parts and term.link.value != "range":
            term.link = kept.pop().link
        kept.append(term)
    return kept
