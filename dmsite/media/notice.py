"""Puts the rights notice into encoded pictures as XMP. A new licence so encodes nothing again."""

import functools
import re
import struct
from html import escape

from dmsite.media.sizes import Size
from dmsite.model.assets import Terms

_LONGEST_TEXT = 2000  # The whole notice must fit one JPEG segment, of 64 KB.
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_XMP_SEGMENT = b"http://ns.adobe.com/xap/1.0/\0"
_HAS_XMP, _HAS_ALPHA = 0x04, 0x10


def _text(text: str) -> str:
    return escape(_NOT_XML.sub("", text[:_LONGEST_TEXT]), quote=False)


def _worded(name: str, text: str) -> str:
    item = f'<rdf:li xml:lang="x-default">{_text(text)}</rdf:li>'
    return f"<{name}><rdf:Alt>{item}</rdf:Alt></{name}>" if text else ""


@functools.lru_cache(256)
def xmp(terms: Terms | None) -> bytes:
    """The properties that photo software and image search read."""
    if terms is None:
        return b""
    forbidden = "" if terms.copy_allowed else "Copying is not permitted."
    usage = "; ".join(filter(None, (terms.licence, terms.usage, forbidden)))
    properties = _worded("dc:rights", terms.holder or terms.licence)
    properties += _worded("xmpRights:UsageTerms", usage)
    if terms.holder:
        owner = f"<rdf:Bag><rdf:li>{_text(terms.holder)}</rdf:li></rdf:Bag>"
        properties += f"<xmpRights:Owner>{owner}</xmpRights:Owner>"
    if terms.licence_url:
        address = _text(terms.licence_url)
        properties += f"<xmpRights:WebStatement>{address}</xmpRights:WebStatement>"
    return (
        '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>'
        '<x:xmpmeta xmlns:x="adobe:ns:meta/">'
        '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
        '<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"'
        ' xmlns:xmpRights="http://ns.adobe.com/xap/1.0/rights/">'
        f'{properties}</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="r"?>'
    ).encode()


def in_webp(data: bytes, size: Size, notice: bytes) -> bytes:
    if not notice:
        return data
    chunks = data[12:]
    flags = _HAS_XMP
    if chunks.startswith(b"VP8X"):
        flags, chunks = flags | (chunks[8] & _HAS_ALPHA), chunks[18:]
    canvas = b"".join((side - 1).to_bytes(3, "little") for side in size)
    header = _chunk(b"VP8X", struct.pack("<I", flags) + canvas)
    return _chunk(b"RIFF", b"WEBP" + header + chunks + _chunk(b"XMP ", notice))


def _chunk(name: bytes, data: bytes) -> bytes:
    return name + struct.pack("<I", len(data)) + data + b"\0" * (len(data) % 2)


def in_jpeg(data: bytes, notice: bytes) -> bytes:
    if not notice:
        return data
    start = 4 + int.from_bytes(data[4:6]) if data[2:4] == b"\xff\xe0" else 2  # JFIF stays first.
    body = _XMP_SEGMENT + notice
    return data[:start] + b"\xff\xe1" + (len(body) + 2).to_bytes(2) + body + data[start:]
