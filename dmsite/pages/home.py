"""An edition's first page, and the page for addresses that lead nowhere."""

from collections.abc import Iterator

from dmsite.editions.cards import Card, Text, text_of
from dmsite.jobs import Job
from dmsite.pages.collections import teaser_of
from dmsite.render.draft import Draft
from dmsite.render.pages import PageJob, Pages
from dmsite.render.site import Teaser
from dmsite.settings.load import SITE_FOLDERS

_MOST_STORIES = 6
_MOST_COLLECTIONS = 12
_SELECTION = 8


class HomePage(PageJob, frozen=True):
    featured: Card | None
    featured_summary: Text | None
    stories: list[Teaser]
    collections: list[Teaser]
    selection: list[Card]
    total: int
    collection_count: int
    pictured_count: int

    def paths(self) -> list[str]:
        return ["index.html"]

    def draw(self, pages: Pages) -> None:
        pages.page(
            "index.html",
            "home.html",
            "",
            description=pages.edition.description,
            image=self.featured.picture if self.featured else None,
            section="home",
            featured=self.featured,
            featured_summary=self.featured_summary,
            stories=self.stories,
            collections=self.collections,
            selection=self.selection,
            total=self.total,
            collection_count=self.collection_count,
            pictured_count=self.pictured_count,
        )


class NotFoundPage(PageJob, frozen=True):
    def paths(self) -> list[str]:
        return []  # It belongs in no sitemap.

    def draw(self, pages: Pages) -> None:
        pages.page(
            "404.html",
            "404.html",
            pages.words("not_found"),
            absolute=bool(pages.site.base_url),
            folders=sorted(SITE_FOLDERS | {other.name for other in pages.site.others}),
        )


def plan(draft: Draft) -> Iterator[Job]:
    holdings = draft.holdings
    pictured = [card for card in holdings.cards if card.picture]
    featured = holdings.number.get(draft.edition.featured)
    if featured is None and pictured:
        featured = holdings.number[pictured[0].id]
    card = None if featured is None else holdings.cards[featured]
    others = [other for other in pictured if other is not card]
    others = others or [other for other in holdings.cards if other is not card]
    collections = holdings.top_collections
    if len(collections) > _MOST_COLLECTIONS:
        collections = sorted(collections, key=lambda c: -len(c.members))[:_MOST_COLLECTIONS]
    yield HomePage(
        featured=card,
        featured_summary=None if featured is None else _summary(draft, featured),
        stories=draft.stories[:_MOST_STORIES],
        collections=[teaser_of(collection, holdings) for collection in collections],
        selection=others[:: max(1, len(others) // _SELECTION)][:_SELECTION],
        total=len(holdings),
        collection_count=len(holdings.collections),
        pictured_count=len(pictured),
    )
    if not draft.edition.folder:
        yield NotFoundPage()


def _summary(draft: Draft, number: int) -> Text | None:
    return text_of(draft.view(number).first("Abstract"))
