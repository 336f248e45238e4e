"""Turns the cells of one column into values."""

import re
from urllib.parse import quote

from dmsite.exports.cells import unguarded
from dmsite.importers.details import without_serial
from dmsite.importers.guessing.sensitive import has_contact, has_money
from dmsite.importers.mapping import Column
from dmsite.importers.text import (
    BRACKETED_LIST,
    as_markdown,
    as_plain,
    bracketed_items,
    flag_in,
    language_of,
    without_markup,
)
from dmsite.model.fields import field_spec
from dmsite.model.headings import parted
from dmsite.model.records import Value
from dmsite.model.text import is_web_address

REFERENCES = ("Related", "Cites", "InCollection")
_TWINS = {";": "；", "；": ";", ",": "，", "，": ","}  # Japanese typing mixes the two widths.
_NOT_WORDS = ("Resource", "Link", "Track", *REFERENCES)
# A stray telephone number or price turns up in remarks; elsewhere such figures are something else.
_REMARKS = ("Field", "DNotes", "Notes", "AcquisitionMethod", "AcquisitionPerson")
_SCREENED = (*_REMARKS, "Explanation", "Abstract", "Provenance", "CreditLine")


class CellReader:
    def __init__(self, header: str, column: Column, language: str) -> None:
        self.header, self.column, self._language = header, column, language
        self._items: dict[tuple[str, str, bool], Value] = {}  # Lists repeat their items.
        outside_brackets = r"(?![^{}]*\})" if column.split == "|" else r"(?![^()（）]*[)）])"
        self._separator = re.compile(re.escape(column.split) + outside_brackets)

    def parts(self, cell: str) -> list[str]:
        """The cell's texts. Empty ones keep their places, to line up with another column's."""
        column = self.column
        if column.verbatim:
            return parted(unguarded(cell)) if cell else []
        cell = column.replace.get(cell, cell)
        if not cell:
            return []
        if column.field not in _NOT_WORDS and ("<" in cell or "&" in cell):
            cell = without_markup(cell)
        if column.split == "," and BRACKETED_LIST.match(cell):
            return [column.replace.get(item, item) for item in bracketed_items(cell)]
        if column.split in _TWINS:
            cell = cell.replace(_TWINS[column.split], column.split)
        if not column.split or column.split not in cell:
            return [cell]
        is_simple = "{" not in cell if column.split == "|" else not re.search("[)）]", cell)
        parts = cell.split(column.split) if is_simple else self._separator.split(cell)
        return [column.replace.get(part, part) for part in map(str.strip, parts)]

    def values(self, cell: str) -> list[Value]:
        """One for each of the cell's parts, even the empty ones."""
        public = not self.looks_sensitive(cell)
        # One language for the whole cell, or an edition would show only part of the list.
        language = self.column.language or language_of(cell, self._language)
        if not self.column.split:
            return [self.value(part, language, public) for part in self.parts(cell)]
        keys = [(part, language, public) for part in self.parts(cell)]
        for key in keys:
            if key not in self._items:
                self._items[key] = self.value(*key)
        return [self._items[key] for key in keys]

    def blank(self) -> Value:
        """A value of this column for details that come without a text."""
        return self.value(
            "", self.column.language or self._language, self.column.public is not False
        )

    def value(self, text: str, language: str, public: bool) -> Value:
        column, field = self.column, self.column.field
        attributes = {} if column.display else {"display": "false"}
        if field in REFERENCES and text:
            attributes["ref"], text = " ".join(text.split()), ""
        elif field == "Track" and text:
            attributes["src"], text = text, ""
        elif not column.verbatim:
            text = _worded(field, text, attributes)
        return Value(
            element=field,
            text=text,
            lang=language,
            name=column.name.strip() or (self.header if field == "Field" else ""),
            qualifier=column.event or column.role,
            priority=column.priority,
            public=public,
            label=column.label,
            attributes=attributes or None,
        )

    def looks_sensitive(self, cell: str) -> bool:
        field = self.column.field
        if self.column.public is not None or field not in _SCREENED or not self.column.display:
            return self.column.public is False
        return has_contact(cell) or (field in _REMARKS and len(cell) < 300 and has_money(cell))


def _worded(field: str, text: str, attributes: dict[str, str]) -> str:
    match field:
        case "Explanation":
            return as_markdown(text)
        case "Date":
            text = without_serial(text)
        case "CopyPermission" if text:
            return "true" if flag_in(text) else "false"
        case "Statement" if is_web_address(text) and " " not in text:
            attributes["href"] = text
        case "Link" if text.startswith("www."):
            attributes["href"] = "https://" + quote(text, safe="/?=&#%:")
    return as_plain(text)


def says_something(value: Value) -> bool:
    return bool(value.text or value.get("ref") or value.get("src"))


def hidden_field(header: str, text: str, language: str, public: bool) -> Value:
    """Keeps a cell that found no place in its field, without showing it."""
    shown = {"display": "false"}
    return Value("Field", as_plain(text), language, header, public=public, attributes=shown)


def role_of(text: str) -> str:
    """A role as the table of fields spells it, so that its label is translated."""
    text = ", ".join(dict.fromkeys(map(str.strip, text.split("|"))))  # Of makers named as one.
    return text.lower() if field_spec("Creator", text.lower()) != field_spec("Creator") else text
