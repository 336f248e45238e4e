"""What `build` and `check` give back."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from dmsite.problems import Problem


@dataclass(frozen=True)
class EditionSummary:
    name: str
    folder: str  # From the site's root: "" or "NAME/".
    language: str
    theme: str
    objects: int
    collections: int
    published: bool  # False for an edition that is left out because it has no objects.


@dataclass(frozen=True)
class Gap:
    """Objects that lack something which the curator could add."""

    edition: str
    lacking: str  # "children's text", "text" (for another audience), "alt text" or "picture".
    ids: tuple[str, ...]


@dataclass(frozen=True)
class CheckResult:
    ok: bool
    problems: tuple[Problem, ...]
    editions: tuple[EditionSummary, ...] = ()
    gaps: tuple[Gap, ...] = ()
    #: The next day on which a distribution period begins or ends, so the site must be rebuilt.
    rebuild_on: date | None = None


@dataclass(frozen=True)
class BuildResult:
    output: Path
    problems: tuple[Problem, ...]  # Warnings and notes.
    editions: tuple[EditionSummary, ...]
    rebuild_on: date | None
    files: int
    size: int  # In bytes.
    written: int  # Files that are new or changed.
    removed: int
