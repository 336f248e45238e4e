"""Markup, script, formulas, templates and paths in a museum's data are shown, and never obeyed."""

import csv
import io
import json
import re
import shutil
from urllib.parse import quote

import lxml.html
import pytest
from lxml import etree

from dmsite.model.slugs import slug
from tests.editor.running import editing
from tests.hard_use.hostile import IDS, PRODUCT, TEXTS, THEMES, fill
from tests.support.browsing import static_host
from tests.support.links import broken_links
from tests.support.projects import Museum

pytestmark = pytest.mark.slow
EDITIONS = ("", "kids/", *(f"{name}/" for name in THEMES))
PLAIN = [kind for kind in TEXTS if kind not in ("ruby", "control")]
ADDRESSES = "links => links.map((link) => link.href)"
OBEYED = """() => [
  ...("zq" in window ? ["a script ran"] : []),
  ...[...document.querySelectorAll("zq, [zq], [onerror], [onfocus], [href^='javascript' i]")]
    .map((element) => element.outerHTML),
]"""


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    """It is its own partner."""
    museum = Museum(tmp_path_factory.mktemp("hostile") / "museum")
    with static_host(museum.site, "/a'b&c/", {"Access-Control-Allow-Origin": "*"}) as address:
        fill(museum, partner=address).build()
        yield museum


def files(museum, suffix):
    found = {path: data for path, data in museum.published().items() if path.endswith(suffix)}
    assert found
    return found


def formulas(text):
    cells = (cell for row in csv.reader(io.StringIO(text, newline="")) for cell in row)
    return [cell for cell in cells if re.match(r"\s*[=@]|[-+]\D", cell)]


def test_no_page_gains_an_element_an_attribute_or_a_script(hostile):
    obeyed = (
        "//zq | //@zq | //@*[starts-with(name(), 'on')] | //script[contains(., 'zq=1')][not(@type)]"
        "| //@*[name() = 'href' or name() = 'src'][starts-with(., 'javascript:')]"
    )
    for path, data in files(hostile, ".html").items():
        root = lxml.html.fromstring(data.decode())
        assert root.xpath(obeyed) == [], path
        assert root.xpath("//footer") or "print/" in path, f"{path} was cut short"
        for block in root.xpath("//script[contains(@type, 'json')]"):
            json.loads(block.text)


def test_no_template_is_run(hostile):
    assert [path for path, data in hostile.published().items() if PRODUCT.encode() in data] == []


@pytest.mark.parametrize("edition", EDITIONS)
def test_titles_read_as_they_were_typed(hostile, edition):
    for kind in PLAIN:
        root = lxml.html.fromstring(hostile.page(f"{edition}objects/{slug(IDS[kind])}.html"))
        assert " ".join(TEXTS[kind].split()) in " ".join(root.find(".//h1").text_content().split())


def test_every_file_has_a_plain_name_inside_the_site_and_every_link_finds_one(hostile):
    names = hostile.published()
    assert [name for name in names if not re.fullmatch(r"[a-z0-9_./-]+", name)] == []
    assert [path.name for path in hostile.root.parent.iterdir()] == ["museum"]
    assert {path.name for path in hostile.root.iterdir()} == {".dmsite", "content", "site"}
    assert broken_links(hostile.site) == []


def test_data_files_keep_their_shape(hostile):
    for data in files(hostile, ".json").values():
        json.loads(data)
    for path, data in files(hostile, ".xml").items():
        assert etree.fromstring(data).xpath("//*[local-name() = 'zq'] | //@zq") == [], path
    for data in files(hostile, ".csv").values():
        assert formulas(data.decode("utf-8-sig")) == []


@pytest.mark.parametrize("format", ["xml", "oai_dc", "lido", "bibtexml", "bib_dc", "endnote"])
def test_xml_exports_hold_the_text_as_text(hostile, format):
    root = etree.fromstring(hostile.run("export", format).out.encode())
    assert root.xpath("//*[local-name() = 'zq' or local-name() = 'script'] | //@zq") == []
    assert TEXTS["markup"] in "".join(root.itertext())


def test_jsonl_gives_back_each_id_and_title(hostile):
    rows = hostile.exported()
    assert [rows[IDS[kind]]["title"] for kind in PLAIN] == [TEXTS[kind] for kind in PLAIN]


@pytest.mark.parametrize("options", [(), ("--private",)])
def test_no_cell_of_an_export_is_a_formula(hostile, options):
    table = hostile.run("export", "csv", *options).out.removeprefix("\ufeff")
    assert "'=HYPERLINK" in table
    assert formulas(table) == []


@pytest.mark.parametrize("format", ["bibtex", "ris"])
def test_no_reference_ends_early_or_swallows_the_next(hostile, museum, format):
    exported = museum.write("references.txt", hostile.run("export", format).out)
    assert museum.run("import", exported).code == 0
    entries = etree.fromstring(museum.run("export", "bibtexml").out.encode())
    assert len(entries) == len(TEXTS)
    assert TEXTS["markup"] in entries.xpath("//*[local-name() = 'title']/text()")


def test_a_browser_obeys_nothing_on_any_kind_of_page(hostile, page):
    kinds = {}
    for path, data in sorted(files(hostile, ".html").items()):
        if not path.startswith(THEMES) and path != "404.html":
            kinds.setdefault(tuple(re.findall(rb'<script src="[./]*([^"]+)', data)), path)
    assert len(kinds) > 8
    for path in kinds.values():
        page.goto((hostile.site / path).as_uri(), wait_until="networkidle")
        for control in page.locator(".leaflet-marker-icon, .hard-word, a[data-zoom]").all()[:2]:
            control.dispatch_event("click")
            page.wait_for_timeout(200)
        assert (page.evaluate(OBEYED), page.errors, page.blocked) == ([], [], []), path


@pytest.mark.parametrize("kind", TEXTS)
def test_each_text_is_found_and_drawn_as_text(hostile, page, kind):
    page.goto(f"{(hostile.site / 'search.html').as_uri()}?q={quote(TEXTS[kind])}")
    total = int(
        page.wait_for_selector("[data-total]", state="attached").get_attribute("data-total")
    )
    drawn = page.eval_on_selector_all("[data-id]", "hits => hits.map((hit) => hit.dataset.id)")
    assert (page.evaluate(OBEYED), page.errors) == ([], [])
    found = json.loads(hostile.run("search", "--json", "--limit", "0", "--", TEXTS[kind]).out)
    assert (total, drawn) == (found["total"], [hit["id"] for hit in found["hits"]])
    assert IDS[kind] in drawn


def test_a_partners_hits_are_drawn_as_text(hostile, page):
    page.goto(f"{(hostile.site / 'partners.html').as_uri()}?q=onerror", wait_until="networkidle")
    assert page.locator("[data-id]").count() == 2 * len(TEXTS)
    assert TEXTS["markup"] in page.locator("[data-id] h3").all_text_contents()
    assert (page.evaluate(OBEYED), page.errors, page.blocked) == ([], [], [])


def test_the_editor_shows_every_text_as_text(hostile, page, tmp_path):
    shutil.copytree(hostile.root / "content", tmp_path / "content")
    with editing(Museum(tmp_path).project) as editor:
        page.goto(editor.address)
        page.wait_for_selector("main h1")
        screens = page.eval_on_selector_all("nav a", ADDRESSES)
        for menu in list(screens):
            page.goto("about:blank")
            page.goto(menu, wait_until="networkidle")
            assert page.evaluate(OBEYED) == [], menu
            listed = page.eval_on_selector_all("main a[href^='#/']", ADDRESSES)
            screens += [each for each in listed if re.search(r"/(__proto__|%3Czq)|\.md$", each)]
        titles = set()
        for screen in sorted({each for each in screens if each.count("/") > 4}):
            page.goto("about:blank")
            page.goto(screen, wait_until="networkidle")
            titles.add(page.text_content("main h1"))
            assert [found for frame in page.frames for found in frame.evaluate(OBEYED)] == []
    assert {TEXTS["markup"], TEXTS["inherited"]} <= titles
