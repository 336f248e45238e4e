"""The files of content/bibliography, read whole and changed one entry at a time."""

from pathlib import Path

from lxml import etree

from dmsite.bibliography import bibtexml
from dmsite.bibliography.checks import resolved
from dmsite.bibliography.model import Entry, one_line
from dmsite.files import read_bytes
from dmsite.problems import InputError, Problems
from dmsite.project import Project


def folder_of(project: Project) -> Path:
    return project.content / "bibliography"


def stored_files(project: Project, problems: Problems) -> dict[Path, bytes]:
    found = {}
    for path in project.files(folder_of(project), "", problems):
        shown = project.shown(path)
        if path.suffix.lower() == ".xml":
            found[path] = read_bytes(path, shown)
        elif path.suffix.lower() in (".bib", ".ris"):
            message = "is not read here. Bring it in with `dmsite import`, then move it away."
            problems.warning(shown, None, message)
    return found


class Shelf:
    """Every entry, private ones too. Saving leaves other entries, and comments, as they were."""

    def __init__(self, project: Project, files: dict[Path, bytes], problems: Problems) -> None:
        self.project = project
        self.entries: dict[str, Entry] = {}
        self._roots: dict[Path, etree._Element] = {}
        self._places: dict[str, tuple[Path, etree._Element]] = {}
        self._changed: set[Path] = set()
        for path, data in files.items():
            try:
                self._roots[path] = bibtexml.parse(data, project.shown(path))
            except InputError as error:
                problems.extend(error.problems)
            else:
                self._take(path, problems)

    @classmethod
    def open(cls, project: Project) -> "Shelf":
        """Raises InputError if a file has errors."""
        problems = Problems()
        shelf = cls(project, stored_files(project, problems), problems)
        problems.raise_errors()
        return shelf

    def _take(self, path: Path, problems: Problems) -> None:
        root = self._roots[path]
        for element in root.iterchildren("*"):
            self._places[one_line(element.get("id", ""))] = path, element
        for entry in bibtexml.read(root, self.project.shown(path), problems):
            first = self.entries.setdefault(entry.key, entry)
            if first is not entry:
                message = f"the key “{entry.key}” is repeated: it is also at {first.file}:"
                message += f"{first.line}. Give each entry its own id."
                problems.error(entry.file, entry.line, message, "repeated key")

    def complete(self) -> list[Entry]:
        """The entries with what they inherit."""
        return resolved(self.entries.values(), self.entries)

    def put(self, entry: Entry, path: Path, replacing: str | None = None) -> None:
        """Replaces the entry of that key where it stands, or else adds to the file at `path`."""
        old_key = replacing or entry.key
        path, old = self._places.pop(old_key, (path, None))
        if path not in self._roots:
            self._roots[path] = bibtexml.empty_file()
        root = self._roots[path]
        element = bibtexml.append(root, entry)
        if old is not None:
            old.addprevious(element)
            element.tail = old.tail
            element.extend(old.iterdescendants(etree.Comment))
            root.remove(old)
            root[-1].tail = "\n"
        self.entries.pop(old_key, None)
        self.entries[entry.key], self._places[entry.key] = entry, (path, element)
        self._changed.add(path)

    def remove(self, key: str) -> None:
        path, element = self._places.pop(key)
        self._roots[path].remove(element)
        del self.entries[key]
        self._changed.add(path)

    def path_of(self, key: str) -> Path:
        return self._places[key][0]

    def changed_files(self) -> dict[Path, bytes]:
        return {p: bibtexml.serialised(self._roots[p]).encode() for p in sorted(self._changed)}
