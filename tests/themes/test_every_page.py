"""Every kind of page, in every theme."""

import subprocess
from pathlib import Path
from urllib.request import url2pathname

import pytest

from tests.support.browsing import axe_violations, static_host
from tests.support.projects import REPOSITORY
from tests.themes.sites import (
    AWKWARD_TITLES,
    BASE_URL,
    FEATURED,
    PHONE,
    page_kinds,
    scrolls_sideways,
)

VNU = REPOSITORY / "node_modules/vnu-jar/build/dist/vnu.jar"
RULE = """rule => axe.run({runOnly: [rule]}).then(
    found => found.violations.flatMap(v => v.nodes.map(node => `${v.id}: ${node.html}`)))"""


@pytest.fixture
def address(site):
    with static_host(site) as served:
        yield served


def test_the_kinds_of_page_are_found(themed):
    kinds = page_kinds(themed["gallery"])
    assert {"index.html", "404.html", "search.html", "browse/map.html"} <= set(kinds)
    assert {"objects", "collections", "stories", "pages"} <= {k.split("/")[0] for k in kinds}


def test_no_page_has_a_violation_an_error_or_sideways_scroll(site, address, page):
    faults = []
    page.route(  # The page for wrong addresses names its files by the base URL.
        f"{BASE_URL}**", lambda way: way.fulfill(path=site / way.request.url.removeprefix(BASE_URL))
    )
    follows_dark_mode = "prefers-color-scheme" in (site / "assets/site.css").read_text("utf-8")
    for path in page_kinds(site):
        page.set_viewport_size({"width": 1280, "height": 800})
        page.emulate_media(color_scheme="light", reduced_motion="reduce")
        is_search = path.endswith("search.html")
        page.goto(address + path + ("?q=" + ("こま" if "ja" in path else "red")) * is_search)
        if is_search:
            page.wait_for_selector("[data-total] [data-id]")
        found = axe_violations(page)
        page.set_viewport_size(PHONE)
        found += ["scrolls sideways"] * scrolls_sideways(page) + page.evaluate(RULE, "target-size")
        if follows_dark_mode:
            page.emulate_media(color_scheme="dark")
            found += page.evaluate(RULE, "color-contrast")
        faults += [f"{path}: {fault[:240]}" for fault in found + page.errors]
        page.errors.clear()
    assert not faults, "\n".join(faults)
    assert not page.blocked


@pytest.mark.peers
def test_every_kind_of_page_is_valid_html(themed):
    pages = [str(site / path) for site in themed.values() for path in page_kinds(site)]
    command = ["java", "-Xss8m", "-jar", VNU, "--errors-only", *pages]
    checked = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert checked.returncode == 0, checked.stdout + checked.stderr


def test_awkward_titles_fit_a_phone_and_its_first_screen(site, open_page):
    page = open_page(viewport=PHONE)
    for path in [*(f"objects/{id}.html" for id in AWKWARD_TITLES), "browse/all.html"]:
        page.goto((site / path).as_uri())
        title = page.locator("h1").bounding_box()
        assert not scrolls_sideways(page), path
        assert title["y"] + title["height"] < PHONE["height"], path


@pytest.mark.parametrize("size", [(375, 720), (1440, 900)], ids=str)
def test_the_first_screen_holds_the_whole_picture_and_the_wall_label(site, open_page, size):
    page = open_page(viewport={"width": size[0], "height": size[1]})
    page.goto((site / FEATURED).as_uri())
    for part in page.locator(".stage-picture img, h1, .label-maker, .label-line").all():
        box = part.bounding_box()
        assert box["y"] + box["height"] <= size[1], part
    picture = page.locator(".stage-picture img")
    box = picture.bounding_box()
    shape = int(picture.get_attribute("width")) / int(picture.get_attribute("height"))
    assert box["width"] / box["height"] == pytest.approx(shape, rel=0.01)


def test_a_phone_without_javascript_gets_from_home_to_an_object_and_on(address, open_page):
    page = open_page(java_script_enabled=False, viewport=PHONE, reduced_motion="reduce")
    page.goto(address + "index.html")
    page.get_by_role("button", name="Menu").click()
    page.locator(".menu").get_by_role("link", name="Collections").click()
    page.locator(".teaser a", has_text="Dolls and lucky charms").click()
    page.locator(".card a", has_text="Daruma doll").click()
    assert page.get_by_text("both eyes blank").is_visible()
    page.locator(".editions").get_by_role("link", name="For children", exact=True).click()
    assert page.url == f"{address}kids/{FEATURED}"
    page.locator(".neighbours [rel=next]").click()
    assert page.url == f"{address}kids/objects/1987.3.2.html"


def test_an_object_page_loads_at_most_60_kb_of_styles_and_scripts(site, page):
    loaded = []
    page.on("request", lambda request: loaded.append(request))
    for edition in ("", "ja-kids/"):
        loaded.clear()
        page.goto((site / edition / FEATURED).as_uri(), wait_until="networkidle")
        files = [r.url for r in loaded if r.resource_type in ("stylesheet", "script")]
        size = sum(Path(url2pathname(url.removeprefix("file://"))).stat().st_size for url in files)
        inline = page.locator("style, script:not([src], [type])").all_text_contents()
        assert 10_000 < size + len("".join(inline).encode()) <= 60_000, edition
