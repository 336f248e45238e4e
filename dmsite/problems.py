"""Faults in the user's input, collected so that one run reports them all."""

import errno
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import Literal

from msgspec import Struct, structs

Severity = Literal["error", "warning", "note"]
SHOWN_OF_A_KIND = 5


class Problem(Struct, frozen=True):
    """One fault: where it is, what is wrong and how to mend it."""

    severity: Severity
    file: str
    line: int | None
    message: str
    kind: str = ""  # Problems of one kind are folded when shown; by default, equal messages.

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.severity}: {self.message}"


class InputError(Exception):
    """The work cannot go on until these problems are mended."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, folded(self.problems)))

    @classmethod
    def at(cls, file: str, line: int | None, message: str) -> "InputError":
        return cls([Problem("error", file, line, message)])

    @classmethod
    def from_system(cls, error: OSError) -> "InputError":
        name = error.filename
        place = os.fsdecode(name) if isinstance(name, str | bytes) else "dmsite"
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            return cls.at(place, None, "the disk is full. Free some space, then try again.")
        remedy = "Check the name, its permissions and the free space, then try again."
        return cls.at(place, None, f"{error.strerror or error}. {remedy}")


class Problems:
    """A growing list of problems, each kept once."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def __iter__(self) -> Iterator[Problem]:
        return iter(self._found)

    def error(self, file: str, line: int | None, message: str, kind: str = "") -> None:
        self._found[Problem("error", file, line, message, kind)] = None

    def warning(self, file: str, line: int | None, message: str, kind: str = "") -> None:
        self._found[Problem("warning", file, line, message, kind)] = None

    def note(self, file: str, line: int | None, message: str, kind: str = "") -> None:
        """Advice that fails nothing, not even a strict run."""
        self._found[Problem("note", file, line, message, kind)] = None

    def extend(self, problems: Iterable[Problem]) -> None:
        self._found.update(dict.fromkeys(problems))

    def failed(self, strict: bool = False) -> bool:
        failing = ("error", "warning") if strict else ("error",)
        return any(problem.severity in failing for problem in self)

    def raise_errors(self, strict: bool = False) -> None:
        if self.failed(strict):
            raise InputError(self)


def folded(problems: Iterable[Problem]) -> list[Problem]:
    """The first few problems of each kind, the last of them counting the rest. Errors come last."""
    kinds: dict[tuple[str, str], list[Problem]] = {}
    for problem in problems:
        kinds.setdefault((problem.severity, problem.kind or problem.message), []).append(problem)
    if any(severity == "error" for severity, _ in kinds):  # Advice may only be an error's echo.
        kinds = {kind: alike for kind, alike in kinds.items() if kind[0] != "note"}
    shown = []
    for alike in kinds.values():
        first, rest = alike[:SHOWN_OF_A_KIND], alike[SHOWN_OF_A_KIND:]
        if rest:
            files = Counter(problem.file for problem in rest)
            where = rest[0].file if len(files) == 1 else f"{len(files):,} files"
            more = f"{first[-1].message} ({len(rest):,} more like this in {where}.)"
            first[-1] = structs.replace(first[-1], message=more)
        shown += first
    return sorted(shown, key=lambda problem: ("note", "warning", "error").index(problem.severity))


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` most likely misspells."""
    by_lower_case = {name.lower(): name for name in known}
    matches = get_close_matches(word.lower(), by_lower_case, n=1)
    return by_lower_case[matches[0]] if matches else None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest known one, or else the choice."""
    names = list(known)
    if match := nearest(word, names):
        return f"Did you mean {match}?"
    return f"Use one of: {', '.join(names)}."
