"""Sheds comments and spaces from the built-in styles and scripts, which every visitor loads.

These patterns suit our own way of writing, so a museum's files are never put through them.
"""

import re
from functools import lru_cache

_CSS_COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
_CSS_SPACE = re.compile(r"\s*([{};,>])\s*|(:) ")
_SCRIPT_SPACE = re.compile(r"^[ \t]*(?://.*|/\*\*.*\*/)?\r?\n|^[ \t]+", re.MULTILINE)


@lru_cache(maxsize=64)
def lean_css(css: str) -> str:
    css = _CSS_SPACE.sub(r"\1\2", _CSS_COMMENT.sub("", css))
    return css.replace(";}", "}").replace("}", "}\n").lstrip()


@lru_cache(maxsize=64)
def lean_script(script: str) -> str:
    return _SCRIPT_SPACE.sub("", script)
