"""Entries of the bibliography."""

import itertools
import re

from msgspec import Struct

from dmsite.bibliography import editing
from dmsite.bibliography.model import Entry
from dmsite.bibliography.style import label, order
from dmsite.bibliography.vocabulary import REQUIRED
from dmsite.editor import trash
from dmsite.editor.desk import Desk
from dmsite.editor.records.editing import PAGE
from dmsite.editor.refusals import conflict, refusal
from dmsite.search.analysis import fold
from dmsite.words import built_in_words


class Slip(Struct):
    """One entry, as its form holds it."""

    key: str = ""
    type: str = "book"
    values: dict[str, str] = {}
    private: list[str] = []
    public: bool = True
    opened: str = ""
    revision: str = ""


def reference_types(_: Desk) -> object:
    words = built_in_words()
    return [
        {"type": name, "label": words.get(f"entry_type_{name}", {"en": name}), "needs": needs}
        for name, needs in {**REQUIRED, "online": (("title",), ("url",))}.items()
    ]


def find_references(desk: Desk, query: str = "", start: int = 0) -> object:
    entries = editing.list_entries(desk.project)
    if words := fold(query).replace(".", " ").split():
        texts = (fold(" ".join([e.key, *(f.shown for f in e.fields.values())])) for e in entries)
        pairs = zip(entries, texts, strict=True)
        entries = [entry for entry, text in pairs if all(word in text for word in words)]
    cards = [
        {"kind": "reference", "id": e.key, "title": e.title, "note": label(e), "public": e.public}
        for e in sorted(entries, key=order)[max(start, 0) :][:PAGE]
    ]
    return {"total": len(entries), "size": PAGE, "cards": cards, "problems": []}


def open_reference(desk: Desk, key: str) -> Slip:
    if not (entry := _entries(desk).get(key)):
        raise refusal("no_such_record", 404, id=key)
    return _slip(entry)


def save_reference(desk: Desk, slip: Slip) -> Slip:
    entries = _entries(desk)
    if not any(text.strip() for text in slip.values.values()):
        raise refusal("required", place="title")
    key = slip.key.strip() or _free_key(slip, entries)
    if key != slip.opened and key in entries:
        raise refusal("id_taken", place="key")
    entry = editing.entry_from_form(key, slip.type, slip.values, slip.private, slip.public)
    if slip.opened:
        old = _as_seen(entries, slip.opened, slip.revision)
        shown, fields = editing.form_values(old), dict(entry.fields)
        for name, field in old.fields.items():  # Text cannot say all that a field can.
            if slip.values.get(name) == shown[name] and field.public != (name in slip.private):
                fields[name] = field
        entry = Entry(entry.key, entry.type, fields, entry.public)
        editing.change_entry(desk.project, slip.opened, slip.revision, entry)
    else:
        editing.add_entry(desk.project, entry)
    return open_reference(desk, entry.key)


def delete_reference(desk: Desk, key: str, revision: str) -> str:
    entry = _as_seen(_entries(desk), key, revision)
    name = trash.keep(desk.project, trash.Deleted("reference", key, entry.title, entry=entry))
    try:
        editing.delete_entry(desk.project, key, revision)
    except Exception:
        trash.forget(desk.project, name)
        raise
    return name


def _entries(desk: Desk) -> dict[str, Entry]:
    return {entry.key: entry for entry in editing.list_entries(desk.project)}


def _as_seen(entries: dict[str, Entry], key: str, revision: str) -> Entry:
    entry = entries.get(key)
    if not entry or editing.revision(entry) != revision:
        raise conflict(entry and _slip(entry))
    return entry


def _slip(entry: Entry) -> Slip:
    private = [name for name, field in entry.fields.items() if not field.public]
    said = entry.type, editing.form_values(entry), private, entry.public
    return Slip(entry.key, *said, entry.key, editing.revision(entry))


def _free_key(slip: Slip, entries: dict[str, Entry]) -> str:
    """Such as smith1990."""
    entry = editing.entry_from_form("new", slip.type, slip.values)
    name = re.sub("[^a-z]", "", fold(entry.makers[0].family)) if entry.makers else ""
    stem = (name or "ref") + re.sub("[^0-9]", "", entry.year)[:4]
    keys = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
    return next(key for key in keys if key not in entries)
