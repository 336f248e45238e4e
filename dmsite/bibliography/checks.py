"""What needs more than one entry, or a type's rules: inheritance, gaps and privacy."""

import re
from collections.abc import Iterable, Mapping

from msgspec import structs

from dmsite.bibliography.model import Entry, Field
from dmsite.bibliography.vocabulary import KNOWN_TYPES, REQUIRED, broad_type
from dmsite.problems import Problems, nearest

_NOT_INHERITED = re.compile(
    r"crossref|xref|ids|entryset|options|label|shorthand|related.*|sortkey|doi|file|pdf"
    r"|(?:short|sort|index|indexsort)title"
)
_LONGEST_CHAIN = 10


def resolved(entries: Iterable[Entry], known: Mapping[str, Entry]) -> list[Entry]:
    """Each entry with the fields that it inherits by `crossref`, which ignores case."""
    by_key = {key.lower(): entry for key, entry in known.items()} | dict(known)
    return [
        _inheriting(entry, by_key) if "crossref" in entry.fields else entry for entry in entries
    ]


def _inheriting(entry: Entry, known: Mapping[str, Entry]) -> Entry:
    fields, link, public = dict(entry.fields), entry, True
    for _ in range(_LONGEST_CHAIN):
        parent = known.get(link.get("crossref")) or known.get(link.get("crossref").lower())
        if parent is None or parent.key == entry.key:
            break
        public &= parent.public
        if link is entry:
            shown = public and fields["crossref"].public
            fields["crossref"] = Field("crossref", parent.key, public=shown)
        is_part = broad_type(entry.type) in ("incollection", "inproceedings") and "title" in fields
        for name, field in parent.fields.items():
            if is_part and name in ("title", "subtitle") and f"book{name}" not in parent.fields:
                name = f"book{name}"
            elif name == "subtitle" and "title" in entry.fields:
                continue
            is_own_date = name in ("year", "date") and entry.year
            if name not in fields and not is_own_date and not _NOT_INHERITED.fullmatch(name):
                fields[name] = structs.replace(field, name=name, public=public and field.public)
            elif not field.public and name in fields and fields[name].shown == field.shown:
                fields[name] = structs.replace(fields[name], public=False)  # Copied by an import.
        link = parent
    return structs.replace(entry, fields=fields)


def missing_fields(entry: Entry) -> list[str]:
    """What its type requires and it lacks, such as "author or editor"."""
    choices = REQUIRED.get(entry.type, ())
    return [" or ".join(choice) for choice in choices if not any(map(entry.get, choice))]


def warn_of_gaps(entries: Iterable[Entry], keys: Iterable[str], problems: Problems) -> None:
    known = {key.lower() for key in keys}
    for entry in entries:
        where = entry.file, entry.line
        if missing := missing_fields(entry):
            message = f"the {entry.type} “{entry.key}” has no {' and no '.join(missing)}."
            problems.warning(*where, f"{message} It is kept; add what you know.", "missing field")
        if (parent := entry.get("crossref")) and parent.lower() not in known:
            message = f"the crossref of “{entry.key}” names “{parent}”, which does not exist."
            problems.warning(*where, f"{message} Add that entry, or correct the key.", "crossref")
        if entry.type not in KNOWN_TYPES and (match := nearest(entry.type, REQUIRED)):
            message = f"“{entry.key}” is kept with the type {entry.type}. Did you mean {match}?"
            problems.note(*where, message, "other type")


def published(entries: Iterable[Entry]) -> list[Entry]:
    """The one gate of the bibliography: pages and exports see only what passes it."""
    return [
        structs.replace(entry, fields={n: f for n, f in entry.fields.items() if f.public})
        for entry in entries
        if entry.public
    ]
