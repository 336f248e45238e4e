"""A treasure hunt for each collection: a few things to find, each with a question."""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from dmsite.editions.cards import Card, Text
from dmsite.jobs import Job
from dmsite.printing.rooms import Room
from dmsite.render.draft import Draft
from dmsite.render.lists import page_path
from dmsite.render.pages import PageJob, Pages
from dmsite.render.picking import spread, views_of
from dmsite.render.questions import questions_of
from dmsite.render.site import Link

_TREASURES = 6  # As many as one sheet holds, and as there are stock questions.


class Treasure(Struct, frozen=True):
    card: Card
    question: Text | None = None
    answer: Text | None = None


class HuntPage(PageJob, frozen=True):
    path: str
    place: Text
    trail: tuple[Link, ...]
    treasures: list[Treasure]
    labels: Link | None

    def paths(self) -> list[str]:
        return [self.path]

    def draw(self, pages: Pages) -> None:
        pages.page(
            self.path,
            "hunt.html",
            pages.words("hunt_of", title=self.place.text),
            trail=self.trail,
            place=self.place,
            treasures=self.treasures,
            labels=self.labels,
        )


def plan(draft: Draft, rooms: Sequence[Room]) -> Iterator[Job]:
    cards = draft.holdings.cards
    chosen = [_choose(room, cards) for room in rooms]
    views = views_of(draft, (number for numbers in chosen for number in numbers))
    for room, numbers in zip(rooms, chosen, strict=True):
        path = page_path(room.stem("hunt"), 1)
        # Wall labels are the adults' business, so they are reached from the hunt's page.
        labels = next(iter(draft.printables.get(room.id, ())), None)
        draft.printables[room.id] = [draft.link("hunt", path)]
        treasures = [Treasure(cards[n], *next(iter(questions_of(views[n])), ())) for n in numbers]
        yield HuntPage(path, room.title, room.trail, treasures, labels)


def _choose(room: Room, cards: Sequence[Card]) -> list[int]:
    """Objects with pictures first, since a child finds those."""
    chosen = spread([n for n in room.members if cards[n].picture], _TREASURES)
    if missing := _TREASURES - len(chosen):
        chosen += spread([n for n in room.members if not cards[n].picture], missing)
    return chosen
