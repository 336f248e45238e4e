"""Answers at once when neither the project nor its site has changed since the last build."""

from datetime import date
from pathlib import Path

from msgspec import Struct

from dmsite.builder.bench import Stamp
from dmsite.builder.cache import name_for
from dmsite.builder.options import Options
from dmsite.builder.results import BuildResult, EditionSummary
from dmsite.builder.store import digest, encode, load_sealed, save_sealed
from dmsite.builder.versions import inputs_version, program_version
from dmsite.problems import Problem
from dmsite.project import Project, today


class _Memory(Struct, frozen=True):
    inputs: str
    files: dict[str, Stamp]
    problems: tuple[Problem, ...]
    editions: tuple[EditionSummary, ...]
    rebuild_on: date | None
    size: int


class LastBuild:
    def __init__(self, project: Project, site: Path, options: Options, cache: Path) -> None:
        """Looks at the inputs now, so that an edit made during the build counts as a change."""
        self._site, self._path = site, cache / f"last-{name_for(site)}"
        self._inputs = digest(
            program_version(), encode((inputs_version(project), options, today()))
        )

    def if_unchanged(self, files: dict[str, Stamp]) -> BuildResult | None:
        last = load_sealed(self._path, _Memory)
        if not last or last.inputs != self._inputs or last.files != files:
            return None
        counts = len(files), last.size, 0, 0
        return BuildResult(self._site, last.problems, last.editions, last.rebuild_on, *counts)

    def remember(self, result: BuildResult, files: dict[str, Stamp]) -> None:
        facts = result.problems, result.editions, result.rebuild_on, result.size
        save_sealed(self._path, _Memory(self._inputs, files, *facts))
