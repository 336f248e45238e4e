"""What every command shares: the project option, the two output streams and problem reports."""

import os
import shlex
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from dmsite.problems import Problem, folded
from dmsite.project import Project

Folder = Annotated[
    Path | None,
    typer.Option("-C", metavar="DIR", help="The project's folder.", show_default="this folder"),
]
Port = Annotated[
    int | None,
    typer.Option(metavar="N", min=0, max=65535, help="The port; 0 takes any free one."),
]
_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
_CONTROLS = {code: f"\\x{code:02x}" for code in (*range(0x20), *range(0x7F, 0xA0)) if code != 0x0A}
del _CONTROLS[0x09]

#: `-C` given before the command's name.
outer_folder: list[Path] = []


def folder_of(option: Path | None) -> Path:
    return Path(*outer_folder, option or ".")


def open_project(option: Path | None) -> Project:
    return Project.open(folder_of(option))


def command(name: str, option: Path | None) -> str:
    """What to type next, from the same folder as this command."""
    folder = str(folder_of(option))
    if folder == ".":
        return f"dmsite {name}"
    quoted = subprocess.list2cmdline([folder]) if os.name == "nt" else shlex.quote(folder)
    return f"dmsite {name} -C {quoted}"


def printable(text: str) -> str:
    """Users' text cannot steer the terminal."""
    return text.translate(_CONTROLS)


def say(text: str = "") -> None:
    """A result, on standard output."""
    print(printable(text), flush=True)


def tell(text: str = "") -> None:
    """Progress or advice, on standard error."""
    print(printable(text), file=sys.stderr, flush=True)


def report(problems: Iterable[Problem]) -> None:
    for problem in folded(problems):
        mark = f": {problem.severity}: "
        coloured = f": {typer.style(problem.severity, _COLOURS[problem.severity], bold=True)}: "
        line = printable(str(problem)).replace("\n", " ")
        typer.echo(line.replace(mark, coloured, 1), err=True)


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
