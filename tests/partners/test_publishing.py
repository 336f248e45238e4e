"""What a build publishes for partners, and what it says of the settings."""

import json

import lxml.html
import pytest

from tests.partners.hosts import partner
from tests.support.links import broken_links
from tests.support.projects import record

EDITIONS = """description = { en = "Pots.", ja = "{壺|つぼ}。" }
[editions.ja]
language = "ja"
[editions.kids]
priorities = [1, 0]
objects = "all"
[editions.empty]
priorities = [2]
"""
ALLOW = "  Access-Control-Allow-Origin: *"


@pytest.fixture
def museum(museum):
    return museum.records(record("a"), record("b", attributes='public="false"'))


def groups(museum, path="partners.html"):
    return {
        group.find("legend").text_content().strip(): group.xpath(".//li/@data-name")
        for group in lxml.html.fromstring(museum.page(path)).iter("fieldset")
    }


def test_every_site_describes_itself_in_version_1(museum):
    museum.settings(EDITIONS).build()
    site = json.loads(museum.page("dmsite.json"))
    assert (site["format"], site["version"]) == ("dmsite-site", 1)
    assert [(e["name"], e["priority"]) for e in site["editions"]] == [
        ("main", 0),
        ("ja", 0),
        ("kids", 1),
    ]
    assert site["editions"][1] == {
        "name": "ja",
        "path": "ja/",
        "language": "ja",
        "priority": 0,
        "title": "Test Museum",
        "description": "壺。",
        "objects": 1,
        "indexes": [{"format": "dmsite-search", "version": 1, "path": "ja/search/"}],
    }
    [alone] = json.loads(museum.page("ja/dmsite.json"))["editions"]
    assert (alone["path"], alone["indexes"][0]["path"]) == ("", "search/")
    assert not (museum.site / "partners.html").exists()


def test_an_edition_published_alone_describes_no_other(museum):
    museum.settings(EDITIONS).build("--edition", "ja")
    [alone] = json.loads(museum.page("dmsite.json"))["editions"]
    assert (alone["name"], alone["path"]) == ("ja", "")


def test_labels_that_are_not_shown_are_not_published(museum):
    fields = '<Field name="Kiln">1</Field><Field name="Alias" display="false">2</Field>'
    private = '<Field name="Price" public="false">3</Field>'
    museum.records(record("a", rest=f"<FreeArea>{fields}{private}</FreeArea>")).build()
    index = museum.page("search/index.js")
    assert '"Kiln":["description"' in index
    assert "Alias" not in index
    assert "Price" not in index


@pytest.mark.parametrize(
    ("own", "added"),
    [
        ("", ["/dmsite.json", "/search/*", "/ja/dmsite.json", "/ja/search/*"]),
        (
            "/*\n  X-Robots-Tag: noindex\n#  Access-Control-Allow-Origin: *",
            ["/dmsite.json", "/search/*", "/ja/dmsite.json", "/ja/search/*"],
        ),
        (f"/*\n{ALLOW.lower()}", []),
        ("https://:site.pages.dev/*\n  ! Access-Control-Allow-Origin", []),
        (f"/:edition/search/*\n{ALLOW}", ["/dmsite.json", "/search/*", "/ja/dmsite.json"]),
    ],
)
def test_headers_open_the_index_alone_and_yield_to_the_museums_own(museum, own, added):
    if own:
        museum.write("content/_headers", own.replace("\n", "\r\n").encode("utf-8-sig"))
    museum.settings('[editions.ja]\nlanguage = "ja"').build()
    published = museum.page("_headers")
    assert published.startswith(own)
    rules = [line for line in published[len(own) :].split("\n") if line and line[0] != "#"]
    assert rules == [line for path in added for line in (path, ALLOW)]


def test_headers_that_cannot_be_read_are_reported(museum):
    museum.write("content/_headers", b"/*\n  X-Name: \xe9\n")
    assert "content/_headers:2: error: this is not UTF-8" in museum.run("check").err


def test_adults_gain_a_page_in_their_menu_with_the_partners_in_groups(museum):
    museum.settings(
        EDITIONS
        + partner("</script><b>A & B", "https://a.example/x/index.html")
        + '[[partners]]\nname = { en = "Mill", ja = "水車館" }\nurl = "https://b.example"\n'
        + 'group = { en = "Folk", ja = "民俗" }\n'
    ).build()
    odd = ["</script><b>A & B"]
    assert groups(museum) == {"This museum": ["Test Museum"], "Partners": odd, "Folk": ["Mill"]}
    assert groups(museum, "ja/partners.html")["民俗"] == ["水車館"]
    assert 'data-url="https://a.example/x/"' in museum.page("partners.html")
    assert 'href="partners.html" data-key="partners"' in museum.page("index.html")
    assert "partners.html" not in museum.page("kids/index.html")
    assert not (museum.site / "kids/partners.html").exists()
    assert broken_links(museum.site) == []


def test_museums_can_share_one_list(museum):
    listed = partner("A", "https://a.example/", "Art") + partner("Us", "https://US.example", "Art")
    museum.settings(listed).build("--base-url", "https://us.example/", "--strict")
    assert groups(museum) == {"Art": ["Test Museum", "A"]}


@pytest.mark.parametrize(
    ("name", "url", "said"),
    [
        ("B", "javascript:alert(1)", ":7: error: partners.url cannot be"),
        ("B", "https://me:secret@b.example/", ":5: error: partners has a url with a password"),
        ("B", "https://b.example:port/", ":5: error: partners has a url with"),
        ("B", "https://[b/", ":5: error: partners has a url with"),
        (" ", "https://b.example/", ":5: error: partners has an empty name"),
        ("B", "https://A.example", ":7: warning: https://A.example/ is listed twice"),
        ("B", "http://b.example/", ":7: warning: browsers do not let an https site read"),
        ("B", "http://localhost:8001/", ":7: note: visitors cannot reach"),
    ],
)
def test_a_wrong_partner_is_reported_with_its_line(museum, name, url, said):
    museum.settings(partner("A", "https://a.example/") + partner(name, url))
    assert f"content/site.toml{said}" in museum.run("check").err
