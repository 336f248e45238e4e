"""Copies the files that records name into content/media, never over a different picture."""

import hashlib
from collections.abc import Iterable
from pathlib import Path, PurePosixPath

from dmsite.importers.pictures import Shelf, picture_order, relative
from dmsite.importers.storing.ledger import Ledger
from dmsite.importers.storing.transaction import Transaction
from dmsite.importers.text import tidy
from dmsite.media.finder import Finder, is_remote
from dmsite.problems import Problems


class Media:
    def __init__(
        self, transaction: Transaction, ledger: Ledger, given: Shelf | None, beside: Path
    ) -> None:
        """`given` is --media, and `beside` the folder of the source."""
        self._transaction, self._ledger, self.given = transaction, ledger, given
        self._folder = transaction.project.media
        self._beside, self._held = Shelf(beside), Shelf(self._folder)
        self._earlier = Shelf(self._folder, only=set(ledger.head.media))
        self._finder = Finder(self._folder)
        self.sources: dict[Path, str] = {}  # By the real path of each file brought, its src.
        self.missing: set[str] = set()
        self.copied = 0
        self.problems = Problems()

    def locate(self, typed: str) -> tuple[str, bool]:
        """The src for a name as it was typed, and whether there is such a file."""
        if is_remote(typed):
            return typed, True
        if self.given and (name := self.given.anywhere(typed)):
            return self.bring(self.given.folder / name, name), True
        if name := self._beside.at(typed):  # As though its first folder were --media.
            kept = self._earlier.anywhere(name) == name
            return self.bring(
                self._beside.folder / name, name if kept else name.split("/", 1)[-1]
            ), True
        if name := self._earlier.anywhere(typed) or self._held.at(typed):
            return name, True
        self.missing.add(relative(typed))
        return relative(typed), False

    def by_number(self, ids: Iterable[str]) -> dict[str, list[str]]:
        """Each object's files in --media, with those that earlier imports brought for it."""
        ids = list(ids)
        found = self._earlier.by_number(ids) if self._ledger.head.media else {}
        for id, names in self.given.by_number(ids).items() if self.given else ():
            assert self.given
            srcs = {self.bring(self.given.folder / name, name) for name in names}
            found[id] = sorted(srcs.union(found.get(id, ())), key=picture_order)
        return found

    def bring(self, source: Path, name: str) -> str:
        real, folder = source.resolve(), self._folder.resolve()
        if real not in self.sources:
            if real.is_relative_to(folder):
                self.sources[real] = real.relative_to(folder).as_posix()
                self._ledger.head.media.setdefault(self.sources[real], "")
            else:
                self.sources[real] = self._copied(source, " ".join(tidy(name).split()))
        return self.sources[real]

    def _copied(self, source: Path, name: str) -> str:
        brought, new = self._ledger.head.media, _hash(source)
        path = PurePosixPath(name)
        apart = f"{self._ledger.name}/{name}"
        choices = [name, apart, str(path.with_stem(f"{path.stem} {new[:8]}"))]
        for src in sorted(choices, key=lambda choice: choice not in brought):
            src = self._finder.spelling(src) or src
            target = self._folder / src
            staged = self._transaction.changes.get(target, target)
            held = _hash(staged) if isinstance(staged, Path) and staged.is_file() else None
            is_ours = src in brought and target not in self._transaction.changes
            if held == new or (held and is_ours and brought[src] == new):
                brought[src] = new
                return src
            if held and is_ours and brought[src] != held:
                message = f"was changed here, and so was {source}. This one was kept; delete it"
                shown = self._transaction.project.shown(target)
                self.problems.warning(shown, None, f"{message} to take the other.", "both pictures")
                return src
            if not held or is_ours:
                break
        self._transaction.copy(source, target)
        brought[src] = new
        self.copied += 1
        return src


def _hash(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()[:16]
