"""`build` and `check`, as the command line and other programs call them."""

import gc
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from dmsite.builder import output as site_folder
from dmsite.builder.cache import empty, open_cache
from dmsite.builder.last_build import LastBuild
from dmsite.builder.options import Options
from dmsite.builder.results import BuildResult, CheckResult
from dmsite.builder.store import DamagedCacheError
from dmsite.builder.workers import Progress, Workers
from dmsite.problems import InputError, Problems
from dmsite.project import Project, today

if TYPE_CHECKING:
    from dmsite.builder.pipeline import Pipeline

R = TypeVar("R")
Folder = str | os.PathLike[str]


def build(
    project: Folder = ".",
    *,
    output: Folder | None = None,
    theme: str | None = None,
    edition: str | None = None,
    base_url: str | None = None,
    jobs: int | None = None,
    strict: bool = False,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> BuildResult:
    """Builds a project's site, as `dmsite build` does.

    Raises InputError, with every problem found, if the site cannot be built; the last site then
    stays as it was. `progress(doing, done, total)` is called as the work goes on.
    """
    opened, options, tell = (
        Project.open(project),
        Options(theme, edition, base_url),
        progress or _quiet,
    )
    site = Path(output or opened.site).resolve()
    with _session(opened, site, tell) as cache:
        site_folder.check_ours(opened, site)
        last = LastBuild(opened, site, options, cache)
        present = site_folder.files_of(site)
        if result := last.if_unchanged(present):
            if strict and any(problem.severity == "warning" for problem in result.problems):
                raise InputError(result.problems)
            return result

        result, files = _run(
            opened,
            options,
            cache,
            jobs,
            tell,
            lambda run: run.build(site, present, strict, scheduler),
        )
        last.remember(result, files)
        return result


def check(
    project: Folder = ".",
    *,
    strict: bool = False,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> CheckResult:
    """Validates a project, as `dmsite check` does. Problems are in the result, never raised."""
    tell = progress or _quiet
    try:
        opened = Project.open(project)
        with _session(opened, None, tell) as cache:
            return _run(opened, Options(), cache, jobs, tell, lambda run: run.check(strict))
    except InputError as error:
        return CheckResult(False, error.problems)


def _run(
    project: Project,
    options: Options,
    cache: Path,
    jobs: int | None,
    progress: Progress,
    work: Callable[["Pipeline"], R],
) -> R:
    from dmsite.builder.pipeline import Pipeline

    def attempt() -> R:
        problems = Problems()
        try:
            with Workers(jobs, progress) as workers:
                return work(Pipeline(project, options, cache, today(), workers, progress, problems))
        except InputError as error:
            problems.extend(error.problems)
            raise InputError(problems) from error
        except (LookupError, ValueError):
            # The later stages run on after an error, to find more, but they assume valid input.
            problems.raise_errors()
            raise

    try:
        return attempt()
    except DamagedCacheError:
        progress("The cache was damaged, so it is being made again", 0, 0)
        empty(cache)
    try:
        return attempt()
    except DamagedCacheError as error:
        message = "does not keep what is written to it. Delete it, check the disk and try again."
        raise InputError.at(project.shown(project.cache), None, message) from error


@contextmanager
def _session(project: Project, site: Path | None, progress: Progress) -> Iterator[Path]:
    """Holds the cache, and turns the system's refusals into problems."""
    usual = gc.get_threshold()
    # A plan makes millions of objects and few cycles; looking for them often doubles its time.
    gc.set_threshold(200_000, 50, 100)
    try:
        with open_cache(project, site, progress) as cache:
            yield cache
    except OSError as error:
        raise InputError.from_system(error) from error
    finally:
        gc.set_threshold(*usual)


def _quiet(doing: str, done: int, total: int) -> None:
    """The progress of a caller that asks for none."""
