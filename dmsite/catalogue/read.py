"""Turns museum XML into records, validating each one."""

import re
import sys
import textwrap
from collections.abc import Iterable, Iterator
from functools import lru_cache
from io import BytesIO

from lxml import etree

from dmsite.catalogue.explain import OURS, faults, local_name
from dmsite.catalogue.safe_xml import SAFE, malformed, refuse_entities
from dmsite.catalogue.schema import MuseumSchema
from dmsite.model.fields import field_table
from dmsite.model.records import NAMESPACE, XML_LANG, Record, Resource, Value, is_true
from dmsite.problems import InputError, Problems, did_you_mean

RECORD_TAGS = (f"{OURS}ContentData", f"{OURS}Collection")
_FIELD_NAMES = {OURS + key: key for key in field_table() if key != "Resource"}
_RESOURCE = f"{OURS}Resource"
_KEEPS_LINES = frozenset({"Explanation", "Transcript"})
_INHERITED = (XML_LANG, "priority", "public", "cidf")

Scope = tuple[str, int, bool]  # The language, priority and publicity that an element inherits.


def read_records(
    data: bytes, shown: str, schema: MuseumSchema, language: str, problems: Problems
) -> Iterator[Record]:
    """The records of one file, holding one in memory at a time. Invalid ones come too."""
    parser = etree.iterparse(BytesIO(data), tag=RECORD_TAGS, **SAFE)
    try:
        for _, element in parser:
            parent = element.getparent()
            if parent is not None and parent.getparent() is not None:
                continue  # Inside another record, whose validation reports it.
            refuse_entities(element, shown)
            yield _checked(element, shown, schema, language, problems)
            element.clear(keep_tail=True)
        assert parser.root is not None
        _check_root(parser.root, shown, schema, problems)
    except etree.XMLSyntaxError as error:
        problems.extend(malformed(error, shown).problems)
    except InputError as error:
        problems.extend(error.problems)


def _checked(
    element: etree._Element, shown: str, schema: MuseumSchema, language: str, problems: Problems
) -> Record:
    record = record_of(element, language, shown)
    subject = f"{'collection' if record.is_collection else 'record'} “{record.id}”"
    found = faults(element, schema)
    for fault in found:
        kind = re.sub("“.*”", "", fault.message)
        problems.error(shown, fault.line, f"in {subject}, {fault.message}", kind)
    if not found and not any(value.element == "Title" for value in record.values):
        where = "" if record.is_collection else " inside Content and Overview"
        message = f"{subject} has no Title. Add one{where}."
        problems.error(shown, record.line, message, "no title")
    return record


def _check_root(root: etree._Element, shown: str, schema: MuseumSchema, problems: Problems) -> None:
    refuse_entities(root, shown)
    if root.tag in RECORD_TAGS:
        return
    if root.tag == f"{OURS}Exhibition":
        for record in list(root.iterchildren(*RECORD_TAGS)):
            root.remove(record)
        for fault in faults(root, schema):
            problems.error(shown, fault.line, fault.message)
        return
    name, namespace = local_name(root.tag), etree.QName(root).namespace or ""
    if namespace != NAMESPACE and namespace.startswith(NAMESPACE.rstrip("1")):
        message = f"this is museum XML of a newer format ({namespace}). Install a newer dmsite."
    elif namespace == NAMESPACE:
        message = f"the root cannot be {name}. {did_you_mean(name, ['Exhibition'])}"
    else:
        message = (
            f'this is not museum XML, whose root is <Exhibition xmlns="{NAMESPACE}">. '
            "Mend the root, or bring another format in with `dmsite import`."
        )
    problems.error(shown, root.sourceline, message)


def record_of(element: etree._Element, language: str, shown: str = "") -> Record:
    """The record in a ContentData or Collection element, valid or not."""
    scope: Scope = (language, 0, True)
    if (parent := element.getparent()) is not None:
        scope = _narrowed(scope, parent.items())
    scope = _narrowed(scope, element.items())
    values: list[Value] = []
    resources: list[Resource] = []
    _collect(element, scope, values, resources)
    return Record(
        id=element.get("id", "").strip(),
        values=tuple(values),
        resources=tuple(resources),
        public=scope[2],
        is_collection=element.tag == RECORD_TAGS[1],
        parent=element.get("parent", "").strip(),
        file=shown,
        line=element.sourceline or 0,
    )


def _narrowed(scope: Scope, attributes: Iterable[tuple[str, str]]) -> Scope:
    language, priority, public = scope
    for name, text in attributes:
        if name == XML_LANG:
            language = sys.intern(text.strip()) or language
        elif name == "priority":
            priority = int(text) if re.fullmatch(r"\s*\+?[0-9]{1,9}\s*", text) else -1
        elif name == "public":
            public = public and is_true(text)
    return language, priority, public


def _collect(
    group: etree._Element, scope: Scope, values: list[Value], resources: list[Resource]
) -> None:
    for child in group.iterchildren(etree.Element):
        tag = child.tag
        assert isinstance(tag, str)
        name = _FIELD_NAMES.get(tag)
        if name is None:
            if tag == _RESOURCE:
                resources.append(_resource(child, _narrowed(scope, child.items())))
                continue
            if tag.startswith(OURS) or child.find("*") is not None:
                _collect(child, _narrowed(scope, child.items()), values, resources)
                continue
            name = tag if tag.startswith("{") else "{}" + tag
        text = _text(child, name)
        attributes = _attributes(scope, *child.items())
        if text or attributes[-1]:
            values.append(Value(name, text, *attributes, child.sourceline or 0))


def _text(element: etree._Element, name: str) -> str:
    text = "".join(element.itertext()) if len(element) else element.text or ""
    if "\n" not in text:
        return text.strip()
    # The indentation of the file is not the author's: in Markdown it would make a code block.
    first, _, rest = text.partition("\n")
    if name in _KEEPS_LINES:
        return f"{first}\n{textwrap.dedent(rest)}".strip()
    return "\n".join(line.strip() for line in text.strip().split("\n"))


@lru_cache(maxsize=4096)
def _attributes(
    scope: Scope, *written: tuple[str, str]
) -> tuple[str, str, str, int, bool, str, str, dict[str, str] | None]:
    """A Value's fields from `lang` to `attributes`. Most elements repeat those of another."""
    language, priority, public = _narrowed(scope, written)
    rest = {key: text.strip() for key, text in written if key not in _INHERITED}
    name, reading, label = (rest.pop(key, "") for key in ("name", "reading", "label"))
    qualifier = rest.pop("event", "") or rest.pop("role", "")
    return language, name, qualifier, priority, public, reading, label, rest or None


def _resource(element: etree._Element, scope: Scope) -> Resource:
    values: list[Value] = []
    _collect(element, scope, values, [])
    return Resource(
        src=element.get("src", "").strip(),
        view=element.get("view", ""),
        poster=element.get("poster", "").strip(),
        priority=scope[1],
        public=scope[2],
        values=tuple(values),
        line=element.sourceline or 0,
    )
