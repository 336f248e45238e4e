"""All that one edition holds, in catalogue order, with its collections and terms."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from msgspec import Struct, structs

from dmsite.editions.cards import Card, Entry, Term, Text, entry_of, terms_of
from dmsite.editions.views import View
from dmsite.model.assets import Asset, MediaRequest
from dmsite.model.text import natural_key, sort_key


class Batch(Struct, frozen=True, gc=False):
    """A few hundred objects as a worker sums them up. Their views wait in the store."""

    entries: list[Entry]
    terms: list[tuple[Term, list[int]]]  # Each with the positions of its entries.
    views: str = ""  # Store key of list[View], in the order of `entries`.


def batch_of(views: Sequence[View], views_key: str = "") -> Batch:
    terms: dict[tuple[str, str], tuple[Term, list[int]]] = {}
    for position, view in enumerate(views):
        for key, value in terms_of(view).items():
            if key not in terms:
                terms[key] = Term(*key, Text(value.text, value.lang, value.reading)), []
            terms[key][1].append(position)
    entries = [entry_of(view) for view in views]
    return Batch(entries, list(terms.values()), views_key)


@dataclass(frozen=True)
class Span:
    """A batch among the holdings: its views' store key, and the number of each of its objects."""

    views: str
    numbers: list[int]
    terms: list[tuple[str, str]]  # The keys of the terms that its objects have.


@dataclass
class Collection:
    view: View
    parent: "Collection | None" = field(default=None, repr=False)
    children: list["Collection"] = field(default_factory=list, repr=False)
    members: list[int] = field(default_factory=list)  # With those of its children, ascending.

    def trail(self) -> list["Collection"]:
        """From the outermost collection down to this one."""
        trail = [self]
        while trail[-1].parent:
            trail.append(trail[-1].parent)
        return trail[::-1]


class Holdings:
    """An object's number is its position in the natural order of ids; lists are indexed by it.

    Entries link only to records that are held. A collection with no objects is not held.
    """

    def __init__(self, batches: Iterable[Batch], collections: Iterable[View]) -> None:
        entries: list[Entry] = []
        spans: list[tuple[str, range, list[tuple[str, str]]]] = []
        terms: dict[tuple[str, str], tuple[Term, list[int]]] = {}
        for batch in batches:
            start = len(entries)
            entries += batch.entries
            shared = [(term.facet, term.text) for term, _ in batch.terms]
            spans.append((batch.views, range(start, len(entries)), shared))
            for key, (term, positions) in zip(shared, batch.terms, strict=True):
                members = terms.setdefault(key, (term, []))[1]
                members += [start + position for position in positions]
        keys = [natural_key(entry.card.id) for entry in entries]
        order = sorted(range(len(entries)), key=keys.__getitem__)
        numbers = [0] * len(order)
        for number, arrival in enumerate(order):
            numbers[arrival] = number

        self.entries = [entries[arrival] for arrival in order]
        self.cards: list[Card] = [entry.card for entry in self.entries]
        self.number = {card.id: number for number, card in enumerate(self.cards)}
        self.spans = [Span(views, numbers[r.start : r.stop], held) for views, r, held in spans]
        #: By (facet, plain text): the term and the ascending numbers of its objects.
        self.terms = {
            key: (term, sorted(map(numbers.__getitem__, arrivals)))
            for key, (term, arrivals) in sorted(terms.items())
        }
        self.collections = _tree(collections, self.entries)
        self._drop_dead_links()

    def __len__(self) -> int:
        return len(self.cards)

    @property
    def top_collections(self) -> list[Collection]:
        return [collection for collection in self.collections.values() if not collection.parent]

    def add_pictures(self, assets: Mapping[MediaRequest, Asset]) -> None:
        """Gives each card the first of its object's pictures that could be published."""
        for number, entry in enumerate(self.entries):
            for request, alt in entry.media:
                if (asset := assets.get(request)) and asset.picture:
                    card = structs.replace(entry.card, picture=asset.picture, alt=alt)
                    self.cards[number] = card
                    self.entries[number] = structs.replace(entry, card=card)
                    break

    def cover(self, collection: Collection) -> Card | None:
        """The object that the curator chose for it, or else its first with a picture."""
        chosen = [self.number[id] for id in collection.view.related if id in self.number]
        cards = (self.cards[n] for numbers in (chosen, collection.members) for n in numbers)
        return next((card for card in cards if card.picture), None)

    def _drop_dead_links(self) -> None:
        for number, entry in enumerate(self.entries):
            if entry.related or not all(map(self.collections.__contains__, entry.collections)):
                others = (id for id in entry.related if id != entry.card.id)
                self.entries[number] = structs.replace(
                    entry,
                    collections=tuple(id for id in entry.collections if id in self.collections),
                    related=tuple(id for id in others if id in self.number),
                )


def _tree(views: Iterable[View], entries: list[Entry]) -> dict[str, Collection]:
    """Collections by id: in the curator's order if they are few and in one file, else by title."""
    ordered = list(views)
    if len(ordered) > 30 or len({view.file for view in ordered}) > 1:
        ordered.sort(key=lambda view: (sort_key(view.title.text, view.title.reading), view.id))
    nodes = {view.id: Collection(view) for view in ordered}
    for node in nodes.values():
        parent = nodes.get(node.view.collections[0]) if node.view.collections else None
        if parent and not any(ancestor is node for ancestor in parent.trail()):  # No cycles.
            node.parent = parent
    for number, entry in enumerate(entries):
        for id in entry.collections:
            holder = nodes.get(id)
            while holder and holder.members[-1:] != [number]:
                holder.members.append(number)
                holder = holder.parent
    held = {id: node for id, node in nodes.items() if node.members}
    for node in held.values():
        if node.parent:
            node.parent.children.append(node)
    return held
