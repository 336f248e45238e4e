"""One entry at a time, for the editor. Each change raises InputError rather than lose anything."""

import hashlib
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager

import msgspec
from filelock import FileLock

from dmsite.bibliography.bibtex import legal_key
from dmsite.bibliography.model import Entry, Field, gathered, one_line, tidy
from dmsite.bibliography.names import spelled, typed_names
from dmsite.bibliography.shelf import Shelf, folder_of
from dmsite.bibliography.vocabulary import NAME_FIELDS
from dmsite.catalogue.safe_xml import parse_xml
from dmsite.files import read_bytes, read_text, write_atomically
from dmsite.problems import InputError, Problems
from dmsite.project import Project

_NEW_ENTRIES = "references.xml"
_FOLDER = "content/bibliography"


def list_entries(project: Project) -> list[Entry]:
    """Every entry as it is stored, private ones and private fields included."""
    return list(Shelf.open(project).entries.values())


def revision(entry: Entry) -> str:
    """A form hands this back, so that it cannot overwrite a change that it never showed."""
    content = msgspec.json.encode((entry.type, entry.public, entry.fields))
    return hashlib.sha256(content).hexdigest()[:16]


def form_values(entry: Entry) -> dict[str, str]:
    """Its fields as text that `entry_from_form` reads back."""
    return {
        name: field.text or "; ".join(spelled(person, latex=False) for person in field.names)
        for name, field in entry.fields.items()
    }


def entry_from_form(
    key: str,
    type: str,
    values: Mapping[str, str],
    private: Collection[str] = (),
    public: bool = True,
) -> Entry:
    """Blank values are left out. Names are parted by semicolons, and a body's is in {braces}."""
    key, type = one_line(key), one_line(type).lower()
    problems = Problems()
    if not key:
        problems.error(_FOLDER, None, "the entry has no key. Give it one, such as smith1990.")
    fields = []
    for label, value in values.items():
        name, text, shown = one_line(label).lower(), tidy(value), label not in private
        if text and not re.fullmatch(r"[\w.:+-]+", name):
            problems.error(_FOLDER, None, f"“{name}” cannot name a field. Use one word.")
        elif text and name in NAME_FIELDS:
            fields.append(Field(name, names=typed_names(value.replace("\n", ";")), public=shown))
        elif text:
            fields.append(Field(name, text, public=shown))
    if not re.fullmatch(r"\w+", type):
        problems.error(_FOLDER, None, f"“{type}” cannot name a type. Use one word, such as book.")
    problems.raise_errors()
    return Entry(key, type, gathered(fields), public)


def add_entry(project: Project, entry: Entry) -> None:
    with _changing(project) as shelf:
        _require_free(shelf, entry.key)
        shelf.put(entry, folder_of(project) / _NEW_ENTRIES)


def change_entry(project: Project, key: str, seen: str, entry: Entry) -> None:
    """`seen` is the revision that was edited. The key can change only while nothing cites it."""
    with _changing(project) as shelf:
        old = _as_seen(shelf, key, seen)
        if entry.key != key:
            _require_free(shelf, entry.key)
            _require_uncited(shelf, old)
        if entry.key != key or not entry.same_as(old):
            shelf.put(entry, shelf.path_of(key), replacing=key)


def delete_entry(project: Project, key: str, seen: str) -> None:
    with _changing(project) as shelf:
        _require_uncited(shelf, _as_seen(shelf, key, seen))
        shelf.remove(key)


@contextmanager
def _changing(project: Project) -> Iterator[Shelf]:
    """The shelf, saved if the block ends well. The lock is the one that imports take."""
    project.cache.mkdir(exist_ok=True)
    with FileLock(project.cache / "import.lock"):
        shelf = Shelf.open(project)
        yield shelf
        for path, data in shelf.changed_files().items():
            if not project.holds(path):
                message = "is a link to another place. Put the real files in the project."
                raise InputError.at(project.shown(path), None, message)
            write_atomically(path, data)


def _as_seen(shelf: Shelf, key: str, seen: str) -> Entry:
    entry = shelf.entries.get(key)
    if entry is None or revision(entry) != seen:
        message = f"“{key}” has been changed or removed since it was opened. Open it again."
        raise InputError.at(
            entry.file if entry else _FOLDER, entry.line if entry else None, message
        )
    return entry


def _require_free(shelf: Shelf, key: str) -> None:
    if taken := shelf.entries.get(key):
        raise InputError.at(taken.file, taken.line, f"the key “{key}” is taken. Choose another.")
    if legal_key(key) != key:
        message = f"“{key}” cannot be a key. Use letters and digits, such as smith1990."
        raise InputError.at(_FOLDER, None, message)


def _require_uncited(shelf: Shelf, entry: Entry) -> None:
    problems = Problems()
    for file, line in _citations(shelf, entry.key):
        problems.error(file, line, f"“{entry.key}” is cited here. Remove the citation first.")
    problems.raise_errors()


def _citations(shelf: Shelf, key: str) -> Iterator[tuple[str, int | None]]:
    project = shelf.project
    for entry in shelf.entries.values():
        if entry.key != key and entry.get("crossref").lower() == key.lower():
            yield entry.file, entry.line
    for path in project.files(project.objects, ".xml", Problems()):
        shown = project.shown(path)
        if b"Cites" in (data := read_bytes(path, shown)).replace(b"\0", b""):
            cites = parse_xml(data, shown).iter("{*}Cites")
            yield from ((shown, c.sourceline) for c in cites if c.get("ref", "").strip() == key)
    cited = re.compile(rf"\[[^\[\]]*(?<!\w)@{re.escape(key)}[\s,;\]]")
    for folder in ("stories", "pages"):
        for path in project.files(project.content / folder, ".md", Problems()):
            text = read_text(path, shown := project.shown(path))
            yield from ((shown, text.count("\n", 0, m.start()) + 1) for m in cited.finditer(text))
