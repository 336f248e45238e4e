import threading
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request

import pymarc
import pytest
from lxml import html

from dmsite.gateway.asking import query_for
from dmsite.gateway.reading import read_item
from dmsite.settings.targets import Target
from dmsite.z3950.client import Retrieved
from dmsite.z3950.numbers import OIDS
from dmsite.z3950.records import Node, Record
from dmsite.z3950.syntaxes import grs1
from tests.support.browsing import axe_violations
from tests.z3950.support import PATIENCE, dead_port, fetch, gateway, mock_target

ONE_HIT = {"hits": 1, "returned": 0, "next": 1, "succeeded": True}


def get(address, page="", **parameters):
    return html.fromstring(fetch(f"{address}{page}?{urlencode(parameters)}").read().decode())


def texts(page, name):
    return [" ".join(each.text_content().split()) for each in page.find_class(name)]


def totals(page):
    return [int(total) for total in page.xpath("//@data-total")]


def giving(*nodes):
    """A target's answers: one hit, with these elements."""
    external = {"syntax": OIDS["grs1"], "encoding": ("value", grs1(Record([], list(nodes))))}
    records = "records", [{"record": ("retrieved", external)}]
    presented = {"returned": 1, "next": 0, "presentStatus": 0, "records": records}
    return lambda kind, _: {"search": ONE_HIT, "present": presented}.get(kind)


def uses_in(node):
    kind, body = node
    if kind == "join":
        return uses_in(body["left"]) + uses_in(body["right"])
    return [body[1]["attributes"][0]["value"][1]]


@pytest.mark.parametrize(
    ("kind", "attribute_set", "uses"),
    [
        ("cimi", "cimi1", [2051, 2046]),
        ("bib1-dc", "bib1", [1097, 1098, 1106]),
        ("bib1", "bib1", [4, 1003]),
    ],
)
def test_fields_are_translated_for_each_kind_of_target(kind, attribute_set, uses):
    _, query = query_for(Target("A", "localhost", kind=kind), {"title": ["a"], "who": ["b"]})
    assert (query["attributeSet"], uses_in(query["root"])) == (OIDS[attribute_set], uses)


def test_each_kind_finds_in_our_own_server(museum, port):
    kinds = [(kind, port, f'kind = "{kind}"') for kind in ("cimi", "bib1-dc", "bib1")]
    with gateway(museum, *kinds) as address:
        page = get(address, title="figh* - kite", who="okeeffe")
        assert texts(page, "card-title") == ["Red fighting kite"] * 3
        page = get(address, format="paper")
        assert totals(page) == [1, 1]
        assert texts(page, "target-fault") == ["It cannot be searched by one of these fields."]


@pytest.mark.slow
def test_failing_targets_are_marked_and_the_rest_answer(museum, port):
    with (
        dead_port() as down,
        dead_port(listening=True) as silent,
        mock_target(lambda *_: b"\xb5\x84\x7f\xff\xff\xff") as huge,
        gateway(
            museum,
            ("Down", down),
            ("Silent", silent, "timeout = 0.2"),
            ("Huge", huge),
            ("Misnamed", port, 'database = "zoo"'),
            ("Latin", port, 'encoding = "latin-1"'),
            ("Ours", port),
        ) as address,
    ):
        page = get(address, q="民具")
    assert texts(page, "target-fault") == [
        "Could not be reached.",
        "Did not answer in time.",
        "Its answer could not be understood.",
        "Its server has no database of that name. (235: zoo)",
        "It cannot be searched with these characters.",
    ]
    assert texts(page, "card-title") == ["農業用民具"]


def test_targets_are_asked_at_once(museum):
    both, usual = threading.Barrier(2, timeout=PATIENCE), giving(Node("title", "Met"))

    def answer(kind, request):
        both.wait()
        return usual(kind, request)

    with mock_target(answer) as port, gateway(museum, ("A", port), ("B", port)) as address:
        assert texts(get(address, q="a"), "card-title") == ["Met", "Met"]


def test_only_configured_and_chosen_targets_are_contacted(museum, port):
    asked = []
    with (
        mock_target(lambda kind, _: asked.append(kind)) as other,
        gateway(museum, ("Ours", port), ("Other", other)) as address,
    ):
        named = f"127.0.0.1:{other}"
        assert totals(get(address, q="kite", db=1, host=named, port=other)) == [3]
        assert totals(get(address, "record", q="kite", db=named, **{"in": named})) == []
        with pytest.raises(HTTPError, match="400"):
            fetch(Request(f"{address}?q=kite", headers={"Host": "museum.example"}))
    assert asked == []


def test_a_targets_record_is_text_and_its_links_are_web_addresses(museum):
    markup = '"><script>alert(1)</script><img src=x onerror=alert(1)>'
    resources = (
        Node("resource", "javascript:alert(1)", size="thumbnail"),
        Node("resource", "data:text/html,x", size="standard"),
        Node("resource", 'https://pictures.example/"onload=x.jpg', size="wallet"),
        Node("resource", "https://pictures.example/large.jpg", size=markup),
    )
    answers = giving(
        Node("title", markup),
        Node("url", "javascript:alert(1)"),
        Node(markup, "javascript:alert(1)", is_local=True),
        Node(
            "mrObject", [Node("description", markup), *(Node("rendition", [r]) for r in resources)]
        ),
    )
    with mock_target(answers) as port, gateway(museum, ("Odd", port)) as address:
        brief, full = get(address, q=markup), get(address, "record", q="a", **{"in": 1})
    assert texts(brief, "card-title") == [markup] == [full.findtext(".//h1")]
    for page in (brief, full):
        assert page.xpath("//@src") == ["https://pictures.example/%22onload=x.jpg", "site.js"]
        assert len(page.xpath("//script")) == 1
    away = [link for link in full.xpath("//a/@href") if not link.startswith(("./", "#", "record?"))]
    assert away == ["https://pictures.example/large.jpg"]


def test_marc_xml_and_plain_records_are_read():
    book = pymarc.Record()
    title = [pymarc.Subfield("a", "民具 :"), pymarc.Subfield("b", "a study /")]
    book.add_field(pymarc.Field("245", pymarc.Indicators("1", "0"), title))
    dublin_core = '<dc xmlns:d="urn:d"><d:title>民具 : a study</d:title><shelf>4</shelf></dc>'
    for data in (book.as_marc(), pymarc.record_to_xml(book), dublin_core.encode()):
        assert read_item(Retrieved("", data), "utf-8").title == "民具 : a study"
    assert read_item(Retrieved("", "民具\n籠".encode("euc-jp")), "euc-jp").title == "民具"
    assert read_item(Retrieved("", b"00026" + b"\x1d" * 21), "utf-8").title == ""


def test_a_record_cannot_bring_in_a_file(tmp_path):
    (secret := tmp_path / "secret").write_text("SECRET", encoding="utf-8")
    data = f'<!DOCTYPE r [<!ENTITY e SYSTEM "{secret.as_uri()}">]><r><title>A &e;</title></r>'
    assert read_item(Retrieved("", data.encode()), "utf-8").title == "A"


def test_a_visitor_searches_pages_and_reads_a_record(museum, port, page):
    with gateway(museum, ("Ours", port), ("Twin", port)) as address:
        page.goto(address)
        page.get_by_label("Words to find").fill("top")
        page.keyboard.press("Enter")
        page.get_by_role("link", name="See all 25").first.click()
        page.get_by_role("link", name="Next").click()
        page.get_by_text("21–25 of 25").wait_for()
        page.get_by_label("Words to find").fill("")
        page.get_by_label("Who", exact=True).fill("okeeffe")
        page.get_by_label("Twin").uncheck()
        page.get_by_role("button", name="Search").first.click()
        page.get_by_role("link", name="Red fighting kite").click()
        page.get_by_role("link", name="日本語").click()
        page.get_by_role("heading", name="共通の項目").wait_for()
        page.wait_for_load_state()
        assert page.locator("img").evaluate("image => image.naturalWidth") == 480
        assert page.get_by_role("link", name="拡大 1000 × 500").count() == 1
        assert page.locator("dt:text('使用地') + dd").inner_text() == "丘の上"
    assert page.errors == page.blocked == []


@pytest.mark.parametrize(
    ("language", "width", "scheme"), [("en", 1440, "light"), ("ja", 320, "dark")]
)
def test_every_page_is_accessible_and_fits(museum, port, open_page, language, width, scheme):
    page = open_page(viewport={"width": width, "height": 800}, color_scheme=scheme)
    with dead_port() as down, gateway(museum, ("Ours", port), ("Down", down)) as address:
        for path in ("?", "?title=kite&", "?q=top&in=1&start=2&", "record?q=kite&in=1&"):
            page.goto(f"{address}{path}lang={language}")
            assert axe_violations(page) == []
            assert page.evaluate("document.documentElement.scrollWidth") <= width
