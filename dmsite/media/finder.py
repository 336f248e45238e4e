"""Finds files by names as people type them: any case, Unicode form or kind of slash."""

import os
import re
import unicodedata
from pathlib import Path
from urllib.parse import unquote

_ADDRESS = re.compile(r"https?://[^\s/]", re.IGNORECASE)
_DRIVE = re.compile(r"[A-Za-z]:/")


def is_remote(src: str) -> bool:
    return _ADDRESS.match(src) is not None


def loose(name: str) -> str:
    """What all spellings of one name have in common."""
    return unicodedata.normalize("NFKC", name).casefold().strip()


def natural_key(name: str) -> tuple[tuple[str | tuple[int, str], ...], str]:
    """Orders 1.jpg, 2.jpg, 10.jpg."""
    parts = re.split(r"0*([0-9]+)", loose(name))
    return tuple((len(part), part) if n % 2 else part for n, part in enumerate(parts)), name


def steps(name: str) -> list[str] | None:
    """A relative path's folders and file name, or None for a path that leaves its folder."""
    path = name.replace("\\", "/")
    if path.startswith("/") or _DRIVE.match(path):
        return None
    parts: list[str] = []
    for part in path.split("/"):
        if part == "..":
            if not parts:
                return None
            parts.pop()
        elif part not in ("", "."):
            parts.append(part)
    return parts


class _Listing:
    def __init__(self, folder: str) -> None:
        try:
            with os.scandir(folder) as entries:
                self.exact = {entry.name: entry for entry in entries}
        except OSError:
            self.exact = {}
        self._loose: dict[str, os.DirEntry[str]] | None = None

    def get(self, name: str) -> os.DirEntry[str] | None:
        if name in self.exact:
            return self.exact[name]
        if self._loose is None:
            self._loose = {loose(key): self.exact[key] for key in sorted(self.exact, reverse=True)}
        return self._loose.get(loose(name))


class Finder:
    """The files below one folder. Each folder is listed once, so make a new one for each run.

    A name spelt exactly wins. Links are followed only to places inside `boundary`, which is the
    folder itself unless it is given.
    """

    def __init__(self, folder: Path, boundary: Path | None = None) -> None:
        self._folder = folder
        self._boundary = os.path.realpath(boundary or folder)
        self._listings: dict[str, _Listing] = {}
        self._is_inside = self._inside(str(folder))

    def find(self, name: str) -> Path | None:
        found = self.spelling(name)
        return None if found is None else self._folder / found

    def spelling(self, name: str) -> str | None:
        """The file's real name from the folder, with forward slashes."""
        found, inside = self._walk(name)
        if found is None and "%" in name:
            found, inside = self._walk(unquote(name))
        return found if inside else None

    def leaves(self, name: str) -> bool:
        """Whether a name leads elsewhere, by its own form or through a link."""
        return not self._walk(name)[1]

    def _walk(self, name: str) -> tuple[str | None, bool]:
        parts = steps(name)
        if parts is None or not self._is_inside:
            return None, False
        place, spelt, entry = str(self._folder), [], None
        for part in parts:
            if place not in self._listings:
                self._listings[place] = _Listing(place)
            entry = self._listings[place].get(part)
            if entry is None:
                return None, True
            place = entry.path
            if entry.is_symlink() and not self._inside(place):
                return None, False
            spelt.append(entry.name)
        try:
            return ("/".join(spelt) if entry and entry.is_file() else None), True
        except OSError:  # A link that leads to itself.
            return None, True

    def _inside(self, path: str) -> bool:
        return Path(os.path.realpath(path)).is_relative_to(self._boundary)
