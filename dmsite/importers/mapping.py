"""How a table becomes museum XML: the contents of a file in content/mappings."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from msgspec import Meta, Struct, structs

from dmsite.files import parse_toml, read_text, toml_line
from dmsite.model.fields import field_table
from dmsite.problems import Problems, did_you_mean
from dmsite.settings.kinds import Language
from dmsite.typed_toml import convert_typed

#: What a column can say of another column's value, with the fields that can have it said.
DETAILS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("reading", "name"), ()),
    **dict.fromkeys(("lat", "lon", "point"), ("Place",)),
    **dict.fromkeys(("from", "to"), ("Date", "Period")),
    **dict.fromkeys(("view", "poster"), ("Resource",)),
    "role": ("Creator",),
    "href": ("Link", "Statement"),
    "text": ("Related", "Cites", "InCollection"),
    "src": ("Hash",),
    "title": ("InCollection",),
}
#: Columns that say whether the whole record is published.
SWITCHES = ("public", "private")
OF_RESOURCE = ("Alt", "Caption", "Credit", "Transcript", "Track")
PLACEHOLDER = re.compile(r"\{([^{}]+)\}")

Priority = Annotated[int, Meta(ge=0, le=9999, description="0 for adults, 1 for children")]
Row = Annotated[int, Meta(ge=0, description="a row's number, or 0 for no header")]
Delimiter = Annotated[str, Meta(pattern=r'^[^"\r\n]?\Z', description='one character, such as ";"')]


class Column(Struct, frozen=True, omit_defaults=True):
    """What becomes of one column. docs/mappings.md explains each key."""

    field: str = "Field"
    of: str = ""
    name: str = ""
    event: str = ""
    role: str = ""
    label: str = ""
    language: Language | None = None
    priority: Priority = 0
    split: str = ""
    value: str = ""
    replace: dict[str, str] = {}
    fallback: bool = False
    verbatim: bool = False
    display: bool = True
    public: bool | None = None  # Unless this is said, each cell that looks sensitive is private.
    drop: bool = False

    @property
    def target(self) -> str:
        """The field in a few words, for reports."""
        if self.drop:
            return "left out"
        if self.field in SWITCHES:
            return f"whether the record is {self.field}"
        if self.field in DETAILS:
            return f"{self.field} of {self.of}" if self.of else self.field
        named = "" if self.field == "Field" else self.name
        audience = {0: "", 1: "children"}.get(self.priority, f"priority {self.priority}")
        details = filter(None, (self.event or self.role, named, self.language, audience))
        return f"{self.field} ({', '.join(details)})".removesuffix(" ()")


class Layout(Struct, frozen=True, omit_defaults=True):
    """How to read a file, where that is not plain from the file."""

    encoding: str = ""
    delimiter: Delimiter = ""
    sheet: str = ""
    header_row: Row | None = None

    def over(self, saved: "Layout") -> "Layout":
        """These choices, with the saved ones for what they leave open."""
        header_row = saved.header_row if self.header_row is None else self.header_row
        encoding, delimiter = self.encoding or saved.encoding, self.delimiter or saved.delimiter
        return Layout(encoding, delimiter, self.sheet or saved.sheet, header_row)


class Join(Layout, frozen=True, kw_only=True):
    """A further table, any number of whose rows belong to one row of the main table."""

    file: str = ""  # By default, another sheet of the same workbook.
    key: str
    on: str = ""  # The main table's column that holds the key; by default, its id.
    order: str = ""
    columns: dict[str, Column] = {}


class Mapping(Layout, frozen=True):
    id: str | tuple[str, ...] = ""
    id_prefix: str = ""
    parent: str = ""
    language: Language | None = None
    columns: dict[str, Column] = {}
    join: tuple[Join, ...] = ()

    @property
    def id_columns(self) -> tuple[str, ...]:
        return tuple(filter(None, [self.id] if isinstance(self.id, str) else self.id))

    def with_column(self, header: str, column: Column) -> "Mapping":
        return structs.replace(self, columns={**self.columns, header: column})


def load_mapping(path: Path, shown: str) -> Mapping:
    """Raises InputError with all that is wrong in the file."""
    problems, text = Problems(), read_text(path, shown)
    mapping = convert_typed(parse_toml(text, shown), text, shown, Mapping, problems)
    for columns in (mapping.columns, *(join.columns for join in mapping.join)):
        for header, message in column_faults(columns):
            problems.error(shown, toml_line(text, "columns", header), message)
    problems.raise_errors()
    return mapping


def target_fields() -> list[str]:
    """Every value that a column's `field` can have."""
    elements = [key for key in field_table() if ":" not in key and key != "Cover"]
    return [*elements, *DETAILS, *SWITCHES]


def column_faults(columns: dict[str, Column]) -> Iterator[tuple[str, str]]:
    for header, column in columns.items():
        if not column.drop and (fault := _fault(column, columns)):
            yield header, f"the column “{header}” {fault}"


def _fault(column: Column, columns: dict[str, Column]) -> str:
    field = column.field
    is_own = re.fullmatch(r"\{[^{}\s]*\}[^\W\d][\w.-]*", field)
    if field not in target_fields() and not is_own:
        return f"has field = “{field}”, which is no field. {did_you_mean(field, target_fields())}"
    if column.event and field not in ("Date", "Place"):
        return "has an event, which only a Date or Place can have. Use name instead."
    if column.role and field != "Creator":
        return "has a role, which only a Creator can have. Use name instead."
    if not column.of:
        is_alone = field in DETAILS and field not in ("lat", "lon", "point", "from", "to")
        return f'is the {field} of another column. Name it: of = "..."' if is_alone else ""
    if column.of not in columns:
        return f"is of “{column.of}”, which is not here. {did_you_mean(column.of, columns)}"
    owners = ("Resource",) if field in OF_RESOURCE else DETAILS.get(field)
    if owners is None:
        return f"is a {field}, which is not part of another column. Remove its `of`."
    owner = columns[column.of]
    if not owner.drop and (owner.field not in owners if owners else owner.field in DETAILS):
        return f"cannot be the {field} of a {owner.field}. Change its `of` or its field."
    return ""
