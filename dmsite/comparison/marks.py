"""A mapping as a table: a row for each field, a column for each element, marks where they meet."""

from pathlib import Path

from dmsite.crosswalks.elements import QUALIFIED
from dmsite.crosswalks.layers import Changes, Layer
from dmsite.crosswalks.rules import Rule, Source, parse_source
from dmsite.importers.tables.table import read_tables
from dmsite.problems import InputError, Problems, nearest

_ELEMENTS = {name.lower(): name for name in QUALIFIED}
_UNMARKED = ("", "0", "-", "—", "false", "no")
_TOTALS = ("total", "合計", "計")


def read_marks(path: Path, problems: Problems) -> tuple[Layer, list[Source]]:
    """The mapping, and every field that has a row. The most varied other column names them."""
    shown, table = str(path), read_tables(path, "en", problems)[0]
    elements = {
        n: _ELEMENTS[h.lower()] for n, h in enumerate(table.headers) if h.lower() in _ELEMENTS
    }
    others = [n for n in range(len(table.headers)) if n not in elements]
    if not elements or not others:
        remedy = "Head the first column Field, and the others title, creator, subject and so on."
        raise InputError.at(shown, 1, f"is not a table of fields and elements. {remedy}")
    names = max(others, key=lambda n: len({row[n] for row in table.rows if not row[n].isdigit()}))
    for header in (table.headers[n] for n in others if n != names):
        match = nearest(header, QUALIFIED)
        remedy = f"Did you mean {match}?" if match else "Head it with one, if it should count."
        problems.warning(shown, 1, f"the column “{header}” is no element, and is skipped. {remedy}")
    display: Changes = {}
    fields = []
    for row in table.rows:
        if row[names] and row[names].lower() not in _TOTALS:
            fields.append(source := _field_named(row[names]))
            for column, element in elements.items():
                if row[column].lower() not in _UNMARKED:
                    display[element] = (*display.get(element, ()), Rule("field", (source,)))
    return Layer(shown, (), False, display, {}), fields


def _field_named(name: str) -> Source:
    try:
        source = parse_source(name)
    except ValueError:
        return Source("Field", name)
    return Source(source.element, source.which)
