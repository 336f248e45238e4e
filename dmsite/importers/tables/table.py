"""A table: its header found, its columns named, and its empty rows and columns left behind."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from dmsite.files import read_bytes
from dmsite.importers import limits
from dmsite.importers.guessing.headers import meaning_of
from dmsite.importers.mapping import Layout
from dmsite.importers.tables.decoding import decode
from dmsite.importers.tables.delimited import Line, split_text
from dmsite.importers.tables.workbooks import SIGNATURES, read_workbook
from dmsite.importers.text import tidy
from dmsite.problems import InputError, Problems, did_you_mean

#: What databases and spreadsheets write for no value.
NULLS = ("NULL", "null", "\\N", "#N/A", "NaN", "nan")
_ROWS_SEARCHED = 30
_DATA = re.compile(r"[-+\d][\d\s.,/:-]*|https?://\S+|\S+\.(?i:jpe?g|png|tiff?)")
_WHOLE_DECIMAL = re.compile(r"-?\d+\.0")
_BREAK_IN_JAPANESE = re.compile(r"(?<=[^\0-\x7f])\s*\n\s*(?=[^\0-\x7f])")


@dataclass
class Table:
    path: Path
    shown: str
    sheet: str
    headers: list[str]  # No two are alike.
    rows: list[list[str]]  # Each as wide as the headers.
    lines: list[int]  # Where each row stands in the file.
    skipped: Counter[str] = field(default_factory=Counter)  # Other rows, by the reason.
    unnamed: frozenset[str] = frozenset()  # Columns with no header, which go by their letters.

    def column(self, header: str) -> list[str]:
        position = self.headers.index(header)
        return [row[position] for row in self.rows]

    @cached_property
    def counts(self) -> dict[str, Counter[str]]:
        """How often each column holds each of its values."""
        counts = {header: Counter(self.column(header)) for header in self.headers}
        for values in counts.values():
            del values[""]
        return counts

    def sample(self, header: str, size: int = 300) -> list[str]:
        """Different values from all over a column, whatever the order of the rows."""
        if header not in self._sorted:
            self._sorted[header] = sorted(self.counts.get(header, {}).keys() - {*NULLS, "N/A"})
        values = self._sorted[header]
        return values[:: len(values) // size + 1]

    def example(self, header: str) -> str:
        """The column's commonest value."""
        counts = self.counts.get(header) or {"": 1}
        most = max(counts.values())
        return min(value for value, count in counts.items() if count == most)

    @cached_property
    def _sorted(self) -> dict[str, list[str]]:
        return {}


def read_tables(
    path: Path, language: str, problems: Problems, layout: Layout | None = None
) -> list[Table]:
    """A text file's one table, or one for each sheet of a workbook that has any rows."""
    shown, layout = str(path), layout or Layout()
    limits.check_file_size(path.stat().st_size, shown)
    data = read_bytes(path, shown)
    if data.startswith(SIGNATURES):
        sheets = read_workbook(data, shown, layout.sheet)
        if layout.sheet and layout.sheet not in sheets:
            message = f"has no sheet “{layout.sheet}”. {did_you_mean(layout.sheet, sheets)}"
            raise InputError.at(shown, None, message)
        sheets = {layout.sheet: sheets[layout.sheet]} if layout.sheet else sheets
    else:
        text = decode(data, shown, language, layout.encoding, problems)
        sheets = {"": split_text(text, shown, layout.delimiter)}
    tables, refusals = [], []
    for name, lines in sheets.items():
        try:
            tables.append(_table(path, name, lines, layout, problems))
        except InputError as error:
            refusals.append((name, error))
    if not tables:
        raise refusals[0][1] if refusals else _no_rows(shown)
    for name, _ in refusals:
        if any("".join(cells) for _, cells in sheets[name]):
            message = f"the sheet “{name}” is not a table under a header, and was left out."
            problems.note(shown, None, f"{message} To import it, use --sheet and --header-row.")
    return tables


def letters(position: int) -> str:
    """A spreadsheet's name for a column: A to Z, then AA."""
    higher, last = divmod(position, 26)
    return (letters(higher - 1) if higher else "") + chr(65 + last)


def _no_rows(shown: str) -> InputError:
    return InputError.at(shown, None, "has no rows. Give a header, then a row for each object.")


def _table(path: Path, sheet: str, lines: list[Line], layout: Layout, problems: Problems) -> Table:
    shown = str(path)
    filled = [(line, row) for line, cells in lines if any(row := _tidied(cells, shown, line))]
    if not filled:
        raise _no_rows(shown)
    if layout.header_row is None:
        top = _header_position(filled[:_ROWS_SEARCHED], shown)
    else:
        top = sum(line <= layout.header_row for line, _ in filled) - 1
    header = filled[top][1] if top >= 0 else []
    body = [(line, row) for line, row in filled[top + 1 :] if row != header]
    if not body:
        raise _no_rows(shown)
    skipped = Counter(
        {
            "above the header": max(top, 0),
            "empty": len(lines) - len(filled),
            "a repeat of the header": len(filled) - top - 1 - len(body),
        }
    )
    width = max(len(header), *(len(row) for _, row in body))
    for line, row in body:
        if header and any(row[len(header) :]):
            message = "this row has more cells than the header, so its values may be in the wrong"
            message += " columns. Put quotation marks around any cell that holds the separator."
            problems.warning(shown, line, message)
        row.extend([""] * (width - len(row)))
    above = filled[top - 1][1] if top > 0 and sum(map(bool, filled[top - 1][1])) > 1 else []
    names = [_header_text(header, n) or _header_text(above, n) for n in range(width)]
    rows = [row for _, row in body]
    kept = [n for n in range(width) if names[n] or any(row[n] for row in rows)]
    if len(kept) < width:
        rows = [[row[n] for n in kept] for row in rows]
    headers = _distinct([names[n] or letters(n) for n in kept])
    unnamed = frozenset(name for name, n in zip(headers, kept, strict=True) if not names[n])
    _drop_decimal_zeros(rows)
    return Table(path, shown, sheet, headers, rows, [line for line, _ in body], +skipped, unnamed)


def _tidied(cells: list[str], shown: str, line: int) -> list[str]:
    whole = "".join(cells)
    if len(whole) > limits.CELL_CHARACTERS and max(map(len, cells)) > limits.CELL_CHARACTERS:
        message = f"a cell has more than the limit of {limits.CELL_CHARACTERS:,} characters."
        raise InputError.at(shown, line, f"{message} Shorten it, or close its quotation marks.")
    if whole.isprintable() and unicodedata.is_normalized("NFC", whole):
        return [cell.strip() for cell in cells]
    return [tidy(cell) for cell in cells]


def _header_position(filled: list[Line], shown: str) -> int:
    """The first row of the table's width, unless one just below has more known headers."""
    rows = [[cell for cell in cells if cell] for _, cells in filled]
    widest = max(map(len, rows))
    known = [sum(len(cell) < 80 and bool(meaning_of(cell)) for cell in set(row)) for row in rows]
    data = [sum(bool(_DATA.fullmatch(cell)) for cell in row) for row in rows]
    wide = [n for n, row in enumerate(rows) if len(row) > widest / 2 or known[n] > 1]
    best = wide[0]
    for n in wide[1:4]:
        if known[n] > max(known[best], 1) and known[n] >= 2 * known[best] and not data[n]:
            best = n
    if known[best] < 2 and data[best] > known[best] and data[best] * 4 >= len(rows[best]):
        message = (
            "this looks like a row of data, so the table seems to have no header. Add a row of "
            "column names, or say where it is with --header-row N (0 if there is none)."
        )
        raise InputError.at(shown, filled[best][0], message)
    return best


def _header_text(cells: list[str], position: int) -> str:
    text = cells[position] if position < len(cells) else ""
    return " ".join(_BREAK_IN_JAPANESE.sub("", text).split())


def _distinct(names: list[str]) -> list[str]:
    found: dict[str, None] = {}
    for name in names:
        spelt, number = name, 1
        while spelt in found:
            number += 1
            spelt = f"{name} ({number})"
        found[spelt] = None
    return list(found)


def _drop_decimal_zeros(rows: list[list[str]]) -> None:
    """A column of nothing but `132012.0` is whole numbers that passed through a program."""
    for n in range(len(rows[0])):
        if all(_WHOLE_DECIMAL.fullmatch(row[n]) for row in rows if row[n]):
            for row in rows:
                row[n] = row[n][:-2]
