"""Chooses the few records that each preview needs."""

import itertools
from collections.abc import Iterable, Sequence

from dmsite.editor.desk import Desk
from dmsite.editor.preview import Subject
from dmsite.editor.records.checks import Sheet
from dmsite.editor.records.editing import stored_records, unsaved_record
from dmsite.editor.records.files import Kind
from dmsite.editor.records.nodes import LINKS
from dmsite.editor.writings import Paper, read_paper
from dmsite.model.records import Record
from dmsite.model.slugs import collection_path, object_path, slug
from dmsite.problems import Problems
from dmsite.stories.names import path_of

_SHOWN = 9  # Objects, where a page would list many.
_MOST_NAMED = 60


def preview_record(desk: Desk, sheet: Sheet, edition: str) -> str:
    record = unsaved_record(desk, sheet)
    others = _linked(desk, [record])
    if record.is_collection:
        members = desk.index.current().naming("collection", sheet.opened)[:_SHOWN]
        others += stored_records(desk, members)
    others = [o for o in others if (o.is_collection, o.id) != (record.is_collection, record.id)]
    path = (collection_path if record.is_collection else object_path)(slug(record.id))
    return _shown(desk, Subject([record, *others], edition, desk.form.schema.labels), path)


def preview_writing(desk: Desk, paper: Paper, edition: str) -> str:
    writing = read_paper(desk, paper, Problems())
    records = _stored(desk, (("object", id) for id in writing.named("object")))
    subject = Subject(records, edition, desk.form.schema.labels, writing=writing)
    return _shown(desk, subject, path_of(writing.kind, writing.name))


def preview_theme(desk: Desk, theme: str, edition: str) -> str:
    rows = [row for row in desk.index.current().of["object"].values() if row.public]
    pictured = [row for row in rows if row.picture]
    ids = [desk.settings.featured or "", *(row.id for row in (pictured or rows)[:_SHOWN])]
    records = _stored(desk, (("object", id) for id in ids))
    subject = Subject([*records, *_linked(desk, records)], edition, desk.form.schema.labels, theme)
    return _shown(desk, subject, "index.html")


def _shown(desk: Desk, subject: Subject, path: str) -> str:
    return desk.viewer + desk.previews.make(subject, path)


def _linked(desk: Desk, records: Sequence[Record]) -> list[Record]:
    own = {("collection" if record.is_collection else "object", record.id) for record in records}
    values = (value for record in records for value in record.values if value.element in LINKS)
    links = ((LINKS[value.element], value.get("ref")) for value in values)
    return _stored(desk, (link for link in links if link not in own))


def _stored(desk: Desk, wanted: Iterable[tuple[Kind, str]]) -> list[Record]:
    held = desk.index.current().of
    rows = (held[kind][id] for kind, id in dict.fromkeys(wanted) if id in held[kind])
    return list(stored_records(desk, itertools.islice(rows, _MOST_NAMED)))
