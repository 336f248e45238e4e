"""The map and the other pages of browsing, in a browser."""

import pytest

from tests.browse.pages import thing
from tests.support.browsing import axe_violations, static_host
from tests.support.projects import Museum

HOSTILE = '<img src=x onerror="alert(1)"> & </script>'


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    museum = Museum(tmp_path_factory.mktemp("world"))
    museum.settings('[editions.kids]\npriorities = [1, 0]\nobjects = "all"\ntheme = "kids"')
    hawaii = [("collected", 21.3, -157.9, HOSTILE)]
    museum.records(
        *(thing(n, "Fan", ["fan"], "1850", [("made", 35, 135.8, "Kyoto")]) for n in range(10)),
        thing("bowl", "Bowl", ["bowl"], "縄文時代", [("used", 35.02, 135.82, "Ōtsu")]),
        thing("lei", HOSTILE, [HOSTILE], "1930s", hawaii),
    ).build()
    return museum


def show(page, museum, path="browse/map.html"):
    page.goto((museum.site / path).as_uri())
    if path.endswith("map.html"):
        page.wait_for_selector(".map-land", state="attached")


def test_the_map_works_from_a_disk_and_asks_no_host(page, world):
    show(page, world)
    assert page.locator(".map-cluster b").all_inner_texts() == ["11"]
    japan, hawaii = (page.locator(name).bounding_box() for name in (".map-cluster", ".map-marker"))
    assert japan["x"] < hawaii["x"]
    page.click(".map-marker")
    assert page.inner_text(".map-popup h2") == page.inner_text(".map-popup .map-title") == HOSTILE
    page.click(".map-popup li a")
    assert page.url.endswith("objects/lei.html")
    assert (page.errors, page.blocked) == ([], [])


@pytest.mark.parametrize("motion", ["reduce", "no-preference"])
def test_the_map_works_by_keyboard_under_a_sub_path(open_page, world, motion):
    page = open_page(reduced_motion=motion)
    with static_host(world.site) as address:
        page.goto(f"{address}kids/browse/map.html")
        page.press(".map-cluster", "Enter")
        kyoto = page.get_by_role("button", name="Kyoto: Made here, 10")
        kyoto.press("Space")
        page.wait_for_selector(".map-popup:focus")
        assert page.locator(".map-popup li").count() == 8
        assert page.inner_text(page.get_attribute(".map-all", "href")).count("Fan") == 10
        assert axe_violations(page) == []
        page.keyboard.press("Escape")
        assert kyoto.evaluate("marker => marker === document.activeElement")
    assert page.errors == []


def test_kinds_differ_in_shape_and_can_be_turned_off(page, world):
    show(page, world)
    shapes = "marks => marks.map(mark => getComputedStyle(mark).clipPath)"
    assert len(set(page.locator(".map-legend .map-mark").evaluate_all(shapes))) == 3
    page.get_by_role("checkbox", name="Made here").uncheck()
    assert page.locator(".map-cluster").count() == 0
    assert page.locator(".map-marker .map-used").count() == 1


def test_markers_are_named_after_their_towns(page, museum):
    places = [
        (35.7, 139.3, "東京都八王子市館町1"),
        (35.7, 139.301, "八王子市 高尾"),
        (43, 141, "Otaru, Japan"),
    ]
    museum.records(*(thing(place[2], places=[("", *place)]) for place in places)).build()
    page.goto((museum.site / "browse/map.html").as_uri())
    page.wait_for_selector(".map-cluster [data-name='八王子市']")
    page.wait_for_selector(".map-marker [data-name='Otaru']")


def test_without_scripts_the_list_stands_in_for_the_map(open_page, world):
    page = open_page(java_script_enabled=False)
    page.goto((world.site / "browse/map.html").as_uri())
    assert not page.is_visible(".map-frame")
    assert page.locator(".map-list a").count() == 12


def test_tiles_are_asked_for_and_credited(page, museum, tmp_path):
    with static_host(tmp_path) as address:
        tiles = f'tiles = "{address}{{z}}/{{x}}/{{y}}.png"'
        museum.settings(f'[map]\n{tiles}\nattribution = "[Maps](https://maps.example) <script>"')
        museum.records(thing(1, places=[("", 35, 135, "")])).build()
        with page.expect_request(lambda request: request.url.startswith(f"{address}15/")):
            show(page, museum)
    credit = page.locator(".leaflet-control-attribution")
    assert credit.locator("a").get_attribute("href") == "https://maps.example"
    assert credit.locator("script").count() == 0


@pytest.mark.parametrize("edition", ["", "kids/"])
@pytest.mark.parametrize("name", ["index", "keywords", "timeline", "map"])
def test_pages_are_accessible_on_a_small_phone(open_page, world, edition, name):
    page = open_page(viewport={"width": 320, "height": 640})
    show(page, world, f"{edition}browse/{name}.html")
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    assert page.errors == []
    assert axe_violations(page) == []
