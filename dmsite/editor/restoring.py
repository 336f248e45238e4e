"""Lists what has been deleted, and brings it back."""

from dmsite.bibliography.editing import add_entry
from dmsite.editor import trash
from dmsite.editor.desk import Desk
from dmsite.editor.records.deleting import restore_record
from dmsite.editor.refusals import refusal
from dmsite.editor.saving import exchange, exclusively


def list_deleted(desk: Desk) -> object:
    return [
        {"name": name, "kind": item.kind, "id": item.id, "title": item.title}
        for name, item in trash.everything(desk.project)
    ]


def restore(desk: Desk, name: str) -> None:
    project = desk.project
    deleted = trash.kept(project, name)
    if deleted.entry:
        add_entry(project, deleted.entry)
    elif deleted.kind == "object" or deleted.kind == "collection":
        with exclusively(project):
            restore_record(desk, deleted.kind, deleted)
    else:
        with exclusively(project):
            for former in deleted.files:
                if (project.root / former.shown).exists():
                    raise refusal("restore_taken", id=deleted.id)
                exchange(project, project.root / former.shown, None, former.data)
    trash.forget(project, name)
