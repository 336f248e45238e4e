"""Markdown with ruby. Raw HTML stays text."""

import re
from collections.abc import Sequence
from functools import cache
from html import escape, unescape
from typing import TYPE_CHECKING, Any

from dmsite.model.text import RUBY
from dmsite.render.markup import ruby, safe_address

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_inline import StateInline
    from markdown_it.token import Token

_MAY_BE_MARKED = re.compile(r"[\n\\*_`\[<&{~|]|^(?:[\s#>+=-]|\d+[.)])")
_ESCAPED = re.compile(r"\\([!-/:-@\[-`{-~])")
_RUBY_TEXT = re.compile(r"<r[pt]>.*?</r[pt]>")


def new_markdown() -> "MarkdownIt":
    """A parser with tables and ruby, to which a caller may add rules."""
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False, "xhtmlOut": False})
    parser.enable(["table", "strikethrough"])
    parser.inline.ruler.after("escape", "ruby", _read_ruby)
    parser.add_render_rule("ruby", _draw_ruby)
    return parser


_catalogue_markdown = cache(new_markdown)


def prose_html(text: str, links_out: bool = True) -> str:
    """Markdown of the catalogue or the settings. Its headings stand below the page's own."""
    if not _MAY_BE_MARKED.search(text):
        return f"<p>{escape(text)}</p>" if text else ""
    parser = _catalogue_markdown()
    tokens = parser.parse(text)
    for token in tokens:
        if token.tag == "h1":
            token.tag = "h2"
        if token.children:
            _confine(token.children, links_out)
    html: str = parser.renderer.render(tokens, parser.options, {})
    return html.strip()


def prose_text(text: str) -> str:
    """The words of a Markdown text, without its marks or ruby."""
    if not _MAY_BE_MARKED.search(text):
        return text
    html = _RUBY_TEXT.sub("", prose_html(text)).replace("</p>\n", "\n\n")
    return unescape(re.sub("<[^>]*>", "", html))


def _confine(tokens: list["Token"], links_out: bool) -> None:
    """A record's prose links to the web alone, and its pictures are Resources."""
    hidden = False
    for token in tokens:
        if token.type == "link_open":
            hidden = not (links_out and safe_address(str(token.attrs.get("href"))))
        if token.type == "image" or (hidden and token.type in ("link_open", "link_close")):
            token.type = "text"


def _read_ruby(state: "StateInline", silent: bool) -> bool:
    match = RUBY.match(state.src, state.pos, state.posMax)
    if not match or not match[1]:
        return False
    if not silent:
        token = state.push("ruby", "ruby", 0)
        token.content, token.info = (_ESCAPED.sub(r"\1", part) for part in match.groups())
    state.pos = match.end()
    return True


def _draw_ruby(renderer: object, tokens: Sequence["Token"], index: int, *_: Any) -> str:
    return ruby(tokens[index].content, tokens[index].info)
