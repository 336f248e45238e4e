import json

import lxml.html
import pytest
from lxml import etree

from dmsite.pages import sitemap
from dmsite.render.lists import PER_PAGE, Pager
from tests.support.browsing import static_host
from tests.support.links import broken_links
from tests.support.projects import Museum, record

BASE = "https://museum.example/mill/"
AWKWARD = "O'Neill's \"{鍋|なべ}\" </script> & co"


def parsed(museum, path):
    return lxml.html.fromstring(museum.page(path))


def objects_on(museum, path):
    links = parsed(museum, path).xpath("//main//a[contains(@href, 'objects/')]/@href")
    return list(dict.fromkeys(link.rpartition("/")[2].removesuffix(".html") for link in links))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    museum = Museum(tmp_path_factory.mktemp("pages")).settings(f'base_url = "{BASE}"')
    title = AWKWARD.replace("&", "&amp;").replace("<", "&lt;")
    inside = '<InCollection ref="pots"/><Material>Iron</Material>'
    museum.records(
        '<Collection id="home"><Title>At home</Title></Collection>',
        '<Collection id="pots" parent="home"><Title>Pots</Title></Collection>',
        '<Collection id="bare"><Title>Bare room</Title></Collection>',
        record("pot", title, inside + '<Date>1850</Date><Resource src="pot.png"/>'),
        *(record(str(n), f"Pot {n}", inside) for n in range(PER_PAGE + 5, 0, -1)),
    )
    museum.picture("pot.png")
    museum.build()
    return museum


def test_every_link_is_relative_and_names_a_file(built):
    assert broken_links(built.site) == []
    assert {".nojekyll", "404.html", "search.html", "index.html"} <= built.published().keys()


def test_lists_are_paged_in_the_order_of_numbers(built):
    for stem in ("collections/pots", "collections/home", "browse/all"):
        listed = objects_on(built, f"{stem}.html") + objects_on(built, f"{stem}_2.html")
        assert listed == [*map(str, range(1, PER_PAGE + 6)), "pot"]


def test_an_empty_collection_has_no_page(built):
    assert not (built.site / "collections/bare.html").exists()


def test_an_object_has_breadcrumbs_and_neighbours(built):
    page = parsed(built, "objects/2.html")
    assert {"../collections/home.html", "../collections/pots.html"} <= set(page.xpath("//a/@href"))
    assert page.xpath("//a[@rel='prev']/@href")[0].endswith("1.html")
    assert page.xpath("//a[@rel='next']/@href")[0].endswith("3.html")


def test_a_title_stays_text_in_the_tab_open_graph_and_json_ld(built):
    page, text = parsed(built, "objects/pot.html"), AWKWARD.replace("{鍋|なべ}", "鍋")
    assert page.findtext(".//title").startswith(text)
    assert page.xpath("//meta[@property='og:title']/@content") == [text]
    data = json.loads(page.xpath("//script[@type='application/ld+json']/text()")[0])
    assert (data["name"], data["dateCreated"], data["material"]) == (text, "1850", ["Iron"])
    assert data["url"] == page.xpath("//link[@rel='canonical']/@href")[0]
    assert data["url"] == f"{BASE}objects/pot.html"
    assert (built.site / data["image"].removeprefix(BASE)).is_file()


def test_the_sitemap_lists_every_page_but_the_404(built):
    listed = etree.parse(built.site / "sitemap.xml").xpath("//*[local-name()='loc']/text()")
    pages = {path for path in built.published() if path.endswith(".html")} - {"404.html"}
    assert sorted(listed) == sorted(BASE + path for path in pages)


def test_a_long_sitemap_is_split(museum, monkeypatch):
    monkeypatch.setattr(sitemap, "_MOST_ADDRESSES", 3)
    museum.records(record("a")).build("--base-url", "https://museum.example", "--jobs", "1")
    assert "https://museum.example/sitemap_2.xml" in museum.page("sitemap.xml")
    assert museum.page("sitemap_1.xml").count("<url>") == 3
    assert "Sitemap: https://museum.example/sitemap.xml" in museum.page("robots.txt")


def test_the_404_page_finds_its_way_home_without_a_base_url(museum, page):
    museum.records(record("a")).build()
    assert not (museum.site / "sitemap.xml").exists()
    (museum.site / "objects/gone.html").write_bytes((museum.site / "404.html").read_bytes())
    with static_host(museum.site) as address:
        page.goto(f"{address}objects/gone.html")
        page.locator("main a[href='index.html']").first.click()
        page.wait_for_url(f"{address}index.html")


def test_a_pager_stays_short_and_reaches_both_ends():
    steps = Pager("all", 2000, 4000).steps()
    assert (steps[0], steps[-1]) == (1, 4000)
    assert {1999, 2000, 2001} <= set(steps)
    assert len(steps) < 20


def test_the_sample_has_no_broken_link(sample):
    assert broken_links(sample.site) == []


def test_a_value_that_the_catalogue_repeats_is_shown_once(museum):
    museum.records(record("1", overview="<Keywords>hat</Keywords>" * 2)).build()
    assert museum.page("objects/1.html").count(">hat</a></dd>") == 1
