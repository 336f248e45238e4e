"""Draws the pages of one edition."""

import threading
from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from html import escape
from typing import Any

from markupsafe import Markup

from dmsite.jobs import Job, Store, Workbench
from dmsite.model.assets import Picture
from dmsite.model.text import is_web_address, primary_language
from dmsite.problems import InputError
from dmsite.render.environment import Templates
from dmsite.render.markup import (
    Worded,
    bare,
    excerpt,
    reading_html,
    ruby_html,
    safe_address,
    script_json,
)
from dmsite.render.prose import prose_html
from dmsite.render.shapes import length_class, ratio_style
from dmsite.render.site import Link, Site
from dmsite.render.themes import Sources
from dmsite.render.tree import opened_to
from dmsite.settings import Edition
from dmsite.words import Words

_KEPT_RENDERERS = 16
_KEPT_FRAGMENTS = 8192
_local = threading.local()


class Renderer:
    """An edition's templates, with addresses relative to the page in hand."""

    def __init__(self, site: Site, sources: Sources) -> None:
        self.site, self.edition = site, site.edition
        self.words = Words(site.edition.language, site.edition.for_children, site.words)
        self._language = primary_language(site.edition.language)
        self._to_edition = self._to_root = ""
        self._fragment = lru_cache(_KEPT_FRAGMENTS)(lambda _, macro, *values: macro(*values))
        self._text = lru_cache(_KEPT_FRAGMENTS)(self._draw_text)
        self.templates = Templates(sources)
        self.templates.globals.update(
            site=site,
            edition=site.edition,
            t=self.words,
            url=self.url,
            shared=self.shared,
            absolute=self.absolute,
            img=self.img,
            once=self.once,
            link=Link,
            opened_to=opened_to,
            edition_label=self.edition_label,
        )
        self.templates.filters.update(
            text=self.text,
            prose=self.prose,
            lang=self.lang,
            plain=bare,
            excerpt=excerpt,
            ratio=ratio_style,
            length_class=length_class,
            script_json=script_json,
        )

    def move_to(self, path: str, absolute: bool = False) -> None:
        """Makes addresses relative to this page, or starts them with the base URL."""
        if absolute:
            self._to_root = self.site.base_url
            self._to_edition = self._to_root + self.edition.folder
        else:
            self._to_edition = "../" * path.count("/")
            self._to_root = self._to_edition + "../" * self.edition.folder.count("/")

    def once(self, macro: Callable[..., Markup], *values: Hashable) -> Markup:
        """A macro's result, kept for other pages that are as deep in the site."""
        html: Markup = self._fragment(self._to_edition, macro, *values)
        return html

    def url(self, path: str) -> str:
        """The address of a file of this edition. Web addresses pass through."""
        return safe_address(path) if _leaves(path) else self._to_edition + path

    def shared(self, path: str) -> str:
        """The address of a file that is named from the site's root: media, scripts, styles."""
        return safe_address(path) if is_web_address(path) else self._to_root + path

    def absolute(self, path: str) -> str:
        """The full address of a file named from the site's root; nothing without a base URL."""
        if is_web_address(path):
            return safe_address(path)
        return self.site.base_url + path if self.site.base_url else ""

    def lang(self, words: Worded | None) -> Markup:
        """The `lang` attribute, for a text that is not in the edition's language."""
        return Markup(self._lang(words.lang) if words else "")

    def _lang(self, tag: str) -> str:
        if tag == self.edition.language or not tag or primary_language(tag) == self._language:
            return ""
        return f' lang="{escape(tag)}"'

    def text(self, words: Worded | str | None, reading: bool = False) -> Markup:
        """Plain text with its ruby and language. Children always get its reading as ruby."""
        if words is None or isinstance(words, str):
            return Markup(ruby_html(words or ""))
        shows_reading = reading or self.edition.for_children
        return self._text(words.text, words.lang, words.reading if shows_reading else "")

    def _draw_text(self, text: str, language: str, reading: str) -> Markup:
        html = reading_html(text, reading) if reading else ruby_html(text)
        lang = self._lang(language)
        return Markup(f"<span{lang}>{html}</span>" if lang else html)

    def prose(self, words: Worded | str | None, links_out: bool = False) -> Markup:
        """Markdown. Children's pages link out only where `links_out` asks."""
        links_out = links_out or not self.edition.for_children
        if words is None or isinstance(words, str):
            return Markup(prose_html(words or "", links_out))
        html, lang = prose_html(words.text, links_out), self._lang(words.lang)
        return Markup(f"<div{lang}>{html}</div>" if lang else html)

    def img(self, picture: Picture, alt: str = "", sizes: str = "", lazy: bool = True) -> Markup:
        """A responsive picture. Without `sizes` it is the smallest, and remote ones are marked."""
        loading = ' loading="lazy"' if lazy else ' fetchpriority="high"'
        start = f'<img alt="{escape(alt)}"{loading} src="'
        if not picture.width:
            address = escape(safe_address(picture.sizes[0][1]))
            return Markup(f'{start}{address}" referrerpolicy="no-referrer" data-remote>')
        root = self._to_root
        html = (
            f'{start}{root}{picture.sizes[0][1]}" width="{picture.width}" height="{picture.height}"'
        )
        if sizes and len(picture.sizes) > 1:
            choice = ", ".join(f"{root}{path} {width}w" for width, path in picture.sizes)
            html += f' srcset="{choice}" sizes="{escape(sizes)}"'
        return Markup(html + ">")

    def edition_label(self, other: Edition) -> str:
        """What sets another edition apart from this one, in that edition's own language."""
        if other.label:
            return other.label
        words = Words(other.language, overrides=self.site.words)
        parts = [] if other.language == self.edition.language else [words.language_name]
        if other.priorities[0] != self.edition.priorities[0]:
            audience = {0: "for_adults", 1: "for_children"}.get(other.priorities[0])
            parts.append(words(audience) if audience else other.name)
        return " · ".join(parts) or other.name

    def draw(self, template: str, path: str, twins: frozenset[str], **values: Any) -> str:
        """A page's HTML. Faults of the museum's own templates raise InputError."""
        editions = [
            (other, other.folder + path, True)
            if other.folder + path in twins
            else (other, other.folder + "index.html", False)
            for other in self.site.others
        ]
        defaults = {"title": "", "description": "", "image": None, "trail": (), "section": ""}
        try:
            page = self.templates.get_template(template)
            return page.render(defaults | values, path=path, editions=editions)
        except Exception as error:
            if problem := self.templates.problem(error):
                raise InputError([problem]) from error
            raise


def _leaves(path: str) -> bool:
    return ":" in path and (is_web_address(path) or path.startswith("mailto:"))


def renderer_for(store: Store, site_key: str) -> Renderer:
    """Kept between jobs; one for each thread, since it holds the page in hand."""
    kept: dict[str, Renderer] = _local.__dict__
    if site_key not in kept:
        if len(kept) >= _KEPT_RENDERERS:
            kept.clear()
        site = store.get(site_key, Site)
        kept[site_key] = Renderer(site, store.get(site.templates, Sources))
    return kept[site_key]


class Pages:
    """What a PageJob writes with. Paths run from the edition's root."""

    def __init__(self, bench: Workbench, renderer: Renderer, twins: Sequence[str]) -> None:
        self.bench, self.renderer, self._twins = bench, renderer, frozenset(twins)
        self.site, self.edition, self.words = renderer.site, renderer.edition, renderer.words

    def page(
        self,
        path: str,
        template: str,
        title: str,
        *,
        description: str = "",
        image: Picture | None = None,
        trail: Sequence[Link] = (),
        section: str = "",
        absolute: bool = False,
        **values: Any,
    ) -> None:
        """`title` may hold ruby; `trail` is the breadcrumbs above it; `section` is a menu key."""
        self.renderer.move_to(path, absolute)
        values.update(title=title, description=description, image=image, trail=tuple(trail))
        self.file(path, self.renderer.draw(template, path, self._twins, section=section, **values))

    def file(self, path: str, data: str | bytes) -> None:
        self.bench.write(self.edition.folder + path, data)


class PageJob(Job, frozen=True, kw_only=True):
    """A job that draws pages. The builder fills in these two fields."""

    site: str = ""  # Store key of the edition's Site.
    twins: tuple[str, ...] = ()  # The same pages in other editions, from the site's root.

    def paths(self) -> Sequence[str]:
        """Its pages, for the sitemap and for links from other editions."""
        raise NotImplementedError

    def draw(self, pages: Pages) -> None:
        raise NotImplementedError

    def run(self, bench: Workbench) -> None:
        self.draw(Pages(bench, renderer_for(bench.store, self.site), self.twins))
