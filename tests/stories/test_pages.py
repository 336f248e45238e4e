import shutil

import pytest

from tests.stories.support import main_of, stocked, story
from tests.support.links import broken_links
from tests.support.projects import record

pytestmark = pytest.mark.slow
KIDS = "[editions.kids]\npriorities = [1, 0]\n"


def test_each_edition_takes_the_first_variant_in_its_order(museum):
    japanese = '[editions.ja-kids]\nlanguage = "ja"\npriorities = [1, 0]\nobjects = "all"\n'
    stocked(museum, KIDS + japanese)
    files = {"a": ("", ".kids", ".ja", ".ja.kids"), "b": ("", ".kids", ".ja"), "c": ("", ".kids")}
    for name, variants in (files | {"d": ("",), "e": (".kids",)}).items():
        for variant in variants:
            museum.write(f"content/pages/{name}{variant}.md", f"# {name}{variant}\n\nWords.")
    museum.build()
    titles = [main_of(museum, f"ja-kids/pages/{n}.html").xpath("string(//h1)") for n in "abcd"]
    assert titles == ["a.ja.kids", "b.ja", "c.kids", "d"]
    assert main_of(museum, "ja-kids/pages/d.html").xpath("//*[@class='prose']/@lang") == ["en"]
    assert main_of(museum, "pages/a.html").xpath("string(//h1)") == "a"
    assert "e.kids" not in museum.page("index.html")
    assert not (museum.site / "pages/e.html").exists()


def test_pages_stand_in_the_menu_in_their_order(museum):
    pages = {"a": "", "b": "order: 1", "c": "menu: footer", "d": "menu: none", "e": "public: no"}
    for name, setting in pages.items():
        museum.write(f"content/pages/{name}.md", f"---\ntitle: {name}\n{setting}\n---\n")
    museum.write("content/pages/a.old.md", "# Superseded")
    assert "a.old.md: warning: this file is not published" in museum.build().err
    home = main_of(museum, "index.html")
    links = "//a[starts-with(@href, 'pages/')]/@href"
    assert home.xpath(f"//header{links}") == ["pages/b.html", "pages/a.html"]
    assert home.xpath(f"//footer{links}") == ["pages/c.html"]
    assert sorted(path.stem for path in (museum.site / "pages").iterdir()) == list("abcd")


def test_a_story_shows_its_objects_and_they_link_back(museum):
    text = '::object top view=base caption="From <below>"\n\nA [drum](object:AF/R 14).'
    article = story(stocked(museum), text)
    (figure,) = article.find_class("embed")
    assert figure.xpath(".//img/@height") == ["400"]
    for words in ("From <below>", "Spinning top", "Gift of the school"):
        assert words in figure.text_content()
    drum = article.xpath(".//a[.='drum']/@href")[0].removeprefix("../")
    for path in ("objects/top.html", drum, "browse/stories.html", "index.html"):
        assert "stories/tale.html" in museum.page(path)
    assert "stories/tale.html" not in museum.page("objects/kite.html")
    assert not broken_links(museum.site)


def test_wrong_names_are_errors_even_where_no_edition_looks(museum):
    stocked(museum).write("content/stories/tale.md", "# T\n\n::object top")
    text = "---\ntitle: T\ncover: tpo\n---\n::row top kyte\n\nSee\n[a](none.md) [@nobody]."
    museum.write("content/stories/tale.fr.kids.md", text)
    run = museum.run("check")
    assert run.code == 1
    for fault in (
        "3: error: there is no object “tpo”",
        "5: error: there is no object “kyte”. Did you mean “kite”?",
        "8: error: there is no story “none”",
        "8: error: there is no bibliography entry “nobody”",
    ):
        assert f"content/stories/tale.fr.kids.md:{fault}" in run.err


def test_private_and_absent_objects_leave_no_trace(museum):
    text = (
        '---\ntitle: T\ncover: safe\n---\n::object safe caption="Worth millions"\n\n'
        '::pair top kite caption="Two toys"\n\nOur [treasure](object:safe).'
    )
    stocked(museum, KIDS).write("content/stories/tale.md", text)
    assert "tale.md:5: note: the object “safe” is left out" in museum.build("--strict").err
    everything = b"".join(museum.published().values()).lower()
    assert not [w for w in (b"hidden hoard", b"millions", b"objects/safe") if w in everything]
    assert "Two toys" in museum.page("stories/tale.html")
    for_children = main_of(museum, "kids/stories/tale.html").text_content()
    assert "Spinner" in for_children and "Our treasure." in for_children
    assert "Gift of the school" in for_children
    assert "Kite" not in for_children and "Two toys" not in for_children
    assert not broken_links(museum.site)


def test_links_are_checked_and_a_dead_one_stays_as_words(museum):
    stocked(museum, KIDS).write("content/pages/visit.md", "# Visit\n\n## By train")
    text = (
        "[a](../pages/visit.md#by-train) [b](../search.html?q=top) [c](../kids/)\n"
        "[d](../pages/vist.html)\n[e](page:visit#by-bus)"
    )
    links = story(museum, text).xpath(".//*[@class='prose']//a")
    assert {link.text: link.get("href") for link in links} == {
        "a": "../pages/visit.html#by-train",
        "b": "../search.html?q=top",
        "c": "../kids/index.html",
        "e": "../pages/visit.html",
    }
    problems = museum.run("check").err
    assert "tale.md:4: warning: a link leads to pages/vist.html" in problems
    assert "Did you mean ../pages/visit.html?" in problems
    assert "tale.md:5: warning: content/pages/visit.md has no heading “#by-bus”" in problems


def test_pictures_come_from_the_media_folder_and_unused_variants_publish_none(museum):
    museum.picture("our hall.png", 500, 200)
    museum.picture("other.png", 50, 20, (1, 2, 3))
    museum.write("content/stories/tale.kids.md", "# T\n\n![Other](other.png)")
    article = story(museum, '![The hall](our hall.png "In 1950")\n\n![Lost](gone.png)')
    assert article.xpath(".//figure//img/@alt") == ["The hall"]
    assert article.xpath("normalize-space(.//figcaption)") == "In 1950"
    assert "tale.md:5: warning: “gone.png”" in museum.run("check").err
    assert len([path for path in museum.published() if path.endswith(".webp")]) == 1
    assert not broken_links(museum.site)


def test_a_picture_that_may_not_be_copied_stays_small_in_a_story(museum):
    museum.picture("print.png", 1500, 1000)
    rights = "<RightsOperating><CopyPermission>false</CopyPermission></RightsOperating>"
    museum.records(record("a", description='<Resource src="print.png"/>', rest=rights))
    article = story(museum, "![A print](PRINT.png)\n\n::object a\n\n::detail a region=0,0,50,50")
    assert set(article.xpath(".//img/@width")) == {"480"}
    assert not article.xpath(".//*[@data-zoom]") and not article.find_class("close-up")
    assert len([path for path in museum.published() if path.endswith(".webp")]) == 1


@pytest.mark.parametrize(
    "closing",
    [
        {"attributes": 'public="false"'},
        {"rest": '<Distribution><Period to="2001-01-01"/></Distribution>'},
    ],
)
def test_a_story_cannot_show_a_file_that_its_record_closes(museum, closing):
    museum.picture("print.png")
    museum.records(record("a", description='<Resource src="print.png"/>', **closing))
    assert not story(museum, "![A print](PRINT.png)").xpath(".//img")
    assert not (museum.site / "media").exists()


def test_html_stays_text_and_comments_are_not_published(museum):
    article = story(museum, "<script>alert(1)</script> <!-- ask the director -->\n\nOne<br>two")
    assert "<script>alert(1)</script>" in article.text_content()
    assert not article.xpath(".//script") and article.xpath(".//br")
    assert b"director" not in b"".join(museum.published().values())


def test_a_citation_leads_to_the_bibliography_and_back(museum):
    entry = "@book{ito, author={Ito, Aya}, title={Tops}, year={1990}, publisher={Press}}"
    assert museum.run("import", museum.write("books.bib", entry)).code == 0
    article = story(museum, "Tops spin [@ito, p. 3].")
    assert "Tops spin (Ito 1990, p. 3)." in article.text_content()
    (anchor,) = article.find_class("story-citation")[0].xpath("a/@href")
    (address,) = article.get_element_by_id(anchor[1:]).xpath("a/@href")
    assert "stories/tale.html" in museum.page(address.removeprefix("../").partition("#")[0])


def test_an_edited_story_builds_as_it_would_from_cold(museum):
    story(stocked(museum), "::object top")
    story(museum, "::object kite")
    warm = museum.published()
    for folder in (museum.site, museum.root / ".dmsite"):
        shutil.rmtree(folder)
    museum.build()
    assert museum.published() == warm
    assert "stories/tale.html" not in museum.page("objects/top.html")


def test_a_detail_shows_its_region_and_opens_the_viewer_there(museum, page):
    story(stocked(museum), "::detail top region=50,20,25,40")
    page.goto((museum.site / "stories/tale.html").as_uri())
    frame, image = (page.locator(s).bounding_box() for s in (".close-up", ".close-up img"))
    assert (frame["x"] - image["x"]) / image["width"] == pytest.approx(0.5, abs=0.01)
    assert (frame["y"] - image["y"]) / image["height"] == pytest.approx(0.2, abs=0.01)
    assert frame["width"] / image["width"] == pytest.approx(0.25, abs=0.01)
    assert image["width"] / image["height"] == pytest.approx(4 / 3, abs=0.01)
    page.click(".close-up")
    page.wait_for_selector("dialog[open]")
    assert not page.errors


def test_a_heading_may_have_a_full_width_space_and_decomposed_letters(museum):
    museum.write("content/pages/a.md", "#\u00a0Hello\n\n##\u3000か\u3099っき\n\n-\u3000One\n")
    museum.build()
    page = museum.page("pages/a.html")
    assert all(html in page for html in ("Hello</h1>", '<h2 id="がっき">', "<li>One</li>"))
