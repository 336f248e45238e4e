"""Records the SHA-256 of every media file in the catalogue."""

import codecs
import functools
from pathlib import Path

from dmsite.catalogue.safe_xml import parse_xml
from dmsite.files import read_bytes, write_atomically
from dmsite.media import sources
from dmsite.media.finder import Finder, is_remote
from dmsite.media.seal_xml import Tally, sealed
from dmsite.problems import InputError, Problems
from dmsite.project import Project
from dmsite.settings import load_settings

# With these codecs a byte-order mark stays in the text, and so is written back as it was.
_OPENINGS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
    b"<\0": "utf-16-le",
    b"\0<": "utf-16-be",
}


def seal(project: Project, problems: Problems) -> Tally:
    """Changes no file unless every one can be read."""
    load_settings(project, Problems())  # Refuses a project of a newer format.
    sealer = _Sealer(project, problems)
    changes = {}
    for path in project.files(project.objects, ".xml", problems):
        try:
            before = read_bytes(path, project.shown(path))
            if (after := sealer.resealed(before, project.shown(path))) != before:
                changes[path] = before, after
        except InputError as error:
            problems.extend(error.problems)
    for path, (before, _) in changes.items():
        if path.read_bytes() != before:
            message = "was edited while its media were being read. Run `dmsite seal` again."
            problems.error(project.shown(path), None, message)
    problems.raise_errors()
    for path, (_, after) in changes.items():
        write_atomically(path.resolve(), after)
    return sealer.tally


class _Sealer:
    def __init__(self, project: Project, problems: Problems) -> None:
        self.finder, self.problems = Finder(project.media, project.root), problems
        self.tally = Tally()
        self.digests: dict[Path, str] = {}

    def resealed(self, data: bytes, shown: str) -> bytes:
        declared = parse_xml(data, shown).getroottree().docinfo.encoding
        encoding = next((e for mark, e in _OPENINGS.items() if data.startswith(mark)), declared)
        try:
            text = data.decode(encoding)
            is_faithful = text.encode(encoding) == data
        except (LookupError, UnicodeError):
            is_faithful = False
        if not is_faithful:
            message = f"cannot be written back exactly in {encoding}. Save it as UTF-8."
            raise InputError.at(shown, 1, message)
        text = sealed(text, functools.partial(self._digest, shown), self._is_gone, self.tally)
        return text.encode(encoding, "xmlcharrefreplace")

    def _is_gone(self, src: str) -> bool:
        return not is_remote(src) and self.finder.find(src) is None

    def _digest(self, shown: str, record: str, line: int, src: str) -> str | None:
        if is_remote(src):
            return None
        fault = "is not in content/media/, so it cannot be sealed. Put it there."
        if path := self.finder.find(src):
            try:
                if path not in self.digests:
                    self.digests[path] = sources.sha256_of(path)
                return self.digests[path]
            except OSError as error:
                fault = sources.unreadable(error)
        self.problems.warning(shown, line, f"“{src}”, a file of {record}, {fault}", fault)
        return None
