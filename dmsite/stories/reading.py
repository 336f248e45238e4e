"""Reads one file, and notes all that it names."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from msgspec import structs

from dmsite.jobs import Task, Workbench
from dmsite.model.text import escape_ruby
from dmsite.model.writings import Embed, Target, Writing
from dmsite.problems import Problems
from dmsite.stories.embeds import read_embed
from dmsite.stories.front_matter import split_front_matter, without_comments
from dmsite.stories.syntax import cited, parse, with_lines, words_of
from dmsite.stories.targets import target_of

if TYPE_CHECKING:
    from markdown_it.token import Token

_TAG = re.compile(r"</[A-Za-z]\w*>|<(?:img|hr|input)\b")
# Pasted text and Japanese keyboards bring spaces that Markdown does not know.
_ODD_SPACE = re.compile(r"^(#{1,6}|[-*]|[0-9]{1,9}\.)[\u00a0\u3000]", re.MULTILINE)
_STRAY_EMBED = re.compile(r"::(?:object|row|pair|detail)\s")


class Read(Task, frozen=True):
    blank: Writing  # What the file's name tells.
    text: str

    def run(self, bench: Workbench) -> Writing:
        return read_writing(self.blank, self.text, bench.problems)


def read_writing(blank: Writing, text: str, problems: Problems) -> Writing:
    file = blank.file
    text = _ODD_SPACE.sub(r"\1 ", without_comments(text, file, problems))
    values, lines, body = split_front_matter(text, blank.kind, file, problems)
    title, tokens = parse(body, values.pop("title", ""))
    if not title:
        problems.warning(file, 1, "this has no title. Start it with a line such as # Our story.")
        title = escape_ruby(blank.name.replace("-", " ").capitalize())
    mentions: list[tuple[Target, int]] = []
    if "cover" in values:
        values["cover"] = Target("object", values["cover"])
        mentions.append((values["cover"], lines["cover"]))
    embeds: list[Embed] = []
    for token, line in with_lines(tokens):
        try:
            if token.type == "embed":
                embeds.append(_embed(token, line))
                mentions += [(Target("object", id), line) for id in embeds[-1].ids]
            else:
                mentions += [(target, line) for target in _targets(token, blank)]
        except ValueError as error:
            problems.error(file, line, str(error))
        if doubt := _doubt(token):
            problems.warning(file, line, doubt)
    return structs.replace(
        blank,
        **values,
        title=title,
        body=body,
        words=" ".join(words_of(token.children) for token in tokens if token.children),
        anchors=tuple(str(token.attrs["id"]) for token in tokens if token.type == "heading_open"),
        embeds=tuple(embeds),
        mentions=tuple(mentions),
    )


def _embed(token: "Token", line: int) -> Embed:
    if token.level:
        raise ValueError("objects cannot stand in a list or quotation. Start the line with ::.")
    return read_embed(token.content, line)


def _targets(token: "Token", writing: Writing) -> Iterator[Target]:
    if token.type == "citation":
        yield from (Target("entry", key) for key, _ in cited(token))
    elif token.type in ("link_open", "image"):
        is_picture = token.type == "image"
        address = str(token.attrs["src" if is_picture else "href"])
        if not (target := target_of(address, writing, is_picture)):
            usual = "a file of content/media" if is_picture else "object:ID, a page's file name"
            remedy = f"Give {usual} or an address that starts https://."
            raise ValueError(f"“{address}” is not an address that a page can use. {remedy}")
        yield target


def _doubt(token: "Token") -> str:
    if token.type == "text" and _TAG.search(token.content):
        return "HTML is shown as it is typed. Use Markdown instead."
    if token.type == "text" and _STRAY_EMBED.search(token.content):
        return "this places no object, and is shown as it is typed. Give it a line of its own."
    if token.type == "image" and not token.content.strip():
        return "this picture has no description for those who cannot see it. Write ![words](file)."
    return ""
