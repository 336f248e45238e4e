"""The Markdown of pages and stories: the catalogue's, with embeds and citations."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from dmsite.model.text import plain
from dmsite.render.prose import new_markdown

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_block import StateBlock
    from markdown_it.rules_inline import StateInline
    from markdown_it.token import Token

_EMBED = re.compile(r"\s*::[A-Za-z]")
_CITATION = re.compile(r"\[(@[^\[\]\n]+)\](?![(])")
_CITED = re.compile(r"@([^\s,;]+),?\s*([^;]*)")
_BREAK = re.compile(r"<br ?/?>", re.IGNORECASE)
_SPACED_ADDRESS = re.compile(r"""object:"[^"\n]+"(?=\))|(?:[^<>()"'\n]|\([^()\n]*\))+(?=[)"])""")
_TAKEN_ANCHORS = ("main", "story-objects", "story-references")


@cache
def parser() -> "MarkdownIt":
    from markdown_it import helpers

    def destination(source: str, start: int, end: int) -> Any:
        """Ids and file names have spaces, which CommonMark allows only in <brackets>."""
        found = helpers.parseLinkDestination(source, start, end)
        spaced = _SPACED_ADDRESS.match(source, start, end)
        if spaced and " " in (address := spaced[0].rstrip()) and re.search("[:.][^ ]", address):
            found.ok, found.pos, found.str = True, start + len(address), address
        return found

    markdown: Any = new_markdown()
    markdown.helpers = SimpleNamespace(**vars(helpers) | {"parseLinkDestination": destination})
    # Every address is judged by `target_of`, which needs it as it was typed.
    markdown.normalizeLink, markdown.validateLink = str, lambda _: True
    ends = ["paragraph", "reference", "blockquote", "list"]
    markdown.block.ruler.before("table", "embed", _read_embed, {"alt": ends})
    markdown.inline.ruler.before("link", "citation", _read_citation)
    markdown.inline.ruler.before("autolink", "break", _read_break)
    ready: MarkdownIt = markdown
    return ready


def parse(body: str, title: str = "") -> tuple[str, list["Token"]]:
    """The title and the tokens. An opening `# Title` is taken out, and headings get anchors."""
    tokens = parser().parse(body)
    if tokens and tokens[0].tag == "h1":
        opening = words_of(tokens[1].children or ())
        if not title or plain(title) == plain(opening):
            title, tokens = title or opening, tokens[3:]
    taken = set(_TAKEN_ANCHORS)
    for position, token in enumerate(tokens):
        if token.tag == "h1":
            token.tag = "h2"
        if token.type == "heading_open":
            words = plain(words_of(tokens[position + 1].children or ())).lower()
            words = unicodedata.normalize("NFC", re.sub("['’]", "", words))
            anchor = "-".join(re.findall(r"\w+", words)) or "part"
            anchor += f"-{position}" if anchor in taken else ""
            taken.add(anchor)
            token.attrs["id"] = anchor
    return title, tokens


def words_of(tokens: Sequence["Token"]) -> str:
    """Inline tokens as plain text that may hold ruby."""
    pieces = []
    for token in tokens:
        if token.type == "ruby":
            pieces.append(f"{{{token.content}|{token.info}}}")
        elif token.type in ("text", "text_special", "code_inline"):
            pieces.append(token.content.replace("{", "\\{"))
        elif token.type.endswith("break"):
            pieces.append(" ")
    return "".join(pieces).strip()


def with_lines(tokens: Sequence["Token"]) -> Iterator[tuple["Token", int]]:
    """Every token, inline ones too, with its line in the file."""
    line = 1
    for token in tokens:
        line = token.map[0] + 1 if token.map else line
        yield token, line
        for child in token.children or ():
            yield child, line
            line += child.type.endswith("break") and not child.markup


def cited(citation: "Token") -> list[tuple[str, str]]:
    """The keys of `[@smith1990, p. 12; @ito2001]`, each with its place."""
    return [(key, place.strip()) for key, place in _CITED.findall(citation.content)]


def _read_embed(state: "StateBlock", line: int, end: int, silent: bool) -> bool:
    text = state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]]
    if state.is_code_block(line) or not _EMBED.match(text):
        return False
    if not silent:
        token = state.push("embed", "", 0)
        token.content, token.map = text, [line, line + 1]
        state.line = line + 1
    return True


def _read_citation(state: "StateInline", silent: bool) -> bool:
    found = None if silent else _CITATION.match(state.src, state.pos, state.posMax)
    if not found or state.linkLevel or not _CITED.match(found[1]):
        return False
    state.push("citation", "", 0).content = found[1]
    state.pos = found.end()
    return True


def _read_break(state: "StateInline", silent: bool) -> bool:
    if not (found := _BREAK.match(state.src, state.pos, state.posMax)):
        return False
    if not silent:
        state.push("hardbreak", "br", 0).markup = found[0]
    state.pos = found.end()
    return True
