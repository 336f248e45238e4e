"""What every kind of source is turned into, and what importing it came to."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from lxml import etree
from msgspec import Struct

from dmsite.model.records import Resource, Value

# Origins that are no column. No header has a line break, so none can be taken for these.
BY_NUMBER = "\n--media"
BY_OPTION = "\n--collection"
WHOLE_SOURCE = "\nsource"

Said = tuple[str, Value]  # A value and its origin: the column that said it.
Pictured = tuple[str, Resource]


class Incoming(Struct, gc=False):
    """One object as its source has it."""

    id: str  # Empty, or repeated, until one is assigned.
    values: list[Said]
    resources: list[Pictured] = []
    line: int = 0
    public: bool | None = None  # None where the source does not say.
    element: etree._Element | None = None  # From museum XML, which may say more than its values.
    is_collection: bool = False
    parent: str = ""
    known: frozenset[str] = frozenset()  # Digests of the values that an export left with.


class Kept(NamedTuple):
    """The report's line for one column."""

    header: str
    target: str
    example: str
    status: str  # "public", "private", "not shown", or "" for a column that is left out.


@dataclass
class Batch:
    """The objects of one table, XML file or folder."""

    shown: str
    language: str
    objects: list[Incoming]
    origins: set[str] = field(default_factory=lambda: {WHOLE_SOURCE})  # Those it has today.
    absent: set[str] = field(default_factory=set)  # Columns of its mapping that it lacks today.
    unsaid: dict[str, set[str]] = field(default_factory=dict)  # By origin, details that it lacks.
    collections: dict[str, Incoming] = field(default_factory=dict)  # To make if they are missing.
    title_origin: str = WHOLE_SOURCE  # Empty for a table that has no titles to give.
    id_prefix: str = ""


@dataclass
class Outcome:
    """What was done with one source."""

    shown: str
    unit: str = "row"  # What the source is made of.
    nouns: tuple[str, str] = ("object", "objects")
    columns: list[Kept] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    rows: int = 0
    skipped: Counter[str] = field(default_factory=Counter)  # Rows by the reason.
    added: list[str] = field(default_factory=list)  # Ids.
    changed: dict[str, list[str]] = field(default_factory=dict)  # By id, what changed.
    unchanged: int = 0
    conflicts: int = 0
    gone: int = 0
    collections: int = 0
    files: int = 0  # Pictures and other media copied in.
    mapping: str = ""
