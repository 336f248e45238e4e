"""dmsite turns a museum's catalogue into a website. Only the names here are public."""

from dmsite.builder.api import build, check
from dmsite.builder.results import BuildResult, CheckResult, EditionSummary, Gap
from dmsite.problems import InputError, Problem

__all__ = [
    "BuildResult",
    "CheckResult",
    "EditionSummary",
    "Gap",
    "InputError",
    "Problem",
    "build",
    "check",
]
