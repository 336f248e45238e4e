"""The zeros that an xlsx cell's number format shows, which are part of a number like 000435.

The workbook reader gives only the value. Nothing is rounded, so no digit is lost either way.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from dmsite.catalogue.safe_xml import SAFE, parse_xml

_WORDS = r'(?:"[^"]*"|\\.)*'
_FORMAT = re.compile(rf"({_WORDS})(0+)(?:\.(0+))?({_WORDS})(?:_.)?")
_NUMBER = re.compile(r"([0-9]+)(?:\.([0-9]+))?")
_PLACE = re.compile("([A-Z]+)([0-9]+)")
_BUILT_IN = {"2": "0.00"}


class Zeros(NamedTuple):
    before: str
    whole: int
    decimals: int
    after: str

    def shown(self, text: str) -> str:
        if not (number := _NUMBER.fullmatch(text)):
            return text
        decimals = (number[2] or "").ljust(self.decimals, "0")
        digits = number[1].zfill(self.whole) + "." * bool(decimals) + decimals
        return self.before + digits + self.after


def column_number(letters: str) -> int:
    """From 1, for A."""
    return sum((ord(letter) - 64) * 26**n for n, letter in enumerate(letters[::-1][:9]))


def padded_cells(archive: zipfile.ZipFile) -> Iterator[tuple[str, int, int, Zeros]]:
    """The sheet, row, column and format of each such number. Rows and columns count from 1."""
    styles = _styles(archive)
    for name, part in _sheets(archive) if styles else ():
        with archive.open(part) as sheet:
            for _, row in etree.iterparse(sheet, tag="{*}row", **SAFE):
                for cell in row:
                    zeros, place = styles.get(cell.get("s", "")), _PLACE.match(cell.get("r", ""))
                    if zeros and place and cell.get("t", "n") == "n" and len(cell):
                        yield name, int(place[2]), column_number(place[1]), zeros
                row.clear()


def _elements(archive: zipfile.ZipFile, part: str, path: str) -> list[etree._Element]:
    if part not in archive.namelist():
        return []
    return parse_xml(archive.read(part), part).findall(path)


def _styles(archive: zipfile.ZipFile) -> dict[str, Zeros]:
    own = _elements(archive, "xl/styles.xml", "{*}numFmts/{*}numFmt")
    codes = _BUILT_IN | {each.get("numFmtId", ""): each.get("formatCode", "") for each in own}
    found = {}
    for number, style in enumerate(_elements(archive, "xl/styles.xml", "{*}cellXfs/{*}xf")):
        if code := _FORMAT.fullmatch(codes.get(style.get("numFmtId", ""), "")):
            before, after = (re.sub(r'"|\\(.)', r"\1", words) for words in (code[1], code[4]))
            found[str(number)] = Zeros(before, len(code[2]), len(code[3] or ""), after)
    return found


def _sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "{*}Relationship")
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in _elements(archive, "xl/workbook.xml", "{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
        part = posixpath.normpath(posixpath.join("/xl", targets.get(link, "")))[1:]
        if part in archive.namelist():
            yield sheet.get("name", ""), part
