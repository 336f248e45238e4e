"""Finds the files that a catalogue names, or that are named after its objects."""

import os
import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from dmsite.media.finder import Finder, loose, natural_key, steps
from dmsite.media.formats import SUFFIXES

_SUFFIXES = sorted(SUFFIXES - {"vtt", "srt"})
MEDIA_FILE = re.compile(rf"\.(?:{'|'.join(_SUFFIXES)})(?:\?\S*)?$", re.IGNORECASE)
_COPIED = re.compile(rf"{MEDIA_FILE.pattern}|\.(?:vtt|srt)$", re.IGNORECASE)
_BEFORE_VIEW = re.compile(r"[_ (（-]")


class Shelf:
    """The media files below one folder, by their paths from it."""

    def __init__(
        self, folder: Path, skipped: Collection[Path] = (), only: Collection[str] | None = None
    ) -> None:
        self.folder, self._skipped, self._only = folder, skipped, only
        self._finder = Finder(folder)

    @cached_property
    def names(self) -> list[str]:
        found = list(self._only or ())
        for parent, folders, files in os.walk(self.folder) if self._only is None else ():
            here = Path(parent)
            folders[:] = [
                name
                for name in folders
                if not name.startswith((".", "__MACOSX", "@eaDir"))
                and (here / name).resolve() not in self._skipped
            ]
            start = here.relative_to(self.folder)
            wanted = (name for name in files if MEDIA_FILE.search(name) and name[0] != ".")
            found += [(start / name).as_posix() for name in wanted]
        return sorted((name for name in found if self._finder.spelling(name)), key=picture_order)

    @cached_property
    def _by_last_name(self) -> dict[str, list[str]]:
        index = defaultdict(list)
        for name in self.names:
            path = PurePosixPath(loose(name))
            index[path.name].append(name)
            index[path.stem].append(name)
        return index

    def at(self, typed: str) -> str | None:
        """The file that a path names, however it is spelt. It may start on another computer."""
        parts = _steps(typed)
        for start in range(len(parts)):
            found = self._finder.spelling("/".join(parts[start:]))
            if found and _COPIED.search(found):
                return found
        return None

    def anywhere(self, typed: str) -> str | None:
        """Like `at`; else the only file of that name in any folder, whatever its suffix."""
        if (found := self.at(typed)) and (self._only is None or found in self._only):
            return found
        last = loose("".join(_steps(typed)[-1:]))
        alike = self._by_last_name.get(last) or self._by_last_name.get(MEDIA_FILE.sub("", last), [])
        return alike[0] if len({PurePosixPath(name).parent for name in alike}) == 1 else None

    def by_number(self, ids: Iterable[str]) -> dict[str, list[str]]:
        """Each object's files: `ID.jpg`, `ID_2.jpg` and whatever is in `ID/`."""
        ids = list(ids)
        # Ever looser spellings, since a file's name cannot hold every character of a number.
        spellings = (str, loose, _legal, _punctuated)
        indexes = [(spell, _unambiguous(ids, map(spell, ids))) for spell in spellings]
        found = defaultdict(list)
        for name in self.names:
            path = PurePosixPath(name)
            stem = path.stem
            cuts = [stem[: cut.start()] for cut in _BEFORE_VIEW.finditer(stem)][::-1]
            folders = [parent.name for parent in path.parents][:-1]
            tries = [(text, indexes[:3]) for text in (*folders, stem, *cuts[:1])]
            tries += [(text, indexes) for text in (*folders, stem, *cuts)]
            owners = (index.get(spell(text)) for text, among in tries for spell, index in among)
            if owner := next(filter(None, owners), None):
                found[owner].append(name)
        return found


def picture_order(name: str) -> tuple[tuple[object, ...], str]:
    """`ID.jpg` before `ID-2.jpg`, and that before `ID-10.jpg`."""
    return natural_key(MEDIA_FILE.sub("", name)), name


def relative(typed: str) -> str:
    """Where in content/media a file that was not found would be looked for."""
    is_elsewhere = steps(typed.lstrip("/")) is None or typed.lower().startswith("file:")
    return "/".join(_steps(typed)[-1 if is_elsewhere else 0 :]) or "unnamed"


def _steps(typed: str) -> list[str]:
    path = unquote(typed[5:]) if typed.lower().startswith("file:") else typed
    return [step for step in path.replace("\\", "/").split("/") if step not in ("", ".", "..")][
        -20:
    ]


def _legal(text: str) -> str:
    return re.sub(r'[\\/:*?"<>|\s]', "_", loose(text))


def _punctuated(text: str) -> str:
    return re.sub(r"[\W_]+", "_", loose(text)).strip("_")


def _unambiguous(ids: list[str], spelt: Iterable[str]) -> dict[str, str]:
    index: dict[str, str] = {}
    for id, spelling in zip(ids, spelt, strict=True):
        index[spelling] = "" if index.get(spelling, id) != id else id
    return index
