"""Dropped files on their way in, and the links between a table's columns and the fields."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from dmsite.editor.records.form import Form, Texts
from dmsite.editor.refusals import refusal
from dmsite.importers import Column, Mapping, Plan, target_fields
from dmsite.importers.mapping import DETAILS, OF_RESOURCE, column_faults
from dmsite.model.fields import field_table

ID, CHILDREN = "id", ":children"
_FOR_CHILDREN = ("Title", "Explanation")
_USUAL = (
    *(ID, "Title", "reading", "Abstract", "Explanation", "Title:children", "Explanation:children"),
    *("Creator", "Date", "Place", "lat", "lon", "Type", "Material", "Dimensions", "Keywords"),
    *("InCollection", "Resource", "Field"),
)
_OPTIONS = ("language", "priority", "split", "public", "display", "of")


@dataclass
class Drop:
    """The files of one import. Its folder is a small project, in which rows are tried quickly."""

    folder: Path
    plans: list[Plan] = field(default_factory=list)
    guesses: list[Mapping] = field(default_factory=list)
    others: list[Path] = field(default_factory=list)  # Files that need no mapping.

    @property
    def files(self) -> Path:
        return self.folder / "files"

    @property
    def media(self) -> Path:
        return self.folder / "content" / "media"

    def forget(self, path: Path) -> None:
        """For a file that is dropped again, and so must be read again."""
        kept = [n for n, plan in enumerate(self.plans) if plan.table.path != path]
        self.plans, self.guesses = [self.plans[n] for n in kept], [self.guesses[n] for n in kept]
        self.others = [other for other in self.others if other != path]


class Target(Struct):
    """Something that a column can be. The browser has the words of those with no label."""

    key: str
    label: Texts
    help: Texts
    usual: bool


def targets(form: Form) -> list[Target]:
    parts = dict(form.parts["object"])
    parts |= {part.tag: part for part in parts["Resource"].children}
    known = set(target_fields())
    keys = [key for key in field_table() if key.partition(":")[0] in known]
    own = [tag for tag, part in parts.items() if part.group == "own" and part.control]
    found = []
    for key in dict.fromkeys([*_USUAL, *own, *keys, *target_fields()]):
        part = parts.get(key.partition(":")[0])
        label = field_table()[key].label if key in field_table() else part.label if part else {}
        found.append(Target(key, label, part.help if part else {}, key in (*_USUAL, *own)))
    return found


def target_of(mapping: Mapping, header: str) -> str:
    """Empty for a column that is left out."""
    column = mapping.columns.get(header)
    if header in mapping.id_columns:
        return ID
    if column is None or column.drop:
        return "parent" if header == mapping.parent else ""
    if column.priority == 1 and column.field in _FOR_CHILDREN:
        return column.field + CHILDREN
    qualified = f"{column.field}:{column.event or column.role or column.name}"
    return qualified if qualified in field_table() else column.field


def linked(mapping: Mapping, guess: Mapping, header: str, target: str) -> Mapping:
    """The mapping with this column linked to a target, or to none. It stays as private as it is."""
    old = mapping.columns.get(header, Column())
    if target == ID:
        columns = {h: c for h, c in mapping.columns.items() if h != header}
        freed = {h: Column() for h in mapping.id_columns if h != header}
        return _mended(replace(mapping, id=header, columns=freed | columns))
    ids = tuple(h for h in mapping.id_columns if h != header)
    mapping = replace(mapping, id=ids[0] if len(ids) == 1 else ids or "")
    mapping = replace(mapping, parent="" if mapping.parent == header else mapping.parent)
    if not target:
        return mapping.with_column(header, replace(old, drop=True))
    if target == target_of(guess, header) and header in guess.columns:
        column = replace(guess.columns[header], public=old.public)
    else:
        column = _column(target, old)
    trials = [column, *(replace(column, of=owner) for owner in _owners(mapping, header, column))]
    for trial in trials[1:] + trials[:1] if not column.of else trials:
        changed = mapping.with_column(header, trial)
        if header not in dict(column_faults(changed.columns)):
            return _mended(changed)
    raise refusal("needs_owner", name=header)


def adjusted(mapping: Mapping, header: str, options: dict[str, Any]) -> Mapping:
    said = msgspec.to_builtins(mapping.columns.get(header, Column()))
    said |= {name: value for name, value in options.items() if name in _OPTIONS}
    changed = mapping.with_column(header, msgspec.convert(said, Column))
    if header in dict(column_faults(changed.columns)):
        raise refusal("needs_owner", name=header)
    return changed


def _column(target: str, old: Column) -> Column:
    name, _, qualifier = (target, "", "") if target.startswith("{") else target.partition(":")
    column = Column(field=name, language=old.language, public=old.public)
    if target.endswith(CHILDREN):
        return replace(column, priority=1)
    if name in ("Keywords", "Resource"):
        return replace(column, split=old.split or ";")
    key = {"Date": "event", "Place": "event", "Creator": "role"}.get(name, "name")
    return replace(column, **{key: qualifier})


def _owners(mapping: Mapping, header: str, column: Column) -> list[str]:
    """The columns that this one could say something of, likeliest first."""
    if column.field not in (*DETAILS, *OF_RESOURCE):
        return []
    others = [h for h, c in mapping.columns.items() if h != header and not c.drop]
    return sorted(others, key=lambda h: (h not in header, target_of(mapping, h) != "Title"))


def _mended(mapping: Mapping) -> Mapping:
    """A column that spoke of one which has become something else turns into a field of its own."""
    for header, _ in list(column_faults(mapping.columns)):
        mapping = mapping.with_column(header, Column(public=mapping.columns[header].public))
    return mapping
