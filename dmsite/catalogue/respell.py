"""Copies a record out of its file, whole and standing on its own, under any prefix."""

from lxml import etree

from dmsite.catalogue.explain import OURS
from dmsite.catalogue.write import INDENT, attribute_xml, text_xml
from dmsite.model.fields import field_table
from dmsite.model.records import NAMESPACE, XML_LANG

_ADDITIONS = {"Description", "Collection", "Cover", "Field"} | {
    key for key, spec in field_table().items() if spec.group.startswith("Content/Description")
}
# An element without words says something only if it has one of these.
_FACTS = frozenset({"id", "ref", "src", "href", "lat", "lon", "from", "to"})


def respelt(record: etree._Element, language: str, prefix: str = "", in_full: bool = False) -> str:
    """The record without empty elements. `in_full` spells out `cidf` and `priority` on each."""
    parent = record.getparent()
    inherited = {XML_LANG: language, **(dict(parent.items()) if parent is not None else {})}
    scope = {key: inherited[key] for key in (XML_LANG, "priority", "public") if key in inherited}
    own = scope | dict(record.items())
    if scope.get("public", "").strip() in ("false", "0"):
        own["public"] = "false"
    return _Speller(prefix, in_full).element(record, {"id": "", **own}, "0", 1)


class _Speller:
    def __init__(self, prefix: str, in_full: bool) -> None:
        self._prefix, self._in_full = f"{prefix}:" if prefix else "", in_full

    def element(
        self, node: etree._Element, marks: dict[str, str], priority: str, depth: int
    ) -> str:
        margin, tag = INDENT * depth, str(node.tag)
        if not tag.startswith(OURS):
            return margin + self._foreign(node) + "\n"
        name, priority = tag.removeprefix(OURS), marks.get("priority", priority)
        if node.find("*") is None:
            inner = text_xml("".join(node.itertext()))
        else:
            children = (
                self.element(child, dict(child.items()), priority, depth + 1)
                if isinstance(child.tag, str)
                else f"{margin}{INDENT}<!--{child.text}-->\n"
                for child in node.iterchildren(etree.Element, etree.Comment)
            )
            inner = f"\n{''.join(children)}{margin}"
        if not inner.strip() and not _FACTS & marks.keys():
            return ""
        if self._in_full:
            marks |= {"cidf": "0" if name in _ADDITIONS else "1", "priority": priority}
        spelt = "".join(
            attribute_xml("xml:lang" if key == XML_LANG else key, text)
            for key, text in marks.items()
            if key == XML_LANG or not key.startswith("{")
        )
        name = self._prefix + name
        return f"{margin}<{name}{spelt}" + (f">{inner}</{name}>\n" if inner.strip() else "/>\n")

    def _foreign(self, node: etree._Element) -> str:
        """The museum's own element, as it is, with the namespaces that it uses."""
        xml = etree.tostring(node, method="c14n", exclusive=True).decode()
        needs_no_default = any(not str(e.tag).startswith("{") for e in node.iter(etree.Element))
        if needs_no_default and node.nsmap.get(None) in (None, NAMESPACE, ""):
            start = len(xml.split(">")[0].split()[0])
            declared = ' xmlns=""' in xml.split(">")[0]
            return xml if declared else f'{xml[:start]} xmlns=""{xml[start:]}'
        return xml
