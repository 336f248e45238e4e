"""Reads a TOML file into a typed struct, reporting every wrong key and value with its line."""

import re
from pathlib import Path
from typing import Any, TypeVar

import msgspec
from msgspec import inspect

from dmsite.files import parse_toml, read_text, toml_line
from dmsite.problems import Problems, did_you_mean

S = TypeVar("S", bound=msgspec.Struct)
Keys = tuple[str | int, ...]
_KINDS = {
    inspect.StrType: "text in quotes",
    inspect.IntType: "a whole number",
    inspect.FloatType: "a number",
    inspect.BoolType: "true or false",
    inspect.DictType: "a table of names and values",
    inspect.StructType: "a table",
    inspect.VarTupleType: "a list in [brackets]",
    inspect.ListType: "a list in [brackets]",
}


def load_typed(path: Path, shown: str, kind: type[S], problems: Problems) -> S:
    """The file's values. A wrong one is reported and takes its default.

    A `msgspec.Meta(description=...)` on a type words what is expected of it. Raises InputError
    where nothing can be read.
    """
    text = read_text(path, shown)
    return convert_typed(parse_toml(text, shown), text, shown, kind, problems)


def convert_typed(
    table: dict[str, Any], text: str, shown: str, kind: type[S], problems: Problems
) -> S:
    result: S | None = _Reader(text, shown, problems).struct(table, kind, ())
    if result is None:
        problems.raise_errors()
    assert result is not None
    return result


class _Reader:
    def __init__(self, text: str, shown: str, problems: Problems) -> None:
        self.text, self.shown, self.problems = text, shown, problems

    def report(self, keys: Keys, message: str) -> None:
        name = ".".join(key for key in keys if isinstance(key, str)) or "the file"
        self.problems.error(self.shown, toml_line(self.text, *keys), f"{name} {message}")

    def struct(self, table: dict[str, Any], kind: type[S], keys: Keys) -> S | None:
        fields = {field.encode_name: field for field in msgspec.structs.fields(kind)}
        values = {}
        for key, raw in table.items():
            if key not in fields:
                self.report((*keys, key), f"is not a setting here. {did_you_mean(key, fields)}")
            elif (value := self.value(raw, fields[key].type, (*keys, key))) is not None:
                values[fields[key].name] = value
        lacking = [key for key, f in fields.items() if f.required and f.name not in values]
        for key in lacking:
            if key not in table:
                self.report(keys, f"has no {key}. Add a line {key} = ...")
        try:
            return None if lacking else kind(**values)
        except ValueError as error:  # From the struct's own __post_init__.
            self.report(keys, str(error))
            return None

    def value(self, raw: Any, kind: Any, keys: Keys) -> Any:
        info = inspect.type_info(kind)
        if isinstance(info, inspect.UnionType):
            given = [option for option in info.types if not isinstance(option, inspect.NoneType)]
            info = given[0] if len(given) == 1 else info
        match info, raw:
            case inspect.StructType(cls=cls), dict():
                return self.struct(raw, cls, keys)
            case inspect.DictType(value_type=inspect.StructType(cls=cls)), dict():
                named = {key: self.value(item, cls, (*keys, key)) for key, item in raw.items()}
                return {key: item for key, item in named.items() if item is not None}
            case inspect.VarTupleType(item_type=inspect.StructType(cls=cls)), list():
                items = [self.value(item, cls, (*keys, n)) for n, item in enumerate(raw)]
                return tuple(item for item in items if item is not None)
        try:
            return msgspec.convert(raw, kind)
        except msgspec.ValidationError:
            given_text = re.sub(r"\s+", " ", msgspec.json.encode(raw).decode())[:60]
            self.report(keys, f"cannot be {given_text}. Give {_expected(info)}.")
            return None


def _expected(info: inspect.Type) -> str:
    match info:
        case inspect.Metadata(extra_json_schema={"description": str(description)}):
            return description
        case inspect.Metadata(type=inner):
            return _expected(inner)
        case inspect.LiteralType(values=values):
            return " or ".join(msgspec.json.encode(value).decode() for value in values)
        case inspect.UnionType(types=options):
            wanted = [option for option in options if not isinstance(option, inspect.NoneType)]
            return ", or ".join(map(_expected, wanted))
        case inspect.VarTupleType(item_type=item):
            return f"a list in [brackets], each item {_expected(item)}"
    return _KINDS.get(type(info), "a value of another kind")
