"""The unit of work that the stages hand to the builder."""

from collections.abc import Callable, Iterable, Iterator
from typing import Protocol, TypeVar

from msgspec import Struct

from dmsite.problems import Problems
from dmsite.project import Project

T = TypeVar("T")
R = TypeVar("R")


class Store(Protocol):
    """Data too large to repeat in every job, kept under the hash of its content."""

    def put(self, value: object) -> str: ...

    def get(self, key: str, kind: type[T]) -> T: ...


class Workbench(Protocol):
    """What a job may touch. Paths in the site run from its root, with forward slashes."""

    @property
    def project(self) -> Project: ...

    @property
    def store(self) -> Store: ...

    @property
    def problems(self) -> Problems: ...

    def write(self, path: str, data: str | bytes | Iterable[bytes]) -> None: ...


class Job(Struct, frozen=True):
    """Writes some files of the site, in whichever process is free.

    A job whose fields equal those of a job of the last build is not run again. So its fields must
    settle its output: whatever else it reads (a template, a picture) is named there by a hash.
    Fields are typed, and of types that msgspec can encode.
    """

    def run(self, bench: Workbench) -> None:
        raise NotImplementedError


class Task(Struct, frozen=True):
    """Works something out for a plan, in whichever process is free. Cached as a job is.

    Its result is put in the store. It may put more there, and may not write to the site.
    """

    def run(self, bench: Workbench) -> object:
        raise NotImplementedError


class Runner(Protocol):
    """Calls a module-level function on each item, in parallel, and yields results in order."""

    def map(self, function: Callable[[T], R], items: list[T], doing: str) -> Iterator[R]: ...


class InThisProcess:
    """The runner of exports and servers, which have no workers."""

    def map(self, function: Callable[[T], R], items: list[T], doing: str) -> Iterator[R]:
        return map(function, items)
