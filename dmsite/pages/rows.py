"""An object's facts as the rows of its page, each term linked to more like it."""

from collections.abc import Mapping
from functools import lru_cache
from html import escape

from markupsafe import Markup
from msgspec import Struct

from dmsite.editions.views import Fact, View
from dmsite.model.fields import in_language
from dmsite.model.records import Value
from dmsite.model.text import is_web_address, plain
from dmsite.render.markup import ruby_html, safe_address
from dmsite.render.pages import Renderer
from dmsite.search.addresses import address

TermKey = tuple[str, str]  # Facet and plain text.


class Row(Struct, frozen=True, gc=False):
    element: str
    label: Markup
    question: str  # The label for children; empty where the fact is not for them.
    values: list[Markup]


class Rows:
    """Makes the rows of pages that lie in one folder."""

    def __init__(self, renderer: Renderer, terms: Mapping[TermKey, str]) -> None:
        """`terms` gives each term's page, or nothing where a search stands in for it."""
        self._renderer, self._terms = renderer, terms
        self._language = renderer.edition.language
        self._links_out = not renderer.edition.for_children
        self._drawn: dict[tuple[str, str, str, str], Markup] = {}

    def of(self, view: View) -> tuple[list[Row], list[Row]]:
        """The rows of facts, and those of rights."""
        facts: list[Row] = []
        rights: list[Row] = []
        for fact in view.facts:
            if not fact.displayed:
                continue
            spec, values = fact.spec, fact.values
            if fact.element == "Title":
                values = tuple(value for value in values if value != view.title)
            elif spec.section not in ("facts", "rights"):
                continue
            if values:
                question = in_language(spec.question, self._language) if spec.question else ""
                drawn = {self._value(fact, spec.facet, value): None for value in values}
                row = Row(fact.element, _label(fact.label), question, list(drawn))
                (rights if spec.section == "rights" else facts).append(row)
        return facts, rights

    def _value(self, fact: Fact, facet: str, value: Value) -> Markup:
        href = value.get("href") if value.attributes else ""
        key = (facet, value.text, value.lang, value.reading)
        if not href and (html := self._drawn.get(key)):
            return html
        if not href and is_web_address(value.text) and len(value.text.split()) == 1:
            href = value.text
        if href:
            words = self._renderer.text(value if value.text else href)
            target = safe_address(href) if self._links_out else ""
            rel = ' rel="license"' if fact.element == "Statement" else ""
            return Markup(f'<a href="{escape(target)}"{rel}>{words}</a>') if target else words
        html = self._renderer.text(value)
        if facet and (page := self._terms.get((facet, text := plain(value.text)))) is not None:
            target = self._renderer.url(page or _search_for(facet, text))
            html = Markup(f'<a href="{escape(target)}">{html}</a>')
        self._drawn[key] = html
        return html


@lru_cache(maxsize=4096)
def _label(label: str) -> Markup:
    return Markup(ruby_html(label))


@lru_cache(maxsize=16384)
def _search_for(facet: str, text: str) -> str:
    return address(years=None, **{facet: text})
