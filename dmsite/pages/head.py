"""What an object's page tells machines: schema.org and Dublin Core."""

from functools import lru_cache
from html import escape
from typing import Any

from markupsafe import Markup

from dmsite.crosswalks import Crosswalk
from dmsite.crosswalks.elements import Statement
from dmsite.editions.cards import Card
from dmsite.editions.views import View
from dmsite.model.slugs import object_path
from dmsite.model.text import plain
from dmsite.render.markup import safe_address, script_json
from dmsite.render.pages import Renderer

_PROPERTIES = {
    "Material": "material",
    "Keywords": "keywords",
    "Type": "genre",
    "CreditLine": "creditText",
    "Holder": "copyrightNotice",
}
_NAMED = {"Creator": "creator", "Place": "spatial"}


def json_ld(view: View, card: Card, description: str, renderer: Renderer) -> Markup:
    data: dict[str, Any] = {
        "@context": "https://schema.org",
        "@type": "CreativeWork",
        "name": plain(view.title.text),
        "identifier": view.id,
    }
    if description:
        data["description"] = description
    if url := renderer.absolute(renderer.edition.folder + object_path(view.slug)):
        data["url"] = url
    if card.picture:
        largest = card.picture.sizes[-1][1]
        data["image"] = renderer.absolute(largest) or renderer.shared(largest)
    if view.years and 0 < view.years[0] == view.years[1] < 10_000:
        data["dateCreated"] = f"{view.years[0]:04}"
    elif card.date:
        data["temporal"] = plain(card.date.text)
    for fact in view.facts:
        if not fact.displayed:
            continue
        if name := _PROPERTIES.get(fact.element):
            data.setdefault(name, []).extend([plain(value.text) for value in fact.values])
        elif (name := _NAMED.get(fact.element)) and fact.spec.facet:
            data.setdefault(name, []).extend([{"name": plain(v.text)} for v in fact.values])
        elif fact.element == "Statement" and (href := safe_address(fact.values[0].get("href"))):
            data["license"] = href
    return script_json(data)


def dublin_core(view: View, crosswalk: Crosswalk, language: str) -> Markup:
    return Markup("\n".join([_meta(each, language) for each in crosswalk.dublin_core(view)]))


@lru_cache(maxsize=8192)
def _meta(statement: Statement, language: str) -> str:
    lang = f' lang="{escape(statement.lang)}"' if statement.lang not in ("", language) else ""
    return f'<meta name="{statement.meta_name}" content="{escape(statement.text)}"{lang}>'
