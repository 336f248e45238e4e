"""Tells whether the program, or anything that it reads, has changed since the last build."""

import os
import time
from functools import cache
from pathlib import Path

import msgspec

from dmsite.builder.store import digest, encode
from dmsite.files import PACKAGE, bundled
from dmsite.project import Project

_NOT_READ_BY_BUILDS = ("imports", "mappings")
_SETTLED_NS = 2 * 10**9  # The coarsest clock of a file system in use (FAT).


@cache
def program_version() -> bytes:
    """Changes with dmsite's own code and data, and when any library is installed or upgraded."""
    files = sorted(path for suffix in ("py", "toml") for path in PACKAGE.rglob(f"*.{suffix}"))
    libraries = Path(msgspec.__file__).parent.parent
    names = sorted(path.name for path in libraries.glob("*.dist-info"))
    return digest(encode(names), *(path.read_bytes() for path in files)).encode()


def inputs_version(project: Project) -> str:
    """Changes with every file that a build may read."""
    kinds = ("templates", "themes", "schemas")
    folders = {project.content, *(project.root / kind for kind in kinds), *map(bundled, kinds)}
    unsettled_after = time.time_ns() - _SETTLED_NS
    seen: list[object] = []
    for top in sorted(folders):
        for parent, inner, names in os.walk(top):
            skipped = _NOT_READ_BY_BUILDS if parent == str(project.content) else ()
            inner[:] = sorted(name for name in inner if name not in skipped)
            seen += (os.fsencode(parent), [os.fsencode(name) for name in inner])
            seen += [_version(f"{parent}/{name}", unsettled_after) for name in sorted(names)]
    return digest(encode(seen))


def _version(path: str, unsettled_after: int) -> object:
    """A file's marks. One changed just now could change again unmarked, so never matches."""
    try:
        status = Path(path).stat()
    except OSError:
        return os.fsencode(path)
    marks = (status.st_size, status.st_mtime_ns, status.st_ctime_ns, str(status.st_ino))
    is_fresh = unsettled_after < status.st_ctime_ns < unsettled_after + 2 * _SETTLED_NS
    return os.fsencode(path), marks, unsettled_after if is_fresh else 0
