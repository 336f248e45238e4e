"""What one rule says, and how it is spelt."""

import re
from typing import Literal

from msgspec import Struct, structs

from dmsite.editions.views import Fact
from dmsite.model.fields import field_table
from dmsite.problems import did_you_mean, nearest

COLLECTION_TITLES = ("collection", "parents", "top_collection")
#: Values that are worked out, not read from one field.
GENERATED = ("id", "url", "years", *COLLECTION_TITLES, "related", "museum")
#: Every record of a museum would match the first two. The index is made before it is known which
#: related objects are published, so the last could tell the id of a private one.
_UNSEARCHED = ("url", "museum", "related")
# The gate keeps these from every view, or they belong to a picture or a link.
_NO_FIELDS = ("Hash", "Signature", "Alt", "Caption", "Credit", "Transcript")
_PLACEHOLDER = re.compile(r"\{\{|\}\}|\{([^{}]*)\}|[{}]")

FieldKey = tuple[str, str, str]  # Element, name, and event or role.


class Source(Struct, frozen=True, array_like=True):
    """Where values come from: `Date`, `Date:made`, `Title+`, `Title.reading` or `years`."""

    element: str
    which: str | None = None  # A name, event or role. None is any; "" is the field without one.
    part: Literal["text", "reading", "both"] = "text"

    @property
    def generated(self) -> bool:
        return self.element in GENERATED

    @property
    def field(self) -> str:
        return self.element if self.which is None else f"{self.element}:{self.which}"

    def __str__(self) -> str:
        return self.field + {"text": "", "reading": ".reading", "both": "+"}[self.part]

    def matches(self, key: FieldKey) -> bool:
        element, name, qualifier = key
        if element != self.element:
            return False
        if self.which == "":
            return not name and not qualifier
        return self.which in (None, name, qualifier)

    def with_reading(self) -> "Source":
        has_one = self.part == "text" and (not self.generated or self.element in COLLECTION_TITLES)
        return structs.replace(self, part="both") if has_one else self

    def covers(self, other: "Source") -> bool:
        return self.element == other.element and self.which in (None, other.which)


class Rule(Struct, frozen=True, array_like=True):
    """Gives an element values. A join's `words` stand before, between and after its sources."""

    kind: Literal["field", "labelled", "join", "fixed"]
    sources: tuple[Source, ...] = ()
    words: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.kind == "fixed":
            return f'"{self.words[0]}"'
        if self.kind == "join":
            holes = [*(f"{{{source}}}" for source in self.sources), ""]
            return '"' + "".join(map("".join, zip(self.words, holes, strict=True))) + '"'
        return f"{self.sources[0]}{' (labelled)' if self.kind == 'labelled' else ''}"

    def for_searching(self) -> list["Rule"]:
        """What a displayed rule adds to searching: values and readings, but no fixed words."""
        sources = [source for source in self.sources if source.element not in _UNSEARCHED]
        rules = [Rule("field", (source.with_reading(),)) for source in sources]
        is_code = len({source.field for source in sources}) == len(self.sources) > 1
        if is_code and not any(map(str.isalnum, "".join(self.words))):
            rules.append(self)  # An identifier made of several fields is also found whole.
        return rules


def key_of(fact: Fact) -> FieldKey:
    """The museum's own elements go by their names, as Fields do."""
    if fact.element.startswith("{"):
        return "Field", fact.element.rpartition("}")[2], fact.name
    return fact.element, fact.name, fact.qualifier


def field_elements() -> list[str]:
    """The elements of museum XML that rules may name."""
    return [
        key
        for key, spec in field_table().items()
        if ":" not in key and spec.section != "link" and key not in _NO_FIELDS
    ]


def parse_source(text: str) -> Source:
    """Raises ValueError, with a remedy, for a name that is not known."""
    spelt = text.strip()
    part: Literal["text", "reading", "both"] = "text"
    if spelt.endswith("+"):
        spelt, part = spelt.removesuffix("+"), "both"
    elif spelt.endswith(".reading"):
        spelt, part = spelt.removesuffix(".reading"), "reading"
    element, colon, which = (piece.strip() for piece in spelt.partition(":"))
    if element in GENERATED and colon:
        raise ValueError(f"{element} is generated, and has no kinds. Write {element} alone.")
    known = (*field_elements(), *GENERATED)
    if element not in known:
        remedy = (
            did_you_mean(element, known)
            if nearest(element, known)
            else f'Write "Field:{spelt}" for a field of your own, or {{ fixed = "{spelt}" }} for'
            " fixed words; `dmsite crosswalk show` lists the fields."
        )
        raise ValueError(f"“{spelt}” is not a field. {remedy}")
    return Source(element, which if colon else None, part)


def parse_rule(text: str) -> Rule:
    """A field's name, or words with fields in braces."""
    if "{" not in text and "}" not in text:
        return Rule("field", (parse_source(text),))
    sources, words, start = [], [""], 0
    for match in _PLACEHOLDER.finditer(text):
        words[-1] += text[start : match.start()]
        start = match.end()
        if match[1] is not None:
            sources.append(parse_source(match[1]))
            words.append("")
        elif len(match[0]) == 2:
            words[-1] += match[0][0]
        else:
            raise ValueError(f"“{text}” has an unpaired brace. Close it, or double it to show it.")
    words[-1] += text[start:]
    return Rule("join" if sources else "fixed", tuple(sources), tuple(words))
