import shutil

import pytest
from lxml import html

from dmsite.bibliography.library import load_library
from dmsite.problems import Problems
from tests.bibliography.helpers import MIXED, bibtexml, bring, read
from tests.support.browsing import axe_violations, static_host
from tests.support.projects import Museum, record

MANY = "".join(
    f"@misc{{n{n}, author={{Zed, Y}}, title={{Part {n}}}, year=1800}}\n" for n in range(230)
)
MARKUP = "@misc{evil, title={</script><img src=x onerror=alert(1)>}, url={javascript:alert(1)}}"
PLACES = """@misc{p1, title={Placed}, latitude={33.3}, longitude={130.9}}
@misc{p2, title={Named}, location={Hita}}
@book{p3, editor={Oak}, title={Printed}, publisher={P}, year=1700, location={Hita}}"""


def listings(museum, text):
    bring(museum, text)
    return {entry.key: entry for entry in load_library(museum.project, Problems()).public}


def test_references_are_styled_by_type_and_script(museum):
    shown = {key: str(entry.styled) for key, entry in listings(museum, MIXED).items()}
    assert shown["ash"] == "Ash, Bo (1975). Glaze. Kiln, 2, 3, 7–9."
    assert shown["toys"] == "King, Ada, Jr. (ed.) (1990). Toys. Harbour Press."
    assert shown["tops"] == "柳 太郎、森 花子（1990）「独楽の回し方」『Toys』10–19、Harbour Press"
    assert list(shown) == ["ash", "12", "toys", "marle", "web:1", "tops"]


def test_works_sort_1_2_10_and_are_told_apart_by_letters(museum):
    found = listings(museum, MANY)
    assert list(found) == [f"n{n}" for n in range(230)]
    assert [found[key].label for key in ("n0", "n26")] == ["Zed 1800a", "Zed 1800aa"]


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        ('<location lat="33.5" lon="-1">Hita</location>', ("Hita", (33.5, -1))),
        ("<location>Hita (33.5, -1.0)</location>", ("Hita", (33.5, -1))),
        ("<lat>133</lat><lon>north</lon>", ("", None)),
    ],
)
def test_places_are_read_in_their_usual_forms(museum, field, expected):
    (entry,) = listings(museum, bibtexml(f'<entry id="a"><misc>{field}</misc></entry>')).values()
    assert (entry.place, entry.point) == expected


def test_the_cache_follows_edits_repeats_warnings_and_survives_damage(museum):
    assert listings(museum, "@book{a, title={Old}}")["a"].title == "Old"
    assert listings(museum, "@book{a, title={New}}")["a"].title == "New"
    cache = museum.root / ".dmsite/bibliography.msgpack"
    for data in (
        cache.read_bytes(),
        cache.read_bytes()[:50],
        cache.read_bytes().replace(b"New", b"Odd"),
    ):
        cache.write_bytes(data)
        problems = Problems()
        assert load_library(museum.project, problems).public[0].title == "New"
        assert problems.failed(strict=True)


def test_citing_a_key_that_does_not_exist_is_an_error(museum):
    bring(museum, MIXED)
    run = museum.records(record("1", description='<Cites ref="marl"/>')).run("check")
    assert run.code == 1
    assert "Did you mean “marle”?" in run.err


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    museum = Museum(tmp_path_factory.mktemp("cited")).settings()
    bring(museum, MIXED + MANY + MARKUP + PLACES)
    facts = '<Cites ref="n229">p. 4</Cites><Place lat="35" lon="135">Hita</Place>'
    museum.records(
        record(
            "A/1",
            "{独楽|こま} &amp; 50% }",
            facts,
            content="<Creator>Ash, Bo</Creator><Creator>Tin and Co</Creator>",
        ),
        record("hidden", "Hidden", '<Cites ref="n229"/>', attributes='public="false"'),
        *(record(f"m{n}", description='<Cites ref="marle"/>') for n in range(70)),
    )
    museum.write("content/stories/tale.md", "# A tale\n\nAs was said [@ash, p. 3].\n")
    museum.build("--base-url", "https://museum.example/")
    museum.object = next(museum.site.glob("objects/a-1*"))
    return museum


def entry_html(built, path, anchor):
    return html.fromstring(built.page(path)).get_element_by_id(anchor)


@pytest.mark.slow
def test_objects_and_entries_link_both_ways(built):
    assert 'href="../bibliography/index_3.html#ref-n229"' in built.object.read_text("utf-8")
    entry = entry_html(built, "bibliography/index_3.html", "ref-n229")
    assert entry.xpath(".//a/@href") == [f"../objects/{built.object.name}"]


@pytest.mark.slow
def test_stories_and_entries_link_both_ways(built):
    assert "bibliography/index.html#ref-ash" in built.page("stories/tale.html")
    entry = entry_html(built, "bibliography/index.html", "ref-ash")
    assert entry.xpath(".//a/@href") == ["../stories/tale.html"]


@pytest.mark.slow
def test_a_much_cited_entry_gets_a_list_of_its_own(built):
    links = entry_html(built, "bibliography/index.html", "ref-marle").xpath(".//p[3]/a/@href")
    assert (len(links), links[-1]) == (9, "../bibliography/cited/marle.html")
    assert "objects/m69.html" in built.page("bibliography/cited/marle_2.html")


@pytest.mark.slow
def test_entries_about_a_place_are_on_the_map_but_imprints_are_not(built):
    page = built.page("browse/map.html")
    assert [f"#ref-p{n}" in page for n in (1, 2, 3)] == [True, True, False]


@pytest.mark.slow
def test_an_objects_citation_reads_back_in_both_formats(built):
    panel = html.fromstring(built.object.read_text("utf-8")).find_class("cite")[0]
    address = f"https://museum.example/objects/{built.object.name}"
    assert (
        panel.findtext("p") == f"Ash, Bo; Tin and Co《独楽 & 50% }}》、Test Museum、A/1 {address}"
    )
    for source, format in zip(panel.iter("pre"), ("bibtex", "ris"), strict=True):
        entries, problems = read(source.text, format)
        (entry,) = entries.values()
        assert (problems, entry.title, entry.get("url")) == ([], "独楽 & 50% }", address)
        assert [name.family for name in entry.makers] == ["Ash", "Tin and Co"]


@pytest.mark.slow
def test_a_rebuild_after_an_import_equals_a_cold_build(museum):
    bring(museum.records(record("1", description='<Cites ref="n99"/>')), MANY)
    museum.build()
    bring(museum, MIXED, "more.bib")
    museum.build()
    rebuilt = museum.published()
    for folder in (".dmsite", "site"):
        shutil.rmtree(museum.root / folder)
    museum.build()
    assert museum.published() == rebuilt


def test_search_works_from_a_file_by_author_title_year_and_type(built, page):
    expected = {
        "author=marle": 1,
        "author=kiln": 0,
        "author=柳太郎": 1,
        "title=CAFE sig": 1,
        "title=回し": 1,
        "title=part": 230,
        "year=1990": 2,
        "year=1920s": 1,
        "year=1975-2001": 4,
        "type=book&year=1990": 1,
        "q=kiln (": 1,
    }
    for query, total in expected.items():
        page.goto(f"{(built.site / 'bibliography/index_2.html').as_uri()}?{query}")
        assert page.wait_for_selector("[data-total]", state="attached").get_attribute(
            "data-total"
        ) == str(total), query
    assert page.errors == []


def test_typing_finds_an_entry_and_leads_to_it(built, page):
    with static_host(built.site) as address:
        page.goto(f"{address}bibliography/index.html")
        assert axe_violations(page) == []
        page.get_by_label("Title").fill("script")
        assert "</script><img" in page.locator(".bib-found a").inner_text()
        page.get_by_label("Title").fill("part")
        page.get_by_role("button", name="Show more").click()
        assert page.locator(".bib-found li").count() == 100
        page.get_by_label("Title").fill("part 229")
        assert axe_violations(page) == []
        page.locator(".bib-found a").click()
        assert "Part 229" in page.locator("li:target").inner_text()
    assert page.errors == []


def test_the_list_reads_without_scripts_and_markup_stays_text(built, open_page):
    page = open_page(java_script_enabled=False)
    page.goto((built.site / "bibliography/index.html").as_uri())
    assert page.locator(".bib-all li:visible").count() == 100
    assert not page.locator(".bib-search").is_visible()
    assert "</script><img" in page.locator("#ref-evil").inner_text()
    assert page.locator("#ref-evil :is(a, img)").count() == 0


def test_a_citation_can_be_copied_and_downloaded(built, open_page):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    with static_host(built.site) as address:
        page.goto(f"{address}objects/m1.html")
        page.get_by_text("Cite this").click()
        page.get_by_role("button", name="Copy BibTeX").click()
        page.get_by_text("Copied").wait_for()
        assert page.evaluate("navigator.clipboard.readText()").startswith("@misc{m1,")
        with page.expect_download() as download:
            page.get_by_text("Download .ris").click()
        assert download.value.suggested_filename == "m1.ris"
        assert download.value.path().read_bytes().endswith(b"ER  - \r\n")
