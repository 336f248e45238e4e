"""Telling the four formats apart by content, and reading any of them."""

import re
from collections.abc import Callable, Iterable, Iterator

from dmsite.bibliography import bibtex, bibtexml, dublin_core, endnote, ris
from dmsite.bibliography.model import Entry
from dmsite.catalogue.safe_xml import parse_xml
from dmsite.files import marked_encoding
from dmsite.problems import InputError, Problems

NAMES = {"bibtex": "BibTeX", "bibtexml": "BibTeXML", "ris": "RIS", "endnote": "EndNote XML"}
WRITERS: dict[str, Callable[[Iterable[Entry]], Iterator[str]]] = {
    "bibtex": bibtex.write,
    "bibtexml": bibtexml.write,
    "ris": ris.write,
    "endnote": endnote.write,
    "bib_dc": dublin_core.write,
}
_KANA = re.compile("[\u3041-\u30ff]{2}|[\u4e00-\u9fff]{4}")
_HEAD = 65_536
_XML_ROOT = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->|<![^\[>]*(?:\[.*?\])?\s*>)*+(<.*)", re.DOTALL)
_TEXT_SIGNS = {
    "bibtex": re.compile(r"^[ \t]*@[a-zA-Z]+[ \t]*[{(]", re.MULTILINE),
    "ris": re.compile(r"^[ \t]*TY  ?- ", re.MULTILINE),
}


def recognise(data: bytes) -> str | None:
    """The bibliographic format of a file that starts with these bytes, if it has one."""
    head = data[:_HEAD].decode(_unicode_encoding(data) or "latin-1", "replace").replace("\r", "\n")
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


def read(data: bytes, format: str, shown: str, language: str, problems: Problems) -> list[Entry]:
    if format == "bibtexml":
        return bibtexml.read(bibtexml.parse(data, shown), shown, problems)
    if format == "endnote":
        return endnote.read(parse_xml(data, shown), shown)
    text = _text(data, shown, language, problems).replace("\r\n", "\n").replace("\r", "\n")
    return (bibtex if format == "bibtex" else ris).read(text, shown, problems)


def _unicode_encoding(data: bytes) -> str | None:
    unmarked = {0: "utf-16-be", 1: "utf-16-le"}.get(data[:2].find(b"\0"))
    return marked_encoding(data) or unmarked


def _text(data: bytes, shown: str, language: str, problems: Problems) -> str:
    """Neither BibTeX nor RIS names its encoding, so any but Unicode is a guess, and is said."""
    marked = _unicode_encoding(data)
    japanese = ("euc_jp", "cp932")
    for encoding in [marked] if marked else ["iso2022_jp", "utf-8", *japanese, "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding == "iso2022_jp" and b"\x1b$" not in data:
            continue
        if encoding in japanese and not (_KANA.search(text) or language.startswith("ja")):
            continue
        if encoding in (*japanese, "cp1252"):
            remedy = "If letters look wrong, save it as UTF-8 and import it again."
            problems.warning(shown, None, f"is not UTF-8, and was read as {encoding}. {remedy}")
        return text
    raise InputError.at(shown, None, "its encoding is not known. Save it again as UTF-8.")
