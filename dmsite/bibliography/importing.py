"""Brings files of references into the project, updating entries by their keys."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field
from pathlib import Path

from msgspec import structs

from dmsite.bibliography import formats
from dmsite.bibliography.checks import resolved, warn_of_gaps
from dmsite.bibliography.model import Entry, Field
from dmsite.bibliography.shelf import Shelf, changing, folder_of
from dmsite.files import read_bytes
from dmsite.model.slugs import slug
from dmsite.problems import InputError, Problems
from dmsite.project import Project
from dmsite.settings import load_settings

_PERSONAL = re.compile(r"researchnotes|endnote-(?:database|foreign-keys.*)|owner|bdsk-file-\d+")
_ATTACHMENT = re.compile(r"(?:file|pdf|local-url|ris-l[24]|endnote-urls\..*)(?:-\d+)?")
_ON_THE_WEB = re.compile(r"(?:https?|ftp)://\S+")
_ON_A_DISK = re.compile(r"\b(?:file:/|internal-pdf:)|\b[A-Z]\\?:\\|(?:^|[\s:])/(?:Users|home)/")


@dataclass
class Outcome:
    """What one file brought."""

    file: str
    format: str
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    stored_in: set[str] = field(default_factory=set)
    private: set[str] = field(default_factory=set)  # Names of fields.
    kept: set[str] = field(default_factory=set)  # Stored fields that the file does not have.

    def lines(self) -> list[str]:
        total = self.added + self.updated + self.unchanged
        counts = f"{self.added:,} new, {self.updated:,} updated, {self.unchanged:,} unchanged"
        entries = "1 entry" if total == 1 else f"{total:,} entries"
        lists = {
            "In content/bibliography": self.stored_in,
            "Private, so never published": self.private,
            "Kept, though the file lacks them": self.kept,
        }
        listed = (f"  {what}: {', '.join(sorted(names))}" for what, names in lists.items() if names)
        return [f"{self.file}: {formats.NAMES[self.format]}, {entries} ({counts})", *listed]


def import_files(
    project: Project, paths: Sequence[Path], problems: Problems, dry_run: bool = False
) -> list[Outcome]:
    """Writes nothing, and raises InputError, if any of the files has an error."""
    language = load_settings(project, Problems()).site_language
    arrivals = []
    for path in paths:
        try:
            arrivals.append((path, *_read(path, language, problems)))
        except InputError as error:
            problems.extend(error.problems)
    problems.raise_errors()
    with nullcontext(Shelf.open(project)) if dry_run else changing(project) as shelf:
        known = shelf.entries | {entry.key: entry for *_, some in arrivals for entry in some}
        outcomes = []
        for path, format, entries in arrivals:
            outcomes.append(Outcome(str(path), format))
            target = folder_of(project) / f"{slug(re.sub(r'[_ ]+', '-', path.stem.lower()))}.xml"
            marked = {key: _with_marks(e, shelf.entries.get(key)) for key, e in known.items()}
            for entry in resolved(entries, marked):
                _store(entry, shelf, target, outcomes[-1], problems)
            warn_of_gaps((shelf.entries[entry.key] for entry in entries), known, problems)
    return outcomes


def _read(path: Path, language: str, problems: Problems) -> tuple[str, list[Entry]]:
    shown = str(path)
    data = read_bytes(path, shown)
    format = formats.recognise(data)
    if format is None:
        message = f"is not a bibliography. Give one of: {', '.join(formats.NAMES.values())}."
        raise InputError.at(shown, None, message)
    entries = formats.read(data, format, shown, language, problems)
    if not entries and not problems.failed():
        problems.warning(shown, None, "holds no entries. Export the references again.")
    return format, [_guarded(entry) for entry in _keyed(entries, problems)]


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


def _store(entry: Entry, shelf: Shelf, target: Path, outcome: Outcome, problems: Problems) -> None:
    old = shelf.entries.get(entry.key)
    if old:
        kept = old.fields
        if old.title and entry.title != old.title and entry.makers[:1] != old.makers[:1]:
            message = (
                f"“{entry.key}” was another work, “{old.title}”, which this one replaces. "
                "To keep both, change a key and import each again."
            )
            problems.warning(entry.file, entry.line, message, "replaced work")
            kept = {name: field for name, field in kept.items() if not field.public}
        outcome.kept |= kept.keys() - entry.fields.keys()
        entry = _with_marks(structs.replace(entry, fields=kept | entry.fields), old)
    if old and old.same_as(entry):
        outcome.unchanged += 1
        shelf.entries[entry.key] = entry  # So that warnings name the file that was given.
    else:
        shelf.put(entry, target)
        outcome.added += old is None
        outcome.updated += old is not None
    outcome.stored_in.add(shelf.path_of(entry.key).name)
    outcome.private |= {name for name, field in entry.fields.items() if not field.public}
