"""Sheets for paper: wall labels with QR codes, and treasure hunts for children."""

from collections.abc import Iterator

from dmsite.jobs import Job
from dmsite.printing import hunts, labels
from dmsite.printing.rooms import rooms_of
from dmsite.render.draft import Draft


def plan(draft: Draft) -> Iterator[Job]:
    has_labels, has_hunts = draft.settings.base_url, draft.edition.for_children
    rooms = rooms_of(draft) if has_labels or has_hunts else []
    if has_labels:
        yield from labels.plan(draft, rooms)
    if has_hunts:
        yield from hunts.plan(draft, rooms)
