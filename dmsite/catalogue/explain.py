"""Says why a record is not valid, in words that a curator can act on."""

import copy
import re
from collections.abc import Iterator
from typing import Any

from lxml import etree
from msgspec import Struct

from dmsite.catalogue.safe_xml import set_line
from dmsite.catalogue.schema import MuseumSchema
from dmsite.model.fields import field_table
from dmsite.model.records import NAMESPACE, XML_LANG
from dmsite.problems import nearest

OURS = f"{{{NAMESPACE}}}"
_SCHEMA_INSTANCE = "{http://www.w3.org/2001/XMLSchema-instance}"
# Allowed on the museum's own elements, whether or not its schema declares them.
_COMMON_ATTRIBUTES = {
    "public": "true|false|1|0",
    "display": "true|false|1|0",
    "priority": r"\d{1,4}",
    XML_LANG: r"[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*",
    "cidf": "0|false",
    "reading": ".*",
    "label": ".*",
}
_EXPECTED = {
    "boolean": "true or false",
    "date": "a date such as 2026-04-01",
    "DayOrMoment": "a date such as 2026-04-01",
    "language": "a language code such as en or ja",
    "Priority": "a whole number: 0 for the general visitor, 1 for children",
    "Year": "a year as a whole number, such as 1850 or -500",
    "Latitude": "a latitude from -90 to 90",
    "Longitude": "a longitude from -180 to 180",
    "integer": "a whole number",
    "decimal": "a number",
}


class Fault(Struct, frozen=True):
    line: int | None
    message: str


def faults(record: etree._Element, schema: MuseumSchema) -> list[Fault]:
    """Everything that is wrong with one record; nothing if it is valid."""
    if schema.validator.validate(record):
        return []
    # The validator gives up on a parent at its first stray child, so strays are named here and
    # taken out of a copy, and the validator then finds the rest.
    mended = copy.deepcopy(record)
    for original, twin in zip(record.iter(), mended.iter(), strict=True):
        set_line(twin, original.sourceline)
    found = list(_strays(mended, record, schema.model.maps.elements[str(record.tag)], schema))
    if not schema.validator.validate(mended):
        entries = list(schema.validator.error_log)
        found += [Fault(_line(record, entry), _reworded(entry.message)) for entry in entries]
    return sorted(found, key=lambda fault: fault.line or 0)


def _line(record: etree._Element, entry: Any) -> int | None:
    """Copies keep line numbers only up to 65,535; past that, name the record's own line."""
    return int(entry.line) if 0 < entry.line < 65535 else record.sourceline


def _strays(
    twin: etree._Element, element: etree._Element, declared: Any, schema: MuseumSchema
) -> Iterator[Fault]:
    yield from _stray_attributes(twin, element, declared)
    name = local_name(element.tag)
    allowed = {child.name: child for child in declared.iterchildren() if child.name}
    seen = set()
    for child_twin, child in list(zip(twin, element, strict=True)):
        tag = child.tag
        if not isinstance(tag, str):
            continue
        known = allowed.get(tag)
        is_extension = name == "FreeArea" and not tag.startswith(OURS)
        if is_extension:
            known = schema.model.maps.elements.get(tag)
        if known is None:
            names = [*allowed, *schema.labels] if is_extension else list(allowed)
            yield Fault(child.sourceline, _stray_message(tag, name, names, is_extension))
            twin.remove(child_twin)
        elif name == "ContentData" and tag in seen:
            message = f"there is a second {local_name(tag)}. Move its fields into the first."
            yield Fault(child.sourceline, message)
            twin.remove(child_twin)
        else:
            seen.add(tag)
            yield from _strays(child_twin, child, known, schema)


def _stray_attributes(
    twin: etree._Element, element: etree._Element, declared: Any
) -> Iterator[Fault]:
    name = local_name(element.tag)
    for attribute, value in element.items():
        if attribute in declared.attributes or attribute.startswith(_SCHEMA_INSTANCE):
            continue
        if not str(element.tag).startswith(OURS) and attribute in _COMMON_ATTRIBUTES:
            del twin.attrib[attribute]
            if not re.fullmatch(_COMMON_ATTRIBUTES[attribute], value.strip()):
                message = f"{_attribute_name(attribute)} of {name} cannot be “{value}”."
                yield Fault(element.sourceline, f"{message} Write it as on any other field.")
        elif None not in declared.attributes:  # None stands for xs:anyAttribute.
            del twin.attrib[attribute]
            names = sorted(_attribute_name(known) for known in declared.attributes)
            match = nearest(_attribute_name(attribute), names)
            remedy = f"Did you mean {match}?" if match else f"It takes: {', '.join(names)}."
            message = f"{name} has no attribute {_attribute_name(attribute)}."
            yield Fault(element.sourceline, f"{message} {remedy if names else 'Remove it.'}")


def _stray_message(tag: str, parent: str, allowed: list[str], is_extension: bool) -> str:
    name, names = local_name(tag), [local_name(known) for known in allowed]
    if name in names:
        wanted = next(known for known in allowed if local_name(known) == name)
        return f"{name} is in the wrong namespace. Put it in {wanted[1:].partition('}')[0]}."
    if name in field_table() and not is_extension:
        return f"{name} cannot stand in {parent}. Move it into {field_table()[name].group}."
    if match := nearest(name, names):
        return f"{name}: did you mean {match}? {parent} has no element {name}."
    if parent == "FreeArea":
        return f'no schema in schemas/ declares {name}. Add one, or write <Field name="{name}">.'
    if not names:
        return f"{parent} holds text alone, not the element {name}. Write a plain < as &lt;."
    return (
        f"{parent} has no element {name}. Use one of {', '.join(names)}, "
        f'or put <Field name="{name}"> in FreeArea.'
    )


def _reworded(message: str) -> str:
    message = re.sub(r"\{[^{}' ]*[:/][^{}' ]*\}", "", message.replace(XML_LANG, "xml:lang"))
    parts = re.match(r"Element '([^']+)'(?:, attribute '([^']+)')?: (.*)", message, re.DOTALL)
    if not parts:
        return message
    element, attribute, reason = parts.groups()
    subject = f"{attribute} of {element}" if attribute else element
    if wrong := re.match(r"'(.*)' is not a valid value of the .*type '(?:xs:)?(\w+)'", reason):
        wanted = _EXPECTED.get(wrong[2], f"a value of the type {wrong[2]}")
        return f"{subject} cannot be “{wrong[1]}”. Give {wanted}."
    if missing := re.match(r"The attribute '(.+)' is required", reason):
        return f'{element} has no {missing[1]}. Add {missing[1]}="...".'
    if choice := re.search(r"The value '(.*)' is not an element of the set \{(.*)\}", reason):
        return f"{subject} cannot be “{choice[1]}”. Use one of {choice[2]}."
    beyond = re.search(r"Inclusive'\] The value '(.*?)' is", reason)
    if beyond and attribute in ("lat", "lon"):
        wanted = _EXPECTED["Latitude" if attribute == "lat" else "Longitude"]
        return f"{subject} cannot be “{beyond[1]}”. Give {wanted}."
    if "fixed value" in reason and attribute == "cidf":
        return f"{subject} is wrong. The schema fixes it for each element, so leave it out."
    if "'minLength'" in reason:
        return f"{subject} is empty or too short. Fill it in."
    if "Character content" in reason:
        return f"{element} holds elements, not text. Put the text in one of its fields."
    reason = re.sub(r"^\[facet '\w+'\] ", "", reason)
    return f"{subject}: {reason} Change it to what the schema allows."


def local_name(tag: object) -> str:
    return str(tag).rpartition("}")[2]


def _attribute_name(name: str) -> str:
    return "xml:lang" if name == XML_LANG else local_name(name)
