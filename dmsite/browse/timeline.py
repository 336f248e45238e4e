"""The timeline: an overview, closer views of its crowded stretches, and lists in order of date."""

from collections.abc import Iterator

from msgspec import Struct

from dmsite.browse.stretches import FEW_OBJECTS, Stretch, label, mark, overview, zoom
from dmsite.editions.cards import Card, Text
from dmsite.jobs import Job
from dmsite.render.draft import Draft
from dmsite.render.lists import PER_PAGE, Heading, list_pages
from dmsite.render.pages import PageJob, Pages
from dmsite.render.site import Link

_STEM = "browse/timeline"
_LONGEST_LIST = 3 * PER_PAGE
"""A fuller stretch gets a timeline of its own, if its objects' years differ."""
_LOOKED_AT_FOR_A_PICTURE = 20


class Stop(Struct, frozen=True):
    """A stretch as the timeline shows it."""

    anchor: str
    label: str
    mark: str  # Its first year, for the chart.
    count: int
    cards: list[Card]
    path: str  # Of all its objects, where `cards` are only some.


class TimelinePage(PageJob, frozen=True):
    link: Link
    trail: tuple[Link, ...]
    stops: list[Stop]
    undated: int

    def paths(self) -> list[str]:
        return [self.link.path]

    def draw(self, pages: Pages) -> None:
        pages.page(
            self.link.path,
            "browse/timeline.html",
            self.link.label.text,
            trail=self.trail,
            section="timeline",
            stops=self.stops,
            undated=self.undated,
        )


def plan(draft: Draft) -> Iterator[Job]:
    cards = draft.holdings.cards
    dated = [(years[0], -years[1], n) for n, card in enumerate(cards) if (years := card.years)]
    if dated:
        link = draft.link("timeline", f"{_STEM}.html")
        draft.menu.append(link)
        yield from _timeline(draft, link, (), overview(sorted(dated)), len(cards) - len(dated))


def _timeline(
    draft: Draft, link: Link, trail: tuple[Link, ...], stretches: list[Stretch], undated: int = 0
) -> Iterator[Job]:
    stops = [_stop(draft, stretch) for stretch in stretches]
    yield TimelinePage(link, trail, stops, undated)
    for stretch, stop in zip(stretches, stops, strict=True):
        title = Text(stop.label, draft.edition.language)
        if stop.count > _LONGEST_LIST and not stretch.has_one_start:
            yield from _timeline(draft, Link(title, stop.path), (*trail, link), zoom(stretch))
        elif stop.path:
            cards = [draft.holdings.cards[number] for _, _, number in stretch.objects]
            heading = Heading(title, (*trail, link), "timeline")
            yield from list_pages(stop.path.removesuffix(".html"), heading, cards)


def _stop(draft: Draft, stretch: Stretch) -> Stop:
    count = len(stretch.objects)
    return Stop(
        anchor=f"y{stretch.slug}",
        label=label(stretch, draft.words),
        mark=mark(stretch, draft.words),
        count=count,
        cards=_sample(draft.holdings.cards, stretch),
        path=f"{_STEM}/{stretch.slug}.html" if count > FEW_OBJECTS else "",
    )


def _sample(cards: list[Card], stretch: Stretch) -> list[Card]:
    """A few objects from across the stretch, with pictures where they have them."""
    count = len(stretch.objects)
    shares = min(count, FEW_OBJECTS)
    sample = []
    for share in range(shares):
        start, stop = count * share // shares, count * (share + 1) // shares
        near = stretch.objects[start : min(stop, start + _LOOKED_AT_FOR_A_PICTURE)]
        sample.append(min((cards[n] for _, _, n in near), key=lambda card: not card.picture))
    return sample
