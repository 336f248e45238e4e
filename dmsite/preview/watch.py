"""Notices changes to what a build reads."""

import threading
from collections.abc import Iterator
from pathlib import Path

from watchfiles import Change, watch

from dmsite.project import Project

_SOURCES = ("content", "templates", "themes", "schemas")
_QUIET_MS = 30  # Editors save in several steps.
_LOOK_MS = 300


def changes(project: Project, stopping: threading.Event) -> Iterator[None]:
    """Yields once the watch has begun, then after each change, until `stopping` is set."""
    while not stopping.is_set():
        folders, is_new = _folders(project), True
        if not folders:
            stopping.wait(_LOOK_MS / 1000)
            continue
        for found in watch(
            *folders,
            watch_filter=_is_source,
            step=_QUIET_MS,
            rust_timeout=_LOOK_MS,
            yield_on_timeout=True,
            stop_event=stopping,
            ignore_permission_denied=True,
        ):
            if folders != _folders(project):
                break
            if found or is_new:
                is_new = False
                yield


def _folders(project: Project) -> dict[Path, int]:
    """With their identities, since a folder that is replaced must be watched anew."""
    paths = (project.root / name for name in _SOURCES)
    return {path: path.stat().st_ino for path in paths if path.is_dir()}


def _is_source(_: Change, path: str) -> bool:
    name = Path(path).name
    return not name.startswith((".", "~$")) and not name.endswith("~")
