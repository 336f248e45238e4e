"""Imports LIDO 1.0 and 1.1."""

import re
from pathlib import Path

from lxml import etree
from msgspec.structs import replace

from dmsite.importers.batch import WHOLE_SOURCE, Batch, Incoming, Outcome
from dmsite.importers.cells import role_of
from dmsite.importers.details import detailed, point_in, years_in, years_text
from dmsite.importers.intake import Intake
from dmsite.importers.mapping import Column
from dmsite.importers.session import Session
from dmsite.importers.xml.reading import Builder, declared_language, read_xml, text_of
from dmsite.model.records import Resource
from dmsite.model.text import is_web_address
from dmsite.problems import InputError

Element = etree._Element
_LIDO = "{http://www.lido-schema.org}"
_NAME = "legalBodyName/appellationValue"
# Each path is looked for anywhere in a record.
_SIMPLE = {
    "objectWorkType/term": Column("Type"),
    "classification/term": Column("Type", name="Classification"),
    "inscriptionTranscription": Column("Inscription"),
    "inscriptionDescription/descriptiveNoteValue": Column("Inscription", name="Inscription note"),
    "objectDescriptionSet/descriptiveNoteValue": Column("Explanation"),
    f"repositoryName/{_NAME}": Column(name="Repository"),
    "displayState": Column(name="State"),
    "displayEdition": Column(name="Edition"),
    "objectMaterialsTechSet/displayMaterialsTech": Column("Material"),
    "subjectConcept/term": Column("Keywords"),
    "subjectActor/displayActor": Column("Keywords"),
    "subjectPlace/displayPlace": Column("Keywords"),
    "displaySubject": Column("Keywords"),
    "relatedWork/displayObject": Column(name="Related works"),
    "recordInfoLink": Column("Link"),
    f"rightsWorkSet/rightsHolder/{_NAME}": Column("Holder"),
    "rightsWorkSet/creditLine": Column("CreditLine"),
}
_EVENTS = {
    "made": "produc|creat|herstell|entsteh|vervaardig|fabri|design|制作|製作|lido000(?:07|12)",
    "used": r"\buse\b|gebrauch|nutzung|gebruik|使用|lido00011",
    "collected": "collecting|find|excavat|fund|ausgrab|収集|採集|lido000(?:02|10|33)",
    "acquired": "acqui|erwerb|zugang|verwerv|受入|lido00001",
}


def import_lido(session: Session, path: Path) -> Outcome:
    shown, records = str(path), list(read_xml(path)[1].iter(f"{_LIDO}lido"))
    if not records:
        raise InputError.at(shown, None, "holds no lido record. Export it again as LIDO.")
    intake = Intake(session, session.name_for(path.stem), path)
    objects = [_incoming(record, intake, session.language) for record in records]
    outcome = Outcome(shown, unit="record", rows=len(records))
    return intake.finish(Batch(shown, session.language, objects), outcome)


def _all(parent: Element, path: str) -> list[Element]:
    """The elements at the end of a path that have words or children, the preferred ones first."""
    found = parent.iterfind(".//" + "/".join(_LIDO + step for step in path.split("/")))
    meant = (e for e in found if text_of(e) and e.get(f"{_LIDO}addedSearchTerm") != "yes")
    return sorted(
        meant, key=lambda e: bool(re.search("altern|lido00170", e.get(f"{_LIDO}pref", "")))
    )


def _first(parent: Element, *paths: str) -> list[Element]:
    """What the first path that leads anywhere gives."""
    return next(filter(None, (_all(parent, path) for path in paths)), [])


def _text(parent: Element, *paths: str) -> str:
    return "".join(text_of(element) for element in _first(parent, *paths)[:1])


def _or(elements: list[Element], stand_in: str) -> list[Element | str]:
    return [*elements] or [stand_in]


def _incoming(record: Element, intake: Intake, site_language: str) -> Incoming:
    described = _all(record, "descriptiveMetadata")
    builder = Builder(record, "".join(map(declared_language, described[:1])) or site_language)
    own_id = text_of(record.find(f"{_LIDO}lidoRecID"))
    numbers = [text_of(e) for path in ("workID", "recordID") for e in _all(record, path)]
    id = builder.incoming.id = _text(record, "workID") or (
        own_id if own_id and not is_web_address(own_id) else "".join(numbers[:1]) or own_id
    )
    for title in _all(record, "titleSet/appellationValue"):
        builder.add_title(title)
    for number in (*numbers, own_id):
        if number != id:
            builder.add(number, Column("OtherCode", display=False))
    for path, column in _SIMPLE.items():
        for element in _all(record, path):
            builder.add(element, column)
    for element in _all(record, "objectPublishedID"):
        builder.add(element, Column("Link" if is_web_address(text_of(element)) else "OtherCode"))
    for measures in _all(record, "objectMeasurementsSet"):
        _add_measurements(builder, measures)
    for event in _all(record, "eventSet/event"):
        _add_event(builder, event)
    for rights in _first(record, "rightsWorkSet/rightsType", "rightsResource/rightsType"):
        _add_licence(builder, rights)
    for resource in _all(record, "resourceSet"):
        _add_resource(builder, resource, intake)
    return builder.incoming


def _add_measurements(builder: Builder, measures: Element) -> None:
    parts = ("measurementType", "measurementValue", "measurementUnit")
    sets = [each for each in _all(measures, "measurementsSet") if _text(each, "measurementValue")]
    spelt = [" ".join(filter(None, (_text(each, part) for part in parts))) for each in sets]
    for source in _or(_all(measures, "displayObjectMeasurements"), ", ".join(spelt)):
        builder.add(source, Column("Dimensions"))


def _add_event(builder: Builder, event: Element) -> None:
    kind = " ".join(map(text_of, _all(event, "eventType"))).lower() or "production"
    known = next((name for name, sign in _EVENTS.items() if re.search(sign, kind)), "")
    name = known or _text(event, "eventType/term") or "other"
    for actor in _all(event, "eventActor"):
        role = role_of(_text(actor, "roleActor/term"))
        column = (
            Column("Creator", role=role)
            if name == "made"
            else Column(name=role or name.capitalize())
        )
        column = Column("AcquisitionPerson", public=False) if name == "acquired" else column
        for element in _first(actor, "nameActorSet/appellationValue", "displayActorInRole")[:1]:
            builder.add(element, column)
    for date in _all(event, "eventDate"):
        bounds = (
            re.sub(r"(?<=\d)[-T].*", "", _text(date, p)) for p in ("earliestDate", "latestDate")
        )
        years = years_in(*bounds) or {}
        for source in _or(_all(date, "displayDate"), years_text(years)):
            value = builder.value(source, Column("Date", event=name))
            builder.keep(value and detailed(value, years))
    for place in _all(event, "eventPlace"):
        point = point_in(*[*text_of(place.find(".//{*}pos")).split(), "", ""][:2])[0] or {}
        for element in (
            _all(place, "displayPlace") or _all(place, "namePlaceSet/appellationValue")[:1]
        ):
            value = builder.value(element, Column("Place", event=name))
            builder.keep(value and detailed(value, point))
    for materials in _all(event, "eventMaterialsTech"):
        for element in _first(materials, "displayMaterialsTech", "termMaterialsTech/term"):
            builder.add(element, Column("Material"))
    columns = {
        "periodName/term": Column("Date", name="period", event="" if name == "made" else name),
        "culture/term": Column("Culture"),
        "eventMethod/term": Column("AcquisitionMethod" if name == "acquired" else "Technique"),
        "eventDescriptionSet/descriptiveNoteValue": Column("DNotes"),
    }
    for path, column in columns.items():
        for element in _all(event, path):
            builder.add(element, column)


def _add_licence(builder: Builder, rights: Element) -> None:
    address = _text(rights, "conceptID")
    for element in _first(rights, "term", "conceptID")[:1]:
        value = builder.value(element, Column("Statement"))
        builder.keep(
            value and detailed(value, {"href": address} if is_web_address(address) else {})
        )


def _add_resource(builder: Builder, resource: Element, intake: Intake) -> None:
    def is_small(link: Element) -> bool:
        parent = link.getparent()
        kind = parent.get(f"{_LIDO}type", "") if parent is not None else ""
        return bool(re.search("thumb|preview|lido00451", kind, re.IGNORECASE))

    links = sorted(_all(resource, "linkResource"), key=is_small)
    if not links:
        return
    typed = text_of(links[0])
    if "iiif" in links[0].get(f"{_LIDO}formatResource", ""):
        typed = re.sub(r"/info\.json$", "/full/!1600,1600/0/default.jpg", typed)
    said = {"Caption": "resourceDescription", "Credit": "rightsResource/creditLine"}
    values = (
        builder.value(e, Column(f)) for f, path in said.items() for e in _all(resource, path)[:1]
    )
    found = Resource(
        intake.media.locate(typed)[0], view=_text(resource, "resourcePerspective/term")
    )
    builder.incoming.resources.append(
        (WHOLE_SOURCE, replace(found, values=tuple(filter(None, values))))
    )
