from urllib.error import HTTPError

import pytest
from lxml import etree

from dmsite.problems import Problems
from dmsite.z3950 import codec
from dmsite.z3950.database import Database
from dmsite.z3950.numbers import OIDS
from dmsite.z3950.syntaxes import xml
from tests.support.projects import record
from tests.z3950.support import condition, contents, fetch, term

INTO_CIMI = ((4, 4), (4, 14), (4, 29))


def tagged(elements, *path):
    """The elements at the end of a path of tags."""
    found = [each for each in elements if (each["tagType"], each["tag"][1]) == path[0]]
    if not path[1:]:
        return found
    return [inner for each in found for inner in tagged(each["content"][1], *path[1:])]


def values(elements, *path):
    return [each["content"][1] for each in tagged(elements, *path)]


def kite(caller, element_set):
    caller.search(term("K1", {1: 12}))
    return codec.decode("GenericRecord", contents(caller.present("grs1", element_set))[0])


def test_a_brief_record_is_dublin_core_with_few_elements_repeated(caller):
    brief = kite(caller, "B")
    assert [(each["tagType"], each["tag"][1]) for each in brief][:3] == [(1, 14), (2, 1), (2, 2)]
    assert values(brief, (2, 8)) == [b"1850s; 1850/1859"]
    assert {each["tagType"] for each in brief} == {1, 2}


def test_a_museum_brief_record_is_a_label_in_three_layers(caller):
    label = kite(caller, "mb")
    assert values(label, (1, 1)) == [OIDS["collectionsSchema"]]
    assert values(label, *INTO_CIMI, (1, 1)) == [OIDS["cimiSchema"]]
    assert values(label, *INTO_CIMI, (5, 36), (2, 7)) == ["Édouard O'Keeffe".encode()]
    assert values(label, *INTO_CIMI, (5, 54)) == []


def test_a_full_record_has_local_tags_for_the_museums_own_fields(caller):
    full = kite(caller, "F")
    assert values(full, *INTO_CIMI, (3, "使用地".encode())) == ["丘の上".encode()]
    assert values(full, *INTO_CIMI, (5, 54)) == [b"Flown in spring."]


@pytest.mark.slow
def test_each_size_of_a_picture_is_a_rendition_that_can_be_fetched(caller, port):
    import pyvips

    resources = tagged(kite(caller, "mb"), *INTO_CIMI, (5, 28), (5, 29), (5, 30))
    sizes = [each["variant"]["triples"][-1]["value"][1] for each in resources]
    pictures = [fetch(each["content"][1].decode()).read() for each in resources]
    assert sizes == [b"thumbnail", b"snapshot"]
    assert [pyvips.Image.new_from_buffer(data, "").width for data in pictures] == [480, 1000]
    for path in ("kite.png", "../content/site.toml"):
        with pytest.raises(HTTPError, match="404"):
            fetch(f"http://127.0.0.1:{port}/media/{path}")


@pytest.mark.slow
def test_with_a_base_url_records_point_to_the_published_site(museum):
    base = "https://museum.example/folk/"
    museum.settings(f'base_url = "{base}"').picture("a.png")
    museum.records(record("A", description='<Resource src="a.png"/>')).build()
    full = etree.fromstring(xml(Database(museum.project, Problems()).record(0, "f", "")))
    addresses = [each.text for each in full.iter("{*}url", "{*}resource")]
    assert [(museum.site / each.removeprefix(base)).is_file() for each in addresses] == [True] * 2


@pytest.mark.parametrize("syntax", ["grs1", "sutrs", "xml"])
@pytest.mark.parametrize("element_set", ["B", "MB", "F"])
def test_every_form_has_the_titles_and_nothing_private(caller, syntax, element_set):
    assert caller.search(term("", {2: 103}))["hits"] == 30
    everything = b"".join(contents(caller.present(syntax, element_set)))
    assert "農業用民具".encode() in everything
    assert b"SECRET" not in everything
    assert (b"<script>" in everything) == (syntax != "xml")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"start": 0}, 13),
        ({"start": 4}, 13),
        ({"element_set": "G"}, 25),
        ({"elements": ("byDatabase", {})}, 26),
        ({"resultSet": b"other"}, 30),
        ({"syntax": "usmarc"}, 239),
        ({"moreRanges": {}}, 243),
        ({"specification": {}}, 244),
    ],
)
def test_what_cannot_be_presented_gets_its_diagnostic(caller, changes, expected):
    caller.search(term("kite"))
    assert condition(caller.present(**changes)) == expected


def test_small_and_medium_results_come_with_the_search(caller):
    bounds = {"smallUpTo": 1, "largeFrom": 10, "mediumCount": 2}
    returned = [
        caller.search(term(word), **bounds)["returned"] for word in ("knife", "kite", "top")
    ]
    assert returned == [1, 2, 0]


def test_responses_keep_to_the_agreed_sizes(caller):
    caller.init(messageSize=1000, recordSize=1000)
    caller.search(term("top"))
    response = caller.present()
    assert (response["presentStatus"], response["next"]) == (2, response["returned"] + 1)
    assert 500 < len(codec.encode("Response", ("present", response))) < 1000
    caller.search(term("fighting"))
    form, (_, diagnostic) = caller.present("xml", "f")["records"][1][0]["record"]
    assert (form, diagnostic["condition"]) == ("surrogate", 17)
