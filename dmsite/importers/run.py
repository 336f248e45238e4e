"""The importer's entry points."""

import gc
import pkgutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from dmsite.importers.batch import Outcome
from dmsite.importers.formats import BIBLIOGRAPHY, TABLE, importer_of
from dmsite.importers.intake import Intake
from dmsite.importers.plans import Plan, plan_tables
from dmsite.importers.session import Options, Session
from dmsite.importers.storing.update import as_record
from dmsite.importers.table_import import import_table, read_batch
from dmsite.model.records import Record
from dmsite.problems import InputError, Problems
from dmsite.project import Project


def import_files(
    project: Project, paths: Sequence[Path], options: Options, problems: Problems
) -> list[Outcome]:
    """Imports every file, or raises InputError and changes nothing. Warnings go in `problems`."""
    session = Session(project, options, problems)
    importers: dict[Path, str] = {}
    for path in {path.resolve(): path for path in paths}.values():
        with _collecting(problems):
            importers[path] = importer_of(path)
    tables = [path for path, importer in importers.items() if importer == TABLE]
    others = [path for path in importers if path not in tables]
    outcomes = []
    with _without_collecting_garbage():
        # Bibliographies come first, since objects cite them.
        for path in sorted(others, key=lambda path: importers[path] != BIBLIOGRAPHY):
            with _collecting(problems):
                outcomes.append(pkgutil.resolve_name(importers[path])(session, path))
        with _collecting(problems):
            for plan in plan_tables(session, tables):
                with _collecting(problems):
                    outcomes.append(import_table(session, plan))
    _finish(session)
    return outcomes


def open_tables(project: Project, path: Path, options: Options, problems: Problems) -> list[Plan]:
    """The tables of a file, each with its saved mapping or a guessed one. Nothing is written."""
    if importer_of(path) != TABLE:
        raise InputError.at(str(path), None, "is not a table. Give a CSV, xlsx, xls or ods file.")
    plans = plan_tables(Session(project, options, problems), [path])
    problems.raise_errors()
    return plans


def preview(project: Project, plan: Plan, row: int) -> Record:
    """What the mapping makes of one row, counted from 0. Nothing is written."""
    session = Session(project, Options(), Problems())
    table = plan.table
    one = replace(table, rows=[table.rows[row]], lines=[table.lines[row]])
    intake = Intake(session, plan.name, table.path)
    return as_record(read_batch(session, intake, replace(plan, table=one), Outcome("")).objects[0])


def import_plans(
    project: Project, plans: Sequence[Plan], options: Options, problems: Problems
) -> list[Outcome]:
    """Saves each plan's mapping and imports its table, like `import_files`."""
    session = Session(project, options, problems)
    with _without_collecting_garbage():
        outcomes = [import_table(session, plan) for plan in plans]
    _finish(session)
    return outcomes


def _finish(session: Session) -> None:
    session.problems.raise_errors()
    session.report_unused()
    if not session.options.dry_run:
        session.transaction.commit()


@contextmanager
def _collecting(problems: Problems) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems.extend(error.problems)


@contextmanager
def _without_collecting_garbage() -> Iterator[None]:
    """An import makes millions of objects that all live to its end; searching them is waste."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
