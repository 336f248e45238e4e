import pytest

from dmsite.browse.terms import least_for_a_page
from tests.browse.pages import links, objects_reached, texts, thing

TERMS = "//section[@class='index-letter']//a"
MANY = [f"objects/{n}.html" for n in range(450)]


def test_term_pages_keep_within_their_budget():
    counts = [40_000 // rank for rank in range(1, 16_001)]
    least = least_for_a_page(counts, objects=70_000)
    pages = sum(-(-min(count, 600) // 60) for count in counts if count >= least)
    assert 300 < pages <= 740
    assert least_for_a_page([2, 2, 5], objects=9) == 2


def test_a_section_with_nothing_in_it_is_neither_drawn_nor_linked(museum):
    museum.records(thing(1, date="n.d.")).build()
    for name in ("index", "timeline", "map"):
        assert not (museum.site / f"browse/{name}.html").exists()
        assert f"browse/{name}.html" not in museum.page("index.html")
    assert not (museum.site / "assets/vendor/world.js").exists()


def test_an_index_leads_to_a_terms_page_or_its_only_object(museum):
    museum.records(thing(1, keywords=["fox", "<b>Éel"]), thing(2, keywords=["fox"])).build()
    assert texts(museum, "browse/index.html", "//main//h2") == ["Keywords"]
    assert texts(museum, "browse/keywords.html", TERMS) == ["<b>Éel 1", "fox 2"]
    page = "browse/keywords/fox.html"
    assert links(museum, "browse/keywords.html", TERMS) == ["objects/1.html", page]
    assert objects_reached(museum, page, page) == {"objects/1.html", "objects/2.html"}
    assert page in links(museum, "objects/1.html")


def test_a_japanese_index_runs_by_reading(museum):
    places = {"丸亀": "まるがめ", "会津": "アイヅ", "岐阜": "ぎふ", "京都": "きょうと", "某所": ""}
    things = [
        thing(name, description=f'<Place reading="{reading}">{name}</Place>')
        for name, reading in places.items()
    ]
    museum.settings('language = "ja"').records(*things).build()
    path = "browse/places.html"
    assert texts(museum, path, "//main//h2") == ["あ", "か", "ま", "その他"]
    assert texts(museum, path, f"{TERMS}/span") == ["会津", "岐阜", "京都", "丸亀", "某所"]


@pytest.mark.slow
def test_a_long_index_is_paged_by_letter_and_its_rare_terms_lead_to_a_search(museum):
    rare = [f"a & {n}" for n in range(700)]
    things = [thing(n, keywords=["zebra", *(rare if n < 2 else ())]) for n in range(70)]
    museum.records(*things).build()
    bar = links(museum, "browse/keywords.html", "//nav[@class='letters']/a")
    assert bar == ["browse/keywords-a.html", "browse/keywords-z.html"]
    first, second = (links(museum, f"browse/keywords-a{n}.html", TERMS) for n in ("", "_2"))
    assert (len(first), len(second)) == (600, 100)
    assert first[10] == "search.html?keyword=a%20%26%2010"
    pages = sorted(path.name for path in (museum.site / "browse/keywords").iterdir())
    assert pages == ["zebra.html", "zebra_2.html"]


@pytest.mark.slow
def test_every_object_is_reached_from_the_timeline_and_the_list_of_places(museum):
    dates = ["縄文時代", "19th century", "1720", "1730", "1740", "1860", *["1850", "1853"] * 7]
    things = [
        thing(n, date=dates[n % len(dates)], places=[("made", 35, 139, "Edo")]) for n in range(450)
    ]
    museum.records(*things, thing("undated")).build()
    assert objects_reached(museum, "browse/timeline.html", "browse/timeline") == set(MANY)
    assert objects_reached(museum, "browse/map.html", "browse/map") == set(MANY)
    assert texts(museum, "browse/timeline.html", "//main//h2")[0] == "From 14,000 BCE"
    assert texts(museum, "browse/timeline/1850-1859.html", "//main//h2") == ["1850", "1853"]
    assert "1 undated object is not shown" in museum.page("browse/timeline.html")


def test_childrens_indexes_are_pictures(museum):
    museum.settings('priorities = [1, 0]\nobjects = "all"').picture("1.png")
    pictured = thing(2, keywords=["fox"], description='<Resource src="1.png"/>')
    museum.records(thing(1, keywords=["fox"]), pictured).build()
    assert texts(museum, "browse/keywords.html", "//h1") == ["What is it about?"]
    assert links(museum, "browse/keywords.html", "//main//a[.//img]") == [
        "browse/keywords/fox.html"
    ]


def test_an_objects_page_shows_what_links_to_it(museum):
    linking = thing("c", description='<Related ref="a"/>')
    museum.records(thing("a"), thing("b"), linking).build()
    assert links(museum, "objects/a.html", "//li[contains(@class, 'card')]/a") == ["objects/c.html"]


@pytest.mark.parametrize(
    "address", ["https://t.example/{z}/{x}.png", "https://t.example/{z}/{x}/{y}?{key}"]
)
def test_a_tile_address_that_cannot_work_is_an_error(museum, address):
    run = museum.settings(f'[map]\ntiles = "{address}"').run("check")
    assert run.code == 1
    assert "site.toml:3: error" in run.err
    assert "{z}/{x}/{y}.png" in run.err
