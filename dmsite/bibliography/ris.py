"""RIS: a tag and a value on each line, from TY to ER."""

import re
from collections.abc import Iterable, Iterator

from dmsite.bibliography.bibtex import MONTHS
from dmsite.bibliography.managers import entry_from, slot_values
from dmsite.bibliography.model import Entry, one_line
from dmsite.bibliography.vocabulary import tags_in, type_in, types_from
from dmsite.problems import Problems

_LINE = re.compile(r"\ufeff?([A-Z][A-Z0-9])(?:  [-–]| [-–](?= |$)) ?(.*)")
_TAGS = tags_in("ris")
_SLOTS = {tag: slot for slot, tags in _TAGS.items() for tag in tags}
_TYPES = types_from("ris")
_OTHER_TAG = re.compile(r"ris-([a-z][a-z0-9])(?:-\d+)?")
_ONE_A_LINE = ("KW", "UR", "AU", "A1", "A2", "L1")  # EndNote leaves out the tag after the first.


def read(text: str, shown: str, problems: Problems) -> list[Entry]:
    records: list[tuple[int, list[tuple[str, str]]]] = []
    rows: list[tuple[str, str]] | None = None
    for number, line in enumerate(text.split("\n"), 1):
        match = _LINE.match(line.replace("\xa0", " ").lstrip(" \t"))
        if match and match[1] == "ER":
            rows = None
        elif match:
            if rows is None or (match[1] == "TY" and "TY" in dict(rows)):
                rows = []
                records.append((number, rows))
            rows.append((match[1], match[2].strip()))
        elif rows and rows[-1][0] in _ONE_A_LINE:
            rows.append((rows[-1][0], line))
        elif rows:
            rows[-1] = rows[-1][0], f"{rows[-1][1]}\n{line}"
    if rows is not None:
        message = "this record has no ER line, so the file may have been cut short. Check its end."
        problems.warning(shown, records[-1][0], message)
    return [_entry(rows, shown, line) for line, rows in records]


def _entry(rows: list[tuple[str, str]], shown: str, line: int) -> Entry:
    tags = {tag: one_line(value) for tag, value in reversed(rows)}
    kind = _TYPES.get(tags.get("TY", "GEN").lower())
    # A bare number is a position in one library, and would overwrite entries from another.
    key = tags.get("ID", "")
    key = key if not key.isdigit() or tags.get("LB") == key else ""
    slots = []
    for tag, value in rows:
        if tag == "SP" and tags.get("EP"):
            slots.append(("pages", f"{value}-{tags['EP']}"))
        elif tag == "BT" and "TI" not in tags and "T1" not in tags:
            slots.append(("title", value))
        elif tag == "JO" and ("JF" in tags or "T2" in tags) and value != tags.get("T2"):
            slots.append(("shortjournal", value))
        elif tag == "TY" and kind is None:
            slots.append(("type", value))
        elif not (
            tag == "TY" or (tag == "EP" and "SP" in tags) or (tag in "ID LB" and value == key)
        ):
            slots.append((_SLOTS.get(tag, f"ris-{tag.lower()}"), value))
    return entry_from(key, kind or "misc", slots, shown, line)


def write(entries: Iterable[Entry]) -> Iterator[str]:
    for entry in entries:
        lines = (f"{tag}  - {one_line(value)}\r\n" for tag, value in _rows(entry))
        yield "".join(lines) + "ER  - \r\n\r\n"


def _rows(entry: Entry) -> Iterator[tuple[str, str]]:
    yield "TY", type_in("ris", entry.type)
    yield "ID", entry.key
    if entry.key.isdigit():
        yield "LB", entry.key
    for slot, (tag, *_) in _TAGS.items():
        for value in slot_values(entry, slot):
            if slot == "pages" and (span := re.fullmatch(r"(\w+)-(\w+)", value)):
                yield from (("SP", span[1]), ("EP", span[2]))
            elif slot == "month" and re.fullmatch(r"\d{4}", entry.year):
                yield tag, _date(entry, value)
            else:
                yield tag, value
    for name, field in entry.fields.items():
        if (other := _OTHER_TAG.fullmatch(name)) and other[1] not in ("ty", "id", "er"):
            yield other[1].upper(), field.text


def _date(entry: Entry, month: str) -> str:
    if month not in MONTHS:
        return f"{entry.year}///{month}"
    day = re.fullmatch(r"\d{4}-\d\d-(\d\d)", entry.get("date"))
    return f"{entry.year}/{MONTHS.index(month) + 1:02}/{day[1] if day else ''}/"
