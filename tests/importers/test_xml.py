"""Dublin Core, LIDO and museum XML come in."""

import pytest

from tests.support.projects import exhibition, record

DC = '<dc xmlns:d="http://purl.org/dc/elements/1.1/">{}</dc>'
HARVEST = """<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>
<record><header status="deleted"><identifier>oai:m.example:1</identifier></header></record>
<record><header><identifier>oai:m.example:T.2</identifier></header><metadata>{}</metadata></record>
</ListRecords></OAI-PMH>"""
TOP = """<d:identifier>T.2</d:identifier><d:title>Top</d:title>
<d:title xml:lang="jpn">独楽</d:title>
<d:title>Humming top</d:title><d:date>1901</d:date><d:date>1901</d:date>
<d:date>2020-01-01T10:00:00Z</d:date><d:coverage>Sendai</d:coverage>
<d:identifier>https://m.example/top.jpg</d:identifier><d:audience>Families</d:audience>"""
LIDO = """<lidoWrap xmlns="http://www.lido-schema.org" xmlns:l="http://www.lido-schema.org"><lido>
<lidoRecID>rec-9</lidoRecID><descriptiveMetadata xml:lang="de"><titleSet>
<appellationValue l:pref="alternate">Topf</appellationValue>
<appellationValue l:pref="preferred">Kessel</appellationValue></titleSet><workID>K 9</workID>
<eventSet><event><eventType><term>Herstellung</term></eventType>
<eventActor><displayActorInRole>Anna Schmied</displayActorInRole></eventActor>
<eventDate><displayDate>Kaiserzeit</displayDate>
<date><earliestDate>1871-01-18</earliestDate><latestDate>1918</latestDate></date></eventDate>
<eventPlace><displayPlace>Ulm</displayPlace><place><gml><pos xmlns="http://www.opengis.net/gml"
>48.4 9.99</pos></gml></place></eventPlace></event></eventSet>
<eventSet><event><eventType><term>Acquisition</term></eventType>
<eventActor><displayActorInRole>A donor</displayActorInRole></eventActor>
<eventDate><displayDate>1990</displayDate></eventDate></event></eventSet></descriptiveMetadata>
<resourceSet><resourceRepresentation l:type="image_thumb"><linkResource>https://m.example/s.jpg
</linkResource></resourceRepresentation><resourceRepresentation><linkResource>
https://m.example/l.jpg</linkResource></resourceRepresentation></resourceSet></lido></lidoWrap>"""


def test_a_harvest_gives_its_live_records(desk):
    run = desk.take(HARVEST.format(DC.format(TOP)))
    row = desk.exported()["T.2"]
    assert (row["title"], row["years"], row["media"]) == (
        "Top",
        [1901, 1901],
        ["https://m.example/top.jpg"],
    )
    assert (row["fields"]["Other title"], row["fields"]["Place"]) == (["Humming top"], ["Sendai"])
    assert row["fields"]["Audience"] == ["Families"]
    assert [v.lang for v in desk.stored()["T.2"].all("Title")] == ["en", "ja", "en"]
    assert "2 records read, 1 object written" in run.out
    assert "1 marked as deleted" in run.out


def test_a_single_record_is_updated_like_a_row(desk):
    desk.take(DC.format(TOP))
    desk.take(DC.format(TOP.replace(">Top<", ">Spinning top<").replace("Sendai", "")))
    assert desk.exported()["T.2"]["title"] == "Spinning top"
    assert desk.texts("T.2", "Place") == []


def test_lido_gives_its_events_and_its_best_picture(desk):
    desk.take(LIDO)
    row = desk.exported()["K 9"]
    assert (row["title"], row["years"], row["point"]) == ("Kessel", [1871, 1918], [48.4, 9.99])
    assert (row["fields"]["Maker"], row["fields"]["Date acquired"]) == (["Anna Schmied"], ["1990"])
    assert row["media"] == ["https://m.example/l.jpg"]
    assert "A donor" not in str(row)


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "Shift_JIS", "EUC-JP"])
def test_museum_xml_is_read_under_any_prefix_and_encoding(desk, encoding):
    plain = exhibition(record("民具 1", "鉄瓶", "<Material>鉄</Material>"))
    prefixed = (
        plain.replace("<", "<m:").replace("<m:/", "</m:").replace("xmlns", 'xml:lang="ja" xmlns:m')
    )
    desk.take(
        f'<?xml version="1.0" encoding="{encoding}"?>{prefixed}'.encode(encoding),
        "--collection",
        "Iron",
    )
    assert [(v.text, v.lang) for v in desk.stored()["民具 1"].values[:2]] == [
        ("鉄瓶", "ja"),
        ("鉄", "ja"),
    ]
    assert desk.exported()["民具 1"]["collections"] == ["iron"]


def test_a_private_file_of_museum_xml_stays_private(desk):
    desk.take(
        exhibition(record("1", attributes='public="true"')).replace(
            " xmlns", ' public="false" xmlns'
        )
    )
    assert not desk.stored()["1"].public


@pytest.mark.parametrize(
    ("xml", "message"),
    [
        (exhibition(record("1", description="<Materiel/>")), "list.csv:2: error: in record “1”"),
        (exhibition(record("1"), record("1")), "is repeated"),
        (DC.format("<d:title>A & B</d:title>"), "not well-formed"),
        ('<!DOCTYPE dc [<!ENTITY a "b">]>' + DC.format("<d:title>&a;</d:title>"), "never expanded"),
        (DC.format("<a>" * 70 + "</a>" * 70), "more than 64 deep"),
        ('<?xml version="1.0" encoding="runes"?>' + DC.format(TOP), "cannot be read as runes"),
        (HARVEST.partition("<List")[0] + "<error>No set</error></OAI-PMH>", "“No set”"),
    ],
)
def test_wrong_xml_is_refused_in_words(desk, xml, message):
    run = desk.attempt(xml)
    assert run.code == 1
    assert message in run.err
    assert not desk.stored()
