"""Reads a record in whichever syntax it came: GRS-1, XML, MARC 21 or plain text."""

import contextlib
import io
import tomllib
from pathlib import Path

from lxml import etree

from dmsite.crosswalks import DUBLIN_CORE
from dmsite.gateway.items import Item, Medium, Rendition, Rows, add, cleaned, web_link
from dmsite.z3950.ber import ProtocolError
from dmsite.z3950.client import Retrieved
from dmsite.z3950.codec import Fields, decode
from dmsite.z3950.foreign_xml import local_name, parse_foreign
from dmsite.z3950.numbers import OIDS, TAGS, VARIANTS
from dmsite.z3950.records import Node

_NAMES = {tag: name for name, tag in TAGS.items()}
_ABOUT_THE_RECORD = (1, 4)  # Tag types that tell a reader nothing, but for these names.
_WORTH_KEEPING = ("url", "localControlNumber")
_MARC = tomllib.loads(Path(__file__).with_name("marc.toml").read_text(encoding="utf-8"))
_MarcField = tuple[str, list[tuple[str, str]]]  # A tag, and subfields by their codes.


def read_item(record: Retrieved, encoding: str) -> Item:
    """An item with nothing in it, if the record cannot be read."""
    item, data = Item(), record.data
    with contextlib.suppress(ProtocolError):
        if record.is_ber and record.syntax == OIDS["grs1"]:
            _gather(item, _grs1_nodes(decode("GenericRecord", data), encoding))
        elif record.is_ber:
            item.text = cleaned(decode("Text", data).decode(encoding, "replace"))
        elif data[:5].isdigit() and data.endswith(b"\x1d"):
            _gather_marc(item, _marc_fields(data, encoding))
        elif (root := parse_foreign(data)) is None:
            item.text = cleaned(data.decode(encoding, "replace"))
        elif root.find(".//{*}datafield") is not None:
            _gather_marc(item, _marcxml_fields(root))
        else:
            _gather(item, [_xml_node(root)])
    return item


def _grs1_nodes(elements: list[Fields], encoding: str) -> list[Node]:
    nodes = []
    for element in elements:
        kind, tag, (form, content) = element.get("tagType"), element["tag"][1], element["content"]
        name = _NAMES.get((kind or 0, tag), "")
        label = tag.decode(encoding, "replace") if isinstance(tag, bytes) else f"({kind},{tag})"
        if form == "subtree":
            nodes.append(Node(name or label, _grs1_nodes(content, encoding), is_local=not name))
        elif form in ("text", "date", "number"):
            text = str(content) if form == "number" else content.decode(encoding, "replace")
            if kind not in _ABOUT_THE_RECORD or name in _WORTH_KEEPING:
                mime, size = _variant(element)
                nodes.append(Node(name or label, text, is_local=not name, mime=mime, size=size))
    return nodes


def _variant(element: Fields) -> tuple[str, str]:
    """The MIME type and the size. Where the size belongs is unsure, so any other word will do."""
    said = {
        (triple["class"], triple["type"]): triple["value"][1].decode(errors="replace")
        for triple in element.get("variant", {}).get("triples", ())
        if triple["value"][0] == "text"
    }
    mime = said.pop(VARIANTS["mime"], "")
    return mime, said.get(VARIANTS["size"]) or next(iter(said.values()), "")


def _xml_node(element: etree._Element) -> Node:
    name, children = local_name(element), list(element.iterchildren(etree.Element))
    is_local = name not in TAGS or "label" in element.attrib
    is_mixed = bool((element.text or "").strip()) or name in DUBLIN_CORE
    if children and not is_mixed:
        return Node(name, [_xml_node(child) for child in children], is_local=is_local)
    text = "".join(element.itertext(etree.Element))
    mime, size = element.get("type", ""), element.get("size", "")
    return Node(element.get("label", name), text, is_local=is_local, mime=mime, size=size)


def _gather(item: Item, nodes: list[Node]) -> None:
    for node in nodes:
        if isinstance(node.content, str):
            add(item.own if node.is_local else item.named, node.name, node.content)
        elif node.name != "mrObject":
            _gather(item, node.content)
        elif (medium := _medium(node.content)).renditions:
            item.media.append(medium)


def _medium(nodes: list[Node]) -> Medium:
    medium = Medium()
    for node in nodes:
        if isinstance(node.content, str):
            add(medium.texts, node.name, node.content)
            continue
        parts: Rows = {}
        for part in node.content:
            add(parts, part.name, part.content if isinstance(part.content, str) else "")
        width, height = (_pixels(parts.get(name, [""])[0]) for name in ("width", "height"))
        for part in node.content:
            if part.name == "resource" and (address := web_link(cleaned(str(part.content)))):
                size, mime = cleaned(part.size), cleaned(part.mime)
                medium.renditions.append(Rendition(address, size, mime, width, height))
    return medium


def _pixels(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 7 else 0


def _marc_fields(data: bytes, encoding: str) -> list[_MarcField]:
    import pymarc

    # Under its default, pymarc lets the record's leader choose between UTF-8 and MARC-8.
    stated = "iso8859-1" if encoding == "utf-8" else encoding
    is_utf8 = encoding == "utf-8" and not data.isascii() and _is_utf8(data)
    try:
        with contextlib.redirect_stderr(io.StringIO()):
            record = pymarc.Record(
                data, force_utf8=is_utf8, utf8_handling="replace", file_encoding=stated
            )
    except (pymarc.PymarcException, ValueError, IndexError) as error:
        raise ProtocolError("the MARC record is malformed") from error
    return [
        (each.tag, [("", each.data or "")] if each.control_field else list(each.subfields))
        for each in record.fields
    ]


def _is_utf8(data: bytes) -> bool:
    return data.decode(errors="ignore").encode() == data


def _marcxml_fields(root: etree._Element) -> list[_MarcField]:
    return [
        (each.get("tag", ""), [(part.get("code", ""), part.text or "") for part in each])
        for each in root.iterfind(".//{*}datafield")
    ]


def _gather_marc(item: Item, fields: list[_MarcField]) -> None:
    for name, places in _MARC.items():
        for place in places:
            for subfields in (subfields for tag, subfields in fields if tag == place[:3]):
                text = " ".join(text.strip() for code, text in subfields if code in [*place[3:]])
                add(item.named, name, text if name == "url" else text.rstrip(" /:;,="))
    lines = (
        " ".join([tag, *(f"${code} {text}" if code else text for code, text in subfields)])
        for tag, subfields in fields
    )
    item.text = cleaned("\n".join(lines))
