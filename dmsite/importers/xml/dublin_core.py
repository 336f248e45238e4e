"""Imports Dublin Core: single records, and pages of an OAI-PMH harvest."""

import re
from pathlib import Path
from urllib.parse import unquote

from lxml import etree

from dmsite.dates import DateReader
from dmsite.importers.batch import WHOLE_SOURCE, Batch, Incoming, Outcome
from dmsite.importers.guessing.headers import as_label
from dmsite.importers.intake import Intake
from dmsite.importers.mapping import Column
from dmsite.importers.pictures import MEDIA_FILE
from dmsite.importers.session import Session
from dmsite.importers.xml.reading import Builder, local_name, read_xml, text_of
from dmsite.model.records import Resource
from dmsite.model.text import is_web_address
from dmsite.problems import InputError

_ELEMENTS = ("{http://purl.org/dc/elements/1.1/}*", "{http://purl.org/dc/terms/}*")
_COLUMNS = {
    "alternative": Column("Title", name="alternative"),
    "creator": Column("Creator"),
    "contributor": Column("Creator", role="contributor"),
    "publisher": Column("Creator", role="publisher"),
    "subject": Column("Keywords"),
    "abstract": Column("Abstract"),
    "description": Column("Explanation"),
    "date": Column("Date"),
    "created": Column("Date", event="made"),
    "issued": Column("Date", name="Issued"),
    "dateSubmitted": Column("Date", event="acquired"),
    "temporal": Column("Date", name="period"),
    "coverage": Column("Place"),
    "spatial": Column("Place"),
    "type": Column("Type"),
    "extent": Column("Dimensions"),
    "medium": Column("Material"),
    "provenance": Column("Provenance"),
    "identifier": Column("OtherCode"),
    "rights": Column("Statement"),
    "license": Column("Statement"),
    "rightsHolder": Column("Holder"),
    "language": Column(name="Language", display=False),
}
_MOMENT = re.compile(r"\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-][\d:]+)?")
_FILE = re.compile(r"(?:[a-z]+/[\w.+-]+ )?(https?://\S+)")  # A repository may put the type first.
_MIME = re.compile(r"[a-z]+/[\w.+-]+")


def import_dublin_core(session: Session, path: Path) -> Outcome:
    shown, root = str(path), read_xml(path)[1]
    outcome, dates = Outcome(shown, unit="record"), DateReader()
    parents = (element.getparent() for element in root.iter(*_ELEMENTS))
    records = [parent for parent in dict.fromkeys(parents) if parent is not None]
    deleted = [header for header in root.iter("{*}header") if header.get("status") == "deleted"]
    if not records and not deleted:
        refusal = text_of(root.find("{*}error"))
        message = f"holds the server's error “{refusal}”." if refusal else "holds no Dublin Core."
        raise InputError.at(shown, None, f"{message} Harvest it with metadataPrefix=oai_dc.")
    intake = Intake(session, session.name_for(path.stem), path)
    objects = [_incoming(record, session.language, dates) for record in records]
    outcome.rows = len(objects) + len(deleted)
    outcome.skipped.update(["marked as deleted"] * len(deleted))
    if text_of(root.find(".//{*}resumptionToken")):
        outcome.notes.append("This is one page of a longer list. Import the other pages too.")
    return intake.finish(Batch(shown, session.language, objects), outcome)


def _incoming(record: etree._Element, language: str, dates: DateReader) -> Incoming:
    builder, elements = Builder(record, language), list(record.iterchildren(*_ELEMENTS))
    id = builder.incoming.id = _id_of(record)
    texts = [(local_name(element), text_of(element)) for element in elements]
    creators = {text for name, text in texts if name == "creator"}
    has_day = any(name == "date" and not _MOMENT.fullmatch(text) for name, text in texts)
    for element, (name, text) in zip(elements, texts, strict=True):
        column = _COLUMNS.get(name) or Column(name=as_label(name))
        address = _FILE.fullmatch(text) if name not in ("rights", "license") else None
        if name == "title":
            builder.add_title(element)
        elif address and MEDIA_FILE.search(address[1]):
            if (pictured := (WHOLE_SOURCE, Resource(address[1]))) not in builder.incoming.resources:
                builder.incoming.resources.append(pictured)
        elif address:
            builder.add(address[1], Column("Link"))
        elif name == "date" and has_day and _MOMENT.fullmatch(text):  # When it was deposited.
            builder.add(element, Column(name="Time stamp", display=False))
        elif name == "coverage" and re.search(r"\d|century|時代", text) and dates.read(text):
            builder.add(element, _COLUMNS["temporal"])
        elif name == "format" and _MIME.fullmatch(text):
            builder.add(element, Column(name="Format", display=False))
        elif (name, text) != ("identifier", id) and not (
            name == "contributor" and text in creators
        ):
            builder.add(element, column)
    return builder.incoming


def _id_of(record: etree._Element) -> str:
    """The header's identifier, which is the one sure to be unique; else the record's own."""
    own = [text for each in record.findall("{*}identifier") if (text := text_of(each))]
    wrapper = next(record.iterancestors("{*}record"), None)
    header = text_of(wrapper.find("{*}header/{*}identifier")) if wrapper is not None else ""
    # oai:museum.example:1985.12 is the museum's 1985.12, if the record calls itself that.
    numbers = [text for text in own if unquote(header).endswith((f":{text}", f"/{text}"))]
    numbers = numbers if header.startswith("oai:") else []
    choices = [*numbers, header, *(text for text in own if not is_web_address(text)), *own]
    return " ".join(next(filter(None, choices), "").split())
