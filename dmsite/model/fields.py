"""The one table of fields, which drives import, pages, search, the editor and exports."""

from functools import cache, lru_cache
from pathlib import Path
from typing import Literal

import msgspec
from msgspec import Struct

from dmsite.model.text import primary_language

Aspect = Literal["who", "what", "when", "where", ""]
Facet = Literal["type", "maker", "place", "material", "keyword", ""]


class FieldSpec(Struct, frozen=True, forbid_unknown_fields=True):
    """A row of fields.toml, whose opening comment explains the columns."""

    label: dict[str, str]
    group: str = ""
    section: Literal["text", "facts", "rights", "link", "system"] = "facts"
    question: dict[str, str] = {}
    aspect: Aspect = ""
    facet: Facet = ""
    dc: str = ""


@cache
def field_table() -> dict[str, FieldSpec]:
    """Rows by key, in page order. `Date:made` takes what it leaves out from `Date`."""
    rows = msgspec.toml.decode(Path(__file__).with_name("fields.toml").read_bytes())
    merged = {key: {**rows[key.partition(":")[0]], **row} for key, row in rows.items()}
    return msgspec.convert(merged, dict[str, FieldSpec])


@lru_cache(maxsize=4096)
def field_spec(element: str, qualifier: str = "") -> FieldSpec:
    """The row for an element and its event, role or name. The museum's own elements are `Field`."""
    table = field_table()
    if qualifier and (row := table.get(f"{element}:{qualifier}")):
        return row
    return table.get(element) or table["Field"]


def in_language(texts: dict[str, str], *languages: str) -> str:
    """The text in the first of these languages that has one; else in English, else in any."""
    for language in (*languages, "en"):
        if text := texts.get(language) or texts.get(primary_language(language)):
            return text
    return next(iter(texts.values()), "")
