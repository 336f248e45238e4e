"""Named periods, and the file in which a museum lists its own."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import msgspec

from dmsite.dates.spelling import key_of
from dmsite.files import parse_toml, read_text, toml_line
from dmsite.problems import InputError, Problems, did_you_mean

PHASES = ("incipient", "initial", "beginning", "early", "middle", "late", "final", "end")

_Fault = tuple[str, str]
"""The key at fault, and the message."""


class Period(msgspec.Struct, frozen=True):
    """A named stretch of years. Phases that it does not list are taken as shares of the whole."""

    names: tuple[str, ...]
    start: int
    end: int
    phases: dict[str, tuple[int, int]] = {}


def load_periods(path: Path, shown: str, problems: Problems) -> tuple[Period, ...]:
    """The sound periods in a museum's file, if it has one. Every fault is reported."""
    if not path.exists():
        return ()
    try:
        text = read_text(path, shown)
        document = parse_toml(text, shown)
    except InputError as error:
        problems.extend(error.problems)
        return ()
    tables = document.pop("period", [])
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        document["period"], tables = tables, []
    for key in document:
        message = f'"{key}" is not a list of periods. Begin each period with the line [[period]].'
        problems.error(shown, toml_line(text, key), message)
    periods = []
    taken: set[str] = set()
    for index, table in enumerate(tables):
        faults = [*_key_faults(table), *_name_faults(table, taken), *_year_faults(table)]
        for key, message in faults:
            place = ("period", index, key) if key in table else ("period", index)
            problems.error(shown, toml_line(text, *place), message)
        if not faults:
            periods.append(msgspec.convert(table, Period))
    return tuple(periods)


def _key_faults(table: dict[str, Any]) -> Iterator[_Fault]:
    known = Period.__struct_fields__
    for key in table:
        if key not in known:
            yield key, f'a period has no setting "{key}". {did_you_mean(key, known)}'


def _name_faults(table: dict[str, Any], taken: set[str]) -> Iterator[_Fault]:
    names = table.get("names")
    if not isinstance(names, list) or not names or not all(map(_is_name, names)):
        remedy = 'Write them like this, each with a letter in it: names = ["Edo", "江戸"].'
        yield "names", f"this period needs a list of names. {remedy}"
        return
    for name in names:
        if key_of(name) in taken:
            yield "names", f'"{name}" already names an earlier period. Keep it in only one.'
    taken.update(map(key_of, names))


def _year_faults(table: dict[str, Any]) -> Iterator[_Fault]:
    start, end = table.get("start"), table.get("end")
    for key in ("start", "end"):
        if type(table.get(key)) is not int:
            remedy = f"Write it without quotes: {key} = 1603, or {key} = -500 for 500 BCE."
            yield key, f"this period needs a whole year as its {key}. {remedy}"
    if isinstance(start, int) and isinstance(end, int) and start > end:
        remedy = "Swap them, or put a minus sign before years BCE."
        yield "end", f"this period ends ({end}) before it starts ({start}). {remedy}"
    phases = table.get("phases", {})
    if not isinstance(phases, dict):
        yield "phases", "phases must be named. Write phases = { early = [1603, 1700] }."
        return
    for phase, years in phases.items():
        if phase not in PHASES:
            yield "phases", f'"{phase}" is not a phase. {did_you_mean(phase, PHASES)}'
        elif not _is_pair_of_years(years):
            remedy = f"Write the earlier first: {phase} = [1603, 1700]."
            yield "phases", f'the phase "{phase}" needs a first and a last year. {remedy}'


def _is_name(name: object) -> bool:
    return isinstance(name, str) and any(char.isalpha() for char in name)


def _is_pair_of_years(years: object) -> bool:
    if not isinstance(years, list) or [type(year) for year in years] != [int, int]:
        return False
    return years == sorted(years)
