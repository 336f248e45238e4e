"""The map, the list of places that stands in for it, and the data that its script loads.

Data files are scripts, since a page opened from a disk may fetch nothing. `spots.js` has every
marker, and `N.js` what the popups show of the spots that begin on page N of the list.
"""

from collections import Counter
from collections.abc import Iterator

import msgspec

from dmsite.browse.spots import IN_A_POPUP, KINDS, Item, Spot, paginate, spots_of
from dmsite.files import bundled
from dmsite.jobs import Job
from dmsite.model.text import plain
from dmsite.render.draft import Draft
from dmsite.render.lists import Pager
from dmsite.render.pages import PageJob, Pages, Renderer
from dmsite.render.statics import Files
from dmsite.settings.map import MapSettings

_STEM = "browse/map"


class MapPage(PageJob, frozen=True):
    """A page of the list. The first has the map above it."""

    pager: Pager
    spots: list[Spot]
    kinds: dict[str, int]  # How many items each has.
    settings: MapSettings

    def paths(self) -> list[str]:
        return [self.pager.path(self.pager.number)]

    def draw(self, pages: Pages) -> None:
        number, title = self.pager.number, pages.words("map")
        pages.page(
            self.pager.path(number),
            "browse/map.html",
            title if number == 1 else pages.words("title_of_page", title=title, n=number),
            section="map",
            pager=self.pager,
            spots=self.spots,
            kinds=self.kinds,
            settings=self.settings,
        )
        popups = [
            [_popup_item(item, pages.renderer) for item in spot.items[:IN_A_POPUP]]
            for spot in self.spots
        ]
        pages.file(f"{_STEM}/{number}.js", _script(str(number), popups))


def plan(draft: Draft) -> Iterator[Job]:
    spots = spots_of(draft.holdings, draft.pins)
    if not spots:
        return
    draft.menu.append(draft.link("map", f"{_STEM}.html"))
    counts: Counter[str] = Counter()
    for spot in spots:
        counts[spot.kind] += spot.count
    kinds = {kind: counts[kind] for kind in KINDS if counts[kind]}
    pages = paginate(spots)
    for number, page in enumerate(pages, 1):
        pager = Pager(_STEM, number, len(pages))
        yield MapPage(pager, page, kinds if number == 1 else {}, draft.settings.map)
    markers = [
        _marker(spot, number, position, draft.edition.for_children)
        for number, page in enumerate(pages, 1)
        for position, spot in enumerate(page)
        if not spot.is_continued
    ]
    yield Files({f"{draft.edition.folder}{_STEM}/spots.js": _script("spots", markers)})
    world = msgspec.Raw((bundled("templates") / "vendor" / "world.json").read_bytes().strip())
    yield Files({"assets/vendor/world.js": _script("world", world)})


def _marker(spot: Spot, page: int, position: int, pictured: bool) -> list[object]:
    row = [spot.lat, spot.lon, spot.kind, plain(spot.place.text), spot.count, page, position]
    return [*row, max(map(_thumbnail, spot.items), key=bool)] if pictured else row


def _thumbnail(item: Item) -> str:
    return item.picture.sizes[0][1] if item.picture else ""


def _popup_item(item: Item, renderer: Renderer) -> dict[str, str]:
    """Its title and date are HTML, escaped as on any page."""
    return {
        "title": str(renderer.text(item.title)),
        "date": str(renderer.text(item.date)) if item.date else "",
        "href": renderer.url(item.path),
        "picture": _thumbnail(item),
    }


def _script(name: str, data: object) -> bytes:
    return b'dmsiteMapData("%s",%s);\n' % (name.encode(), msgspec.json.encode(data))
