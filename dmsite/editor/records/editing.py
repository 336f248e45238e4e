"""Finds, opens and saves records."""

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator

from lxml import etree
from msgspec import Struct, structs

from dmsite.bibliography.library import load_library
from dmsite.catalogue import write
from dmsite.catalogue.explain import faults
from dmsite.editor.desk import Desk
from dmsite.editor.records.checks import Sheet, sheet_faults
from dmsite.editor.records.files import EMPTY, TAGS, Kind, RecordFile
from dmsite.editor.records.index import Row
from dmsite.editor.records.nodes import Fields, Node, scope_of
from dmsite.editor.refusals import Fault, RefusedError, conflict, refusal
from dmsite.editor.saving import contents, exchange, exclusively, revision_of
from dmsite.editor.writings import writings_naming
from dmsite.importers.storing.catalogue import FILE_RECORDS
from dmsite.importers.text import language_of
from dmsite.model.fields import field_table
from dmsite.model.records import XML_LANG, Record, is_true
from dmsite.problems import Problems
from dmsite.settings import editions_of

PAGE = 48


class Card(Struct):
    kind: Kind
    id: str
    title: str
    picture: str
    public: bool


def cards_of(desk: Desk, rows: Iterable[Row], language: str) -> list[Card]:
    usual = desk.language
    return [Card(r.kind, r.id, r.title(language, usual), r.picture, r.public) for r in rows]


def find_records(
    desk: Desk, kind: Kind, language: str, query: str = "", start: int = 0, gap: int | None = None
) -> object:
    """`gap` narrows the list to one item of the last check's to-do list."""
    listing = desk.index.current()
    rows = listing.search(kind, query)
    if gap is not None and "check" in desk.work:
        gaps = desk.work["check"].gaps
        ids = set(gaps[gap].ids if 0 <= gap < len(gaps) else ())
        rows = [row for row in rows if row.id in ids]
    cards = cards_of(desk, rows[max(start, 0) :][:PAGE], language)
    return {"total": len(rows), "size": PAGE, "cards": cards, "problems": listing.problems}


def name_records(desk: Desk, kind: Kind, ids: list[str], language: str) -> list[Card]:
    held = desk.index.current().of[kind]
    return cards_of(desk, (held[id] for id in ids if id in held), language)


def record_form(desk: Desk, kind: Kind) -> object:
    return {"parts": list(desk.form.parts[kind].values()), "known": desk.index.current().named}


def open_record(desk: Desk, kind: Kind, id: str) -> Sheet:
    return _sheet(kind, id, located(desk, kind, id)[1], desk.language)


def save_record(desk: Desk, sheet: Sheet) -> Sheet:
    with exclusively(desk.project):
        sheet = structs.replace(sheet, id=" ".join(write.NOT_IN_XML.sub("", sheet.id).split()))
        form, language, listing = desk.form, desk.language, desk.index.current()
        if sheet.opened:
            file, record = as_seen(desk, sheet.kind, sheet.opened, sheet.revision)
            file.changed(record)
        else:
            file = file_for_new(desk)
            record = file.add(etree.Element(TAGS[sheet.kind], {"id": "", XML_LANG: language}))
        old_faults = Counter(fault.message for fault in faults(record, form.schema))
        fields = Fields(record, language)
        cites = any(node.tag == "Cites" for node in sheet.nodes)
        citable = load_library(desk.project, Problems()).keys if cites else None
        found = list(sheet_faults(sheet, fields.nodes(), form, listing, citable or ()))
        if sheet.opened and sheet.id != sheet.opened and _is_named(desk, sheet):
            found.append(Fault("id_in_use", "id"))
        if found:
            raise RefusedError(found)
        _tell_languages(sheet.nodes, {e.language for e in editions_of(desk.settings).values()})
        _fill(record, fields, sheet, desk)
        saved = RecordFile(file.spelt(), file.shown)
        result = saved.find(sheet.kind, sheet.id)
        assert result is not None
        if new := Counter(f.message for f in faults(result, form.schema)) - old_faults:
            raise RefusedError(Fault("not_allowed", values={"why": why}) for why in new)
        store(desk, file, saved.data)
        return _sheet(sheet.kind, sheet.id, result, language)


def unsaved_record(desk: Desk, sheet: Sheet) -> Record:
    """What the form says now, valid or not, as a visitor would get it were it public."""
    record = etree.Element(TAGS[sheet.kind])
    new = structs.replace(sheet, id=sheet.id.strip() or "new", public=True)
    _fill(record, Fields(record, desk.language), new, desk)
    return write.located(record, desk.language)[0]


def stored_records(desk: Desk, rows: Iterable[Row]) -> Iterator[Record]:
    language = desk.language
    for shown, alike in itertools.groupby(sorted(rows, key=lambda r: r.file), lambda r: r.file):
        file = open_file(desk, shown)
        for row in alike:
            if (record := file.find(row.kind, row.id)) is not None:
                yield write.located(record, language)[0]


def located(desk: Desk, kind: Kind, id: str) -> tuple[RecordFile, etree._Element]:
    if row := desk.index.current().of[kind].get(id):
        file = open_file(desk, row.file)
        if (record := file.find(kind, id)) is not None:
            return file, record
    raise refusal("no_such_record", 404, id=id)


def as_seen(desk: Desk, kind: Kind, id: str, revision: str) -> tuple[RecordFile, etree._Element]:
    """The record, if it is still what the curator opened."""
    try:
        file, record = located(desk, kind, id)
    except RefusedError:
        raise conflict() from None
    if _revision(record) != revision:
        raise conflict(_sheet(kind, id, record, desk.language))
    return file, record


def open_file(desk: Desk, shown: str) -> RecordFile:
    return RecordFile(contents(desk.project, desk.project.root / shown) or EMPTY, shown)


def file_for_new(desk: Desk) -> RecordFile:
    unreadable = {problem.file for problem in desk.index.current().problems}
    names = (f"content/objects/added-{number}.xml" for number in itertools.count(1))
    files = (open_file(desk, name) for name in names if name not in unreadable)
    return next(
        file
        for file in files
        if len(file.records) < FILE_RECORDS and not file.is_one_record
        if scope_of(file.root, "")[1:] == (0, True)
    )


def store(desk: Desk, file: RecordFile, data: bytes) -> None:
    path = desk.project.root / file.shown
    is_new = file.data == EMPTY and not path.exists()
    exchange(desk.project, path, None if is_new else file.data, data)


def _is_named(desk: Desk, sheet: Sheet) -> bool:
    records = desk.index.current().naming(sheet.kind, sheet.opened)
    return bool(records or writings_naming(desk, sheet.kind, sheet.opened))


def _tell_languages(nodes: list[Node], offered: set[str]) -> None:
    """A new text in a script that has no box of its own is marked as what it is. One of several
    values is not, since an edition shows a field in one language only."""
    values = Counter(node.tag for node in nodes if not node.priority)
    for node in nodes:
        _tell_languages(node.children, offered)
        is_alone = node.key is None and not node.priority and values[node.tag] == 1
        if is_alone and node.tag in field_table() and node.lang in offered:
            own = language_of(node.text, node.lang)
            node.lang = node.lang if own in offered else own


def _fill(record: etree._Element, fields: Fields, sheet: Sheet, desk: Desk) -> None:
    if record.get("id", "").strip() != sheet.id:
        record.set("id", write.NOT_IN_XML.sub("", sheet.id))
    if sheet.public != is_true(record.get("public", "true")):
        _set(record, "public", "" if sheet.public else "false")
    if sheet.kind == "collection":
        _set(record, "parent", sheet.parent)
    fields.set(sheet.nodes, desk.form.parts[sheet.kind])


def _set(record: etree._Element, name: str, text: str) -> None:
    if text:
        record.set(name, text)
    else:
        record.attrib.pop(name, "")


def _revision(record: etree._Element) -> str:
    scope = repr(scope_of(record, "")).encode()
    return revision_of(scope + etree.tostring(record, with_tail=False))


def _sheet(kind: Kind, id: str, record: etree._Element, language: str) -> Sheet:
    public, root = is_true(record.get("public", "true")), record.getparent()
    revision, nodes = _revision(record), Fields(record, language).nodes()
    hidden = root is not None and not scope_of(root, "").public
    return Sheet(kind, id, public, record.get("parent", "").strip(), nodes, id, revision, hidden)
