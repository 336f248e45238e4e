"""What the readers of XML formats share."""

import re
from pathlib import Path

from lxml import etree

from dmsite.catalogue.safe_xml import parse_xml
from dmsite.files import marked_encoding, read_bytes
from dmsite.importers import limits
from dmsite.importers.batch import WHOLE_SOURCE, Incoming
from dmsite.importers.cells import CellReader
from dmsite.importers.mapping import Column
from dmsite.importers.text import language_of, tidy
from dmsite.model.records import XML_LANG, Value
from dmsite.problems import InputError

_DECLARED = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']([\w.:-]+)[\"']")
# What Windows writes under these names has characters that the standard sets lack.
_SUPERSETS = {
    **dict.fromkeys(("shift_jis", "shift-jis", "sjis", "x-sjis", "windows-31j"), "cp932"),
    **dict.fromkeys(("gb2312", "gbk"), "gb18030"),
    "euc-kr": "cp949",
}
_TWO_LETTERS = {
    **{"eng": "en", "jpn": "ja", "deu": "de", "ger": "de", "fra": "fr", "fre": "fr", "nld": "nl"},
    **{"dut": "nl", "spa": "es", "ita": "it", "por": "pt", "zho": "zh", "chi": "zh", "kor": "ko"},
    **{"swe": "sv", "fin": "fi", "dan": "da", "nor": "no", "pol": "pl", "rus": "ru", "gre": "el"},
}


def read_xml(path: Path) -> tuple[bytes, etree._Element]:
    """A file as UTF-8, whatever it was written in, and its root."""
    shown = str(path)
    data = read_bytes(path, shown)
    declared = _DECLARED.match(data)
    encoding = marked_encoding(data) or (declared[1].decode().lower() if declared else "")
    if encoding not in ("", "utf-8"):
        try:
            text = data.decode(_SUPERSETS.get(encoding, encoding))
        except (LookupError, ValueError) as error:
            message = f"cannot be read as {encoding}. Correct the encoding in its first line."
            raise InputError.at(shown, 1, message) from error
        data = re.sub(r"\A\s*<\?xml\s[^>]*>", "", text).encode("utf-8", "replace")
    root = parse_xml(data.lstrip() if data.lstrip().startswith(b"<?xml") else data, shown)
    if root.xpath("boolean(" + "/*" * (limits.NESTING + 1) + ")"):
        message = f"nests elements more than {limits.NESTING} deep, which no catalogue does."
        raise InputError.at(shown, None, f"{message} Export it again.")
    return data, root


def local_name(element: etree._Element) -> str:
    return str(element.tag).rpartition("}")[2]


def text_of(element: etree._Element | None) -> str:
    """Its words, without the line breaks that only fold a long line of the file."""
    text = tidy("".join(element.itertext())) if element is not None else ""
    return "\n".join(" ".join(part.split()) for part in re.split(r"\n\s*\n", text))


def declared_language(element: etree._Element) -> str:
    tags = (each.get(XML_LANG, "").strip() for each in (element, *element.iterancestors()))
    primary, _, region = next(filter(None, tags), "").replace("_", "-").partition("-")
    tag = f"{_TWO_LETTERS.get(primary.lower(), primary.lower())}-{region}".removesuffix("-")
    is_valid = re.fullmatch(r"(?!und|zxx|mul)[a-z]{2,3}(-[A-Za-z0-9]{1,8})*", tag)
    return tag if is_valid else ""


class Builder:
    """Gathers one object's values, each once."""

    def __init__(self, element: etree._Element, language: str) -> None:
        self.incoming = Incoming("", [], [], element.sourceline or 0)
        self.language = language
        self._seen: set[str] = set()

    def value(self, source: etree._Element | str, column: Column) -> Value | None:
        text = source if isinstance(source, str) else text_of(source)
        declared = "" if isinstance(source, str) else declared_language(source)
        reader = CellReader(column.name, column, self.language)
        words = "".join(reader.parts(text))
        if not words.strip("-"):
            return None
        language = declared or language_of(text, self.language)
        return reader.value(words, language, public=not reader.looks_sensitive(text))

    def add(self, source: etree._Element | str, column: Column) -> None:
        self.keep(self.value(source, column))

    def keep(self, value: Value | None) -> None:
        if value and repr(value) not in self._seen:
            self._seen.add(repr(value))
            self.incoming.values.append((WHOLE_SOURCE, value))

    def has(self, element: str, language: str = "") -> bool:
        alike = (value for _, value in self.incoming.values if value.element == element)
        return any(language in ("", value.lang) for value in alike)

    def add_title(self, source: etree._Element) -> None:
        """The first in each language is the title, and the rest are other titles."""
        title = self.value(source, Column("Title"))
        if title and repr(title) not in self._seen:
            is_other = self.has("Title", title.lang)
            self.add(source, Column("Title", name="alternative" if is_other else ""))
