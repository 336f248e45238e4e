"""A record's fields as plain data, and the least change that makes the XML say the same."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from lxml import etree
from msgspec import Struct

from dmsite.catalogue import write
from dmsite.catalogue.explain import OURS
from dmsite.editor.records.files import Kind
from dmsite.model.fields import field_table
from dmsite.model.records import XML_LANG, is_true

if TYPE_CHECKING:
    from dmsite.editor.records.form import Part

GROUPS = frozenset(
    name for spec in field_table().values() for name in spec.group.split("/") if name
) - {"Resource", "Collection"}
SCOPE = (XML_LANG, "priority")
LINKS: dict[str, Kind] = {"InCollection": "collection", "Related": "object", "Cover": "object"}
_WORDLESS = (*LINKS, "Cites", "Resource")


class Node(Struct):
    """One element. Its language and priority are those in force, however it came by them."""

    tag: str
    key: int | None = None  # Its place among the record's elements; None for a new one.
    text: str = ""
    attributes: dict[str, str] = {}
    lang: str = ""
    priority: int = 0
    hidden: bool = False  # A group around it is private.
    children: list["Node"] = []
    uid: str = ""  # The browser's name for it, by which faults find their control.


class Scope(NamedTuple):
    lang: str
    priority: int
    public: bool


def scope_of(element: etree._Element, language: str) -> Scope:
    lang, priority, public = None, None, True
    for each in (element, *element.iterancestors()):
        lang, priority = lang or each.get(XML_LANG), priority or each.get("priority")
        public = public and is_true(each.get("public", "true"))
    number = (priority or "").strip()
    return Scope((lang or language).strip(), int(number) if number.isdecimal() else 0, public)


def name_of(tag: object) -> str:
    """As the model names elements: ours bare, and others with their namespace, even if empty."""
    name = str(tag)
    return name.removeprefix(OURS) if name.startswith("{") else "{}" + name


def fields_of(holder: etree._Element) -> Iterator[etree._Element]:
    for child in holder.iterchildren(etree.Element):
        if name_of(child.tag) in GROUPS:
            yield from fields_of(child)
        else:
            yield child


class Fields:
    """The fields of one record."""

    def __init__(self, record: etree._Element, language: str) -> None:
        self._record, self._language = record, language
        read, self._elements = write.located(record, language)
        self._keys = {element: key for key, element in enumerate(self._elements)}
        values = (*read.values, *(value for each in read.resources for value in each.values))
        self._texts = {value.line: value.text for value in values}

    def nodes(self) -> list[Node]:
        return [self._node(element) for element in fields_of(self._record)]

    def _node(self, element: etree._Element) -> Node:
        key, scope = self._keys[element], scope_of(element, self._language)
        return Node(
            tag=name_of(element.tag),
            key=key,
            text=self._texts.get(key, ""),
            attributes={name: text for name, text in element.items() if name not in SCOPE},
            lang=scope.lang,
            priority=scope.priority,
            hidden=_is_hidden(element),
            children=[self._node(child) for child in element.iterchildren(etree.Element)],
        )

    def set(self, nodes: Sequence[Node], parts: Mapping[str, "Part"]) -> None:
        self._fill(None, nodes, parts)

    def _fill(
        self, parent: etree._Element | None, nodes: Sequence[Node], parts: Mapping[str, "Part"]
    ) -> None:
        """With no parent, these are the record's own fields, which stand in groups."""
        old = fields_of(self._record) if parent is None else parent.iterchildren(etree.Element)
        unused = {self._keys[element]: element for element in old}
        alike: dict[str, list[etree._Element]] = {}
        for node in nodes:
            element = None if node.key is None else unused.pop(node.key, None)
            earlier, part = alike.setdefault(node.tag, []), parts.get(node.tag)
            if element is None:
                element = self._added(parent, node, list(parts), earlier)
            earlier.append(element)
            self._say(element, node)
            self._fill(element, node.children, {p.tag: p for p in part.children} if part else {})
        for element in unused.values():
            write.remove(element)
        for elements in alike.values():
            self._arrange([element for element in elements if not _is_hidden(element)])

    def _added(
        self,
        parent: etree._Element | None,
        node: Node,
        order: list[str],
        earlier: list[etree._Element],
    ) -> etree._Element:
        element = _blank(node.tag)
        holder = write.group_of(self._record, node.tag) if parent is None else parent
        later = (
            order[order.index(node.tag) + 1 :] if parent is not None and node.tag in order else ()
        )
        following = next((child for child in holder if name_of(child.tag) in later), None)
        if earlier and earlier[-1].getparent() is holder:
            write.insert(holder, element, earlier[-1])
        elif following is not None:  # A museum's schema may ask for a sequence.
            following.addprevious(element)
            element.tail = holder.text
        else:
            write.insert(holder, element)
        if node.lang and not node.tag.startswith("{") and node.tag not in _WORDLESS:
            element.set(XML_LANG, node.lang)
        return element

    def _say(self, element: etree._Element, node: Node) -> None:
        for name in element.keys():  # noqa: SIM118 - an element is no mapping
            if name not in node.attributes and name not in SCOPE:
                del element.attrib[name]
        for name, text in node.attributes.items():
            if element.get(name) != text:
                element.set(name, write.NOT_IN_XML.sub("", text).strip())
        if node.text != self._texts.get(self._keys.get(element, -1), ""):
            element.text = write.NOT_IN_XML.sub("", node.text).strip() or None
            for comment in element:
                comment.tail = None
        keep_scope(element, Scope(node.lang, node.priority, not node.hidden), self._language)

    def _arrange(self, wanted: list[etree._Element]) -> None:
        """Elements of one name exchange places, so that all around them stays as it is."""
        members = set(wanted)
        present = [e for e in self._record.iter() if e in members] if len(wanted) > 1 else wanted
        moves = [(old, new) for old, new in zip(present, wanted, strict=True) if old is not new]
        scopes = [scope_of(new, self._language) for _, new in moves]
        marks = [etree.Comment("") for _ in moves]
        for (old, _), mark in zip(moves, marks, strict=True):
            _exchange(old, mark)
        for (_, new), mark, scope in zip(moves, marks, scopes, strict=True):
            _exchange(mark, new)
            keep_scope(new, scope, self._language)


def keep_scope(element: etree._Element, wanted: Scope, language: str) -> None:
    """Spells out whatever the element would not inherit where it now stands."""
    scope = scope_of(element, language)
    if wanted.lang and scope.lang != wanted.lang:
        element.set(XML_LANG, wanted.lang)
    if scope.priority != wanted.priority:
        element.set("priority", str(wanted.priority))
    if scope.public and not wanted.public:
        element.set("public", "false")


def _is_hidden(element: etree._Element) -> bool:
    groups = (each for each in element.iterancestors() if name_of(each.tag) in GROUPS)
    return not all(is_true(group.get("public", "true")) for group in groups)


def _blank(name: str) -> etree._Element:
    if not name.startswith("{"):
        return etree.Element(OURS + name)
    namespace, _, local = name[1:].partition("}")
    if not namespace:  # Or else it would fall into the default namespace around it.
        return etree.Element(local, nsmap={None: ""})
    return etree.Element(name, nsmap={"own": namespace})


def _exchange(old: etree._Element, new: etree._Element) -> None:
    parent = old.getparent()
    assert parent is not None
    new.tail = old.tail
    parent.replace(old, new)
