"""The little of each object that lists, links and indexes need."""

from msgspec import Struct

from dmsite.editions.views import Point, View
from dmsite.model.assets import MediaRequest, Picture
from dmsite.model.records import Value
from dmsite.model.text import plain

_LONGEST_TERM = 100  # Anything longer is a sentence that no second object shares.


class Text(Struct, frozen=True, array_like=True, gc=False):
    """Words that may hold ruby, with their language and pronunciation."""

    text: str
    lang: str
    reading: str = ""


class Card(Struct, frozen=True, array_like=True, gc=False):
    """An object as on a wall label."""

    id: str
    slug: str
    title: Text
    maker: Text | None = None
    date: Text | None = None
    place: Text | None = None
    type: Text | None = None
    years: tuple[int, int] | None = None
    picture: Picture | None = None  # Set once the media stage has run.
    alt: Text | None = None


class Term(Struct, frozen=True, array_like=True, gc=False):
    """A value that objects can share. Its facet and plain text identify it."""

    facet: str  # type, maker, place, material or keyword.
    text: str  # Without ruby.
    shown: Text


class Entry(Struct, frozen=True, array_like=True, gc=False):
    """A card, and what the edition's plan must know to link the object to others."""

    card: Card
    collections: tuple[str, ...]
    related: tuple[str, ...]
    cites: tuple[str, ...]
    points: tuple[Point, ...]
    media: tuple[tuple[MediaRequest, Text | None], ...]  # Each with its alt text.
    copy_allowed: bool
    tracks: tuple[MediaRequest, ...] = ()  # The captions of its sounds and films.


def text_of(value: Value | None) -> Text | None:
    return Text(value.text, value.lang, value.reading) if value else None


def card_of(view: View) -> Card:
    """The view's card, as yet without a picture."""
    label: dict[str, Value] = {}
    for fact in view.facts:
        spec = fact.spec
        if fact.displayed and (spec.facet or fact.element == "Date"):
            is_dating = fact.qualifier in ("", "made", "used")
            if spec.facet or is_dating:
                label.setdefault(spec.facet or "date", fact.values[0])
    title = Text(view.title.text, view.title.lang, view.title.reading)
    maker, date, place, kind = (text_of(label.get(k)) for k in ("maker", "date", "place", "type"))
    return Card(view.id, view.slug, title, maker, date, place, kind, view.years)


def entry_of(view: View) -> Entry:
    return Entry(
        card=card_of(view),
        collections=view.collections,
        related=view.related,
        cites=tuple(value.get("ref") for value in view.cites),
        points=view.points,
        media=tuple((medium.request, text_of(medium.alt)) for medium in view.media),
        copy_allowed=view.copy_allowed,
        tracks=tuple(file for medium in view.media for _, file in medium.tracks),
    )


def terms_of(view: View) -> dict[tuple[str, str], Value]:
    """The object's terms by facet and plain text."""
    return {
        (facet, plain(value.text)): value
        for fact in view.facts
        if fact.displayed and (facet := fact.spec.facet)
        for value in fact.values
        if 0 < len(value.text) <= _LONGEST_TERM
    }
