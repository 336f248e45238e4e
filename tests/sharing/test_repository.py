import pytest
from lxml import etree

from dmsite.sharing import pieces, repository
from tests.sharing.conftest import ADDRESS
from tests.sharing.test_exports import NAMES, exported, texts
from tests.support.projects import record

pytestmark = pytest.mark.slow  # Nearly every test here builds a site.


def parsed(museum, name="oai.xml"):
    return etree.parse(museum.site / "data" / name)


def test_the_repository_holds_the_records_of_the_export(folk):
    def records(root):
        found = root.xpath("//oai:record", namespaces=NAMES)
        return sorted([element.text or "" for element in each.iter()] for each in found)

    root = parsed(folk)
    assert records(root) == records(etree.fromstring(exported(folk, "oai_dc")))
    assert texts(root, "//oai:baseURL") == [f"{ADDRESS}data/oai.xml"]
    assert texts(root, "//oai:earliestDatestamp") == ["2001-04-01"]


@pytest.mark.parametrize("path", ["data/oai.xml", "ja/data/oai.xml"])
def test_the_repository_is_valid(folk, xml_faults, path):
    assert xml_faults("oai-static/with-oai_dc.xsd", (folk.site / path).read_bytes()) == []


def test_a_gateway_gives_the_repository_its_address(museum):
    sharing = (
        'base_url = "http://a.example:81/m"\n[sharing]\noai_gateway = "https://g.example/oai/"'
    )
    run = museum.settings(sharing).records(record("1")).build("--jobs", "1")
    assert "set oai_email" in run.err
    run = museum.settings(f'{sharing}\noai_email = "us@a.example"').build("--jobs", "1", "--strict")
    assert texts(parsed(museum), "//oai:adminEmail") == ["us@a.example"]
    assert texts(parsed(museum), "//oai:baseURL") == [
        "https://g.example/oai/a.example%3A81/m/data/oai.xml"
    ]


def test_an_undated_record_takes_the_day_of_the_build(museum, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    museum.records(record("1", "&lt;today/&gt;--")).build("--jobs", "1", "--base-url", ADDRESS)
    assert texts(parsed(museum), "//oai:datestamp") == ["1970-01-02"]
    assert texts(parsed(museum), "//dc:title") == ["<today/>--"]


def test_a_very_large_catalogue_must_ask_and_gets_several_repositories(museum, monkeypatch):
    monkeypatch.setattr(repository, "LARGEST_BY_DEFAULT", 4)
    monkeypatch.setattr(repository, "MOST_RECORDS", 3)
    monkeypatch.setattr(pieces, "_LARGEST_PIECE", 1)
    museum.records(*(record(str(number)) for number in range(5)))
    assert "set oai = true" in museum.build("--jobs", "1", "--base-url", ADDRESS).err
    assert not (museum.site / "data/oai.xml").exists()
    museum.settings("[sharing]\noai = true").build("--jobs", "1", "--base-url", ADDRESS)
    parts = [parsed(museum, name) for name in ("oai.xml", "oai-2.xml")]
    assert [len(texts(part, "//oai:datestamp")) for part in parts] == [3, 2]
    assert texts(parts[1], "//oai:baseURL") == [f"{ADDRESS}data/oai-2.xml"]
