import pytest
from lxml import html

from dmsite.sharing.page import size_in_words
from tests.crosswalks.mapped import rules
from tests.support.browsing import axe_violations, static_host
from tests.support.projects import record

pytestmark = pytest.mark.slow  # Nearly every test here builds a site.


@pytest.mark.parametrize(("folder", "label"), [("", "Open data"), ("ja/", "オープンデータ")])
def test_a_visitor_finds_the_data_and_downloads_it(folk, open_page, folder, label):
    page = open_page(viewport={"width": 320, "height": 700})
    with static_host(folk.site) as address:
        page.goto(f"{address}{folder}index.html")
        page.get_by_role("link", name=label).click()
        page.wait_for_url("**/data/index.html")
        assert axe_violations(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 320
        names = page.locator(".offer a").all_inner_texts()
        assert names == ["catalogue.csv", "catalogue.json", "oai.xml", "iiif.json"]
        with page.expect_download() as download:
            page.get_by_role("link", name="catalogue.csv").click()
        expected = folk.site / folder / "data/catalogue.csv"
        assert download.value.path().read_bytes() == expected.read_bytes()


def test_the_head_of_a_page_follows_the_museums_rules(museum):
    museum.records(record("1", '"Top" &lt;/head&gt;', "<Place>Sendai</Place>"))
    for words in ("Toy", "Plaything"):
        rules(museum, f'[display]\ntype = {{ fixed = "{words}" }}')
        museum.build("--jobs", "1")
        head = html.fromstring(museum.page("objects/1.html")).head
        named = {meta.get("name"): meta.get("content") for meta in head.iter("meta")}
        assert named["DC.title"] == '"Top" </head>'
        assert (named["DC.type"], named["DCTERMS.spatial"]) == (words, "Sendai")


def test_check_reports_a_faulty_rule(museum):
    rules(museum.records(record("1")), '[search]\nwho = "related"')
    run = museum.run("check")
    assert run.code == 1
    assert "content/crosswalks/site.toml:2: error" in run.err


def test_sizes_are_rounded():
    sizes = map(size_in_words, (10, 48_600, 999_900, 20_940_000))
    assert list(sizes) == ["1 kB", "49 kB", "1.0 MB", "20.9 MB"]
