from dmsite.browse import spots
from dmsite.browse.spots import ITEMS_A_PAGE, paginate, spots_of
from dmsite.editions.cards import Text
from dmsite.editions.views import Point
from dmsite.render.draft import Pin
from dmsite.render.site import Link
from tests.browse.holdings import holdings_of


def located(points, pins=()):
    by_number = {number: (point,) for number, point in enumerate(points)}
    return spots_of(holdings_of([[]] * len(points), points=by_number), pins)


def test_a_place_has_a_spot_for_each_reason_that_things_are_there():
    events = ["used", "made", "made", "excavated", ""]
    pin = Pin(1, 2, "Ur", Link(Text("A book", "en"), "bibliography/a.html"))
    found = located([Point(1, 2, event, "Ur") for event in events], [pin])
    counts = [(spot.kind, spot.count) for spot in found]
    assert counts == [("made", 2), ("used", 1), ("other", 2), ("reference", 1)]


def test_a_crowded_spot_runs_on_over_bounded_pages():
    pages = paginate(located([Point(1, 2, "", "A")] * 195 + [Point(3, 4, "", "B")] * 450))
    shares = [[(s.place.text, len(s.items), s.is_continued) for s in page] for page in pages]
    assert shares == [
        [("A", 195, False)],
        [("B", ITEMS_A_PAGE, False)],
        [("B", ITEMS_A_PAGE, True)],
        [("B", 50, True)],
    ]


def test_too_many_spots_are_merged_and_nothing_is_lost(monkeypatch):
    monkeypatch.setattr(spots, "MOST_SPOTS", 10)
    near = [Point(35 + n / 1000, 139, "", f"Site {n}") for n in range(50)]
    found = located([*near, Point(51.5, 0, "", "London")])
    assert len(found) <= 10
    assert sum(spot.count for spot in found) == 51
    assert [spot.place.text for spot in found if spot.place.text] == ["London"]
