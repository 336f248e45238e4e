"""Turns a writing into the chapters and blocks that its template lays out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import TYPE_CHECKING

from markupsafe import Markup
from msgspec import Struct

from dmsite.editions.cards import Card, Text
from dmsite.model.assets import Asset, Picture
from dmsite.model.text import plain
from dmsite.model.writings import Target, Writing
from dmsite.render.markup import excerpt, ruby_html
from dmsite.render.pages import PageJob, Pages, Renderer
from dmsite.render.site import Link, Reference, Teaser
from dmsite.stories.exhibits import Figure
from dmsite.stories.names import path_of
from dmsite.stories.syntax import cited, parse, parser, words_of
from dmsite.stories.targets import target_of

if TYPE_CHECKING:
    from markdown_it.token import Token

_INLINE_SIZES = "(min-width: 44em) 40rem, 100vw"


class Prose(Struct, frozen=True):
    html: Markup
    layout: str = "prose"


class Illustration(Struct, frozen=True):
    """A picture of the museum's own, alone in its paragraph."""

    picture: Picture
    alt: Text
    caption: Text | None
    layout: str = "picture"


@dataclass
class Chapter:
    anchor: str = ""  # What stands before the first heading has neither anchor nor title.
    title: Text | None = None
    heading: Markup = field(default_factory=Markup)
    blocks: list[Prose | Illustration | Figure] = field(default_factory=list)


class WritingPage(PageJob, frozen=True):
    writing: Writing
    teaser: Teaser
    trail: tuple[Link, ...]
    section: str
    cover: Card | None
    figures: dict[int, Figure]
    objects: list[Card]
    links: list[tuple[Target, str]]
    files: dict[str, Asset]
    references: dict[str, Reference]
    following: Teaser | None

    def paths(self) -> list[str]:
        return [path_of(self.writing.kind, self.writing.name)]

    def draw(self, pages: Pages) -> None:
        writing = self.writing
        exhibits = (exhibit for figure in self.figures.values() for exhibit in figure.exhibits)
        pages.renderer.move_to(self.teaser.path)
        pages.page(
            self.teaser.path,
            f"{writing.kind}.html",
            writing.title,
            description=writing.summary or excerpt(writing.words),
            image=self.teaser.picture,
            trail=self.trail,
            section=self.section,
            story=self.teaser,
            cover=self.cover,
            chapters=_Drawing(self, pages.renderer).chapters(),
            objects=self.objects,
            exhibits=list({(e.card.id, *e.credits): e for e in exhibits}.values()),
            references=list(self.references.values()),
            following=self.following,
        )


class _Drawing:
    def __init__(self, page: WritingPage, renderer: Renderer) -> None:
        self.page, self.writing, self.renderer = page, page.writing, renderer
        self.links = {target: renderer.url(path) for target, path in page.links}
        for edition in renderer.site.others:
            home = f"{edition.folder}index.html"
            for name in (home, f"../{home}"):
                self.links.setdefault(Target("path", name), renderer.shared(home))

    def chapters(self) -> list[Chapter]:
        chapters = [Chapter()]
        for tokens in _blocks(parse(self.writing.body, self.writing.title)[1]):
            first, blocks = tokens[0], chapters[-1].blocks
            if first.type == "embed":
                if first.map and (figure := self.page.figures.get(first.map[0] + 1)):
                    blocks.append(figure)
            elif first.tag == "h2":
                title = Text(words_of(tokens[1].children or ()), self.writing.lang)
                chapters.append(Chapter(str(first.attrs["id"]), title, self._html(tokens[1:2])))
            elif illustration := self._illustration(tokens):
                blocks.append(illustration)
            elif blocks and isinstance(blocks[-1], Prose):
                blocks[-1] = Prose(blocks[-1].html + self._html(tokens))
            else:
                blocks.append(Prose(self._html(tokens)))
        return [chapter for chapter in chapters if chapter.blocks or chapter.anchor]

    def _illustration(self, tokens: Sequence["Token"]) -> Illustration | None:
        inline = tokens[1].children or () if tokens[0].type == "paragraph_open" else ()
        if len(inline) != 1 or inline[0].type != "image":
            return None
        asset, lang = self._asset(inline[0]), self.writing.lang
        if not asset or asset.kind != "picture" or not asset.picture:
            return None
        caption = str(inline[0].attrs.get("title", ""))
        alt = Text(words_of(inline[0].children or ()), lang)
        return Illustration(asset.picture, alt, Text(caption, lang) if caption else None)

    def _html(self, tokens: Sequence["Token"]) -> Markup:
        for token in tokens:
            is_linked = False
            for child in token.children or ():
                html = None
                if child.type == "link_open":
                    target = target_of(str(child.attrs["href"]), self.writing)
                    child.attrs["href"] = self._address(target)
                    is_linked = bool(child.attrs["href"])
                    html = None if is_linked else ""
                elif child.type == "link_close":
                    html, is_linked = None if is_linked else "", False
                elif child.type == "image":
                    html = self._image(child, is_linked)
                elif child.type == "citation":
                    html = self._citation(child)
                if html is not None:
                    child.type, child.content = "html_inline", html
        return Markup(parser().renderer.render(tokens, parser().options, {}))

    def _address(self, target: Target | None) -> str:
        if target is None:
            return ""
        if target.aim == "web":
            return "" if self.renderer.edition.for_children else target.name
        if target.aim == "file":
            return self._file_address(self.page.files.get(target.name))
        return self.links.get(target, "").replace(" ", "%20")

    def _file_address(self, asset: Asset | None) -> str:
        is_picture = asset and asset.kind == "picture"
        path = asset.picture.sizes[-1][1] if is_picture and asset and asset.picture else ""
        path = path or (asset.file if asset else "")
        leaves = "://" in path and self.renderer.edition.for_children
        return self.renderer.shared(path) if path and not leaves else ""

    def _asset(self, image: "Token") -> Asset | None:
        target = target_of(str(image.attrs["src"]), self.writing, is_picture=True)
        return self.page.files.get(target.name) if target else None

    def _image(self, image: "Token", is_linked: bool) -> str:
        """A sound, film or document becomes a link to it."""
        asset, words = self._asset(image), words_of(image.children or ())
        if asset and asset.kind == "picture" and asset.picture:
            return str(self.renderer.img(asset.picture, plain(words), _INLINE_SIZES))
        address = "" if is_linked or not words else self._file_address(asset)
        return (
            f'<a href="{escape(address)}">{ruby_html(words)}</a>' if address else ruby_html(words)
        )

    def _citation(self, citation: "Token") -> str:
        numbers = {key: number for number, key in enumerate(self.page.references, 1)}
        links = [
            f'<a href="#reference.{numbers[key]}">{escape(self.page.references[key].label)}</a>'
            + (f", {ruby_html(place)}" if place else "")
            for key, place in cited(citation)
            if key in numbers
        ]
        return f'<span class="story-citation">({"; ".join(links)})</span>' if links else ""


def _blocks(tokens: Sequence["Token"]) -> Iterator[Sequence["Token"]]:
    """The tokens of each outermost paragraph, list, heading and so on."""
    start = 0
    for end, token in enumerate(tokens, 1):
        if token.level == 0 and token.nesting < 1:
            yield tokens[start:end]
            start = end
