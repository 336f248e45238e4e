"""A page for every object."""

from collections.abc import Iterator

from msgspec import Struct, structs

from dmsite.bibliography.cite import cite_object
from dmsite.crosswalks import Crosswalk
from dmsite.editions.cards import Card
from dmsite.editions.holdings import Span
from dmsite.editions.views import Medium, View
from dmsite.jobs import Job
from dmsite.model.assets import Asset, MediaRequest
from dmsite.model.markdown import prose_text
from dmsite.model.slugs import object_path
from dmsite.model.text import plain
from dmsite.pages.collections import link_to
from dmsite.pages.head import dublin_core, json_ld
from dmsite.pages.rows import Rows, TermKey
from dmsite.render.draft import Draft
from dmsite.render.markup import excerpt
from dmsite.render.pages import PageJob, Pages
from dmsite.render.questions import questions_of
from dmsite.render.site import Link, Reference, Teaser


class Shown(Struct, frozen=True):
    """One picture, sound, film or document of an object, as published."""

    medium: Medium
    asset: Asset
    tracks: list[tuple[str, Asset]]  # Captions, each with its language.


class Setting(Struct, frozen=True, array_like=True, gc=False):
    """An object's place among the others, which go by their positions in the job's cards."""

    own: int
    previous: int | None
    next: int | None
    related: list[int]
    collections: tuple[str, ...]
    linked: tuple[str, ...]  # The curator's links that the edition holds.
    stories: list[Teaser] | None
    manifest: str | None


class ObjectPages(PageJob, frozen=True):
    views: str  # Store key of list[View].
    crosswalk: str  # Store key.
    settings: list[Setting]
    cards: list[Card]
    assets: list[tuple[MediaRequest, Asset]]
    trails: dict[str, list[Link]]  # By collection id, from the outermost collection.
    terms: list[tuple[TermKey, str]]
    references: dict[str, Reference]

    def paths(self) -> list[str]:
        return [object_path(self.cards[setting.own].slug) for setting in self.settings]

    def draw(self, pages: Pages) -> None:
        store, renderer, cards = pages.bench.store, pages.renderer, self.cards
        crosswalk, assets = store.get(self.crosswalk, Crosswalk), dict(self.assets)
        rows = Rows(renderer, dict(self.terms))
        renderer.move_to(object_path(""))
        for view, setting in zip(store.get(self.views, list[View]), self.settings, strict=True):
            view = structs.replace(view, collections=setting.collections, related=setting.linked)
            card, description = cards[setting.own], _description(view)
            facts, rights = rows.of(view)
            trails = [self.trails[id] for id in view.collections]
            cited = ((self.references.get(value.get("ref")), value.text) for value in view.cites)
            address = pages.edition.folder + object_path(view.slug)
            pages.page(
                object_path(view.slug),
                "object.html",
                view.title.text,
                description=description or _wall_label(card),
                image=card.picture,
                trail=trails[0] if trails else (),
                object=view,
                card=card,
                media=_shown(view, assets),
                facts=facts,
                rights=rights,
                questions=questions_of(view),
                collections=[trail[-1] for trail in trails],
                references=[(reference, place) for reference, place in cited if reference],
                citation=cite_object(view, pages.edition.title, renderer.absolute(address)),
                stories=setting.stories or (),
                manifest=setting.manifest,
                related=[cards[position] for position in setting.related],
                previous=None if setting.previous is None else cards[setting.previous],
                next=None if setting.next is None else cards[setting.next],
                json_ld=json_ld(view, card, description, renderer),
                dublin_core=dublin_core(view, crosswalk, pages.edition.language),
            )


def plan(draft: Draft) -> Iterator[Job]:
    crosswalk = draft.store.put(draft.crosswalk)
    for span in draft.holdings.spans:
        yield _job(draft, span, crosswalk)


def _job(draft: Draft, span: Span, crosswalk: str) -> ObjectPages:
    holdings, last = draft.holdings, len(draft.holdings) - 1
    positions: dict[int, int] = {}
    place = positions.setdefault
    entries = [holdings.entries[number] for number in span.numbers]
    settings = [
        Setting(
            place(number, len(positions)),
            place(number - 1, len(positions)) if number else None,
            place(number + 1, len(positions)) if number < last else None,
            [place(other, len(positions)) for other in draft.related[number]]
            if draft.related
            else [],
            entry.collections,
            entry.related,
            draft.backlinks.get(number),
            draft.manifests.get(number),
        )
        for number, entry in zip(span.numbers, entries, strict=True)
    ]
    requests = [request for entry in entries for request, _ in entry.media]
    requests += [request for entry in entries for request in entry.tracks]
    held = dict.fromkeys(id for entry in entries for id in entry.collections)
    cited = (key for entry in entries for key in entry.cites)
    return ObjectPages(
        views=span.views,
        crosswalk=crosswalk,
        settings=settings,
        cards=[holdings.cards[number] for number in positions],
        assets=[(request, asset) for request in requests if (asset := draft.assets.get(request))],
        trails={id: [link_to(c) for c in holdings.collections[id].trail()] for id in held},
        terms=[(key, draft.term_pages.get(key, "")) for key in span.terms],
        references={key: draft.references[key] for key in cited if key in draft.references},
    )


def _shown(view: View, assets: dict[MediaRequest, Asset]) -> list[Shown]:
    return [
        Shown(
            medium, asset, [(lang, assets[file]) for lang, file in medium.tracks if file in assets]
        )
        for medium in view.media
        if (asset := assets.get(medium.request))
    ]


def _description(view: View) -> str:
    if summary := view.first("Abstract"):
        return excerpt(summary.text)
    explanation = view.first("Explanation")
    return excerpt(prose_text(explanation.text)) if explanation else ""


def _wall_label(card: Card) -> str:
    return ", ".join(plain(text.text) for text in (card.maker, card.date, card.place) if text)
