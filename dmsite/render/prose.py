"""Markdown as HTML."""

from collections.abc import Sequence
from functools import cache
from html import escape
from typing import TYPE_CHECKING, Any

from dmsite.model.markdown import MAY_BE_MARKED, new_parser
from dmsite.render.markup import ruby, safe_address

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token


def new_markdown() -> "MarkdownIt":
    """A parser that draws ruby, to which a caller may add rules."""
    parser = new_parser()
    parser.add_render_rule("ruby", _draw_ruby)
    return parser


_catalogue_markdown = cache(new_markdown)


def prose_html(text: str, links_out: bool = True) -> str:
    """Markdown of the catalogue or the settings. Its headings stand below the page's own."""
    if not MAY_BE_MARKED.search(text):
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


def _confine(tokens: list["Token"], links_out: bool) -> None:
    """A record's prose links to the web alone, and its pictures are Resources."""
    hidden = False
    for token in tokens:
        if token.type == "link_open":
            hidden = not (links_out and safe_address(str(token.attrs.get("href"))))
        if token.type == "image" or (hidden and token.type in ("link_open", "link_close")):
            token.type = "text"


def _draw_ruby(renderer: object, tokens: Sequence["Token"], index: int, *_: Any) -> str:
    return ruby(tokens[index].content, tokens[index].info)
