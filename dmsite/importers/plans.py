"""Settles the mapping that each table is imported by: the saved one, or a guess."""

from dataclasses import dataclass, field
from pathlib import Path

from msgspec.structs import replace

from dmsite.files import read_text
from dmsite.importers.guessing.guess import (
    exported_mapping,
    guess_columns,
    guess_mapping,
    has_title,
)
from dmsite.importers.mapping import PLACEHOLDER, Column, Join, Layout, Mapping, load_mapping
from dmsite.importers.session import Session
from dmsite.importers.storing.ledger import Ledger
from dmsite.importers.tables.table import Table, read_tables
from dmsite.media.finder import Finder, loose
from dmsite.model.headings import AS_EXPORTED
from dmsite.problems import InputError, did_you_mean


@dataclass
class Plan:
    """A table with its mapping, which may be changed before it is imported."""

    name: str  # Of its files in content/mappings, content/imports and content/objects.
    table: Table
    mapping: Mapping
    joined: dict[str, Table] = field(default_factory=dict)  # By a join's file and sheet.
    written: str = ""  # The text that the mapping was read from; empty for a guess.


def plan_tables(session: Session, paths: list[Path]) -> list[Plan]:
    """A plan for each file or sheet, but for those that another joins."""
    saved = {path: _saved(session, session.name_for(path.stem)) for path in paths}
    joined = {loose(Path(j.file).name) for found in saved.values() if found for j in found[0].join}
    mains = [path for path in paths if loose(path.name) not in joined] or paths
    plans = []
    for path in mains:
        try:
            plans += _plans_of_file(session, path, paths)
        except InputError as error:
            session.problems.extend(error.problems)
    return _with_guessed_joins(session, plans) if len(plans) > 1 else plans


def mapping_path(session: Session, name: str) -> Path:
    return session.project.content / "mappings" / f"{name}.toml"


def _saved(session: Session, name: str) -> tuple[Mapping, str] | None:
    path = session.options.mapping or mapping_path(session, name)
    if not session.options.mapping and not path.exists():
        return None
    shown = session.project.shown(path.absolute())
    return load_mapping(path, shown), read_text(path, shown)


def _plans_of_file(session: Session, path: Path, given: list[Path]) -> list[Plan]:
    name = session.name_for(path.stem)
    saved = _saved(session, name)
    layout = session.options.layout.over(saved[0]) if saved else session.options.layout
    if saved and saved[0].sheet and saved[0].sheet != layout.sheet and not session.options.mapping:
        name, saved = session.name_for(f"{path.stem} {layout.sheet}"), None
        layout = session.options.layout
    tables = read_tables(path, session.language, session.problems, layout)
    # A cover sheet or a list of codes is no catalogue.
    if len(tables) > 1:
        tables.sort(key=lambda table: not _has_own_titles(session, table))
    plans = [_plan(session, name, tables[0], layout, given)]
    joined = {join.sheet for join in plans[0].mapping.join}
    for table in tables[1:]:
        if table.sheet not in joined and not session.options.mapping:
            further = session.name_for(f"{path.stem} {table.sheet}")
            plans.append(_plan(session, further, table, layout, given))
    return plans


def _has_own_titles(session: Session, table: Table) -> bool:
    return has_title(table, guess_mapping(table, session.language, needs_title=False).columns)


def _plan(session: Session, name: str, table: Table, layout: Layout, given: list[Path]) -> Plan:
    saved = _saved(session, name)
    if exported := exported_mapping(
        table
    ):  # Each export has its own columns, which say what they are.
        added = {
            h: c for h, c in (saved[0] if saved else exported).columns.items() if not c.verbatim
        }
        saved = replace(exported, columns=exported.columns | added), saved[1] if saved else ""
    if not saved and (earlier := _earlier_import(session, table)):
        saved, name = _saved(session, earlier[0]), earlier[0] if earlier[1] else name
        if saved and not earlier[1]:  # Another catalogue in the same layout.
            guessed = guess_mapping(table, session.language)
            saved = replace(saved[0], id=guessed.id, id_prefix="", join=()), ""
    session.reserve(name)
    if saved:
        mapping = _fitted(session, saved[0], table, is_given=bool(session.options.mapping))
    else:
        mapping = guess_mapping(table, session.language, needs_title=False)
        ids, held = table.counts.get(str(mapping.id), ()), session.catalogue.objects
        if not has_title(table, mapping.columns) and sum(id in held for id in ids) <= len(ids) / 2:
            mapping = guess_mapping(table, session.language)
    if (id := session.options.id) is not None:
        chosen = _spelt_as_in(table, id)
        mapping = _fitted(session, replace(mapping, id=chosen), table, is_given=False)
        mapping.columns.pop(chosen, None)
    mapping = replace(mapping, **{key: getattr(layout, key) for key in Layout.__struct_fields__})
    _require(table, [*mapping.id_columns], "the id", "Choose another with --id COLUMN.")
    plan = Plan(name, table, mapping, written=saved[1] if saved else "")
    joins = tuple(_read_join(session, plan, join, given) for join in mapping.join)
    plan.mapping = replace(mapping, join=joins)
    return plan


def _earlier_import(session: Session, table: Table) -> tuple[str, bool] | None:
    """An import with this table's columns, and whether this is the same table under a new name."""
    alike = None
    for name in session.other_imports():
        try:
            mapping = load_mapping(mapping_path(session, name), name)
        except InputError:
            continue
        known = {*mapping.columns, *mapping.id_columns}
        if len(known & set(table.headers)) <= len(known | set(table.headers)) / 2:
            continue
        titles = [
            h for h, c in mapping.columns.items() if c.field == "Title" and h in table.headers
        ]
        ids = Ledger(session.transaction, name).entries
        held = {(id if mapping.id else "", session.catalogue.titles.get(id)) for id in ids}
        if titles and set(mapping.id_columns) <= set(table.headers):
            numbers = [mapping.id_prefix + id if id else "" for id in ids_of(table, mapping)]
            here = {
                pair for title in titles for pair in zip(numbers, table.column(title), strict=True)
            }
            if len(held & here) >= max(len(held) / (4 if mapping.id else 2), 1):
                return name, True
        if set(table.headers) == known and not mapping.join:
            alike = alike or (name, False)
    return alike


def ids_of(table: Table, mapping: Mapping) -> list[str]:
    columns = [table.column(header) for header in mapping.id_columns]
    joined = ("-".join(filter(None, parts)) for parts in zip(*columns, strict=True))
    return [" ".join(id.split()) for id in joined] if columns else [""] * len(table.rows)


def _spelt_as_in(table: Table, header: str) -> str:
    """The table's own spelling of a header, whose case and spaces may have changed."""
    squeezed = {"".join(loose(name).split()): name for name in table.headers}
    return (
        header if header in table.headers else squeezed.get("".join(loose(header).split()), header)
    )


def _require(table: Table, headers: list[str], purpose: str, remedy: str = "") -> None:
    for header in headers:
        if header not in table.headers:
            message = (
                f"has no column “{header}” for {purpose}. {did_you_mean(header, table.headers)}"
            )
            raise InputError.at(table.shown, None, f"{message} {remedy}".strip())


def _fitted(session: Session, mapping: Mapping, table: Table, is_given: bool) -> Mapping:
    ids = tuple(_spelt_as_in(table, header) for header in mapping.id_columns)
    id = ids[0] if len(ids) == 1 else ids or ""
    if not id and is_given:
        id = guess_mapping(table, session.language).id
    used: set[object] = {*mapping.id_columns, *ids, id, mapping.parent, AS_EXPORTED}
    columns = _fitted_columns(session, mapping.columns, table, used, "".join(ids[:1]))
    return replace(mapping, id=id, columns=columns)


def _fitted_columns(
    session: Session, saved: dict[str, Column], table: Table, used: set[object], id: str
) -> dict[str, Column]:
    """The saved columns, with a guess for each new one. A renamed column keeps its settings."""
    used = used | {name for column in saved.values() for name in PLACEHOLDER.findall(column.value)}
    new = [header for header in table.headers if header not in saved and header not in used]
    absent = [h for h, column in saved.items() if h not in table.headers and not column.value]
    guessed = (
        guess_columns(table, [h for h in table.headers if h in new or h in saved], id)
        if new
        else {}
    )
    renamed = {old: _spelt_as_in(table, old) for old in absent if _spelt_as_in(table, old) in new}
    for header in new:
        guess = guessed[header]
        for old in absent:
            is_free = old not in renamed and header not in renamed.values()
            if is_free and guess.field != "Field" and guess.target == saved[old].target:
                renamed[old] = header
    columns = {renamed.get(h, h): replace(c, of=renamed.get(c.of, c.of)) for h, c in saved.items()}
    for old, header in renamed.items():
        if columns[header].field == "Field":
            columns[header] = replace(columns[header], name=columns[header].name or old)
    for old in absent:
        if old not in renamed and not saved[old].drop:
            message = (
                f"the column “{old}” is not in the table, so its values were left as they are."
            )
            session.problems.note(table.shown, None, message)
    # A private column may have come back under a name that does not look private.
    is_in_doubt = any(saved[h].public is False or saved[h].drop for h in absent if h not in renamed)
    for header in (header for header in new if header not in columns):
        guess = guessed[header]
        columns[header] = (
            replace(guess, public=False) if is_in_doubt and guess.field == "Field" else guess
        )
    return columns


def _read_join(session: Session, plan: Plan, join: Join, given: list[Path]) -> Join:
    name, main, mapping = (
        Path(join.file.replace("\\", "/")).name,
        plan.table,
        session.options.mapping,
    )
    places = [path for path in given if loose(path.name) == loose(name)]
    places += [Finder(p.parent).find(join.file) or Path() for p in (main.path, mapping) if p]
    path = main.path if not join.file else next((p for p in places if p.is_file()), None)
    if path is None:
        message = f"its mapping joins “{join.file}”, which is not beside it. Name that file too."
        raise InputError.at(main.shown, None, message)
    table = read_tables(path, session.language, session.problems, join)[0]
    _require(table, list(filter(None, (join.key, join.order))), "the join")
    _require(main, [join.on] if join.on else [], "the join")
    plan.joined[join.file + join.sheet] = table
    used = {join.key, join.order, *table.unnamed}
    return replace(join, columns=_fitted_columns(session, join.columns, table, set(used), ""))


def _with_guessed_joins(session: Session, plans: list[Plan]) -> list[Plan]:
    """A new table with no titles, whose rows name the rows of another, is joined to that one."""
    kept = list(plans)
    for plan in plans:
        table = plan.table
        if plan.written or _has_own_titles(session, table):
            continue
        for main in (other for other in kept if other is not plan):
            if join := _join_between(main, table):
                main.mapping = replace(main.mapping, join=(*main.mapping.join, join))
                main.joined[join.file + join.sheet] = table
                kept.remove(plan)
                break
        else:
            if table.sheet and any(
                other.table.path == table.path for other in kept[: kept.index(plan)]
            ):
                kept.remove(plan)
                message = f"the sheet “{table.sheet}” has no titles, and was left out."
                session.problems.note(table.shown, None, f"{message} To import it, use --sheet.")
    return kept


def _join_between(main: Plan, table: Table) -> Join | None:
    if not has_title(main.table, main.mapping.columns):
        return None
    for on in dict.fromkeys((*main.mapping.id_columns, *main.table.headers)):
        key, ids = _spelt_as_in(table, on), main.table.counts[on]
        values = table.counts.get(key, ())
        if len(ids) == ids.total() and sum(value in ids for value in values) > len(values) / 2:
            columns = guess_columns(table, [h for h in table.headers if h != key], "")
            file = "" if table.path == main.table.path else table.path.name
            on = "" if on == main.mapping.id else on
            return Join(file=file, sheet=table.sheet, key=key, on=on, columns=columns)
    return None
