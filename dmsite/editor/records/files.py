"""One file of records, which keeps every byte outside the records that change."""

import codecs
import re
from collections.abc import Iterator
from typing import Literal

from lxml import etree

from dmsite.catalogue import write
from dmsite.catalogue.explain import local_name
from dmsite.catalogue.read import RECORD_TAGS
from dmsite.catalogue.safe_xml import parse_xml

Kind = Literal["object", "collection"]
TAGS: dict[Kind, str] = {"object": RECORD_TAGS[0], "collection": RECORD_TAGS[1]}
EMPTY = write.file_xml([])
_NAMES = ("ContentData", "Collection")
_MARKUP = re.compile(
    r"<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>"
    r"""|<(/?)(?:[^\s<>/:]+:)?(?:ContentData|Collection)(?=[\s/>])(?:[^>"']|"[^"]*"|'[^']*')*>""",
    re.DOTALL,
)
_WIDE = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


def kind_of(element: etree._Element) -> Kind:
    return "collection" if element.tag == TAGS["collection"] else "object"


def id_of(element: etree._Element) -> str:
    return element.get("id", "").strip()


def records_in(root: etree._Element) -> list[etree._Element]:
    return [root] if root.tag in RECORD_TAGS else list(root.iterchildren(*RECORD_TAGS))


class RecordFile:
    """Change its elements, say which with `changed`, and take the result from `spelt`."""

    def __init__(self, data: bytes, shown: str) -> None:
        self.data, self.shown = data, shown
        self.root = parse_xml(data, shown)
        self.records = records_in(self.root)
        self._by_id = {(kind_of(e), id_of(e)): e for e in reversed(self.records)}
        self._as_read = self.records if self.is_one_record else _named_like_records(self.root)
        self._changed: set[etree._Element] = set()
        self._removed: set[etree._Element] = set()
        self._added: list[etree._Element] = []

    @property
    def is_one_record(self) -> bool:
        return self.root.tag in RECORD_TAGS

    def find(self, kind: Kind, id: str) -> etree._Element | None:
        return self._by_id.get((kind, id))

    def changed(self, record: etree._Element) -> None:
        self._changed.add(record)

    def add(self, record: etree._Element) -> etree._Element:
        self._added.append(write.insert(self.root, record))
        return record

    def remove(self, record: etree._Element) -> None:
        self._removed.add(record)
        if record is not self.root:
            self.root.remove(record)

    def spelt(self) -> bytes:
        """The file as it now is. One that cannot be patched is written anew, in UTF-8."""
        if self.root in self._removed:
            return EMPTY
        encoding = _WIDE.get(self.data[:2]) or self.root.getroottree().docinfo.encoding or "utf-8"
        try:
            text = self.data.decode(encoding)
            if text.encode(encoding) == self.data:
                return self._patched(text).encode(encoding, "xmlcharrefreplace")
        except (LookupError, ValueError):
            pass
        return write.tree_xml(self.root)

    def _patched(self, text: str) -> str:
        newline = "\r\n" if "\r\n" in text else "\n"
        pieces, place, end = [], 0, 0
        for record, (start, end) in zip(self._as_read, _spans(text), strict=True):
            if record in self._removed:
                pieces.append(text[place:start].rstrip())
                place = end
            elif record in self._changed:
                pieces += [text[place:start], _text_of(record).replace("\n", newline)]
                place = end
        if self._added:
            if not end:
                raise ValueError("there is no record to follow")
            added = "".join(f"\n{write.INDENT}{_text_of(record)}" for record in self._added)
            pieces += [text[place:end], added.replace("\n", newline)]
            place = end
        return "".join([*pieces, text[place:]])


def _named_like_records(root: etree._Element) -> list[etree._Element]:
    return [child for child in root.iterchildren(etree.Element) if local_name(child.tag) in _NAMES]


def _spans(text: str) -> Iterator[tuple[int, int]]:
    """Where each outermost record starts and ends; lxml tells only lines."""
    depth = start = 0
    for found in _MARKUP.finditer(text):
        if found[1] is None:
            continue
        if not depth:
            start = found.start()
        depth += -1 if found[1] else not found[0].endswith("/>")
        if not depth:
            yield start, found.end()


def _text_of(record: etree._Element) -> str:
    """Without the namespaces that lxml repeats from the root."""
    start, _, rest = etree.tostring(record, encoding="unicode", with_tail=False).partition(">")
    parent = record.getparent()
    for prefix, namespace in parent.nsmap.items() if parent is not None else ():
        start = start.replace(f' xmlns{f":{prefix}" if prefix else ""}="{namespace}"', "", 1)
    return f"{start}>{rest}"
