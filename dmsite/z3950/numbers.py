"""The rows of numbers.toml."""

from pathlib import Path

import msgspec
from msgspec import Struct

Tag = tuple[int, int]
LOCAL_TAG_TYPE = 3
#: Attribute types.
USE, RELATION, POSITION, STRUCTURE, TRUNCATION, COMPLETENESS = range(1, 7)


class _Row(Struct, forbid_unknown_fields=True):
    verified: bool


class _Oid(_Row):
    oid: str


class _Use(_Row):
    use: int
    searches: str = ""


class _Tagged(_Row):
    tag: Tag


class _Members(_Row):
    names: tuple[str, ...]


class _Numbers(Struct, forbid_unknown_fields=True):
    oids: dict[str, _Oid]
    bib1: dict[str, _Use]
    cimi1: dict[str, _Use]
    tags: dict[str, _Tagged]
    variants: dict[str, _Tagged]
    members: dict[str, _Members]


_ROWS = msgspec.toml.decode(Path(__file__).with_suffix(".toml").read_bytes(), type=_Numbers)
_SETS = {"bib1": _ROWS.bib1, "cimi1": _ROWS.bib1 | _ROWS.cimi1}

OIDS = {name: row.oid for name, row in _ROWS.oids.items()}
#: By attribute set: the Use value of each name.
USES = {key: {name: row.use for name, row in rows.items()} for key, rows in _SETS.items()}
#: By attribute set's OID: what each Use value searches.
SEARCHED = {
    OIDS[key]: {row.use: row.searches or name for name, row in (*_ROWS.bib1.items(), *rows.items())}
    for key, rows in _SETS.items()
}
TAGS = {name: row.tag for name, row in _ROWS.tags.items()}
VARIANTS = {name: row.tag for name, row in _ROWS.variants.items()}
MEMBERS = {name: row.names for name, row in _ROWS.members.items()}
