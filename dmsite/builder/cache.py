"""The project's cache folder, which one build uses at a time."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from dmsite.builder.workers import Progress
from dmsite.project import Project

_BUILDERS = "build"


@contextmanager
def open_cache(project: Project, site: Path | None, progress: Progress) -> Iterator[Path]:
    """The builder's folder in the cache, once no other build is using it or the site."""
    with ExitStack() as stack:
        home = project.cache
        try:
            _make(home)
            _hold(stack, home / "lock", progress)
        except OSError:
            if site:
                raise
            # A project that cannot be written to can still be checked.
            home = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        if site and not site.is_relative_to(project.root):  # Other projects may build there too.
            _hold(stack, Path(tempfile.gettempdir(), f"dmsite-{name_for(site)}.lock"), progress)
        _make(home / _BUILDERS)
        yield home / _BUILDERS


def empty(cache: Path) -> None:
    shutil.rmtree(cache, ignore_errors=True)
    _make(cache)


def name_for(site: Path) -> str:
    return hashlib.sha256(os.fsencode(site)).hexdigest()[:16]


def _make(folder: Path) -> None:
    try:
        folder.mkdir(exist_ok=True)
    except FileExistsError:  # A file, or a link to nothing.
        folder.unlink(missing_ok=True)
        folder.mkdir(exist_ok=True)


def _hold(stack: ExitStack, path: Path, progress: Progress) -> None:
    lock = FileLock(path)
    try:
        stack.enter_context(lock.acquire(blocking=False))
    except Timeout:
        progress("Waiting for another build to finish", 0, 0)
        stack.enter_context(lock.acquire())
