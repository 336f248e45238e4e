"""The one way in which the editor changes a project's text files."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock

from dmsite.builder.store import digest
from dmsite.editor.refusals import conflict, refusal
from dmsite.files import read_bytes, write_atomically
from dmsite.project import Project


@contextmanager
def exclusively(project: Project) -> Iterator[None]:
    """Keeps out other requests, other editors and imports."""
    project.cache.mkdir(exist_ok=True)
    with FileLock(project.cache / "import.lock"):
        yield


def contents(project: Project, path: Path) -> bytes | None:
    """None where there is no such file."""
    return read_bytes(confined(project, path), project.shown(path)) if path.exists() else None


def revision_of(data: bytes | None) -> str:
    return "" if data is None else digest(data)


def confined(project: Project, path: Path) -> Path:
    if not project.holds(path):
        raise refusal("outside_project", 403, name=project.shown(path))
    return path


def exchange(project: Project, path: Path, old: bytes | None, new: bytes | None) -> None:
    """Puts `new` in place of `old`, unless another program has come between."""
    if contents(project, confined(project, path)) != old:
        raise conflict()
    if new is None:
        path.unlink(missing_ok=True)
    elif new != old:
        write_atomically(path, new)
