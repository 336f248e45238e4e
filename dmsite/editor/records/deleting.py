"""Deletes a record together with the links to it, and brings both back."""

import copy

from lxml import etree

from dmsite.catalogue import write
from dmsite.editor import trash
from dmsite.editor.desk import Desk
from dmsite.editor.records.editing import as_seen, file_for_new, open_file, store
from dmsite.editor.records.files import Kind, RecordFile, id_of, kind_of
from dmsite.editor.records.nodes import LINKS, fields_of, keep_scope, name_of, scope_of
from dmsite.editor.refusals import refusal
from dmsite.editor.saving import contents, exchange, exclusively, revision_of
from dmsite.editor.writings import writings_naming


def delete_record(desk: Desk, kind: Kind, id: str, revision: str, language: str) -> str:
    """Returns its name in the trash."""
    with exclusively(desk.project):
        own, record = as_seen(desk, kind, id, revision)
        if titles := writings_naming(desk, kind, id):
            raise refusal("used_in_writing", title=titles[0])
        listing = desk.index.current()
        changes = []
        # Its own file comes last, so that the project is whole wherever this is stopped.
        for shown in [*{row.file for row in listing.naming(kind, id)} - {own.shown}, own.shown]:
            file = own if shown == own.shown else open_file(desk, shown)
            _unlink(file, kind, id)
            if file is own:
                file.remove(record)
            changes.append((shown, file.data, file.spelt()))
        title = listing.of[kind][id].title(language, desk.language)
        formers = [trash.Former.of(*change) for change in changes]
        name = trash.keep(desk.project, trash.Deleted(kind, id, title, formers))
        for shown, old, new in changes:
            exchange(desk.project, desk.project.root / shown, old, new)
        return name


def restore_record(desk: Desk, kind: Kind, deleted: trash.Deleted) -> None:
    """A file that has not changed since gets its old bytes; into others it is put anew."""
    if deleted.id in desk.index.current().of[kind]:
        raise refusal("restore_taken", id=deleted.id)
    for former in reversed(deleted.files):
        path = desk.project.root / former.shown
        if revision_of(present := contents(desk.project, path)) == former.left:
            exchange(desk.project, path, present, former.data)
            continue
        old = RecordFile(former.data, former.shown)
        if (record := old.find(kind, deleted.id)) is not None:
            file = open_file(desk, former.shown)
            file = file_for_new(desk) if file.is_one_record else file
            twin = file.add(copy.deepcopy(record))
            keep_scope(twin, scope_of(record, desk.language), desk.language)
            store(desk, file, file.spelt())
        file = open_file(desk, former.shown)
        _relink(old, file, kind, deleted.id, desk.language)
        store(desk, file, file.spelt())
    _drop_dead_links(desk, kind, deleted.id)


def _links(record: etree._Element, kind: Kind, id: str) -> list[etree._Element]:
    fields = (field for field in fields_of(record) if LINKS.get(name_of(field.tag)) == kind)
    return [field for field in fields if field.get("ref", "").strip() == id]


def _is_inside(record: etree._Element, kind: Kind, id: str) -> bool:
    return kind == "collection" and record.get("parent", "").strip() == id


def _unlink(file: RecordFile, kind: Kind, id: str) -> None:
    for record in file.records:
        for link in _links(record, kind, id):
            write.remove(link)
            file.changed(record)
        if _is_inside(record, kind, id):
            del record.attrib["parent"]
            file.changed(record)


def _relink(old: RecordFile, file: RecordFile, kind: Kind, id: str, language: str) -> None:
    for was in old.records:
        record = file.find(kind_of(was), id_of(was))
        if record is None or _links(record, kind, id):
            continue
        for link in _links(was, kind, id):
            twin = write.insert(write.group_of(record, name_of(link.tag)), copy.deepcopy(link))
            keep_scope(twin, scope_of(link, language)._replace(lang=""), language)
            file.changed(record)
        if _is_inside(was, kind, id) and not record.get("parent"):
            record.set("parent", id)
            file.changed(record)


def _drop_dead_links(desk: Desk, kind: Kind, id: str) -> None:
    """What the record named may have been deleted while it was away."""
    listing = desk.index.current()
    row = listing.of[kind][id]
    if dead := [link for link in row.links if link[1] not in listing.of[link[0]]]:
        file = open_file(desk, row.file)
        for link in dead:
            _unlink(file, *link)
        store(desk, file, file.spelt())
