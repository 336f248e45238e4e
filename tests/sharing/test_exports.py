import pytest
from lxml import etree

from tests.crosswalks.mapped import rules
from tests.sharing.conftest import ADDRESS
from tests.support.projects import record

NAMES = {
    "oai": "http://www.openarchives.org/OAI/2.0/",
    "dc": "http://purl.org/dc/elements/1.1/",
    "l": "http://www.lido-schema.org",
    "gml": "http://www.opengis.net/gml",
}


def exported(museum, format):
    run = museum.run("export", format)
    assert run.code == 0, run.err
    return run.out.encode()


def texts(element, path):
    return element.xpath(f"{path}/text()", namespaces=NAMES)


def lido_record(museum, id):
    root = etree.fromstring(exported(museum, "lido"))
    return root.xpath("l:lido[l:lidoRecID = $id]", namespaces=NAMES, id=id)[0]


def test_dublin_core_has_a_record_for_each_public_object(folk):
    root = etree.fromstring(exported(folk, "oai_dc"))
    assert texts(root, "//oai:identifier") == [
        f"oai:folk.example:museum/{id}"
        for id in ("guarded", "later", "remote", "top-1", "%E6%B0%91%E5%85%B7%202")
    ]
    top = root.findall(".//oai:record", NAMES)[3]
    assert texts(top, ".//oai:datestamp") == ["2001-04-01"]
    assert texts(top, ".//dc:title") == ["独楽 & <string>"]
    assert texts(top, ".//dc:identifier") == ["top-1", "T-9", f"{ADDRESS}objects/top-1.html"]
    assert texts(top, ".//dc:coverage") == ["Sendai", "Japan", "Date collected: 1985"]
    assert texts(top, ".//dc:relation")[1:] == ["Toys", "民具 2"]


def test_lido_puts_facts_under_their_events(folk):
    top = lido_record(folk, "top-1")
    made, used, collected = (
        top.xpath(".//l:event[l:eventType/l:term = $name]", namespaces=NAMES, name=name)[0]
        for name in ("Production", "Use", "Collecting")
    )
    assert texts(made, ".//l:displayActorInRole") == ["A turner"]
    assert texts(made, ".//l:date/*") == ["1900", "1910"]
    assert texts(made, ".//l:displayMaterialsTech") == ["Maple", 'Cord, "waxed"']
    assert texts(used, ".//gml:pos") == ["38.27 140.87"]
    assert texts(collected, "l:eventDate//*") == ["1985"]
    assert texts(top, ".//l:titleSet/*") == ["独楽 & <string>", "こま"]
    assert texts(top, './/l:objectDescriptionSet[@l:type="Sum"]/*') == ["=1+1"]


def test_lido_links_to_pictures_that_the_site_has(folk):
    links = texts(lido_record(folk, "top-1"), ".//l:linkResource")
    assert links.pop() == "https://films.example/top.mp4"
    assert len(links) == 4
    assert all((folk.site / link.removeprefix(ADDRESS)).is_file() for link in links)
    guarded = lido_record(folk, "guarded")
    assert guarded.xpath(".//l:resourceRepresentation/@l:type", namespaces=NAMES) == ["image_thumb"]


@pytest.mark.parametrize("format", ["oai_dc", "lido"])
def test_nothing_private_or_withheld_is_exported(folk, format):
    data = exported(folk, format).lower()
    assert b"a turner" in data
    assert b"secret" not in data


@pytest.mark.slow
@pytest.mark.parametrize(
    ("format", "schema"),
    [
        ("oai_dc", "oai-pmh/with-oai_dc.xsd"),
        ("lido", "lido/lido-v1.1.xsd"),
        ("lido", "lido/lido-v1.0.xsd"),
    ],
)
def test_exports_are_valid(folk, museum, xml_faults, format, schema):
    assert xml_faults(schema, exported(folk, format)) == []
    museum.write("content/site.toml", 'title = "A \\u0001 & B"')
    bare = record("1", description='<Resource src="a.png"/><Date event="x">n.d.</Date>')
    hidden = record("2").replace("<Title>", '<Title public="false">')
    assert xml_faults(schema, exported(museum.records(bare, hidden), format)) == []


def test_an_empty_catalogue_has_no_records_to_export(museum):
    assert b'<error code="noRecordsMatch"/>' in exported(museum, "oai_dc")
    run = museum.run("export", "lido")
    assert (run.code, run.out) == (1, "")


def test_a_faulty_rule_stops_the_export_before_it_writes(museum):
    rules(museum.records(record("1")), '[display]\ntitle = "Titel"')
    run = museum.run("export", "oai_dc")
    assert (run.code, run.out) == (1, "")
    assert "content/crosswalks/site.toml:2: error" in run.err
