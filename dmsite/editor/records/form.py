"""What the schema allows in a record, as the controls of a form."""

from collections.abc import Iterator
from typing import Any

from msgspec import Struct, structs

from dmsite.catalogue.explain import OURS, local_name
from dmsite.catalogue.schema import XS, MuseumSchema
from dmsite.editor.records.files import TAGS, Kind
from dmsite.editor.records.nodes import GROUPS, SCOPE, name_of
from dmsite.model.fields import field_table
from dmsite.model.records import XML_LANG

Texts = dict[str, str]  # By language.
_DEEPEST = 6  # A schema may let an element hold itself.
_KINDS = {"boolean": "boolean", "integer": "integer", "date": "date", "gYear": "integer"}
_KINDS |= dict.fromkeys(("decimal", "float", "double"), "number")
_KINDS |= {"dateTime": "moment", "time": "time", "anyURI": "line"}


class Control(Struct, frozen=True):
    kind: str  # text, line, choice, boolean, integer, number, date, moment or time.
    type: int  # Its place among the form's types.
    choices: list[tuple[str, Texts]] = []
    least: str = ""
    most: str = ""


class Part(Struct, frozen=True):
    """An element or an attribute. `most` is None where it may repeat freely."""

    tag: str
    label: Texts
    help: Texts
    least: int = 0
    most: int | None = 1
    control: Control | None = None
    attributes: list["Part"] = []
    children: list["Part"] = []
    group: str = ""
    offered: bool = True  # False for an element that is meant to stand inside another.


class Form:
    def __init__(self, schema: MuseumSchema) -> None:
        self.schema, self._types = schema, list[Any]()
        declared = schema.model.maps.elements
        self.parts: dict[Kind, dict[str, Part]] = {
            kind: {part.tag: part for part in self._fields(declared[tag], "")}
            for kind, tag in TAGS.items()
        }
        own = [e for name, e in declared.items() if not name.startswith((OURS, XS))]
        parts = [self._part(e, 0, None, 0, "own") for e in own if not e.abstract]
        inner = {tag for part in parts for tag in _tags_within(part) if tag != part.tag}
        for part in parts:
            self.parts["object"][part.tag] = structs.replace(part, offered=part.tag not in inner)

    def accepts(self, control: Control, text: str) -> bool:
        return bool(self._types[control.type].is_valid(text))

    def _fields(self, holder: Any, group: str) -> Iterator[Part]:
        for element in _elements(holder):
            if (name := local_name(element.name)) in GROUPS:
                yield from self._fields(element, group or name)
            else:
                yield self._part(element, 0, None, 0, group)

    def _part(
        self, element: Any, least: int, most: int | None, depth: int, group: str = ""
    ) -> Part:
        tag, kind = name_of(element.name), element.type
        simple = kind if kind.is_simple() else kind.content if kind.has_simple_content() else None
        children = {
            child.name: self._part(
                child,
                element.overall_min_occurs(child),
                element.overall_max_occurs(child),
                depth + 1,
            )
            for child in (_elements(element) if depth < _DEEPEST else ())
        }
        attributes = [
            Part(name, *_named(name, a), int(a.use == "required"), 1, self._control(a.type))
            for name, a in element.attributes.items()
            if name and name not in (*SCOPE, "cidf", "public") and a.use != "prohibited"
        ]
        label, help = _named(tag, element)
        if tag in field_table():
            label, help = field_table()[tag].label, _documented(element)
        if simple is None and not children and getattr(kind, "mixed", False):  # It has no type.
            simple = element.maps.types[f"{XS}string"]
        control = None if simple is None else self._control(simple)
        inside = list(children.values())
        return Part(tag, label, help, least, most, control, attributes, inside, group)

    def _control(self, simple: Any) -> Control:
        self._types.append(simple)
        number, lineage = len(self._types) - 1, list(_lineage(simple))
        listed = (getattr(each, "facets", {}).get(f"{XS}enumeration") for each in lineage)
        if (facets := next((found for found in listed if found is not None), None)) is not None:
            choices = [(facet.get("value", ""), _notes(facet)) for facet in facets]
            return Control("choice", number, choices)
        names = (each.local_name for each in lineage if (each.name or "").startswith(XS))
        is_text = not any(getattr(each, "patterns", None) or each.is_list() for each in lineage)
        kind = next((_KINDS[n] for n in names if n in _KINDS), "text" if is_text else "line")
        bounds = (getattr(simple, name, None) for name in ("min_value", "max_value"))
        return Control(kind, number, [], *("" if b is None else str(b) for b in bounds))


def _tags_within(part: Part) -> Iterator[str]:
    for child in part.children:
        yield child.tag
        yield from _tags_within(child)


def _elements(holder: Any) -> list[Any]:
    return [child for child in holder.iterchildren() if child.name]  # Wildcards have no name.


def _lineage(simple: Any) -> Iterator[Any]:
    """A type and those that it narrows. A union goes by its first member."""
    while simple is not None:
        yield simple
        members = getattr(simple, "member_types", None)
        simple = members[0] if members else simple.base_type
        if simple is not None and not simple.is_simple():
            simple = simple.content if simple.has_simple_content() else None


def _named(tag: str, declared: Any) -> tuple[Texts, Texts]:
    """The first line of a museum's documentation is the label, and the rest the help."""
    split = {language: text.partition("\n") for language, text in _documented(declared).items()}
    label = {language: lines[0].strip().rstrip(".。") for language, lines in split.items()}
    help = {language: " ".join(lines[2].split()) for language, lines in split.items()}
    return label or {"en": local_name(tag)}, help


def _documented(declared: Any) -> Texts:
    return _notes(declared.elem) or ({} if declared.ref is None else _notes(declared.ref.elem))


def _notes(source: Any) -> Texts:
    notes = source.findall(f"{XS}annotation/{XS}documentation")
    return {note.get(XML_LANG, "en"): "".join(note.itertext()).strip() for note in notes}
