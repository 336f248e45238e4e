"""Chooses the column that tells a table's rows apart."""

import re

from dmsite.importers.guessing.headers import meaning_of, words_of
from dmsite.importers.guessing.sensitive import by_header, by_values, share
from dmsite.importers.tables.table import Table

_CODE = re.compile(r"^(?=.*\d)(?!-?\d+[.,]\d{4,}$)(?!\d{4}-\d\d-\d\d$)[\w./-]{1,40}(?: \w+)?$")
_LETTERED = re.compile(r"[^\W\d]")
_FILE = re.compile(r"\.[A-Za-z]{3,4}$")
_NUMBER_WORDS = ("id", "no", "nr", "number", "code", "ref", "番号", "コード")


def choose_id(table: Table) -> str:
    """A column that has a different value in every row; else the museum's number, with its gaps
    and repeats; else none."""
    named = sorted(filter(_is_named_as_id, table.headers), key=_rank)
    rows = len(table.rows)

    def distinct(header: str) -> int:
        return len(table.counts[header])

    for header in named:
        if distinct(header) == rows:
            return header
    for header in sorted(table.headers, key=lambda header: not ends_as_number(header)):
        if header not in named and distinct(header) == rows and _holds_codes(table, header):
            return header
    usable = [h for h in named if distinct(h) >= rows / 2 or distinct(h) == table.counts[h].total()]
    return next((header for header in usable if distinct(header)), "")


def ends_as_number(header: str) -> bool:
    words = words_of(header)
    if header.isupper() and header.endswith("ID"):
        return True
    return bool(words) and (words[-1] in _NUMBER_WORDS or words[-1].endswith(_NUMBER_WORDS[-2:]))


def _is_named_as_id(header: str) -> bool:
    meaning = meaning_of(header)
    return meaning is not None and meaning.target in ("number", "id") and not meaning.has_affix


def _rank(header: str) -> tuple[bool, int]:
    meaning = meaning_of(header)
    assert meaning
    return meaning.target != "number", meaning.rank


def _holds_codes(table: Table, header: str) -> bool:
    """Whether a column that we know no name for is an identifier, and not unique by chance."""
    sample = table.sample(header)
    if meaning_of(header) or by_header(header, sample) or by_values(sample, False):
        return False
    if share(sample, _CODE) < 1 or share(sample, _FILE) > 0.5:
        return False
    is_lettered = share(sample, _LETTERED) > 0.9 and len(table.rows) > 9
    return ends_as_number(header) or header == table.headers[0] or is_lettered
