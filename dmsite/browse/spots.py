"""Gathers objects and pins into the spots of the map, and the spots into pages."""

from collections.abc import Sequence

from msgspec import Struct, structs

from dmsite.browse.alphabet import filing_key
from dmsite.editions.cards import Card, Text
from dmsite.editions.holdings import Holdings
from dmsite.model.assets import Picture
from dmsite.model.slugs import object_path
from dmsite.model.text import escape_ruby
from dmsite.render.draft import Pin

KINDS = ("made", "used", "collected", "other", "reference")
MOST_SPOTS = 20_000
"""More would take a browser too long to cluster, so beyond it near neighbours are merged."""
ITEMS_A_PAGE = 200
IN_A_POPUP = 8
_DECIMALS = 5  # About a metre.


class Item(Struct, frozen=True, array_like=True, gc=False):
    title: Text
    path: str
    date: Text | None = None
    picture: Picture | None = None


class Spot(Struct, frozen=True, array_like=True, gc=False):
    """What is at one place for one reason. On a page, it is that page's share of it."""

    lat: float
    lon: float
    kind: str
    place: Text  # Empty where it has no name.
    items: list[Item]
    count: int = 0  # Of all its items.
    is_continued: bool = False


_Key = tuple[float, float, str, str]  # Latitude, longitude, kind and place.


def spots_of(holdings: Holdings, pins: Sequence[Pin]) -> list[Spot]:
    """Every spot, in the order of its name. Those without one come last, from north to south."""
    found: dict[_Key, dict[object, Item]] = {}
    for number, entry in enumerate(holdings.entries):
        for point in entry.points:
            kind = point.event if point.event in KINDS[:3] else "other"
            key = point.lat, point.lon, kind, point.place
            found.setdefault(key, {})[number] = _item(entry.card)
    for pin in pins:
        key = pin.lat, pin.lon, "reference", pin.place
        found.setdefault(key, {})[pin.link] = Item(pin.link.label, pin.link.path)
    decimals = _DECIMALS
    while len(found) > MOST_SPOTS:
        decimals -= 1
        found = _merged(found, decimals)
    spots = []
    for (lat, lon, kind, name), items in found.items():
        term = holdings.terms.get(("place", name))
        place = term[0].shown if term else Text(escape_ruby(name), "")
        lat, lon = round(lat, _DECIMALS), round(lon, _DECIMALS)
        spots.append(Spot(lat, lon, kind, place, list(items.values()), len(items)))
    return sorted(spots, key=_order)


def _item(card: Card) -> Item:
    return Item(card.title, object_path(card.slug), card.date, card.picture)


def _merged(found: dict[_Key, dict[object, Item]], decimals: int) -> dict[_Key, dict[object, Item]]:
    """One spot for each square and kind. It keeps a name only if all in it have that name."""
    squares: dict[tuple[float, float, str], list[_Key]] = {}
    for key in found:
        squares.setdefault((round(key[0], decimals), round(key[1], decimals), key[2]), []).append(
            key
        )
    merged = {}
    for keys in squares.values():
        lat, lon, kind, name = keys[0]
        shared = name if all(key[3] == name for key in keys) else ""
        merged[lat, lon, kind, shared] = {k: v for key in keys for k, v in found[key].items()}
    return merged


def _order(spot: Spot) -> tuple[bool, str, int, float, float]:
    name = filing_key(spot.place.text, spot.place.reading)
    return not spot.place.text, name, KINDS.index(spot.kind), -spot.lat, spot.lon


def paginate(spots: Sequence[Spot]) -> list[list[Spot]]:
    """A long spot runs on to later pages, but its first page has enough of it to fill a popup."""
    pages: list[list[Spot]] = []
    room = 0
    for spot in spots:
        taken = 0
        while taken < spot.count:
            if room < min(spot.count - taken, IN_A_POPUP):
                pages.append([])
                room = ITEMS_A_PAGE
            share = spot.items[taken : taken + room]
            pages[-1].append(structs.replace(spot, items=share, is_continued=taken > 0))
            taken += len(share)
            room -= len(share)
    return pages
