"""Checks that need the whole catalogue: repeated ids, references to nothing, and cycles."""

import re
from collections.abc import Collection, Iterable, Sequence
from html import unescape

from msgspec import Struct

from dmsite.files import marked_encoding
from dmsite.model.records import Record
from dmsite.problems import Problems, nearest

CONTENT_ID_PARTS = ("Version", "IDType", "Group", "Center", "Number")
_TARGETS = {"InCollection": "collection", "Related": "object", "Cover": "object"}
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_OPENING = re.compile(r"""[<:](ContentData|Collection)\b[^<>]*?\sid\s*=\s*(["'])([^<]*?)\2""")
_MOST_SUGGESTIONS = 20  # Each one compares with every id.


class Outline(Struct, frozen=True, array_like=True, gc=False):
    """The little of a record that other records can depend on."""

    id: str
    file: str
    line: int
    is_collection: bool
    parent: str
    references: tuple[tuple[str, str, int], ...]  # (element, ref, line)
    content_id: str


def outline(record: Record) -> Outline:
    references, parts = [], {}
    for value in record.values:
        if value.element in _TARGETS or value.element == "Cites":
            references.append((value.element, value.get("ref"), value.line))
        elif value.element == "ContentID" or value.element in CONTENT_ID_PARTS:
            parts[value.element] = value.text
    joined = parts.get("ContentID", "")
    if not joined and "Number" in parts:
        joined = "-".join(parts[name] for name in CONTENT_ID_PARTS if name in parts)
    where = (record.id, record.file, record.line)
    return Outline(*where, record.is_collection, record.parent, tuple(references), joined)


def unread_outlines(data: bytes, shown: str, read: Collection[str]) -> list[Outline]:
    """The records that a broken file seems to hold, so that references to them are not blamed."""
    text = _COMMENT.sub("", data.decode(marked_encoding(data) or "utf-8", "replace"))
    found = {(unescape(tag[3]).strip(), tag[1] == "Collection") for tag in _OPENING.finditer(text)}
    return [Outline(id, shown, 0, kind, "", (), "") for id, kind in sorted(found) if id not in read]


def check_references(
    outlines: Sequence[Outline], citable: Collection[str] | None, problems: Problems
) -> None:
    """`citable` holds the bibliography's keys; with None, citations go unchecked."""
    objects = _by_id((o for o in outlines if not o.is_collection), "object", problems)
    collections = _by_id((o for o in outlines if o.is_collection), "collection", problems)
    known = {"object": objects, "collection": collections, "bibliography entry": citable}
    dangling = 0
    for record in outlines:
        references = record.references
        if record.parent:
            references += (("parent", record.parent, record.line),)
        for element, ref, line in references:
            kind = "bibliography entry" if element == "Cites" else _TARGETS.get(element)
            targets = known[kind or "collection"]
            if ref and targets is not None and ref not in targets:
                dangling += 1
                match = nearest(ref, targets) if dangling <= _MOST_SUGGESTIONS else None
                remedy = f"Did you mean “{match}”?" if match else "Add it, or correct the id."
                message = f"in “{record.id}”, {element} names the {kind or 'collection'} “{ref}”"
                message += f", which does not exist. {remedy}"
                problems.error(record.file, line, message, f"dangling {element}")
    _check_cycles(collections, problems)
    _check_content_ids(objects.values(), problems)


def _by_id(outlines: Iterable[Outline], kind: str, problems: Problems) -> dict[str, Outline]:
    found: dict[str, Outline] = {}
    for record in outlines:
        first = found.setdefault(record.id, record)
        if first is not record and record.id:
            message = (
                f"the {kind} id “{record.id}” is repeated: it is also at "
                f"{first.file}:{first.line}. Give each {kind} its own id."
            )
            problems.error(record.file, record.line, message, "repeated id")
    return found


def _check_cycles(collections: dict[str, Outline], problems: Problems) -> None:
    settled: set[str] = set()
    for start in collections:
        path: dict[str, None] = {}
        current = start
        while current in collections and current not in settled and current not in path:
            path[current] = None
            current = collections[current].parent
        if current in path:
            ids = list(path)
            cycle = " > ".join([*ids[ids.index(current) :], current])
            message = f"collection “{current}” is inside itself, in a cycle: {cycle}."
            record = collections[current]
            problems.error(record.file, record.line, f"{message} Remove one parent.")
        settled.update(path)


def _check_content_ids(objects: Iterable[Outline], problems: Problems) -> None:
    owners: dict[str, Outline] = {}
    for record in objects:
        if record.content_id:
            first = owners.setdefault(re.sub(r"[\W_]", "", record.content_id).upper(), record)
            if first is not record:
                message = (
                    f"record “{record.id}” repeats the content ID {record.content_id} of "
                    f"“{first.id}” ({first.file}:{first.line}). Correct one of them."
                )
                problems.error(record.file, record.line, message, "repeated content ID")
