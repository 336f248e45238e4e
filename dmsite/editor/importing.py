"""The converter: shows dropped tables with their mappings, and hands them to the importer."""

import re
import secrets
import shutil
from typing import Any

from msgspec.structs import replace

from dmsite.editor import tables
from dmsite.editor.desk import Desk
from dmsite.editor.preview import Subject
from dmsite.editor.publishing import explained
from dmsite.editor.refusals import refusal
from dmsite.editor.tables import Drop
from dmsite.editor.work import Work
from dmsite.importers import (
    Options,
    Outcome,
    Plan,
    import_files,
    import_plans,
    open_tables,
    preview,
)
from dmsite.importers.formats import TABLE, importer_of
from dmsite.importers.pictures import Shelf
from dmsite.model.records import Resource
from dmsite.model.slugs import object_path, slug
from dmsite.problems import InputError, Problems
from dmsite.project import SETTINGS_FILE, Project

_EXAMPLES = 3
_KEPT_DROPS = 3


def start_import(desk: Desk) -> str:
    """The name under which its files are to be sent."""
    name = secrets.token_hex(8)
    drop = desk.drops[name] = Drop(desk.scratch / name)
    for folder in (drop.files, drop.media):
        folder.mkdir(parents=True)
    shutil.copyfile(desk.project.root / SETTINGS_FILE, drop.folder / SETTINGS_FILE)
    for old in list(desk.drops)[:-_KEPT_DROPS]:
        shutil.rmtree(desk.drops.pop(old).folder, ignore_errors=True)
    return name


def drop_named(desk: Desk, name: str) -> Drop:
    if name not in desk.drops:
        raise refusal("drop_again", 404)
    return desk.drops[name]


def open_import(desk: Desk, name: str) -> object:
    """Reads the files that are new since the last call."""
    drop = drop_named(desk, name)
    problems = Problems()
    read = {*drop.others, *(plan.table.path for plan in drop.plans)}
    for path in sorted(set(drop.files.iterdir()) - read):
        try:
            if importer_of(path) != TABLE:
                drop.others.append(path)
                continue
            plans = open_tables(desk.project, path, Options(), Problems())
        except InputError as error:
            problems.extend(error.problems)
            path.unlink()
            continue
        drop.plans += plans
        drop.guesses += [plan.mapping for plan in plans]
    return {
        "tables": [_described(plan) for plan in drop.plans],
        "others": [path.name for path in drop.others],
        "pictures": sum(path.is_file() for path in drop.media.rglob("*")),
        "problems": explained(desk, problems),
        "targets": tables.targets(desk.form),
    }


def link_columns(desk: Desk, name: str, table: int, links: dict[str, str]) -> object:
    """`links` has a target for each column that changes; an empty one leaves the column out."""
    plan, guess = _plan(desk, name, table), desk.drops[name].guesses[table]
    for header, target in links.items():
        if header in plan.table.headers:
            plan.mapping = tables.linked(plan.mapping, guess, header, target)
    return _described(plan)


def guess_again(desk: Desk, name: str, table: int) -> object:
    plan = _plan(desk, name, table)
    plan.mapping = desk.drops[name].guesses[table]
    return _described(plan)


def adjust_column(
    desk: Desk, name: str, table: int, header: str, options: dict[str, Any]
) -> object:
    plan = _plan(desk, name, table)
    plan.mapping = tables.adjusted(plan.mapping, header, options)
    return _described(plan)


def preview_row(desk: Desk, name: str, table: int, row: int, edition: str) -> str:
    plan, drop = _plan(desk, name, table), desk.drops[name]
    if not plan.table.rows:
        raise refusal("no_rows")
    record = preview(Project(drop.folder), plan, row % len(plan.table.rows))
    shelf = Shelf(drop.media)
    named = [replace(r, src=shelf.anywhere(r.src) or r.src) for r in record.resources]
    numbered = shelf.by_number([record.id]).get(record.id, []) if record.id else []
    more = [Resource(src) for src in numbered if all(src != each.src for each in named)]
    record = replace(record, id=record.id or str(row + 1), resources=(*more, *named), public=True)
    subject = Subject([record], edition, desk.form.schema.labels, dropped=drop.media)
    return desk.viewer + desk.previews.make(subject, object_path(slug(record.id)))


def convert(desk: Desk, name: str) -> None:
    drop = drop_named(desk, name)
    if "import" in desk.work and desk.work["import"].running:
        raise refusal("import_running", 409)
    desk.work["import"] = Work(lambda work: _convert(desk.project, drop, work))


def _convert(project: Project, drop: Drop, work: Work) -> object:
    problems, has_media = Problems(), any(drop.media.iterdir())
    options = Options(media=drop.media if has_media else None)
    outcomes = import_files(project, drop.others, options, problems) if drop.others else []
    if drop.plans:
        outcomes += import_plans(project, drop.plans, options, problems)
    elif has_media and not drop.others:
        photographs = drop.folder / "photographs"  # Its name becomes the import's.
        shutil.copytree(drop.media, photographs, dirs_exist_ok=True)
        outcomes += import_files(project, [photographs], Options(), problems)
    work.problems = list(problems)
    return [_counted(outcome) for outcome in outcomes]


def _counted(outcome: Outcome) -> object:
    return {
        "name": re.split(r"[/\\]", outcome.shown)[-1],
        "counts": {
            "added": len(outcome.added),
            "changed": len(outcome.changed),
            "unchanged": outcome.unchanged,
            "skipped": outcome.skipped.total(),
            "conflicts": outcome.conflicts,
            "collections": outcome.collections,
            "files": outcome.files,
        },
        "private": [kept.header for kept in outcome.columns if kept.status.startswith("private")],
    }


def _plan(desk: Desk, name: str, table: int) -> Plan:
    plans = drop_named(desk, name).plans
    if not 0 <= table < len(plans):
        raise refusal("drop_again", 404)
    return plans[table]


def _described(plan: Plan) -> object:
    table, mapping = plan.table, plan.mapping
    columns = [
        {
            "header": header,
            "examples": [text[:80] for text, _ in zip(counts, range(_EXAMPLES), strict=False)],
            "target": tables.target_of(mapping, header),
            "options": mapping.columns.get(header),
        }
        for header, counts in table.counts.items()
    ]
    name = " · ".join(filter(None, (table.path.name, table.sheet)))
    return {"name": name, "rows": len(table.rows), "columns": columns}
