"""The site's folder, which changes only once a whole build has succeeded."""

import errno
import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from dmsite.builder.bench import Stamp
from dmsite.problems import InputError
from dmsite.project import Project

#: Says that dmsite made the folder, and so may clear it.
OWNED = ".dmsite-site"
OWNED_TEXT = "dmsite made this folder, and each build removes whatever else is put in it.\n"
#: Present only while a build is moving its files in.
INCOMPLETE = ".dmsite-incomplete"
#: Stands for the size of a link.
LINK = -1
_STAGING = ".dmsite-staging-"
_SOURCES = ("content", "templates", "themes", "schemas", ".dmsite", ".git")
_LITTER = ("Thumbs.db", "desktop.ini")


def is_complete(site: Path) -> bool:
    """Whether a folder holds the whole result of one build."""
    return (site / OWNED).is_file() and not (site / INCOMPLETE).exists()


def _is_the_museums(name: str) -> bool:
    """At the site's root: a repository, a host's settings, a custom domain."""
    return name == "CNAME" or (name.startswith(".") and not name.startswith(".dmsite-"))


def check_ours(project: Project, site: Path) -> None:
    shown = project.shown(site)
    holds_sources = project.root.is_relative_to(site) or (site / "content/site.toml").exists()
    if holds_sources or any(site.is_relative_to(project.root / name) for name in _SOURCES):
        message = "holds a project's own files. Build into another folder with --output."
        raise InputError.at(shown, None, message)
    if site.exists() and not site.is_dir():
        raise InputError.at(shown, None, "is a file, not a folder. Name a folder with --output.")
    if site.is_dir() and not any((site / mark).is_file() for mark in (OWNED, INCOMPLETE)):
        names = (path.name for path in site.iterdir())
        if any(not (n.startswith(".") or n in ("CNAME", *_LITTER)) for n in names):
            message = (
                "is not empty, and dmsite did not make it, so it is left alone. "
                "Move its files away, or name a new folder with --output."
            )
            raise InputError.at(shown, None, message)


def files_of(site: Path) -> dict[str, Stamp]:
    """The site's present files. Links are listed with a stamp that matches nothing."""
    found: dict[str, Stamp] = {}
    folders = [""] if site.is_dir() else []
    while folders:
        folder = folders.pop()
        with os.scandir(site / folder) as entries:
            for entry in entries:
                name = entry.name
                if not folder and name != ".nojekyll" and _is_the_museums(name):
                    continue
                if not folder and name.startswith(_STAGING):
                    continue
                if entry.is_dir(follow_symlinks=False):
                    folders.append(f"{folder}{name}/")
                else:
                    status = entry.stat(follow_symlinks=False)
                    size = LINK if entry.is_symlink() else status.st_size
                    found[folder + name] = size, status.st_mtime_ns
    return found


@contextmanager
def staging_for(site: Path, cache: Path) -> Iterator[Path]:
    """A new folder from which files can be moved into the site without being copied."""
    nearest = next(folder for folder in (site, *site.parents) if folder.exists())
    home = cache if nearest.stat().st_dev == cache.stat().st_dev else site
    home.mkdir(parents=True, exist_ok=True)
    for left_by_a_killed_build in (*cache.glob(f"{_STAGING}*"), *site.glob(f"{_STAGING}*")):
        shutil.rmtree(left_by_a_killed_build, ignore_errors=True)
    folder = Path(tempfile.mkdtemp(prefix=_STAGING, dir=home))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def commit(
    site: Path, staging: Path, present: Mapping[str, Stamp], wanted: Mapping[str, Stamp]
) -> int:
    """Moves the staged files in and removes the stale ones, which it counts."""
    stale = [path for path in present if path not in wanted and path != INCOMPLETE]
    if stale or INCOMPLETE in present or any(staging.iterdir()):
        site.mkdir(parents=True, exist_ok=True)
        (site / INCOMPLETE).touch()
        for path in stale:
            (site / path).unlink(missing_ok=True)
        emptied = {parent for path in stale for parent in Path(path).parents[:-1]}
        for folder in sorted(emptied, reverse=True):
            if not any((site / folder).iterdir()):
                (site / folder).rmdir()
        _move_in(staging, site)
        (site / INCOMPLETE).unlink()
    return len(stale)


def _move_in(source: Path, target: Path) -> None:
    for path in list(source.iterdir()):
        place = target / path.name
        if not place.is_dir() or place.is_symlink():
            _replace(path, place)
        elif path.is_dir():
            _move_in(path, place)
        else:
            shutil.rmtree(place)
            _replace(path, place)


def _replace(path: Path, place: Path) -> None:
    try:
        path.replace(place)
    except OSError as error:
        if error.errno != errno.EXDEV:  # One device can be mounted in two places.
            raise
        shutil.move(path, place)
