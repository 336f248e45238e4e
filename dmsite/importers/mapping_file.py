"""Writes mappings as commented TOML, keeping whatever the curator has written in them."""

import tomlkit
from msgspec import to_builtins
from tomlkit.items import Table as TomlTable

from dmsite.importers.guessing.columns import why_private
from dmsite.importers.mapping import Column, Join, Mapping
from dmsite.importers.tables.table import Table

_PREFACE = """\
# How each column of the table becomes a field. Change this file, then import the table again.
#
#   field = "Title"    Or Creator, Date, Place, Type, Material, Dimensions, Explanation, Keywords,
#                      InCollection, Resource (a picture)... "Field" is one of the museum's own.
#   label = "Words"    What pages call it.
#   split = ";"        A cell holds several values.
#   language = "en"    Otherwise, each cell's script tells.
#   priority = 1       The text is for children.
#   public = false     Never published.
#   display = false    Public data, but left off pages.
#   drop = true        Not imported.
#
# docs/mappings.md tells of the rest: fixed values, columns put together, and further tables.

"""


def mapping_text(mapping: Mapping, tables: dict[str, Table], earlier: str = "") -> str:
    """`tables` gives the examples: the main table under "", and each joined one by its file."""
    document = tomlkit.parse(earlier)
    settings = {"id": mapping.id} | to_builtins(mapping)
    for key in [key for key in document if key not in settings and document[key]]:
        del document[key]
    for key, value in settings.items():
        if key not in ("columns", "join") and _differs(document.get(key), value):
            document[key] = value
    _set_columns(document, mapping.columns, tables.get(""))
    for number, join in enumerate(mapping.join):
        joins = document.setdefault("join", tomlkit.aot())
        if number == len(joins):
            joins.append(tomlkit.table())
        _set_join(joins[number], join, tables.get(join.file + join.sheet))
    text = tomlkit.dumps(document)
    return text if earlier else _PREFACE + text


def _differs(written: object, value: object) -> bool:
    return written != (list(value) if isinstance(value, tuple) else value)


def _set_join(entry: TomlTable, join: Join, table: Table | None) -> None:
    for key, value in to_builtins(join).items():
        if key != "columns" and entry.get(key) != value:
            entry[key] = value
    _set_columns(entry, join.columns, table)


def _set_columns(
    parent: tomlkit.TOMLDocument | TomlTable, columns: dict[str, Column], table: Table | None
) -> None:
    entries = parent.get("columns")
    is_new = entries is None
    entries = tomlkit.table(is_super_table=True) if entries is None else entries
    for header in [header for header in entries if header not in columns]:
        del entries[header]
    for header, column in columns.items():
        keys = {"field": column.field} | to_builtins(column)
        if column.field == "Field" and column.name == header:
            del keys["name"]
        is_fresh = header not in entries
        if is_fresh:
            entry = tomlkit.table()
            if table and (remark := _remark(table, header, column)):
                entry.comment(remark)
            entries[header] = entry
        entry, defaults = entries[header], Column()
        for key in [key for key in entry if key not in keys]:
            if entry[key] not in (getattr(defaults, key), header):
                del entry[key]
        for key, value in keys.items():
            if entry.get(key, None if is_fresh else getattr(defaults, key)) != value:
                entry[key] = _inline(value) if isinstance(value, dict) else value
    if is_new and columns:
        parent["columns"] = entries


def _inline(values: dict[str, str]) -> object:
    inline = tomlkit.inline_table()
    inline.update(values)
    return inline


def _remark(table: Table, header: str, column: Column) -> str:
    if column.public is False:  # No example: this file is more likely to be shown round.
        return f"Private: {why_private(table, header, column) or 'as asked'}."
    words = " ".join(table.example(header).split())
    return f"Such as: {words[:50]}{'…' * (len(words) > 50)}" if words else ""
