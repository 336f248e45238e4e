"""Entry types and fields, and their names in other formats."""

import tomllib
from pathlib import Path
from typing import Any, Literal

_TABLES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_TYPES: dict[str, dict[str, Any]] = _TABLES["types"]

Manager = Literal["ris", "endnote"]

#: The 14 standard types, each with its required fields; an inner tuple holds alternatives.
REQUIRED: dict[str, tuple[tuple[str, ...], ...]] = {
    name: tuple(tuple(choice.split("|")) for choice in row["requires"])
    for name, row in _TYPES.items()
    if "requires" in row
}
KNOWN_TYPES = frozenset(_TYPES)
STAND_INS: dict[str, list[str]] = {
    name: row["or"] for name, row in _TABLES["fields"].items() if "or" in row
}
NAME_FIELDS = frozenset({"author", "editor", "translator", "bookauthor", "holder"})
ISSUERS = ("publisher", "school", "institution", "organization")


def broad_type(name: str) -> str:
    """The nearest type that every format has."""
    return str(_TYPES[name].get("like", name)) if name in _TYPES else "misc"


def type_in(manager: Manager, name: str) -> str:
    return str(_TYPES[broad_type(name)][manager][0])


def endnote_number(name: str) -> int:
    return int(_TYPES[broad_type(name)]["number"])


def types_from(manager: Manager) -> dict[str, str]:
    """Types by the format's names in lower case, and by EndNote's numbers."""
    named = {n.lower(): name for name, row in _TYPES.items() for n in row.get(manager, ())}
    numbered = {str(row["number"]): name for name, row in _TYPES.items() if "number" in row}
    return named | numbered if manager == "endnote" else named


def tags_in(manager: Manager) -> dict[str, list[str]]:
    return {name: row[manager] for name, row in _TABLES["fields"].items() if manager in row}
