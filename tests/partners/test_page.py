"""Three sites on three ports and a fourth that is down, searched from Chromium."""

import pytest
from playwright.sync_api import expect

from tests.partners.hosts import Visitor, partner
from tests.support.browsing import axe_violations, static_host
from tests.themes.sites import PHONE, THEMES, scrolls_sideways


def test_three_sites_answer_and_the_fourth_is_marked(visitor, network):
    page = visitor.search("q=snow").page
    assert visitor.counts == {"Test Museum": 1, "Print Room": 3, "民具館": 1, "Closed Hall": "down"}
    assert visitor.summary == "5 objects in 3 museums Could not search Closed Hall."
    assert visitor.ids[:3] == ["H1", "P1", "F3"]  # The best of each.
    assert sorted(visitor.ids[3:]) == ["P2", "P3"]
    closed = visitor.row("Closed Hall")
    assert "Could not be reached." in closed.inner_text()
    assert closed.get_by_role("link").get_attribute("href") == network.down
    assert "Woodblock prints." in visitor.row("Print Room").inner_text()
    assert page.blocked == []


def test_a_hit_names_its_museum_shows_its_picture_and_links_home(visitor, network):
    hit = visitor.search("q=snow").hit("P1")
    assert hit.locator(".kicker").text_content() == "Print Room"
    assert hit.locator("h3 a").get_attribute("href") == f"{network.prints.url}objects/p1_u.html"
    assert hit.locator("h3 mark").inner_text() == "snow"
    expect(hit.locator("img")).to_have_js_property("naturalWidth", 64)
    assert visitor.hit("P2").locator(".card-match").inner_text() == "Description In snow."
    visitor.hit("H1").get_by_role("link").click()
    expect(visitor.page.locator("h1")).to_have_text("Snow shovel")


def test_common_names_stand_beside_the_museums_own_labels(visitor):
    hit = visitor.search("who=広重").hit("F2")
    assert hit.locator("dt").all_text_contents() == ["Who 差出", "When 年代"]
    assert hit.locator("dd").all_text_contents() == ["広重", "1840"]
    assert hit.locator("dt span").first.get_attribute("lang") == "ja"
    hit.locator("summary").click()
    expect(hit.locator("tr", has_text="差出").locator("td")).to_have_text(
        ["Maker or author", "差出", "広重"]
    )


@pytest.mark.parametrize(
    ("query", "ids"),
    [
        ("who=snow", ["P3"]),
        ("dc.title=snow", ["F3", "H1", "P1"]),
        ("dc.creator=hiroshige&what=bridge", ["P2"]),
        ("when=1830-1845", ["F2", "P1"]),
        ("q=雪", ["F1", "P1"]),
        ("q=ユキグツ", ["F1"]),
        ("q=snow&type=Print&type=Tool&from=1850", ["H1", "P2"]),
        ("q=snow&picture=1&collection=x&sort=constructor&page=9", ["P1"]),
    ],
)
def test_the_address_holds_the_search(visitor, query, ids):
    assert sorted(visitor.search(query).ids) == ids


def test_a_partner_is_searched_in_the_visitors_language_where_it_has_one(visitor, network):
    visitor.search("q=雪", "ja/")
    link = visitor.hit("P1").locator("h3 a")
    assert link.inner_text() == "夜之雪"
    assert link.get_attribute("href") == f"{network.prints.url}ja/objects/p1_u.html"
    expect(visitor.hit("P1").locator("img")).to_have_js_property("naturalWidth", 64)
    assert visitor.summary == "2館で2件 Closed Hallは検索できませんでした。"


def test_failing_the_pages_language_the_browsers_is_tried(open_page, network):
    files = network.prints.files
    files["dmsite.json"] = files["dmsite.json"].replace(b'"en"', b'"de"')
    for locale, title in (("ja-JP", "夜之雪"), ("fr-FR", "Night snow")):
        visitor = Visitor(open_page(locale=locale), network.url).search("q=雪")
        assert visitor.hit("P1").locator("h3").inner_text() == title


def test_the_address_of_an_edition_searches_that_edition(page, network, museum):
    museum.settings(partner("Print Room", f"{network.prints.url}ja")).build()
    with static_host(museum.site) as url:
        hit = Visitor(page, url).search("q=雪").hit("P1")
        assert hit.locator("h3").inner_text() == "夜之雪"
        expect(hit.locator("img")).to_have_js_property("naturalWidth", 64)


def test_words_are_respelt_only_if_no_museum_has_them(visitor):
    assert visitor.search("q=shop").ids == ["F4"]  # And not the others' show and shot.
    assert sorted(visitor.search("q=hirosige").ids) == ["P1", "P2"]
    assert "these are for “hiroshige”" in visitor.summary
    assert visitor.search("q=zzzzzz").summary.startswith("No objects found")


def test_museums_are_chosen_singly_by_group_and_by_their_counts(visitor):
    page = visitor.search("q=snow").page
    page.get_by_role("checkbox", name="Folk life").uncheck()
    assert sorted(visitor.settled().ids) == ["H1", "P1", "P2", "P3"]
    page.get_by_role("checkbox", name="民具館").check()
    expect(page.get_by_role("checkbox", name="Folk life")).to_have_js_property(
        "indeterminate", True
    )
    page.get_by_role("link", name="3 found. Search only Print Room").click()
    assert sorted(visitor.settled().ids) == ["P1", "P2", "P3"]
    page.get_by_role("checkbox", name="Print Room").uncheck()
    assert visitor.settled().summary == "Choose a museum to search"
    page.go_back()
    expect(page.locator(".hit")).to_have_count(3)
    page.reload()
    assert visitor.settled().counts["民具館"] == "unchosen"


def test_a_museum_that_is_not_chosen_is_not_asked(visitor, network):
    assert visitor.search("q=snow&in=here").ids == ["H1"]
    assert network.prints.asked == network.folk.asked == []


def test_typing_narrowing_and_sorting_change_the_list_and_the_address(visitor):
    page = visitor.search().page
    expect(page.get_by_label("Who", exact=True)).to_have_attribute("placeholder", "e.g. Kato")
    page.get_by_label("Words to find").fill("snow")
    expect(page.locator(".hit")).to_have_count(5)
    page.get_by_label("Sort by").select_option("date")
    assert visitor.settled().ids == ["P3", "P1", "P2", "F3", "H1"]
    page.get_by_role("checkbox", name="Print 2").check()
    assert visitor.settled().ids == ["P1", "P2"]
    assert page.url.endswith("partners.html?q=snow&sort=date&type=Print")


@pytest.mark.parametrize("sort", ["title", "date", "newest", "museum", ""])
def test_pages_of_the_merged_list_hold_each_hit_once_and_in_order(visitor, sort):
    ids = visitor.search(f"q=bowl&sort={sort}").ids
    for _ in range(2):
        visitor.page.get_by_role("link", name="Next").click()
        ids += visitor.settled().ids
    by_turns = [f"{museum}{n}" for n in range(30) for museum in "BC"]
    by_museum = by_turns[::2] + by_turns[1::2]
    assert ids == {"newest": by_turns[::-1], "museum": by_museum}.get(sort, by_turns)


def test_the_page_works_from_a_folder(page, network):
    visitor = Visitor(page, network.home.site.as_uri() + "/")
    assert len(visitor.search("q=snow").ids) == 5


def test_without_scripts_the_partners_are_links(open_page, network):
    page = Visitor(open_page(java_script_enabled=False), network.url).open().page
    assert page.get_by_role("link", name="民具館").get_attribute("href") == network.folk.url


@pytest.mark.parametrize("theme", THEMES)
def test_every_theme_is_accessible_and_fits_a_phone(open_page, network, theme, tmp_path):
    network.home.build("--theme", theme, "--output", tmp_path / "site", "--jobs", "1")
    with static_host(tmp_path / "site") as url:
        for edition, viewport in (("", PHONE), ("ja/", {"width": 1280, "height": 800})):
            page = Visitor(open_page(viewport=viewport), url).search("q=snow", edition).page
            page.evaluate("for (const box of document.querySelectorAll('details')) box.open = true")
            page.wait_for_selector(".hit table")
            assert axe_violations(page) == []
            assert not scrolls_sideways(page)
