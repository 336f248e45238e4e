"""BibTeXML, the form in which the bibliography is stored."""

import copy
import re
from collections.abc import Iterable, Iterator
from functools import cache

from lxml import etree

from dmsite.bibliography.model import OTHERS, Entry, Field, Name, gathered, one_line, tidy
from dmsite.bibliography.names import typed_names
from dmsite.bibliography.vocabulary import NAME_FIELDS, REQUIRED
from dmsite.catalogue.safe_xml import parse_xml
from dmsite.files import bundled
from dmsite.model.records import is_true
from dmsite.problems import InputError, Problems

NAMESPACE = "http://bibtexml.sf.net/"
DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_B = f"{{{NAMESPACE}}}"
_PERSON = {"first": "given", "prelast": "particle", "last": "family", "lineage": "suffix"}
_SPELLINGS = {"proceeding": "proceedings", "authors": "author", "editors": "editor"}
_MARKS = {"lat": "latitude", "lon": "longitude"}


@cache
def _schema() -> tuple[etree.XMLSchema, frozenset[str]]:
    """The validator, and the fields that have an element of their own."""
    folder = bundled("schemas") / "bibtexml"
    schema, fields = (
        etree.fromstring((folder / name).read_bytes()) for name in ("bibtexml.xsd", "fields.xsd")
    )
    named = fields.iterfind("{*}complexType[@name='Fields']//{*}element")
    names = frozenset(element.get("name", "") for element in named) - {"field"}
    schema.remove(schema.findall("{*}include")[0])  # Joined here, whatever the folder is called.
    schema.extend(fields)
    return etree.XMLSchema(schema), names


def parse(data: bytes, shown: str) -> etree._Element:
    if b"<bibtex:file" in data[:4096] and b"xmlns:bibtex" not in data:  # Often left to the DTD.
        data = data.replace(b"<bibtex:file", f'<bibtex:file xmlns:bibtex="{NAMESPACE}"'.encode(), 1)
    root = parse_xml(data, shown)
    if _local(root) != "file":
        message = f'is not BibTeXML. Its root must be <file xmlns="{NAMESPACE}">; or import it.'
        raise InputError.at(shown, root.sourceline, message)
    return root


def read(root: etree._Element, shown: str, problems: Problems) -> list[Entry]:
    """Leaves `root` as it is. Entries with errors are left out."""
    entries = []
    for original in root.iterchildren("*"):
        element = _regular(original)
        validator = _schema()[0]
        if validator.validate(element) and _local(element) == "entry":
            entries.append(_entry(element, shown, original.sourceline or 0))
            continue
        faults = [(fault.line, fault.message) for fault in validator.error_log]
        for line, fault in faults or [(0, "A file holds only entries.")]:
            reason = re.sub(r"\[facet '\w+'\] ", "", fault.replace(_B, ""))
            remedy = "An entry has an id and one type, such as <book>, which holds its fields."
            problems.error(shown, line or original.sourceline, f"{reason} {remedy}")
    return entries


def _local(element: etree._Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _regular(original: etree._Element) -> etree._Element:
    """A copy in which other programs' own types and fields are spelled as the schema has them."""
    entry = copy.deepcopy(original)
    etree.strip_tags(entry, etree.Comment, etree.ProcessingInstruction)
    for element in entry.iter("*"):
        name = _local(element).lower()
        element.tag = _B + _SPELLINGS.get(name, name)
    for kind in entry:
        if _local(kind) not in REQUIRED and _local(kind) != "other":
            kind.set("type", _local(kind))
            kind.tag = f"{_B}other"
        for field in kind:
            name = _local(field)
            if name not in NAME_FIELDS and len(field):  # Emphasis, or a list of keywords.
                texts = [part for part in field.itertext() if name != "keywords" or part.strip()]
                field[:] = []
                field.text = ("; " if name == "keywords" else "").join(texts)
            if name not in _schema()[1] and name != "field":
                field.set("name", name)
                field.tag = f"{_B}field"
    return entry


def _entry(element: etree._Element, shown: str, line: int) -> Entry:
    kind = element[0]
    fields = []
    for child in kind:
        name = one_line(child.get("name", "")).lower() or _local(child)
        public = _is_public(child)
        if name in NAME_FIELDS:
            fields.append(Field(name, names=tuple(_names(child)), public=public))
        else:
            fields.append(Field(name, tidy(child.text or ""), public=public))
        for mark, meaning in _MARKS.items():
            if degrees := tidy(child.get(mark, "")):
                fields.append(Field(meaning, degrees, public=public))
    key, name = one_line(element.get("id", "")), kind.get("type", _local(kind)).lower()
    return Entry(key, name, gathered(fields), _is_public(element) and _is_public(kind), shown, line)


def _is_public(element: etree._Element) -> bool:
    return is_true(element.get("public", "true"))


def _names(field: etree._Element) -> Iterator[Name]:
    yield from typed_names(one_line(field.text or ""))
    for child in field:
        text = one_line(child.text or "")
        parts = {_local(part): one_line(part.text or "") for part in child}
        given = one_line(f"{parts.get('first', '')} {parts.get('middle', '')}")
        if _local(child) == "others":
            yield OTHERS
        elif _local(child) == "corporate" and text:
            yield Name(text, corporate=True)
        elif parts.get("last"):
            yield Name(parts["last"], given, parts.get("prelast", ""), parts.get("lineage", ""))
        else:
            yield from typed_names(one_line(" ".join(child.itertext())))
        yield from typed_names(one_line(child.tail or "").removeprefix("and"))


def empty_file() -> etree._Element:
    return etree.Element(f"{_B}file", nsmap={"bibtex": NAMESPACE})


def append(root: etree._Element, entry: Entry) -> etree._Element:
    """Adds the entry at the end of a file, laid out a field to a line."""
    last = next(root.iterchildren(reversed=True), None)  # len(root) would count them all.
    if last is None:
        root.text = "\n  "
    else:
        last.tail = "\n  "
    element = _child(root, "entry", entry.public, id=entry.key)
    standard = entry.type in REQUIRED
    kind = _child(element, entry.type) if standard else _child(element, "other", type=entry.type)
    element.text, kind.tail, element.tail = "\n    ", "\n  ", "\n"
    for name, field in entry.fields.items():
        if name in _schema()[1]:
            child = _child(kind, name, field.public)
        else:
            child = _child(kind, "field", field.public, name=name)
        child.text = field.text or None
        for person in field.names:
            _add_name(child, person)
        kind.text = child.tail = "\n      "
    if len(kind):
        kind[-1].tail = "\n    "
    return element


def _child(
    parent: etree._Element, tag: str, public: bool = True, /, **marks: str
) -> etree._Element:
    return etree.SubElement(parent, _B + tag, marks if public else marks | {"public": "false"})


def _add_name(field: etree._Element, name: Name) -> None:
    if name == OTHERS:
        _child(field, "others")
    elif name.corporate:
        _child(field, "corporate").text = name.family
    else:
        person = _child(field, "person")
        for tag, part in _PERSON.items():
            if text := getattr(name, part):
                child = _child(person, tag)
                child.text, child.tail = text, " "
        person[-1].tail = None
    if len(field) > 1:
        field[-2].tail = "\n        "


def serialised(root: etree._Element) -> str:
    return DECLARATION + etree.tostring(root.getroottree(), encoding="unicode") + "\n"


def write(entries: Iterable[Entry]) -> Iterator[str]:
    root = empty_file()
    for entry in entries:
        append(root, entry)
    yield serialised(root)
