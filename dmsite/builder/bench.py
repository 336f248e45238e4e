"""Runs one job or task, in whichever process, and accounts for what it did."""

import filecmp
import os
import stat
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import msgspec
from msgspec import Struct

from dmsite.builder.store import FileStore
from dmsite.jobs import Job, Task
from dmsite.problems import InputError, Problem, Problems
from dmsite.project import Project

Stamp = tuple[int, int]  # A file's size, and its time of change in nanoseconds.
_CREATE = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | getattr(os, "O_BINARY", 0)


class Outcome(Struct, frozen=True, gc=False):
    problems: list[Problem]
    stored: list[str]  # Store keys; a task's result is the last.
    files: dict[str, Stamp]
    staged: int = 0  # How many of the files differ from the site's.

    @property
    def failed(self) -> bool:
        return any(problem.severity == "error" for problem in self.problems)


@dataclass(frozen=True)
class Places:
    project: Project
    store: Path
    site: Path | None = None  # Its files are kept where they equal the new ones.
    staging: Path | None = None  # None for a trial, which writes nothing.


@dataclass(frozen=True)
class Order:
    """A job or task on its way to a worker. It travels encoded, which is faster than pickling."""

    places: Places
    kind: type[Job] | type[Task]
    fields: bytes


class Bench:
    """A Workbench. A file that differs from the site's goes to the staging folder."""

    def __init__(self, places: Places) -> None:
        self.project, self.store, self.problems = (
            places.project,
            FileStore(places.store),
            Problems(),
        )
        self.files: dict[str, Stamp] = {}
        self.staged = 0
        # Plain strings: a Path for each of 240,000 pages costs more than writing it.
        self._site = f"{places.site}/" if places.site and places.site.is_dir() else ""
        self._staging = f"{places.staging}/" if places.staging else ""
        self._folders: set[str] = set()

    def write(self, path: str, data: str | bytes | Iterable[bytes]) -> None:
        if not self._staging:
            return
        if isinstance(data, str):
            data = data.encode()
        if isinstance(data, bytes) and self._site and self._site_has(path, data):
            return
        if isinstance(data, bytes):
            self.files[path] = _write_new(self._stage(path), data)
            self.staged += 1
        else:
            with Path(self._stage(path)).open("wb") as stream:
                stream.writelines(data)
            self._compare(path)

    def _site_has(self, path: str, data: bytes) -> bool:
        stamp = stamp_of(self._site + path)
        if stamp is None or stamp[0] != len(data):
            return False
        with open(self._site + path, "rb") as stream:  # noqa: PTH123
            if stream.read() != data:
                return False
        self.files[path] = stamp
        return True

    def _stage(self, path: str) -> str:
        folder = path.rpartition("/")[0]
        if folder not in self._folders:
            if ".." in folder.split("/") or folder.startswith("/"):
                raise ValueError(f"{path} is outside the site")
            Path(self._staging, folder).mkdir(parents=True, exist_ok=True)
            self._folders.add(folder)
        return self._staging + path

    def _compare(self, path: str) -> None:
        """Takes a staged file back if the site already has the same."""
        new, old = Path(self._staging + path), self._site + path
        stamp = stamp_of(old) if self._site else None
        if stamp and filecmp.cmp(new, old, shallow=False):
            new.unlink()
        else:
            stamp = new.stat().st_size, new.stat().st_mtime_ns
            self.staged += 1
        self.files[path] = stamp


def _write_new(path: str, data: bytes) -> Stamp:
    """With half the system calls of a buffered file."""
    descriptor = os.open(path, _CREATE, 0o666)
    try:
        written = os.write(descriptor, data)
        while written < len(data):
            written += os.write(descriptor, memoryview(data)[written:])
    finally:
        os.close(descriptor)
    return len(data), os.stat(path).st_mtime_ns  # noqa: PTH116


def stamp_of(path: str) -> Stamp | None:
    """None for anything but a plain file."""
    try:
        status = os.lstat(path)
    except OSError:
        return None
    return (status.st_size, status.st_mtime_ns) if stat.S_ISREG(status.st_mode) else None


def carry_out(order: Order) -> Outcome:
    bench = Bench(order.places)
    work: Job | Task = msgspec.msgpack.decode(order.fields, type=order.kind)
    result: list[str] = []
    try:
        if isinstance(work, Task):
            result = [bench.store.put(work.run(bench))]
        else:
            work.run(bench)
    except InputError as error:
        bench.problems.extend(error.problems)
        if isinstance(work, Task):  # The plan cannot go on without its result.
            raise InputError(bench.problems) from error
    return Outcome(list(bench.problems), [*bench.store.added, *result], bench.files, bench.staged)
