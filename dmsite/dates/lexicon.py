"""The dictionary of words and names that the tokeniser knows."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import msgspec

from dmsite.dates.periods import Period
from dmsite.dates.spelling import JOINERS, atom_at, extend_key, key_of, romanisations


@dataclass(frozen=True, slots=True)
class Meaning:
    """One thing that a name can stand for."""

    period: Period
    is_era: bool = False
    """Its years are counted: Meiji 12."""
    is_open: bool = False
    """It has not ended."""


@dataclass(frozen=True, slots=True)
class Entry:
    """A word's kind and value, as in words.toml, or a name's meanings with the likeliest first."""

    kind: str
    value: str = ""
    meanings: tuple[Meaning, ...] = ()


class Lexicon:
    """Finds the longest known phrase at a place in folded text."""

    def __init__(self, extra: Sequence[Period]) -> None:
        self._entries = dict(_built_in())
        markers = [key for key, entry in self._entries.items() if entry.kind == "period"]
        for period in extra:
            for key in map(key_of, period.names):
                self._add_own(key, period)
                # A museum that redefines "Edo period" means plain "Edo" too.
                for stem in {key.removesuffix(marker) for marker in markers} - {key}:
                    if stem in self._entries and self._entries[stem].meanings:
                        self._add_own(stem, period)
        self._prefixes = {key[:end] for key in self._entries for end in range(1, len(key) + 1)}

    def _add_own(self, key: str, period: Period) -> None:
        known = _built_in().get(key, Entry("name")).meanings
        eras = tuple(meaning for meaning in known if meaning.is_era)
        self._entries[key] = Entry("name", "own", (Meaning(period, is_era=not known), *eras))

    def match(self, text: str, position: int) -> tuple[Entry, int] | None:
        """The longest entry that starts at the position, and where it ends."""
        key, found = "", None
        while atom := atom_at(text, position):
            key = extend_key(key, atom)
            position += len(atom)
            if key not in self._prefixes:
                break
            if atom not in JOINERS and key in self._entries:
                found = self._entries[key], position
        return found


def _data(name: str) -> str:
    return files("dmsite.dates").joinpath(name).read_text(encoding="utf-8")


def _periods(name: str) -> list[Period]:
    return msgspec.convert(tomllib.loads(_data(name))["period"], list[Period])


@cache
def _built_in() -> dict[str, Entry]:
    words = tomllib.loads(_data("words.toml"))
    everyday = {key_of(name) for name in words.pop("everyday")["names"]}
    present, *past = reversed(_periods("eras.toml"))
    meanings = [
        *(Meaning(period) for period in _periods("periods.toml")),
        Meaning(present, is_era=True, is_open=True),
        *(Meaning(era, is_era=True) for era in (*past, *_periods("reigns.toml"))),
    ]
    by_key: dict[str, list[Meaning]] = {}
    for meaning in meanings:
        for key in {key_of(s) for name in meaning.period.names for s in romanisations(name)}:
            by_key.setdefault(key, []).append(meaning)
    entries = {
        key: Entry("name", "everyday" if key in everyday else "", tuple(found))
        for key, found in by_key.items()
    }
    for kind, values in words.items():
        for value, spellings in values.items():
            entries.update(dict.fromkeys(map(key_of, spellings), Entry(kind, value)))
    return entries
