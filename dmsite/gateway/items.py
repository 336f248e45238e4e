"""A target's record, as plain text and checked addresses."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from dmsite.crosswalks import DUBLIN_CORE
from dmsite.model.text import is_web_address
from dmsite.render.markup import safe_address
from dmsite.z3950.numbers import MEMBERS

Rows = dict[str, list[str]]
# Controls, and the marks that would reverse the text around them.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def cleaned(text: str) -> str:
    return _UNPRINTABLE.sub("", text).strip()


def web_link(text: str) -> str:
    """The text as an http or https address, or nothing."""
    return safe_address(text) if is_web_address(text) and len(text.split()) == 1 else ""


class Rendition(NamedTuple):
    address: str
    size: str
    mime: str
    width: int
    height: int


@dataclass
class Medium:
    renditions: list[Rendition] = field(default_factory=list)
    texts: Rows = field(default_factory=dict)

    @property
    def thumbnail(self) -> Rendition | None:
        small = (each for each in self.renditions if each.size.lower() in MEMBERS["inlineSizes"])
        return next(small, None)

    @property
    def links(self) -> list[Rendition]:
        return [each for each in self.renditions if each != self.thumbnail]


@dataclass
class Item:
    named: Rows = field(default_factory=dict)  # By the names of Dublin Core and CIMI.
    own: Rows = field(default_factory=dict)  # By the target's own labels.
    media: list[Medium] = field(default_factory=list)
    text: str = ""  # A record that has no fields, or one as its catalogue writes it.

    def first(self, *names: str) -> str:
        return next((self.named[name][0] for name in names if name in self.named), "")

    @property
    def title(self) -> str:
        named = self.first("objectTitle", "title", "bibliographicTitle", "objectName")
        if named or self.named:
            return named
        lines = (*self.text.splitlines(), *(texts[0] for texts in self.own.values()), "")
        return lines[0][:200]

    @property
    def maker(self) -> str:
        return self.first("creatorName", "creatorGeneral", "creator")

    @property
    def date(self) -> str:
        return self.first("dateOfOrigin", "date")

    @property
    def number(self) -> str:
        return self.first("objectID", "localControlNumber", "identifier")

    @property
    def home(self) -> str:
        addresses = (*self.named.get("url", ()), *self.named.get("identifier", ()))
        return next(filter(None, map(web_link, addresses)), "")

    @property
    def thumbnail(self) -> Rendition | None:
        return next((medium.thumbnail for medium in self.media if medium.thumbnail), None)

    @property
    def common(self) -> Rows:
        return {name: self.named[name] for name in DUBLIN_CORE if name in self.named}

    @property
    def cimi(self) -> Rows:
        """The values that no other field has already given."""
        said = {
            text for rows in (self.own, self.common) for texts in rows.values() for text in texts
        }
        rows = {
            name: [text for text in texts if not {text, _unlabelled(text)} & said]
            for name, texts in self.named.items()
            if name not in (*DUBLIN_CORE, "url", "localControlNumber")
        }
        return {name: texts for name, texts in rows.items() if texts}


def _unlabelled(text: str) -> str:
    return re.split(": |：", text, maxsplit=1)[-1]


def add(rows: Rows, name: str, text: str) -> None:
    if text := cleaned(text):
        rows.setdefault(cleaned(name) or "–", []).append(text)
