import re

import lxml.html
import pytest

from dmsite.render.picking import spread
from tests.support.links import broken_links
from tests.support.projects import record

pytestmark = pytest.mark.slow
LEAVES = re.compile(r"\s*(?:[a-z][a-z0-9+.-]*:|//)", re.IGNORECASE)


def links_out(museum, edition):
    """Whatever, outside the footer, leads or reports to somewhere beyond the edition."""
    folder = museum.site / edition
    found = []
    for path in folder.rglob("*.html"):
        root = lxml.html.fromstring(path.read_text(encoding="utf-8"))
        links = root.xpath("//a[not(ancestor::footer)]/@href | //form/@action | //@ping")
        loads = root.xpath("//script/@src | //iframe/@src | //link[@rel='stylesheet']/@href")
        found += [(path.name, address) for address in links + loads if LEAVES.match(address)]
    return found


def test_only_the_footer_leads_out_of_the_site(nursery):
    assert links_out(nursery, "kids") == links_out(nursery, "ja-kids") == []
    assert ("tale.html", "https://out.example/") in links_out(nursery, "stories")
    assert "https://town.example/" in nursery.page("kids/index.html")
    assert not broken_links(nursery.site)


def test_nothing_leads_out_of_the_samples_editions(sample):
    assert links_out(sample, "kids") == links_out(sample, "ja-kids") == []


def test_children_are_offered_six_choices_and_the_rest_are_in_the_footer(sample):
    root = lxml.html.fromstring(sample.page("kids/index.html"))
    menu = root.xpath("//nav[@id='menu']/a/@data-key")
    assert menu == ["collections", "objects", "stories", "surprise", "game", "search"]
    assert {"timeline", "map", "index", "about"} <= set(root.xpath("//footer//a/@data-key"))


def test_adults_get_questions_but_none_of_the_childrens_things(nursery):
    page = nursery.page("objects/t0.html")
    assert "Who paid?" in page and "The guild." in page
    assert "Why red?" not in page and "children.js" not in page
    assert not (nursery.site / "browse/game.html").exists()


def test_a_question_never_gets_the_answer_to_another(nursery):
    page = lxml.html.fromstring(nursery.page("ja-kids/objects/t0.html"))
    (quiz,) = page.find_class("quiz")
    assert "なぜ？" in quiz.text_content()
    assert not quiz.xpath(".//details")


def test_the_game_uses_no_picture_that_is_restricted_or_elsewhere(nursery):
    page = nursery.page("kids/browse/game.html")
    assert set(re.findall(r"objects/(\w+)\.html", page)) == {"t0", "t1", "t2", "t3"}


def test_a_large_edition_without_pictures_has_a_bounded_surprise_and_no_game(museum):
    museum.settings('priorities = [1, 0]\nobjects = "all"')
    museum.records(*(record(f"n{n}") for n in range(1010))).build()
    (slugs,) = re.findall('data-slugs="([^"]*)"', museum.page("browse/surprise.html"))
    assert len(set(slugs.split())) == 1000
    assert "game.html" not in museum.page("index.html")
    assert museum.page("print/hunt.html").count("<h3") == 6


def test_a_sample_is_spread_over_the_whole():
    assert spread(range(240_000), 4) == [0, 60_000, 120_000, 180_000]
    assert spread("ab", 4) == ["a", "b"]


def test_faults_of_the_glossary_have_their_lines(museum):
    words = ['term = "a"\nmeaning = "b"', 'term = "A"\nmeaning = "c"', 'term = ""\nmeening = "d"']
    museum.write("content/glossary.toml", "".join(f"[[word]]\n{word}\n" for word in words))
    run = museum.run("check")
    assert run.code == 1
    assert "glossary.toml:4: warning: “a” is explained twice" in run.err
    assert "glossary.toml:8: error: word.term cannot be" in run.err
    assert "glossary.toml:9: error: word.meening is not a setting here" in run.err


def test_a_third_audience_needs_settings_alone(museum):
    museum.settings('[editions.easy]\nlabel = "Easy English"\npriorities = [2, 0]')
    texts = "<Explanation>Lathe-turned.</Explanation>"
    texts += '<Explanation priority="2">It is wood.</Explanation>'
    texts += '<Explanation priority="1">Whee!</Explanation>'
    museum.records(record("top", description=texts), record("kite"))
    museum.write("content/pages/about.md", "# Our institution")
    museum.write("content/pages/about.easy.md", "# About us")
    museum.build()
    easy, main = museum.page("easy/objects/top.html"), museum.page("objects/top.html")
    assert "It is wood." in easy and "About us" in easy
    assert "Lathe" not in easy and "Whee" not in easy
    assert "Easy English" in main and "It is wood." not in main and "About us" not in main
    assert not (museum.site / "easy/objects/kite.html").exists()
