"""What results can be narrowed by, as terms of the index."""

from collections import defaultdict

from dmsite.editions.holdings import Holdings
from dmsite.model.text import plain
from dmsite.search.batches import Piece
from dmsite.search.codes import FILTER, TEXT

#: In the order of the page.
NAMES = ("picture", "collection", "type", "years", "maker", "place", "material", "keyword")


def filter_terms(holdings: Holdings, documents: list[int]) -> dict[str, list[Piece]]:
    """By filter, those that it has. `documents` gives each object's document."""
    years: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
    for number, card in enumerate(holdings.cards):
        if card.years:
            years[card.years].append(number)
    pictured = [number for number, card in enumerate(holdings.cards) if card.picture]
    values = [
        *(("collection", id, held.members) for id, held in holdings.collections.items()),
        *((facet, text, members) for (facet, text), (_, members) in holdings.terms.items()),
        *(("years", f"{start},{end}", members) for (start, end), members in years.items()),
        ("picture", "1", pictured),
    ]
    is_same = documents == list(range(len(documents)))
    found: dict[str, list[Piece]] = {name: [] for name in NAMES}
    for name, value, members in values:
        if members:
            listed = members if is_same else [documents[number] for number in members]
            found[name].append((f"{FILTER}{name}:{value}", TEXT, listed))
    return {name: pieces for name, pieces in found.items() if pieces}


def collection_titles(holdings: Holdings) -> list[tuple[str, str]]:
    return [(id, plain(held.view.title.text)) for id, held in holdings.collections.items()]
