"""Recognises a file by its contents. To add a format, add a row to `FORMATS`."""

import re
from pathlib import Path
from typing import NamedTuple

from dmsite.bibliography.formats import recognise
from dmsite.files import marked_encoding
from dmsite.importers import limits
from dmsite.importers.tables.workbooks import SIGNATURES
from dmsite.problems import InputError

_HEAD_BYTES = 1 << 16
_XML = r"\A\s*<(?s:.*?)"


class Format(NamedTuple):
    sign: str  # A pattern for the text at the start of the file.
    #: "module:function" of `(session, path) -> Outcome`, which writes through
    #: `session.transaction`. It is named, so that its libraries load only when it is needed.
    importer: str


FORMATS = (
    Format(_XML + r"urn:dmsite:exhibition:", "dmsite.importers.xml.museum:import_museum_xml"),
    Format(_XML + r"www\.lido-schema\.org[\"']", "dmsite.importers.xml.lido:import_lido"),
    Format(
        _XML + r"(?:purl\.org/dc/(?:elements|terms)|openarchives\.org/OAI/2\.0)/",
        "dmsite.importers.xml.dublin_core:import_dublin_core",
    ),
)
FOLDER = "dmsite.importers.photographs:import_folder"
BIBLIOGRAPHY = "dmsite.importers.references:import_references"
TABLE = "table"  # Tables are planned together, since one may be joined to another.
_REFUSED = (
    (r"\A%PDF-", "is a PDF"),
    (r"\A\s*<(?i:!doctype\s+html|html|table|meta|head)", "is a web page"),
    (
        r"\A\s*<[?!\w][^\n,;\t]*>\s*(?:<|\Z)|\A\s*<\?xml",
        "is XML of a kind that dmsite does not read",
    ),
    (r'\A\s*(?:\[\s*)?\{\s*"', "is JSON"),
    (r"\A(?:\xff\xd8\xff|\x89PNG|GIF8|II\*\0|MM\0\*)", "is a picture"),
    (r"(?:[\x01-\x08\x0e-\x1a][^\n]{0,40}){20}|\A\x1f\x8b|\ASQLite|\A....Standard", "is not text"),
)


def importer_of(path: Path) -> str:
    if path.is_dir():
        return FOLDER
    if not path.is_file():
        raise InputError.at(str(path), None, "there is no such file. Check its name and folder.")
    limits.check_file_size(path.stat().st_size, str(path))
    with path.open("rb") as stream:
        head = stream.read(_HEAD_BYTES)
    if head.startswith(SIGNATURES):
        return TABLE
    if recognise(head):
        return BIBLIOGRAPHY
    wide = (
        "utf-16-le" if head.startswith(b"<\0") else "utf-16-be" if head.startswith(b"\0<") else ""
    )
    text = head.decode(marked_encoding(head) or wide or "latin-1", "ignore")
    for format in FORMATS:
        if re.search(format.sign, text):
            return format.importer
    for sign, fault in _REFUSED:
        if re.search(sign, text):
            remedy = "Import a table (CSV, xlsx, xls, ods), museum XML, Dublin Core, LIDO, a"
            remedy += " bibliography or a folder of photographs."
            raise InputError.at(str(path), None, f"{fault}. {remedy}")
    return TABLE
