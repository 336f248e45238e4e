"""The `key: value` lines at the top of a file, and the comments that are never published."""

import re
from collections.abc import Callable
from typing import Any

from dmsite.model.writings import Kind
from dmsite.problems import Problems, did_you_mean

_FENCE = re.compile(r"-{3,}\s*")
_SETTING = re.compile(r"\s*([\w-]+)\s*[:：](.*)")
_QUOTED = re.compile(r""""((?:[^"\\]|\\.)*)"|'([^']*)'""")
_COMMENT = re.compile(r"<!--.*?(-->|\Z)", re.DOTALL)
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_MENUS = {"main": "main", "footer": "footer", "none": "none"}

#: Each key's reader, which fails on a wrong value, and what it expects.
_KEYS: dict[str, tuple[Callable[[str], object], str]] = {
    "title": (str, ""),
    "summary": (str, ""),
    "cover": (str, ""),
    "order": (lambda text: max(-(10**9), min(int(text), 10**9)), "a whole number"),
    "public": (lambda text: _TRUTHS[text.lower()], "true or false"),
    "menu": (lambda text: _MENUS[text.lower()], "main, footer or none"),
}


def without_comments(text: str, file: str, problems: Problems) -> str:
    """The text with as many lines as before."""

    def blank(comment: re.Match[str]) -> str:
        if not comment[1]:
            line = text.count("\n", 0, comment.start()) + 1
            problems.error(file, line, "this comment never ends. Close it with -->.")
        return "\n" * comment[0].count("\n")

    return _COMMENT.sub(blank, text)


def split_front_matter(
    text: str, kind: Kind, file: str, problems: Problems
) -> tuple[dict[str, Any], dict[str, int], str]:
    """The values, the line of each, and the text with blank lines in their place."""
    lines = text.split("\n")
    start = next((n for n, line in enumerate(lines) if line.strip()), 0)
    if not _FENCE.fullmatch(lines[start].lstrip()):
        return {}, {}, text
    end = next((n for n in range(start + 1, len(lines)) if _FENCE.fullmatch(lines[n])), None)
    if end is None:
        problems.error(file, start + 1, "the front matter never ends. Add a line --- below it.")
        return {}, {}, text
    values: dict[str, Any] = {}
    places: dict[str, int] = {}
    known = [key for key in _KEYS if key != "menu" or kind == "page"]
    for number, line in enumerate(lines[start + 1 : end], start + 2):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        if not (setting := _SETTING.fullmatch(line)):
            message = "this line of the front matter is not understood."
            problems.error(file, number, f"{message} Write key: value, on one line.")
        elif (key := setting[1].lower()) not in known:
            message = f"“{setting[1]}” is not a key of a {kind}. {did_you_mean(key, known)}"
            problems.error(file, number, message)
        elif key in places:
            problems.error(file, number, f"{key} is given twice. Remove one.")
        elif value := _unquoted(setting[2].strip()):
            places[key] = number
            read, expected = _KEYS[key]
            try:
                values[key] = read(value)
            except (KeyError, ValueError):
                problems.error(file, number, f"{key} cannot be “{value}”. Give {expected}.")
    return values, places, "\n" * (end + 1) + "\n".join(lines[end + 1 :])


def _unquoted(value: str) -> str:
    quoted = _QUOTED.fullmatch(value)
    return (quoted[1] or quoted[2] or "").replace('\\"', '"') if quoted else value
