"""The groups of objects that get sheets of their own."""

from dataclasses import dataclass

from dmsite.editions.cards import Text
from dmsite.pages.collections import link_to
from dmsite.render.draft import Draft
from dmsite.render.site import Link


@dataclass(frozen=True)
class Room:
    id: str  # Of its collection; empty for the objects that are in none.
    slug: str
    title: Text
    trail: tuple[Link, ...]
    members: list[int]

    def stem(self, sheet: str) -> str:
        return f"print/{sheet}/{self.slug}" if self.slug else f"print/{sheet}"


def rooms_of(draft: Draft) -> list[Room]:
    holdings = draft.holdings
    rooms = [
        Room(id, c.view.slug, link_to(c).label, tuple(map(link_to, c.trail())), c.members)
        for id, c in holdings.collections.items()
    ]
    if loose := [n for n, entry in enumerate(holdings.entries) if not entry.collections]:
        title = draft.words("print_loose") if rooms else draft.edition.title
        rooms.append(Room("", "", Text(title, draft.edition.language), (), loose))
    return rooms
