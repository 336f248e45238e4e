"""Wall labels, each with a QR code for its object's page."""

from collections.abc import Iterator, Sequence

from msgspec import Struct, structs

from dmsite.editions.cards import Card, Text, text_of
from dmsite.editions.views import View
from dmsite.jobs import Job
from dmsite.model.slugs import object_path
from dmsite.model.text import plain
from dmsite.printing.codes import code_for
from dmsite.printing.rooms import Room
from dmsite.render.draft import Draft
from dmsite.render.lists import Pager, page_count, page_path
from dmsite.render.pages import PageJob, Pages
from dmsite.render.picking import views_of
from dmsite.render.site import Link

MOST_LABELS = 3000  # Of an edition.
_A_SHEET = 8
_A_PAGE = 12 * _A_SHEET
_LONGEST_SUMMARY = 120  # More would not fit; a label never cuts a text short.
_MOST_MATERIALS = 5


class Label(Struct, frozen=True):
    card: Card
    materials: list[Text]
    summary: Text | None
    credit: Text | None


class LabelPage(PageJob, frozen=True):
    place: Text
    trail: tuple[Link, ...]
    pager: Pager
    labels: list[Label]
    made: int
    total: int

    def paths(self) -> list[str]:
        return [self.pager.path(self.pager.number)]

    def draw(self, pages: Pages) -> None:
        root = pages.site.base_url + pages.edition.folder
        addresses = [(label, root + object_path(label.card.slug)) for label in self.labels]
        pages.page(
            self.paths()[0],
            "labels.html",
            pages.words("labels_of", title=self.place.text),
            trail=self.trail,
            labels=[(label, address, code_for(address)) for label, address in addresses],
            pager=self.pager,
            made=self.made,
            total=self.total,
        )


def plan(draft: Draft, rooms: Sequence[Room]) -> Iterator[Job]:
    shares = shares_of([len(room.members) for room in rooms], MOST_LABELS)
    chosen = [(room, room.members[:n]) for room, n in zip(rooms, shares, strict=True) if n]
    views = views_of(draft, (number for _, numbers in chosen for number in numbers))
    labels = {n: _label(draft.holdings.cards[n], view) for n, view in views.items()}
    for room, numbers in chosen:
        stem, last = room.stem("labels"), page_count(len(numbers), _A_PAGE)
        draft.printables.setdefault(room.id, []).append(draft.link("labels", page_path(stem, 1)))
        for page in range(last):
            some = [labels[n] for n in numbers[page * _A_PAGE : (page + 1) * _A_PAGE]]
            pager = Pager(stem, page + 1, last)
            yield LabelPage(room.title, room.trail, pager, some, len(numbers), len(room.members))


def shares_of(sizes: Sequence[int], allowed: int) -> list[int]:
    """Small collections, which are what hangs on walls, get all; large ones share what is left."""
    shares = [0] * len(sizes)
    for served, position in enumerate(sorted(range(len(sizes)), key=sizes.__getitem__)):
        fair = max(_A_SHEET, allowed // (len(sizes) - served))
        shares[position] = min(sizes[position], fair, allowed)
        allowed -= shares[position]
    return shares


def _label(card: Card, view: View) -> Label:
    materials = view.values("Material") or view.values("Technique")
    summary = view.first("Abstract")
    return Label(
        structs.replace(card, picture=None, alt=None),
        list(filter(None, map(text_of, materials[:_MOST_MATERIALS]))),
        text_of(summary) if summary and len(plain(summary.text)) <= _LONGEST_SUMMARY else None,
        text_of(view.first("CreditLine")),
    )
