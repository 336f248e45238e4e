"""Changes to a project's files, which happen all together or not at all."""

import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from dmsite.files import read_bytes, write_atomically
from dmsite.problems import InputError, Problems
from dmsite.project import Project

_WORK = ".importing"  # Not in the cache, which may be deleted: it holds the files being replaced.


class Transaction:
    """Reads see the changes made so far. Nothing touches the disk until `commit`."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.changes: dict[Path, bytes | Path] = {}  # New contents, or a file to copy.
        self._seen: dict[Path, tuple[int, int] | None] = {}
        self._work = project.root / _WORK
        if self._work.exists():  # The computer stopped during an import.
            with self._locked():
                self._roll_back()

    def exists(self, path: Path) -> bool:
        return path in self.changes or path.exists()

    def files(self, folder: Path, suffix: str, problems: Problems) -> list[Path]:
        made = (p for p in self.changes if p.suffix == suffix and p.is_relative_to(folder))
        return sorted({*self.project.files(folder, suffix, problems), *made}, key=Path.as_posix)

    def read(self, path: Path) -> bytes:
        source = self.changes.get(path, path)
        if isinstance(source, bytes):
            return source
        self._seen.setdefault(path, _stamp(path))
        return read_bytes(source, self.project.shown(path))

    def write(self, path: Path, data: bytes) -> None:
        if not self.exists(path) or self.read(path) != data:
            self._change(path, data)

    def copy(self, source: Path, path: Path) -> None:
        self._change(path, source)

    def _change(self, path: Path, contents: bytes | Path) -> None:
        if not self.project.holds(path) or path.is_dir():
            message = "is a folder, or a link to a place outside the project. Move it away."
            raise InputError.at(self.project.shown(path), None, message)
        self._seen.setdefault(path, _stamp(path))
        self.changes[path] = contents

    def commit(self) -> None:
        if not self.changes:
            return
        with self._locked():
            try:
                self._work.mkdir()
                self._stage()
                self._swap()
            finally:
                self._roll_back()

    def _stage(self) -> None:
        for number, contents in enumerate(self.changes.values()):
            if isinstance(contents, bytes):
                (self._work / f"{number}.new").write_bytes(contents)
            else:
                shutil.copyfile(contents, self._work / f"{number}.new")
        for path, stamp in self._seen.items():
            if _stamp(path) != stamp:
                message = "was changed during the import, so nothing was imported. Import again."
                raise InputError.at(self.project.shown(path), None, message)

    def _swap(self) -> None:
        """While the journal exists, the import is undone by whoever comes next."""
        folders = {folder for path in self.changes for folder in path.parents}
        made = sorted(folder for folder in folders if not folder.exists())
        lists = {"files": list(self.changes), "folders": made}
        journal = {key: list(map(self.project.shown, paths)) for key, paths in lists.items()}
        write_atomically(self._work / "journal", json.dumps(journal).encode())
        for folder in made:
            folder.mkdir()
        for number, path in enumerate(self.changes):
            if path.exists():
                shutil.copymode(path, self._work / f"{number}.new")
                path.replace(self._work / f"{number}.old")
            (self._work / f"{number}.new").replace(path)
        (self._work / "journal").unlink()

    def _roll_back(self) -> None:
        journal = self._work / "journal"
        if journal.exists():
            lists = json.loads(journal.read_bytes())
            for number, name in enumerate(lists["files"]):
                path, new = self.project.root / name, self._work / f"{number}.new"
                if not self.project.holds(path):
                    continue
                if not new.exists() and path.exists():
                    path.replace(new)
                with suppress(FileNotFoundError):
                    (self._work / f"{number}.old").replace(path)
            for folder in (self.project.root / name for name in reversed(lists["folders"])):
                with suppress(OSError):
                    if self.project.holds(folder):
                        folder.rmdir()
            journal.unlink()
        shutil.rmtree(self._work, ignore_errors=True)

    @contextmanager
    def _locked(self) -> Iterator[None]:
        self.project.cache.mkdir(exist_ok=True)
        with FileLock(self.project.cache / "import.lock"):
            yield


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return None
    return status.st_mtime_ns, status.st_size
