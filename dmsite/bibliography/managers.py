"""What RIS and EndNote share: one flat set of slots, whose meaning depends on the entry's type."""

import re
from collections.abc import Iterable, Iterator

from dmsite.bibliography.bibtex import MONTHS
from dmsite.bibliography.model import Entry, Field, gathered, tidy
from dmsite.bibliography.names import managed_name, managed_spelling
from dmsite.bibliography.vocabulary import NAME_FIELDS

_ISSN = re.compile(r"\d{4}-?\d{3}[\dXx](?![\d-])")
_DATE = re.compile(r"(\d{4})[/-](\d{0,2})(?:[/-](\d{0,2})(?:/.*)?)?")
_MASTERS = re.compile(r"master|\bM\.?(?:A|Sc|Phil)\b|修士", re.IGNORECASE)
_ISSUER = {"phdthesis": "school", "mastersthesis": "school", "techreport": "institution"}


def entry_from(
    key: str, kind: str, slots: Iterable[tuple[str, str]], file: str, line: int
) -> Entry:
    filled = [(slot, text) for slot, raw in slots if (text := tidy(raw))]
    present = dict(filled)
    if kind == "phdthesis" and _MASTERS.search(present.get("type", "")):
        kind = "mastersthesis"
    if kind == "proceedings" and "author" in present and "container" in present:
        kind = "inproceedings"  # Managers file a paper under its conference's type.
    fields = [field for slot, text in filled for field in _fields(kind, slot, text)]
    return Entry(key, kind, gathered(fields), file=file, line=line)


def _fields(kind: str, slot: str, text: str) -> Iterator[Field]:
    if slot in NAME_FIELDS:
        name = managed_name(text)
        yield Field(slot, names=(name,) if name.family else ())
    elif slot == "container":
        yield Field("journal" if kind in ("article", "periodical") else "booktitle", text)
    elif slot == "issuer":
        yield Field(_ISSUER.get(kind, "publisher"), text)
    elif slot == "standard":
        yield Field("issn" if _ISSN.match(text) else "isbn", text)
    elif slot in ("year", "month") and (date := _date(text)):
        yield from date
    else:
        yield Field(slot, text)


def _date(text: str) -> list[Field]:
    """YYYY/MM/DD/other, any part of which but the year may be missing. 1968-90 is no such date."""
    match = _DATE.fullmatch(text)
    month, day = (int(match[2] or 0), int(match[3] or 0)) if match else (0, 0)
    if not match or month > 12 or (match[3] is None and match[2]):
        return []
    fields = [Field("year", match[1])]
    if month:
        fields.append(Field("month", MONTHS[month - 1]))
    if month and day:
        fields.append(Field("date", f"{match[1]}-{month:02}-{day:02}"))
    if other := "".join(text.split("/", 3)[3:]).strip():
        fields.append(Field("month", other))
    return fields


def slot_values(entry: Entry, slot: str) -> list[str]:
    if slot in NAME_FIELDS:
        return [managed_spelling(name) for name in entry.names(slot)]
    if slot == "keywords":
        return entry.keywords
    if slot in ("title", "container", "issuer", "year"):
        values = [getattr(entry, slot)]
    elif slot == "standard":
        values = [entry.get("isbn"), entry.get("issn")]
    elif slot == "type" and entry.type == "mastersthesis":
        values = [entry.get("type") or "Master's thesis"]
    else:
        values = [entry.get(slot)]
    while repeat := entry.fields.get(f"{slot}-{len(values) + 1}"):
        values.append(repeat.text)
    return [value for value in values if value]
