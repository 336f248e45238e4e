"""Imports museum XML. New records are copied whole, with the museum's own elements."""

from pathlib import Path

from lxml import etree

from dmsite.catalogue.explain import OURS
from dmsite.catalogue.read import RECORD_TAGS, read_records
from dmsite.catalogue.references import check_references, outline
from dmsite.catalogue.schema import MuseumSchema
from dmsite.catalogue.write import located
from dmsite.importers.batch import WHOLE_SOURCE, Batch, Incoming, Outcome
from dmsite.importers.intake import Intake
from dmsite.importers.session import Session
from dmsite.importers.storing.merge import own_attributes
from dmsite.importers.xml.reading import read_xml
from dmsite.problems import InputError, Problems


def import_museum_xml(session: Session, path: Path) -> Outcome:
    shown, language = str(path), session.language
    data, root = read_xml(path)
    _check(session, data, shown)
    # Another project's file stands in content/objects, beside its content/media.
    theirs = next((p.parent / "media" for p in path.resolve().parents if p.name == "objects"), None)
    given = session.shelf(theirs) if theirs and not session.options.media else None
    intake = Intake(session, session.name_for(path.stem), path, given)
    elements = list(root.iter(*RECORD_TAGS))
    batch = Batch(shown, language, [_incoming(intake, element, language) for element in elements])
    made = {each.id for each in batch.objects if each.is_collection}
    for each in batch.objects:
        for _, value in each.values:
            if value.element in ("InCollection", "parent"):
                id = value.get("ref") or value.text
                if id not in made:
                    intake.collections.ensure(id, id, value)
    outcome = Outcome(shown, unit="record", rows=len(elements) - len(made))
    return intake.finish(batch, outcome)


def _check(session: Session, data: bytes, shown: str) -> None:
    """Refuses what is not valid. A link to a record that may yet be imported is only a warning."""
    problems = Problems()
    records = read_records(data, shown, MuseumSchema(session.project), session.language, problems)
    check_references([outline(record) for record in records], None, problems)
    errors = [problem for problem in problems if not problem.kind.startswith("dangling")]
    if errors:
        raise InputError(errors)


def _incoming(intake: Intake, element: etree._Element, language: str) -> Incoming:
    for part in element.iter(f"{OURS}Resource", f"{OURS}Track", f"{OURS}Hash"):
        for name in ("src", "poster"):
            if typed := part.get(name, "").strip():
                part.set(name, intake.media.locate(typed)[0])
    record, _ = located(element, language)
    return Incoming(
        id=record.id,
        values=[(WHOLE_SOURCE, v) for v in record.values] + own_attributes(record, WHOLE_SOURCE),
        resources=[(WHOLE_SOURCE, resource) for resource in record.resources],
        line=element.sourceline or 0,
        public=record.public,
        element=element,
        is_collection=record.is_collection,
        parent=record.parent,
    )
