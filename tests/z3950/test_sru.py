import socket
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request

import pytest
import requests
import sruthi
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from dmsite.z3950.sru import respond
from tests.z3950.support import PATIENCE, fetch

FIRST = "http://www.loc.gov/zing/srw/"


@pytest.fixture
def address(port):
    return f"http://127.0.0.1:{port}/museum"


@pytest.fixture
def sru(address):
    return lambda **given: etree.fromstring(fetch(f"{address}?{urlencode(given)}").read())


@pytest.fixture
def independent(address):
    with requests.Session() as session:
        session.trust_env = False
        yield sruthi.Client(address, maximum_records=7, session=session)


def test_an_independent_client_pages_through_results(independent):
    records = independent.searchretrieve("dc.title = spinning")
    assert records.count == 25
    assert [each["identifier"] for each in records] == [f"T{n}" for n in range(1, 26)]
    with pytest.raises(sruthi.SruError, match="Unsupported index"):
        independent.searchretrieve("dc.colour = red")


def test_an_independent_client_reads_the_explanation(independent, port):
    told = independent.explain()
    assert told.server == {"host": "127.0.0.1", "port": port, "database": "museum"}
    assert told.database["title"] == "Test Museum"
    for prefix, names in told.index.items():
        assert all(independent.searchretrieve(f"{prefix}.{n}=no").count >= 0 for n in [*names][:5])
    assert set(told.schema) == {"dc", "oai_dc", "b", "mb", "f"}


@pytest.mark.parametrize(
    ("query", "ids"),
    [
        ("kite", "K1 K2 K3"),
        ("red kite", "K1 K2"),
        ('DC.Title ALL "white red"', "K2"),
        ('title any "knife white"', "K2 K3"),
        ('dc.title adj "fighting kite"', "K1"),
        ('dc.title adj "kite fighting"', ""),
        ('dc.title == "Kitchen knife"', "K3"),
        ('dc.title == "Kitchen"', ""),
        ("title = ^kite", "K2"),
        ("knife or white and red", "K2"),
        ("knife or (white and red)", "K2 K3"),
        ("kite NOT red", "K3"),
        ("kitc*", "K3"),
        ("*ni?e", "K3"),
        (r"kitc\*", ""),
        ('"and"', "K2"),
        ("cimi.where = kite", "K3"),
        ("who =/relevant okeeffe", "K1"),
        ("what = みんぐ", "民具-1"),
        ('rec.id = "K2"', "K2"),
        ("dc.date < 0", "K3"),
        ('when within "1859 1901"', "K1 K2"),
        ('>x="info:srw/cql-context-set/1/dc-v1.1" x.title = knife', "K3"),
        ("cql.allRecords = 1 not top not kite", "M1 民具-1"),
    ],
)
def test_cql_finds(sru, query, ids):
    response = sru(query=query, recordSchema="b")
    assert {each.text for each in response.iter("{*}localControlNumber")} == set(ids.split())
    assert response.findtext("{*}numberOfRecords") == str(len(ids.split()))


@pytest.mark.parametrize(
    ("parameters", "number"),
    [
        ({"operation": "scan"}, 4),
        ({"version": "9"}, 5),
        ({"startRecord": "0"}, 6),
        ({"maximumRecords": "many"}, 6),
        ({"query": ""}, 7),
        *(({"query": query}, 10) for query in ("(kite", "kite)", '"kite', "title =", "a and", " ")),
        ({"query": "a" * 2001}, 12),
        ({"query": "(" * 500}, 13),
        ({"query": "zoo.title = a"}, 15),
        ({"query": "colour = a"}, 16),
        ({"query": "title <> a"}, 19),
        ({"query": "dc.title resembles a"}, 19),
        ({"query": "title =/fuzzy a"}, 20),
        ({"query": "title > 5"}, 22),
        ({"query": "*a" * 17}, 30),
        ({"query": "date > soon"}, 36),
        ({"query": "a or " * 65 + "a"}, 38),
        ({"query": "a prox b"}, 39),
        ({"query": "a and/near b"}, 46),
        ({"startRecord": "4"}, 61),
        ({"recordSchema": "<marc>\x01"}, 66),
        ({"recordPacking": "json"}, 71),
        ({"query": "a sortby title"}, 80),
    ],
)
def test_a_bad_request_gets_its_diagnostic(sru, parameters, number):
    response = sru(**{"operation": "searchRetrieve", "query": "kite"} | parameters)
    assert response.findtext(".//{*}uri") == f"info:srw/diagnostic/1/{number}"


def test_another_database_does_not_exist(address):
    assert b"diagnostic/1/235" in fetch(f"{address}s?query=kite").read()


def test_version_2_has_its_own_names_and_records_may_be_strings(sru):
    response = sru(version="2.0", query="mask", recordXMLEscaping="string")
    assert response.tag.startswith("{http://docs.oasis-open.org/ns/search-ws/sruResponse}")
    record = etree.fromstring(response.findtext(".//{*}recordData"))
    assert record.findtext("{*}title") == "<script>alert(1)</script> & mask"


def test_requests_may_be_posted_within_a_limit(address):
    soap = (
        '<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>'
        f'<searchRetrieveRequest xmlns="{FIRST}"><query>knife</query></searchRetrieveRequest>'
        "</Body></Envelope>"
    )
    assert b"Kitchen" in fetch(Request(address, soap.encode(), {"Content-Type": "text/xml"})).read()
    assert b"Kitchen" in fetch(address, b"query=knife").read()
    with pytest.raises(HTTPError, match="413"):
        fetch(address, b"query=" + b"a" * 70_000)


def test_japanese_may_stand_unescaped_in_the_address(port):
    with socket.create_connection(("127.0.0.1", port), PATIENCE) as connection:
        connection.sendall("GET /museum?query=だ+or+民具 HTTP/1.0\r\n\r\n".encode())
        assert "農業用民具" in connection.makefile(encoding="utf-8").read()


PIECES = (
    "(",
    ")",
    '"',
    "\\",
    "=",
    ">",
    "/",
    "*",
    "^",
    "and",
    "within",
    "dc.date",
    "1850",
    "民",
    "\0",
)


@given(st.lists(st.sampled_from((*PIECES, " ", " ")), min_size=1, max_size=12).map("".join))
def test_any_query_gets_a_well_formed_response(database, query):
    response = etree.fromstring(respond(database, "museum", {"query": query}, "http://localhost/"))
    assert response.tag == f"{{{FIRST}}}searchRetrieveResponse"
