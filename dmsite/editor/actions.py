"""All that the browser can ask for. It posts a function's arguments as JSON, to its name."""

import inspect
from collections.abc import Callable
from functools import cache
from typing import Any

import msgspec

from dmsite.editor import importing, previewing, publishing, references, restoring, site, writings
from dmsite.editor.desk import Desk
from dmsite.editor.records import deleting, editing
from dmsite.editor.refusals import refusal

_FUNCTIONS: tuple[Callable[..., object], ...] = (
    *(editing.find_records, editing.name_records, editing.record_form),
    *(editing.open_record, editing.save_record, deleting.delete_record),
    *(writings.list_writings, writings.open_writing),
    *(writings.save_writing, writings.delete_writing),
    *(references.reference_types, references.find_references, references.open_reference),
    *(references.save_reference, references.delete_reference),
    *(restoring.list_deleted, restoring.restore),
    *(previewing.preview_record, previewing.preview_writing, previewing.preview_theme),
    *(importing.start_import, importing.open_import, importing.link_columns, importing.convert),
    *(importing.guess_again, importing.adjust_column, importing.preview_row),
    *(site.describe_site, site.change_settings, site.add_edition),
    *(publishing.start_work, publishing.follow_work, publishing.built_editions),
)
ACTIONS = {function.__name__: function for function in _FUNCTIONS}


def perform(desk: Desk, name: str, body: bytes) -> object:
    if name not in ACTIONS:
        raise refusal("bad_request", 404, why=name)
    arguments = msgspec.json.decode(body, type=_arguments(name))
    return ACTIONS[name](desk, **msgspec.structs.asdict(arguments))


@cache
def _arguments(name: str) -> Any:
    """A type for the function's parameters after the desk, by which a request is checked."""
    _, *parameters = inspect.signature(ACTIONS[name]).parameters.values()
    fields = [
        (p.name, p.annotation, msgspec.NODEFAULT if p.default is p.empty else p.default)
        for p in parameters
    ]
    return msgspec.defstruct(name, fields, forbid_unknown_fields=True)
