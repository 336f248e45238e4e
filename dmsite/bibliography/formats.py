"""The formats of bibliographies, and how their contents tell them apart."""

import re
from collections.abc import Callable, Iterable, Iterator

from dmsite.bibliography import bibtex, bibtexml, dublin_core, endnote, ris
from dmsite.bibliography.model import Entry
from dmsite.files import marked_encoding

NAMES = {"bibtex": "BibTeX", "bibtexml": "BibTeXML", "ris": "RIS", "endnote": "EndNote XML"}
WRITERS: dict[str, Callable[[Iterable[Entry]], Iterator[str]]] = {
    "bibtex": bibtex.write,
    "bibtexml": bibtexml.write,
    "ris": ris.write,
    "endnote": endnote.write,
    "bib_dc": dublin_core.write,
}
_HEAD = 65_536
_XML_ROOT = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->|<![^\[>]*(?:\[.*?\])?\s*>)*+(<.*)", re.DOTALL)
_TEXT_SIGNS = {
    "bibtex": re.compile(r"^[ \t]*@[a-zA-Z]+[ \t]*[{(]", re.MULTILINE),
    "ris": re.compile(r"^[ \t]*TY(?:\xc2?\s){1,2}-", re.MULTILINE),
}


def recognise(data: bytes) -> str | None:
    """The bibliographic format of a file that starts with these bytes, if it has one."""
    wide = {0: "utf-16-be", 1: "utf-16-le"}.get(data[:2].find(b"\0"), "latin-1")
    head = data[:_HEAD].decode(marked_encoding(data) or wide, "replace").replace("\r", "\n")
    if root := _XML_ROOT.match(head):
        if re.match(r"<(?:\w+:)?file[\s>/]", root[1]) and re.search("bibtex|<entry", head):
            return "bibtexml"
        return "endnote" if re.match(r"<xml[^<]*<records[\s>/]", root[1], re.I) else None
    found = [(m.start(), name) for name, sign in _TEXT_SIGNS.items() if (m := sign.search(head))]
    if not found:
        return None
    start, name = min(found)
    prose = re.sub(r"(?m)^\s*%.*", "", head[:start]).strip()
    header = prose.partition("\n")[0]
    in_a_cell = re.search(r"[,;\t]", header) and (prose.count('"') % 2 or header[:1] in "{[")
    return None if in_a_cell else name  # A table may quote a reference.
