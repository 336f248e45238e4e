"""EndNote XML, of today's kind and the older one whose elements are in capitals."""

from collections import Counter
from collections.abc import Iterable, Iterator

from lxml import etree

from dmsite.bibliography.managers import entry_from, slot_values
from dmsite.bibliography.model import PARAGRAPH, Entry, one_line
from dmsite.bibliography.vocabulary import endnote_number, tags_in, type_in, types_from

_PATHS = tags_in("endnote")
_OLDER = {
    **{"authors/author": "author", "secondary-authors/secondary-author": "editor"},
    **{"title": "title", "secondary-title": "container", "tertiary-title": "series"},
    **{"year": "year", "date": "month", "place-published": "address", "url": "url"},
    **{"type-of-work": "type", "original-pub": "origtitle"},
}
_OLDER_TYPES = {
    **{"0": "article", "1": "book", "2": "phdthesis", "3": "proceedings", "7": "incollection"},
    **{"9": "book", "10": "techreport", "16": "online", "31": "misc"},
}
_SLOTS = {path: slot for slot, paths in _PATHS.items() for path in paths} | _OLDER
_TYPES = types_from("endnote")
_OTHER = "endnote-"


def read(root: etree._Element, shown: str) -> list[Entry]:
    records = [(record, list(_leaves(record, ""))) for record in root.iter("{*}record", "RECORD")]
    labels = Counter(one_line(dict(leaves).get("label", "")) for _, leaves in records)
    entries = []
    for record, leaves in records:
        found = {path: one_line(text) for path, text in leaves}
        label = found.get("label", "")
        key = label if labels[label] == 1 else ""  # Some people label many records "to read".
        typed = record.find("{*}ref-type")
        type_name = "" if typed is None else typed.get("name", "")
        kind = _TYPES.get(type_name.lower() or found.get("ref-type", ""))
        kind = kind or _OLDER_TYPES.get(found.get("reference-type", ""))
        slots = [
            (_SLOTS.get(path) or _OTHER + path.replace("/", "."), text.replace("\r", PARAGRAPH))
            for path, text in leaves
            if path not in ("ref-type", "reference-type") and not (path == "label" and key)
        ]
        slots += [] if kind else [("type", type_name)]
        entries.append(entry_from(key, kind or "misc", slots, shown, record.sourceline or 0))
    return entries


def _leaves(element: etree._Element, above: str) -> Iterator[tuple[str, str]]:
    for child in element.iterchildren(etree.Element):
        path = above + _name(child)
        if any(_name(inner) not in ("style", "styles") for inner in child.iterchildren("*")):
            yield from _leaves(child, path + "/")
        else:
            yield path, str(child.xpath("string()"))


def _name(element: etree._Element) -> str:
    return str(element.tag).rpartition("}")[2].lower().replace("_", "-")


def write(entries: Iterable[Entry]) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<xml><records>\n'
    for entry in entries:
        record = etree.Element("record")
        kind = etree.SubElement(record, "ref-type", name=type_in("endnote", entry.type))
        kind.text = str(endnote_number(entry.type))
        for slot, (path, *_) in _PATHS.items():
            for value in slot_values(entry, slot):
                _add(record, path, value)
            if slot == "abstract":  # Where EndNote has it.
                _add(record, "label", entry.key)
        yield etree.tostring(record, encoding="unicode") + "\n"
    yield "</records></xml>\n"


def _add(parent: etree._Element, path: str, text: str) -> None:
    *groups, name = path.split("/")
    for group in groups:
        existing = parent.find(group)
        parent = etree.SubElement(parent, group) if existing is None else existing
    style = {"face": "normal", "font": "default", "size": "100%"}
    leaf = etree.SubElement(etree.SubElement(parent, name), "style", style)
    leaf.text = text.replace(PARAGRAPH, "\r")
