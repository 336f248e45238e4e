"""Deleted things, which wait in the project's .trash folder until they are brought back."""

import re
import secrets
import time
import zlib
from pathlib import Path
from typing import Literal

import msgspec
from msgspec import Struct

from dmsite.bibliography.model import Entry
from dmsite.editor.refusals import refusal
from dmsite.editor.saving import confined, revision_of
from dmsite.files import write_atomically
from dmsite.project import Project

_FOLDER = ".trash"  # Not in the cache, which may be deleted at any time.
_NAME = re.compile(r"[0-9]+-[0-9a-f]+")


class Former(Struct, frozen=True):
    """A file as it was before the deletion, and the revision in which that left it."""

    shown: str
    packed: bytes
    left: str

    @classmethod
    def of(cls, shown: str, before: bytes, after: bytes | None) -> "Former":
        return cls(shown, zlib.compress(before), revision_of(after))

    @property
    def data(self) -> bytes:
        return zlib.decompress(self.packed)


class Deleted(Struct, frozen=True):
    kind: Literal["object", "collection", "story", "page", "reference"]
    id: str
    title: str
    files: list[Former] = []
    entry: Entry | None = None


def keep(project: Project, deleted: Deleted) -> str:
    """Returns the name by which it can be brought back."""
    name = f"{time.time_ns() // 10**6}-{secrets.token_hex(4)}"
    path = _path(project, name)
    write_atomically(path.with_name(".gitignore"), b"*\n")
    write_atomically(path, msgspec.json.encode(deleted))
    return name


def kept(project: Project, name: str) -> Deleted:
    if not (deleted := _read(_path(project, name))):
        raise refusal("not_in_trash", 404)
    return deleted


def forget(project: Project, name: str) -> None:
    _path(project, name).unlink(missing_ok=True)


def everything(project: Project) -> list[tuple[str, Deleted]]:
    """Newest first."""
    paths = sorted((project.root / _FOLDER).glob("*.json"), reverse=True)
    return [(p.stem, d) for p in paths if _NAME.fullmatch(p.stem) and (d := _read(p))]


def _path(project: Project, name: str) -> Path:
    if not _NAME.fullmatch(name):
        raise refusal("not_in_trash", 404)
    return confined(project, project.root / _FOLDER / f"{name}.json")


def _read(path: Path) -> Deleted | None:
    try:
        return msgspec.json.decode(path.read_bytes(), type=Deleted)
    except (OSError, msgspec.DecodeError):
        return None
