"""Splits CSV and its relatives into cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from io import StringIO
from itertools import islice

from dmsite.importers import limits
from dmsite.problems import InputError

Line = tuple[int, list[str]]  # Where a row starts, and its cells.
_DELIMITERS = "\t,;|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n')  # Excel's own hint.


def split_text(text: str, shown: str, delimiter: str = "") -> list[Line]:
    if declared := _DECLARED.match(text):
        text, delimiter = text[declared.end() - 1 :], delimiter or declared[1]
    delimiter = delimiter or _delimiter_of(text[:100_000])
    csv.field_size_limit(limits.FILE_BYTES)
    try:
        return _within_limits(_strictly(text, delimiter), shown)
    except csv.Error:
        return _within_limits(_leniently(text, delimiter, shown), shown)


def _delimiter_of(sample: str) -> str:
    """The one that gives the most rows of one width, the first row among them if it can."""

    def merit(delimiter: str) -> tuple[float, int]:
        rows = islice(csv.reader(StringIO(sample), delimiter=delimiter), 200)
        filled = [row for row in rows if "".join(row).strip()]
        widths = Counter(len(row) for row in filled if len(row) > 1)
        if not widths:
            return 0, 0
        width, count = max(widths.items(), key=lambda item: (item[1], item[0]))
        # A lone column of "Smith, John" is not two columns under a title.
        if width == 2 and len(filled[0]) == 1 and all(r[-1][:1] == " " for r in filled if r[1:]):
            return 0, 0
        # Rows that stop at their last value differ in width, but none passes the header.
        fitting = sum(n for size, n in widths.items() if size <= len(filled[0]))
        return max(count, fitting) + (len(filled[0]) > 1), width

    csv.field_size_limit(limits.FILE_BYTES)
    return max(_DELIMITERS, key=merit)


def _strictly(text: str, delimiter: str) -> Iterator[Line]:
    reader = csv.reader(StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=True)
    start = 1
    for cells in reader:
        yield start, cells
        start = reader.line_num + 1


def _leniently(text: str, delimiter: str, shown: str) -> Iterator[Line]:
    """For files that leave quotation marks unescaped: only a pair around a whole cell counts."""
    mark = re.escape(delimiter)
    quoted = re.compile(rf' *"((?:[^"]|"")*+)" *(?={mark}|\n|\Z)')
    loosely_quoted = re.compile(rf' *"([^\n]{{0,5000}}?)"(?={mark}|\n|\Z)')
    bare = re.compile(rf"[^{mark}\n]*")
    position, line = 0, 1
    while position < len(text):
        start, cells = position, []
        while True:
            plain = bare.match(text, position)
            assert plain
            is_closed = plain[0].count('"') % 2 == 0 and not plain[0].rstrip().endswith('"')
            match = quoted.match(text, position)
            if not match and not is_closed and delimiter != "\t":
                match = loosely_quoted.match(text, position)
                if match and match[1].count(f'{delimiter}"'):
                    match = None
                if not match and plain[0].lstrip().startswith('"'):
                    message = (
                        'a quotation mark opens a cell and is never closed. Add the closing ".'
                    )
                    raise InputError.at(shown, line + text.count("\n", start, position), message)
            cells.append(match[1].replace('""', '"') if match else plain[0])
            position = (match or plain).end() + 1
            if text[position - 1 : position] != delimiter:
                break
        yield line, cells
        line += text.count("\n", start, position)


def _within_limits(lines: Iterator[Line], shown: str) -> list[Line]:
    kept: list[Line] = []
    width = 0
    for line, cells in lines:
        if not any(cells):
            cells = []
        elif len(cells) > limits.COLUMNS:  # Spreadsheets pad rows with thousands of blanks.
            cells = cells[: max(n for n, cell in enumerate(cells) if cell) + 1]
        if len(cells) > width or len(kept) % 10_000 == 0:
            width = max(width, len(cells))
            limits.check_extent(len(kept), width, shown)
        kept.append((line, cells))
    limits.check_extent(len(kept), width, shown)
    return kept
