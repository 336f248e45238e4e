"""Writes Hash elements into museum XML, and leaves every other byte of the file as it was."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat
from xml.sax.saxutils import quoteattr

from dmsite.media.seals import digest_in
from dmsite.model.records import NAMESPACE

Edit = tuple[int, int, bytes]
#: From a record's id, a line and a file's name to its hash, where it has one.
Digests = Callable[[str, int, str], str | None]
_TAG = re.compile(rb"""</?([^\s/>]+)(?:[^>"']|"[^"]*"|'[^']*')*>""")
_SOURCES = {"Resource": ("src", "poster"), "Track": ("src",)}


@dataclass
class _Element:
    name: str  # Empty outside our namespace.
    attributes: dict[str, str]
    line: int
    tag: bytes  # As written, with its prefix.
    start: int
    body: int
    is_empty_tag: bool
    closing: int = 0  # Where its end tag starts.
    end: int = 0
    text: str = ""
    children: list["_Element"] = field(default_factory=list)

    def named(self, name: str) -> list["_Element"]:
        return [child for child in self.children if child.name == name]


@dataclass
class Tally:
    """Files, by what became of their seals."""

    added: int = 0
    kept: int = 0
    renewed: list[tuple[str, str]] = field(default_factory=list)  # (record, file)
    dropped: list[tuple[str, str]] = field(default_factory=list)


def sealed(text: str, digests: Digests, is_gone: Callable[[str], bool], tally: Tally) -> str:
    """The text of a well-formed file, with a current Hash for each file that its records use."""
    data = text.encode()
    edits: list[Edit] = []
    _each_record(data, lambda record: edits.extend(_edits(data, record, digests, is_gone, tally)))
    pieces, place = [], 0
    for start, end, new in sorted(edits):
        pieces += [data[place:start], new]
        place = end
    return b"".join([*pieces, data[place:]]).decode()


def _each_record(data: bytes, visit: Callable[[_Element], None]) -> None:
    """Uses expat because, unlike lxml, it tells the very byte at which an element stands."""
    parser = expat.ParserCreate("utf-8", " ")
    open_elements: list[_Element] = []

    def begin(name: str, attributes: dict[str, str]) -> None:
        namespace, _, local = name.rpartition(" ")
        tag = _TAG.match(data, parser.CurrentByteIndex)
        assert tag
        element = _Element(
            local if namespace == NAMESPACE else "",
            attributes,
            parser.CurrentLineNumber,
            tag[1],
            *tag.span(),
            is_empty_tag=tag[0].endswith(b"/>"),
        )
        if open_elements and element.name != "ContentData":
            open_elements[-1].children.append(element)
        open_elements.append(element)

    def finish(_: str) -> None:
        element = open_elements.pop()
        element.closing = element.end = element.body
        if not element.is_empty_tag:
            element.closing = parser.CurrentByteIndex
            element.end = data.index(b">", element.closing) + 1
        if element.name == "ContentData":
            visit(element)

    def characters(text: str) -> None:
        if open_elements[-1].name == "Hash":
            open_elements[-1].text += text

    parser.StartElementHandler, parser.EndElementHandler = begin, finish
    parser.CharacterDataHandler = characters
    parser.Parse(data, True)


def _used(element: _Element, found: dict[str, int]) -> dict[str, int]:
    """The files named below an element, each with its first line."""
    for child in element.children:
        for attribute in _SOURCES.get(child.name, ()):
            if src := child.attributes.get(attribute, "").strip():
                found.setdefault(src, child.line)
        _used(child, found)
    return found


def _edits(
    data: bytes, record: _Element, digests: Digests, is_gone: Callable[[str], bool], tally: Tally
) -> list[Edit]:
    id, used = record.attributes.get("id", "").strip(), _used(record, {})
    control = next(iter(record.named("SystemControl")), None)
    edits, unsealed = [], dict(used)
    for seal in control.named("Hash") if control else ():
        if not (src := seal.attributes.get("src", "").strip()):
            continue
        unsealed.pop(src, None)
        if src not in used and is_gone(src):
            edits.append((seal.start - len(_line_start(data, seal.start)), seal.end, b""))
            tally.dropped.append((id, src))
        elif (digest := digests(id, seal.line, src)) == digest_in(seal.text):
            tally.kept += 1
        elif digest:
            start, end, new = _appending(seal, digest.encode())
            edits.append((min(start, seal.body), end, new))
            tally.renewed.append((id, src))
    hashes = {src: digest for src, line in unsealed.items() if (digest := digests(id, line, src))}
    tally.added += len(hashes)
    return [*edits, _adding(data, record, control, hashes)] if hashes else edits


def _adding(
    data: bytes, record: _Element, control: _Element | None, hashes: dict[str, str]
) -> Edit:
    """New elements take the prefix, line ends and indentation of their neighbours."""
    parent = control or record
    prefix = parent.tag[: parent.tag.find(b":") + 1]
    outer = _line_start(data, (control or record.children[-1]).start)
    inner = outer and outer + _indent_step(data, record)
    if control and control.children:
        inner = _line_start(data, control.children[-1].start)
    new = b"".join(
        b"%s<%sHash src=%s>%s</%sHash>"
        % (inner, prefix, quoteattr(src).encode(), digest.encode(), prefix)
        for src, digest in hashes.items()
    )
    if not control:
        new = b"%s<%sSystemControl>%s%s</%sSystemControl>" % (outer, prefix, new, outer, prefix)
    if not parent.children:
        return _appending(parent, new + outer)
    end = parent.closing
    while data[end - 1] in b" \t\r\n":
        end -= 1
    return end, end, new


def _appending(element: _Element, content: bytes) -> Edit:
    if element.is_empty_tag:
        return element.body - 2, element.body, b">%s</%s>" % (content, element.tag)
    return element.closing, element.closing, content


def _line_start(data: bytes, place: int) -> bytes:
    """The line end and indentation before a tag that begins its line; otherwise nothing."""
    match = re.search(rb"(?:\r\n|\r|\n)[ \t]*\Z", data[max(0, place - 200) : place])
    return match[0] if match else b""


def _indent_step(data: bytes, record: _Element) -> bytes:
    own, childs = (_line_start(data, e.start).lstrip(b"\r\n") for e in (record, record.children[0]))
    return childs.removeprefix(own)
