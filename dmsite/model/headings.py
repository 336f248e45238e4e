"""Column names that spell out a field exactly, so that an exported table can be imported again.

`Date [en, event=made]` holds the texts of that field, and `Date [en, event=made] @from` one of
their attributes. Several values in a cell are parted by ` | `.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import unquote

from dmsite.model.fields import field_table
from dmsite.model.records import Resource, Value, is_true

SEPARATOR = " | "
PUBLIC = "public"
#: The column in which a private export notes what each record held, to tell later edits apart.
AS_EXPORTED = "dmsite check"
_HEADING = re.compile(r"(\w+|\{[^{}\s]*\}[\w.-]+)(?: \[([^\[\]]*)\])?(?: @([a-z]+))?")
_LANGUAGE = re.compile(r"[A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8})*")
_UNSAFE = re.compile(r"[%,\[\]]|[^\S ]|(?<= ) ")


class Heading(NamedTuple):
    field: str
    language: str = ""
    name: str = ""
    qualifier: str = ""
    priority: int = 0
    label: str = ""
    display: bool = True
    public: bool = True
    of: str = ""  # For a caption or the like, the heading of its pictures.
    detail: str = ""

    def __str__(self) -> str:
        qualifier = "role" if self.field == "Creator" else "event"
        named = {"name": self.name, qualifier: self.qualifier, "label": self.label}
        named |= {"priority": str(self.priority or ""), "of": self.of}
        parts = [self.language] if self.language else []
        parts += [f"{key}={_UNSAFE.sub(_quoted, text)}" for key, text in named.items() if text]
        parts += ["hidden"] * (not self.display) + ["private"] * (not self.public)
        detail = f" @{self.detail}" if self.detail else ""
        return f"{self.field} [{', '.join(parts)}]".removesuffix(" []") + detail


def heading_of(item: Value | Resource, of: str = "") -> Heading:
    if isinstance(item, Resource):
        return Heading("Resource", priority=item.priority, public=item.public)
    is_shown = is_true(item.get("display") or "true")
    # A link to another record has no language, unless it has words of its own.
    language = "" if item.get("ref") and not item.text else item.lang
    said = (item.name, item.qualifier, item.priority, item.label, is_shown, item.public, of)
    return Heading(item.element, language, *said)


def _quoted(match: re.Match[str]) -> str:
    return "".join(f"%{byte:02X}" for byte in match[0].encode())


def parse_heading(text: str) -> Heading | None:
    match = _HEADING.fullmatch(text)
    if not match or not (match[1] in field_table() or match[1].startswith("{")):
        return None
    heading = Heading(match[1], detail=match[3] or "")
    for part in match[2].split(", ") if match[2] else ():
        key, _, value = part.partition("=")
        if key in ("name", "label", "of", "event", "role"):
            key = "qualifier" if key in ("event", "role") else key
            heading = heading._replace(**{key: unquote(value)})  # type: ignore[arg-type]
        elif key == "priority" and re.fullmatch("[0-9]{1,4}", value):
            heading = heading._replace(priority=int(value))
        elif part == "hidden":
            heading = heading._replace(display=False)
        elif part == "private":
            heading = heading._replace(public=False)
        elif _LANGUAGE.fullmatch(part):
            heading = heading._replace(language=part)
        else:
            return None
    return heading


def joined(texts: Iterable[str]) -> str:
    """Values as one cell. A bar that could be taken for the separator is doubled."""
    escaped = (re.sub(r"(?<!\S)\|+(?!\S)", r"|\g<0>", text) for text in texts)
    return SEPARATOR.join(escaped).strip()


def parted(cell: str) -> list[str]:
    parts = re.split(r"(?<!\S)\|(?!\S)", cell) if "|" in cell else [cell]
    return [re.sub(r"(?<!\S)\|(\|+)(?!\S)", r"\1", part.strip()) for part in parts]
