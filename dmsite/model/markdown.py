"""The Markdown of explanations and stories: tables and ruby, and no raw HTML."""

import re
from functools import cache
from typing import TYPE_CHECKING

from dmsite.model.text import RUBY

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_inline import StateInline

#: Most texts have none of these signs, and need no parser.
MAY_BE_MARKED = re.compile(r"[\n\\*_`\[<&{~|]|^(?:[\s#>+=-]|\d+[.)])")
_ESCAPED = re.compile(r"\\([!-/:-@\[-`{-~])")


def new_parser() -> "MarkdownIt":
    """A ruby token has its base as `content` and its reading as `info`."""
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False, "xhtmlOut": False})
    parser.enable(["table", "strikethrough"])
    parser.inline.ruler.after("escape", "ruby", _read_ruby)
    return parser


_parser = cache(new_parser)


def prose_text(text: str) -> str:
    """The words of a Markdown text, without its marks or ruby."""
    if not MAY_BE_MARKED.search(text):
        return text
    paragraphs = (
        "".join("\n" if mark.type.endswith("break") else mark.content for mark in block.children)
        if block.children
        else block.content.strip()
        for block in _parser().parse(text)
    )
    return "\n\n".join(filter(None, paragraphs))


def _read_ruby(state: "StateInline", silent: bool) -> bool:
    match = RUBY.match(state.src, state.pos, state.posMax)
    if not match or not match[1]:
        return False
    if not silent:
        token = state.push("ruby", "ruby", 0)
        token.content, token.info = (_ESCAPED.sub(r"\1", part) for part in match.groups())
    state.pos = match.end()
    return True
