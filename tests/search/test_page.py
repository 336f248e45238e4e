"""search.html in a real browser."""

import re

import pytest
from playwright.sync_api import expect

from dmsite.search import address
from tests.support.browsing import axe_violations, static_host
from tests.support.projects import Museum, record

expect.set_options(timeout=30_000)
HOSTILE = '</script><img src=x onerror=alert(1)> "it\'s"'


def toy(id, title, kind, date, more=""):
    description = f'<Type>{kind}</Type><Date>{date}</Date><InCollection ref="toys"/>{more}'
    return record(id, title, description, content="<Creator>Ann &amp; Bo</Creator>")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    museum = Museum(tmp_path_factory.mktemp("page")).settings(
        "[editions.kids]\npriorities = [1, 0]"
    )
    museum.picture("top.png")
    museum.records(
        '<Collection id="toys"><Title>Snow toys</Title></Collection>',
        toy("1", "Snow sledge", "Sledge", "1900", '<Resource src="top.png"/>'),
        toy("2", "Skates", "Footwear", "1850", "<Usage>Crossing packed snow</Usage>"),
        toy(
            "3",
            "{独楽|こま}",
            "Top",
            "1950",
            '<Explanation priority="1">Spin it</Explanation><Resource src="top.png"/>',
        ),
        record("5", "ハチマンジンジャ"),
        record("4", HOSTILE.replace("<", "&lt;")),
        *(record(f"b{n}", f"Bead {n}", f"<Material>Glass {n}</Material>") for n in range(30)),
    )
    museum.build("--jobs", "1")
    return museum


@pytest.fixture
def visit(page, built):
    with static_host(built.site) as site:

        def opener(path):
            page.goto(site + path)
            page.wait_for_selector("[data-total]", state="attached")
            return page

        yield opener
    assert (page.errors, page.blocked) == ([], [])


def expect_total(page, total):
    expect(page.locator("[data-total]")).to_have_attribute("data-total", str(total))


def ids(page):
    return page.eval_on_selector_all("[data-id]", "hits => hits.map(hit => hit.dataset.id)")


def expect_pictures_loaded(page):
    page.wait_for_function("document.querySelector('[data-id] img').naturalWidth > 0")


def test_a_search_works_from_a_file(page, built):
    page.goto((built.site / "search.html").as_uri() + "?q=snow")
    expect_total(page, 2)
    expect_pictures_loaded(page)
    page.get_by_role("checkbox", name="Sledge").check()
    expect_total(page, 1)
    page.locator("[data-id] a").click()
    assert page.url.endswith("/objects/1.html")


def test_results_show_pictures_marks_and_the_museums_label(visit):
    page = visit("search.html?q=snow")
    assert ids(page) == ["1", "2"]
    expect_pictures_loaded(page)
    expect(page.locator("[data-id] mark")).to_have_text(["Snow", "snow"])
    expect(page.locator("[data-id='2'] .card-match")).to_have_text("Use Crossing packed snow")
    expect(page.get_by_role("status")).to_have_text("2 objects")
    expect(page.locator("#find-pages a")).to_have_attribute("href", "collections/toys.html")
    expect(page.get_by_role("checkbox", name="Footwear")).to_be_visible()
    assert axe_violations(page) == []


def test_a_run_of_kana_is_marked_only_where_it_is_whole(visit):
    expect(visit("search.html?q=じんじゃ").locator("mark")).to_have_text(["ジンジャ"])


def test_typing_is_one_step_of_the_history_and_a_filter_another(visit):
    page = visit("search.html")
    for typed, total in (("s", 3), ("sn", 2)):
        page.get_by_label("Words to find").fill(typed)
        expect_total(page, total)
    page.get_by_role("checkbox", name="Footwear").check()
    expect_total(page, 1)
    assert page.url.endswith("search.html?q=sn&type=Footwear")
    expect(page.get_by_role("checkbox", name="Footwear")).to_be_focused()
    page.go_back()
    expect_total(page, 2)
    expect(page.get_by_role("checkbox", name="Footwear")).not_to_be_checked()
    page.go_back()
    expect_total(page, 35)
    expect(page.get_by_label("Words to find")).to_have_value("")


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        (address(maker="Ann & Bo", years=(1890, 1960)), ["1", "3"]),
        (address(collection="toys") + "&sort=date", ["2", "1", "3"]),
        ("search.html?picture=1&sort=newest", ["3", "1"]),
        ("search.html?who=ann&when=1850", ["2"]),
        ("search.html?dc.title=snow", ["1"]),
        ("search.html?type=Gone&page=x&sort=x&from=x", []),
    ],
)
def test_an_address_holds_the_whole_search(visit, path, expected):
    assert ids(visit(path)) == expected


def test_a_filter_is_removed_by_its_chip(visit):
    page = visit("search.html?collection=toys&type=Top")
    page.get_by_role("link", name="Remove Type: Top").click()
    expect_total(page, 3)
    page.get_by_role("link", name="Remove Collection: Snow toys").click()
    expect_total(page, 35)


def test_each_box_has_an_example_that_finds_something(visit):
    page = visit("search.html")
    for name in ("who", "what", "when"):
        box = page.locator(f"[name={name}]")
        box.fill(box.get_attribute("placeholder").removeprefix("e.g. "))
        box.press("Enter")
        expect(page.get_by_role("status")).to_have_text(re.compile(r"^\s*[1-3] objects?\s*$"))
        box.fill("")
        expect_total(page, 35)
    assert page.locator("[name=where]").count() == 0


def test_results_come_in_pages(visit):
    page = visit("search.html?q=bead")
    first = ids(page)
    page.get_by_role("link", name="Next").click()
    expect(page.locator("[data-id]")).to_have_count(6)
    assert len({*first, *ids(page)}) == 30
    assert page.url.endswith("?q=bead&page=2")


def test_a_long_filter_unfolds_and_can_be_searched(visit):
    box = visit("search.html").locator("[data-filter=material]")
    expect(box.get_by_role("checkbox")).to_have_count(6)
    box.get_by_role("button").click()
    box.get_by_role("searchbox").fill("ss 29")
    expect(box.locator("li")).to_have_text(["Glass 29 1"])


def test_a_correction_is_announced(visit):
    page = visit("search.html?q=sledje")
    assert ids(page) == ["1"]
    expect(page.get_by_role("status")).to_contain_text("these are for “sledge”")


def test_titles_and_queries_stay_text(visit):
    page = visit(address(HOSTILE))
    expect(page.locator("[data-id='4'] .card-title")).to_have_text(HOSTILE)
    assert page.locator("main img").count() == 0


def test_children_get_a_plain_page_that_takes_hiragana_and_forgives(visit):
    page = visit("kids/search.html?q=ごま まわる")
    assert ids(page) == ["3"]
    expect(page.locator("[data-id] rt mark")).to_have_text("こま")
    expect_pictures_loaded(page)
    assert page.locator("main input, main select").count() == 1
    assert axe_violations(page) == []
    page.locator(".find-ideas a").click()
    expect(page.locator("[name=q]")).to_have_value("Top")


def test_a_lost_connection_is_said_and_the_next_search_recovers(visit):
    page = visit("search.html")
    page.route("**/search/words/*", lambda route: route.abort(), times=1)
    page.locator("[name=q]").fill("sledje")
    expect(page.get_by_role("status")).to_contain_text("could not be loaded")
    page.errors.clear()
    page.locator("[name=q]").press("Enter")
    expect_total(page, 1)


def test_nothing_scrolls_sideways_on_a_small_phone(visit, page):
    page.set_viewport_size({"width": 320, "height": 600})
    visit("search.html?q=snow&who=ann&maker=Ann+%26+Bo").get_by_text("Filters").click()
    expect(page.get_by_role("checkbox", name="Footwear")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
