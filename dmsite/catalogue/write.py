"""Writes records as museum XML: as text for new files, and into the trees of existing ones."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from lxml import etree
from msgspec.structs import replace

from dmsite.catalogue.explain import OURS
from dmsite.catalogue.read import record_of
from dmsite.catalogue.safe_xml import SAFE, set_line
from dmsite.model.fields import field_spec, field_table
from dmsite.model.records import NAMESPACE, XML_LANG, Record, Resource, Value, is_true

Spellings = dict[int, tuple[str, str]]  # By the identity of a value, its group and its XML.
DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
INDENT = "  "
NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SPECIAL = re.compile('[\0-\x1f&<>"\ud800-\udfff\ufffe\uffff]')
_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_IN_ATTRIBUTE = _IN_TEXT | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})
# The order in which groups are written; the schema allows any.
_GROUPS = (
    *("IDCenter", "Content", "Content/Overview", "Content/Description", "Content/Class"),
    *("Copyright", "RightsOperating", "Distribution", "FreeArea", "SystemControl"),
)


def value_xml(value: Value, language: str = "") -> str:
    """One element. It names its language unless that is `language`, which it would inherit."""
    tag, marks = value.element, ""
    if tag.startswith("{"):
        namespace, _, tag = tag[1:].partition("}")
        marks = attribute_xml("xmlns", namespace)
    if value.name:
        marks += attribute_xml("name", value.name)
    if value.qualifier:
        marks += attribute_xml("role" if tag == "Creator" else "event", value.qualifier)
    if value.lang and value.lang != language:
        marks += attribute_xml("xml:lang", value.lang)
    if value.priority or not value.public:
        marks += _scope(value.priority, value.public)
    if value.label:
        marks += attribute_xml("label", value.label)
    if value.reading:
        marks += attribute_xml("reading", value.reading)
    if value.attributes:
        marks += "".join(attribute_xml(*item) for item in sorted(value.attributes.items()))
    if not value.text:
        return f"<{tag}{marks}/>"
    return f"<{tag}{marks}>{text_xml(value.text)}</{tag}>"


def resource_xml(resource: Resource, language: str = "") -> str:
    marks = attribute_xml("src", resource.src)
    for name, text in (("view", resource.view), ("poster", resource.poster)):
        marks += attribute_xml(name, text) if text else ""
    marks += _scope(resource.priority, resource.public)
    inner = "".join(value_xml(value, language) for value in resource.values)
    return f"<Resource{marks}>{inner}</Resource>" if inner else f"<Resource{marks}/>"


def record_xml(record: Record, language: str, known: Spellings | None = None) -> str:
    """A record in the default namespace, indented to stand in a file.

    A caller whose records share their values, and outlive the calls, saves time with one `known`.
    """
    marks = attribute_xml("id", record.id)
    marks += attribute_xml("parent", record.parent) if record.parent else ""
    marks += attribute_xml("xml:lang", language) + _scope(0, record.public)
    if record.is_collection:
        inner = "".join(f"    {value_xml(value, language)}\n" for value in record.values)
        return f"  <Collection{marks}>\n{inner}  </Collection>\n"
    known = {} if known is None else known
    groups: dict[str, list[str]] = defaultdict(list)
    for value in record.values:
        spelling = known.get(id(value))
        if spelling is None:
            spelling = known[id(value)] = _group(value.element), value_xml(value, language)
        groups[spelling[0]].append(spelling[1])
    for resource in record.resources:
        groups[_group("Resource")].append(resource_xml(resource, language))
    lines = [f"  <ContentData{marks}>"]
    for path in _GROUPS:
        members = groups.get(path)
        if path == "Content":  # Every record has it, for its title.
            lines.append("    <Content>")
            lines += [f"      {member}" for member in members or ()]
        elif members:
            margin, name = ("      ", path[8:]) if "/" in path else ("    ", path)
            inside = f"\n{margin}  "
            lines.append(f"{margin}<{name}>{inside}{inside.join(members)}\n{margin}</{name}>")
        if path == "Content/Class":
            lines.append("    </Content>")
    return "\n".join(lines) + "\n  </ContentData>\n"


def file_xml(records: Iterable[str]) -> bytes:
    """A whole file, from the results of `record_xml`."""
    body = "".join(records)
    return f'{DECLARATION}<Exhibition xmlns="{NAMESPACE}">\n{body}</Exhibition>\n'.encode()


def tree_xml(root: etree._Element) -> bytes:
    """A parsed file again, with its comments and prefixes, in UTF-8."""
    return (DECLARATION + etree.tostring(root.getroottree(), encoding="unicode") + "\n").encode()


def parsed(xml: str) -> etree._Element:
    """The element that one of this module's texts spells."""
    element: etree._Element = etree.fromstring(file_xml([xml]), etree.XMLParser(**SAFE))[0]
    element.tail = None
    return element


def place(
    record: etree._Element,
    item: Value | Resource,
    after: etree._Element | None = None,
    inside: etree._Element | None = None,
) -> etree._Element:
    """Adds a value or resource to a record: after a given element, or last inside one (a caption
    in its Resource), or else last in its group, which is made if need be."""
    parent = inside if after is None else after.getparent()
    if parent is None:
        parent = group_of(record, "Resource" if isinstance(item, Resource) else item.element)
    lineage = [parent, *parent.iterancestors()]
    language = next(filter(None, (element.get(XML_LANG) for element in lineage)), "")
    spelt = (
        resource_xml(item, language) if isinstance(item, Resource) else value_xml(item, language)
    )
    element = parsed(spelt)
    if not item.priority and any(ancestor.get("priority", "0") != "0" for ancestor in lineage):
        element.set("priority", "0")
    insert(parent, element, after)
    return element


def group_of(record: etree._Element, field: str) -> etree._Element:
    """The element of a record that holds this field, made if it is not there."""
    if record.tag == f"{OURS}Collection":
        return record
    parent = record
    for name in _group(field).split("/"):
        # Of repeated groups, one that would hide the value or change its audience is passed over.
        groups = parent.findall(OURS + name)
        usable = [g for g in groups if parent is record or g.get("public", "1") in ("1", "true")]
        parent = usable[0] if usable else insert(parent, etree.Element(OURS + name))
    return parent


def insert(
    parent: etree._Element, element: etree._Element, after: etree._Element | None = None
) -> etree._Element:
    """Adds a child on a line of its own, last or after another."""
    margin = "\n" + INDENT * sum(1 for _ in parent.iterancestors())
    if after is None and not len(parent):
        parent.text, element.tail = margin + INDENT, margin
        parent.append(element)
        return element
    previous = parent[-1] if after is None else after
    closing = previous.tail
    previous.tail = None
    previous.addnext(element)
    previous.tail, element.tail = parent.text, closing
    return element


def remove(element: etree._Element) -> None:
    """Takes out an element with its line, and any group that this leaves empty."""
    parent, previous = element.getparent(), element.getprevious()
    assert parent is not None
    if previous is not None:
        previous.tail = element.tail
    parent.remove(element)
    is_group = str(parent.tag).removeprefix(OURS) in (path.rpartition("/")[2] for path in _GROUPS)
    if is_group and not len(parent):
        remove(parent)


def located(element: etree._Element, language: str) -> tuple[Record, list[etree._Element]]:
    """The record in an element, for changing it: each `line` is a place in the list of elements,
    and a value is private only for its own sake, not for the record's."""
    elements = list(element.iter(etree.Element))
    lines = [each.sourceline for each in elements]
    for number, each in enumerate(elements):
        set_line(each, number)
    public = element.get("public")
    if public is not None:
        element.set("public", "true")
    record = record_of(element, language)
    if public is not None:
        element.set("public", public)
        record = replace(record, public=record.public and is_true(public))
    for line, each in zip(lines, elements, strict=True):
        set_line(each, line)
    return record, elements


@cache
def _group(element: str) -> str:
    return field_spec(element).group if element in field_table() else "FreeArea"


def _scope(priority: int, public: bool) -> str:
    return (f' priority="{priority}"' if priority else "") + ("" if public else ' public="false"')


def text_xml(text: str) -> str:
    return _escaped(text, _IN_TEXT)


def attribute_xml(name: str, text: str) -> str:
    return f' {name}="{_escaped(text, _IN_ATTRIBUTE)}"'


def _escaped(text: str, table: dict[int, str]) -> str:
    return NOT_IN_XML.sub("", text).translate(table) if _SPECIAL.search(text) else text
