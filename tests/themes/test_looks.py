"""What each theme promises."""

import pytest

from tests.support.browsing import static_host
from tests.support.projects import record
from tests.themes.sites import FEATURED

SMALLEST_TEXT = """() => Math.min(...[...document.querySelectorAll("body *:not(rt, rp)")]
    .filter(e => e.checkVisibility())
    .filter(e => [...e.childNodes].some(n => n.nodeType == 3 && n.data.trim()))
    .map(e => parseFloat(getComputedStyle(e).fontSize)))"""
SMALL_TARGETS = """() => [...document.querySelectorAll("a, button, input, summary")]
    .filter(e => e.checkVisibility() && !e.closest(".prose, .skip"))
    .filter(e => e.offsetHeight < 48 || e.offsetWidth < 48).map(e => e.outerHTML)"""
ICONS = """links => links.map(link => getComputedStyle(link, "::before"))
    .map(style => style.content == "none" ? "none" : style.maskImage)"""
PAPER = "getComputedStyle(document.body).backgroundColor"


@pytest.mark.parametrize("path", ["index.html", "collections/toys.html", FEATURED])
def test_kids_has_large_text_and_large_targets(themed, page, path):
    page.goto((themed["kids"] / "kids" / path).as_uri())
    assert page.evaluate(SMALLEST_TEXT) >= 20
    assert page.evaluate(SMALL_TARGETS) == []


def test_kids_has_a_different_icon_for_each_word_of_the_menu(themed, page):
    page.goto((themed["kids"] / "kids/index.html").as_uri())
    icons = page.locator(".menu a").evaluate_all(ICONS)
    assert "none" not in icons
    assert len(set(icons)) == len(icons) > 5


def test_wording_follows_the_edition_and_not_the_theme(site):
    adults, children = ((site / e / FEATURED).read_text(encoding="utf-8") for e in ("", "kids"))
    assert "<dt>Who made it?</dt>" in children
    assert "<dt>Credit line</dt>" not in children
    assert "<dt>Credit line</dt>" in adults
    assert "Who made it?" not in adults


def test_children_find_the_adults_editions_in_the_footer_alone(themed):
    html = (themed["kids"] / "kids" / FEATURED).read_text(encoding="utf-8")
    above, footer = html.partition("<body")[2].split("<footer")
    assert f'href="../../{FEATURED}"' in footer
    assert f'href="../../{FEATURED}"' not in above
    assert f'href="../../ja-kids/{FEATURED}"' in above


def test_gallery_follows_dark_mode(themed, page):
    page.goto((themed["gallery"] / "index.html").as_uri())
    assert page.evaluate(PAPER) == "rgb(251, 249, 245)"
    page.emulate_media(color_scheme="dark")
    assert page.evaluate(PAPER) == "rgb(23, 21, 19)"


def test_night_prints_in_black_without_its_controls(themed, page):
    page.goto((themed["night"] / FEATURED).as_uri())
    page.emulate_media(media="print")
    assert page.evaluate("getComputedStyle(document.querySelector('h1')).color") == "rgb(0, 0, 0)"
    assert page.locator(".facts").first.is_visible()
    assert not page.locator(".menu").is_visible()


def test_archive_puts_numbers_before_titles_and_the_tree_beside_them(themed, page):
    page.goto((themed["archive"] / "collections/charms.html").as_uri())
    parts = (".sidebar", ".card-number", ".card-picture", ".card-title")
    lefts = [page.locator(part).first.bounding_box()["x"] for part in parts]
    assert lefts == sorted(set(lefts))
    assert page.locator(".sidebar [aria-current]").inner_text() == "Dolls and lucky charms"


def test_the_search_form_at_home_runs_a_search(themed, page):
    page.goto((themed["gallery"] / "index.html").as_uri())
    page.get_by_role("searchbox").fill("daruma")
    page.keyboard.press("Enter")
    assert "Daruma doll" in page.locator("[data-total] [data-id]").first.inner_text()


def test_a_remote_picture_that_fails_leaves_the_typographic_card(museum, page):
    there = museum.picture("there.png").parent
    with static_host(there) as host:
        pictures = {"kept": f"{host}there.png", "gone": f"{host}gone.png"}
        resources = {id: f'<Resource src="{address}"/>' for id, address in pictures.items()}
        museum.records(*(record(id, id, description=xml) for id, xml in resources.items()))
        museum.build()
        page.goto((museum.site / "browse/all.html").as_uri())
        page.locator(".card:has-text('gone') .card-number").wait_for()
        assert page.locator(".card:has(img) .card-title").all_inner_texts() == ["kept"]
        page.goto((museum.site / "objects/gone.html").as_uri())
        page.locator(".stage-picture").wait_for(state="detached")
