"""The answer of `dmsite search`."""

from typing import Any

from dmsite.model.text import plain
from dmsite.project import Project
from dmsite.search.engine import Hit, search
from dmsite.search.lexicon import BuiltIndex


def answer(project: Project, query: str, limit: int) -> dict[str, Any]:
    """What the edition at the root of the built site finds. A limit of 0 is none."""
    index = BuiltIndex(project.site, project.shown(project.site))
    results = search(index, query)

    def listed(hits: list[Hit], name: str) -> list[dict[str, Any]]:
        cards = ((index.card(document), score) for document, score in hits[: limit or None])
        return [
            {
                name: card[name],
                "title": plain(card["title"][0]),
                "url": card["path"],
                "score": score,
            }
            for card, score in cards
        ]

    return {
        "total": len(results.objects),
        "hits": listed(results.objects, "id"),
        "pages": listed(results.pages, "kind"),
    } | ({"instead": results.instead} if results.instead else {})
