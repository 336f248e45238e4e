"""Entries as simple Dublin Core."""

from collections.abc import Iterable, Iterator

from lxml import etree

from dmsite.bibliography.bibtexml import DECLARATION
from dmsite.bibliography.model import OTHERS, Entry
from dmsite.bibliography.style import link, source

_OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/"
_DC = "http://purl.org/dc/elements/1.1/"


def elements(entry: Entry) -> list[tuple[str, str]]:
    def names(*roles: str) -> list[str]:
        return [str(name) for role in roles for name in entry.names(role) if name != OTHERS]

    numbers = [f"{kind.upper()} {entry.get(kind)}" for kind in ("isbn", "issn") if entry.get(kind)]
    values = {
        "title": [entry.title],
        "creator": names("author"),
        "contributor": names("editor", "translator"),
        "subject": entry.keywords,
        "description": [entry.get("abstract"), entry.get("note")],
        "publisher": [entry.issuer],
        "date": [entry.get("date") or entry.year],
        "type": ["Text", entry.type, entry.get("type")],
        "identifier": [entry.key, link(entry), entry.get("url"), *numbers],
        "source": [source(entry) if entry.container else ""],
        "language": [entry.get("language") or entry.get("langid")],
        "relation": [entry.get("series"), entry.get("crossref")],
        "coverage": [entry.subject_place],
        "rights": [entry.get("copyright") or entry.get("rights")],
    }
    return [(name, text) for name, texts in values.items() for text in dict.fromkeys(texts) if text]


def write(entries: Iterable[Entry]) -> Iterator[str]:
    yield f"{DECLARATION}<records>\n"
    for entry in entries:
        record = etree.Element(f"{{{_OAI_DC}}}dc", nsmap={"oai_dc": _OAI_DC, "dc": _DC})
        for name, text in elements(entry):
            etree.SubElement(record, f"{{{_DC}}}{name}").text = text
        yield etree.tostring(record, encoding="unicode", pretty_print=True)
    yield "</records>\n"
