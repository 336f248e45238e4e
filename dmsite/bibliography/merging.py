"""Joins incoming entries to the stored ones, by their keys."""

import hashlib
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from msgspec import structs

from dmsite.bibliography.checks import resolved, warn_of_gaps
from dmsite.bibliography.model import Entry, Field
from dmsite.bibliography.shelf import Shelf
from dmsite.problems import Problems

_PERSONAL = re.compile(r"researchnotes|endnote-(?:database|foreign-keys.*)|owner|bdsk-file-\d+")
_ATTACHMENT = re.compile(r"(?:file|pdf|local-url|ris-l[24]|endnote-urls\..*)(?:-\d+)?")
_ON_THE_WEB = re.compile(r"(?:https?|ftp)://\S+")
_ON_A_DISK = re.compile(r"\b(?:file:/|internal-pdf:)|\b[A-Z]\\?:\\|(?:^|[\s:])/(?:Users|home)/")


@dataclass
class Merge:
    """One file's way into the shelf, and the account of it."""

    shelf: Shelf
    target: Path  # For new entries.
    problems: Problems
    added: list[str] = field(default_factory=list)
    changed: dict[str, list[str]] = field(default_factory=dict)
    unchanged: int = 0
    repeats: int = 0
    files: set[str] = field(default_factory=set)
    private: set[str] = field(default_factory=set)  # Names of fields.
    kept: set[str] = field(default_factory=set)  # Stored fields that the file does not have.

    def take(self, entries: list[Entry]) -> None:
        stored = self.shelf.entries
        keyed = _keyed(entries, self.problems)
        self.repeats = len(entries) - len(keyed)
        arrivals = {e.key: _with_marks(_guarded(e), stored.get(e.key)) for e in keyed}
        merged = [self._store(entry) for entry in resolved(arrivals.values(), stored | arrivals)]
        warn_of_gaps(merged, stored, self.problems)

    def _store(self, entry: Entry) -> Entry:
        old = self.shelf.entries.get(entry.key)
        if old is None:
            self.added.append(entry.key)
        else:
            kept = self._kept_of(old, entry)
            self.kept |= kept.keys() - entry.fields.keys()
            entry = _with_marks(structs.replace(entry, fields=kept | entry.fields), old)
            if old.same_as(entry):
                self.unchanged += 1
            else:
                self.changed[entry.key] = _changes(old, entry)
        if not (old and old.same_as(entry)):
            self.shelf.put(entry, self.target)
        self.files.add(self.shelf.project.shown(self.shelf.path_of(entry.key)))
        self.private |= {name for name, field in entry.fields.items() if not field.public}
        return entry

    def _kept_of(self, old: Entry, new: Entry) -> dict[str, Field]:
        """Two works that only share a key must not be blended into a third."""
        is_described = old.title and new.title and old.makers and new.makers
        if not is_described or old.title == new.title or old.makers[0] == new.makers[0]:
            return old.fields
        message = (
            f"“{new.key}” was another work, “{old.title}”, which this one replaces. "
            "To keep both, change a key and import each again."
        )
        self.problems.warning(new.file, new.line, message, "replaced work")
        return {name: field for name, field in old.fields.items() if not field.public}


def _changes(old: Entry, new: Entry) -> list[str]:
    before, after = (
        {"entry type": e.type} | {name: field.shown for name, field in e.fields.items()}
        for e in (old, new)
    )
    changes = [
        f"{name}: “{before.get(name, '')[:80]}” is now “{after.get(name, '')[:80]}”"
        for name in before | after
        if before.get(name) != after.get(name)
    ]
    return changes or ["the parts of a name, or what is private"]


def _keyed(entries: list[Entry], problems: Problems) -> list[Entry]:
    """Gives each entry its own key, which never depends on its place in the file."""
    found: dict[str, Entry] = {}
    keys = [entry.key or _made_key(entry) for entry in entries]
    uses = Counter(keys)
    for key, entry in zip(keys, entries, strict=True):
        # Of two with one key, the first keeps it, as in BibTeX. Made keys favour neither.
        if key in found or (uses[key] > 1 and not entry.key):
            again = key in found and found[key].same_as(entry)
            content = sorted(f"{name}={field.shown}" for name, field in entry.fields.items())
            key = key if again else f"{key}-{_digest(entry.type, *content)}"
            if key in found or entry.key:
                fate = "is the same, and is kept once" if key in found else f"is kept as “{key}”"
                message = f"“{entry.key or key}” is repeated; this one {fate}. Check the two."
                problems.warning(entry.file, entry.line, message, "repeated key")
        found.setdefault(key, structs.replace(entry, key=key))
    return list(found.values())


def _made_key(entry: Entry) -> str:
    """Such as Wilson2024-3f2a9c, from what tells one work from another."""
    name = unicodedata.normalize("NFKD", entry.makers[0].family if entry.makers else "")
    name = unicodedata.normalize("NFC", re.sub(r"[^\w\u3099\u309a]", "", name))[:20]
    start = (name or "ref") + re.sub(r"\D", "", entry.year)[:4]
    return f"{start}-{_digest(entry.title.lower(), entry.container.lower(), entry.get('volume'))}"


def _digest(*texts: str) -> str:
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:6]


def _guarded(entry: Entry) -> Entry:
    """Marks as private what a reference manager says of its owner and their computer."""
    return _hiding(entry, {name for name, field in entry.fields.items() if _is_personal(field)})


def _is_personal(field: Field) -> bool:
    if _PERSONAL.fullmatch(field.name):
        return True
    is_path = _ATTACHMENT.fullmatch(field.name) or _ON_A_DISK.search(field.text)
    return bool(is_path) and not _ON_THE_WEB.fullmatch(field.text)


def _hiding(entry: Entry, names: set[str]) -> Entry:
    hidden = {n: structs.replace(f, public=False) for n, f in entry.fields.items() if n in names}
    return structs.replace(entry, fields=entry.fields | hidden) if hidden else entry


def _with_marks(entry: Entry, old: Entry | None) -> Entry:
    """What the museum made private stays so."""
    if old is None:
        return entry
    entry = _hiding(entry, {name for name, field in old.fields.items() if not field.public})
    return entry if old.public else structs.replace(entry, public=False)
