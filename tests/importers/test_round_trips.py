"""Nothing is lost between a table, museum XML and the exports."""

import csv
import io
import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from lxml import etree

from dmsite.model.digests import digests_of
from dmsite.model.headings import Heading, joined, parse_heading, parted
from dmsite.model.markdown import prose_text
from dmsite.model.text import plain
from tests.importers.conftest import Desk, csv_text
from tests.support.projects import REPOSITORY, record

pytestmark = pytest.mark.slow

OWN_SCHEMA = """<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:ours"
elementFormDefault="qualified"><xs:element name="Kiln" type="xs:string"/></xs:schema>"""
RICH = record(
    "=1 a",
    "{独楽|こま} | top",
    overview='<Title xml:lang="ja" priority="1" reading="こま">独楽</Title><Keywords/>',
    description="""<Place event="used" lat="1.5" lon="-2">A</Place><Place event="used">B</Place>
    <Explanation>*Bold* &lt;i&gt;\n\n- list</Explanation><Date from="-5" to="5">Long ago</Date>
    <Resource src="a.jpg"/><Resource src="b.jpg" view="back"><Alt>=Red</Alt></Resource>
    <Resource src="c.jpg" public="false"><Caption>Crack</Caption></Resource>
    <Related ref="2">Its twin</Related>""",
    rest="""<Distribution><Period from="2020-01-01"/></Distribution><FreeArea>
    <Field name="Price, [net]" public="false">@900</Field><Kiln xmlns="urn:ours">East</Kiln>
    </FreeArea>""",
)
SAFE_TEXT = st.text("aZ 9é壺.,;|\"'=+-@*_[]()#>{}\\/\n", max_size=12)


@pytest.fixture
def rich(desk, other_desk):
    for each in (desk, other_desk):
        each.write("schemas/ours.xsd", OWN_SCHEMA)
    return desk.records(RICH, record("2", "Hidden", attributes='public="false"'))


def said(desk):
    return {id: sorted(digests_of(record)) for id, record in desk.stored().items()}


def exported(desk, *arguments):
    run = desk.run("export", *arguments)
    assert run.code == 0, run.err
    return run.out


def rows_of(text):
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"))))


@pytest.mark.parametrize("format", [["xml"], ["xml", "--prefix", "dm"], ["csv", "--private"]])
def test_a_full_export_comes_back_whole_and_changes_nothing_at_home(rich, other_desk, format):
    text, before = exported(rich, *format), rich.snapshot()["content/objects/objects.xml"]
    other_desk.take(text)
    assert said(other_desk) == said(rich)
    assert "0 new, 0 changed, 2 unchanged" in rich.take(text).out
    assert rich.snapshot()["content/objects/objects.xml"] == before


@pytest.mark.parametrize("format", [["xml"], ["csv", "--private"]])
def test_the_sample_exhibition_survives_an_export(desk, other_desk, format):
    shutil.copytree(REPOSITORY / "content", desk.root / "content", dirs_exist_ok=True)
    shutil.copytree(desk.root / "content/bibliography", other_desk.root / "content/bibliography")
    other_desk.take(exported(desk, *format), "--media", desk.root / "content/media")
    assert said(other_desk) == said(desk)
    assert other_desk.exported().keys() == desk.exported().keys()


def test_exported_xml_spells_out_cidf_and_priority_and_has_no_empty_element(rich):
    root = etree.fromstring(exported(rich, "xml", "--prefix", "dm").encode())
    ours = list(root.iter("{urn:dmsite:exhibition:1}*"))
    assert all(e.prefix == "dm" and e.get("cidf") and e.get("priority") for e in ours)
    marks = {etree.QName(e).localname: e.get("cidf") for e in ours}
    assert (marks["Title"], marks["Place"], marks.get("Keywords")) == ("1", "0", None)
    assert rich.run("export", "xml", "--prefix", "1 x").code == 1


def test_the_public_table_has_nothing_private_and_no_formula(rich, other_desk):
    text = exported(rich, "csv")
    assert text.startswith("\ufeffid,")
    assert not [word for word in ("900", "Price", "Hidden", "c.jpg", "Crack") if word in text]
    assert not [cell for row in rows_of(text) for cell in row if cell.startswith(("=", "@"))]
    other_desk.take(text)
    assert other_desk.exported() == rich.exported()


def test_edits_in_an_exported_table_and_in_the_project_are_both_kept(rich):
    header, first, second = rows_of(exported(rich, "csv", "--private"))
    first, second = sorted([first, second], key=lambda row: row[0] == "2")
    first[header.index("Date [en]")] = "Ancient"
    first[header.index("Explanation [en]")] = ""
    second[header.index("public")] = "yes"
    rich.edit(">Hidden<", ">Twin<", "objects/objects.xml")
    run = rich.take([header, first, second])
    assert "warning" not in run.err.replace("warning: the file", "")
    assert rich.texts("=1 a", "Date") + rich.texts("=1 a", "Explanation") == ["Ancient"]
    assert rich.exported()["2"]["title"] == "Twin"


@given(st.lists(SAFE_TEXT.map(str.strip), min_size=1, max_size=4).filter(lambda texts: texts[-1]))
def test_values_joined_in_a_cell_are_parted_again(texts):
    assert parted(joined(texts)) == texts


@given(SAFE_TEXT, SAFE_TEXT)
def test_a_heading_is_read_as_it_was_written(name, label):
    heading = Heading("Field", "en", name=name, label=label, public=False)
    assert parse_heading(" ".join(str(heading).split())) == heading


@settings(max_examples=30, phases=[Phase.generate])
@given(
    st.lists(st.tuples(*[SAFE_TEXT] * 5), min_size=1, max_size=4),
    st.sampled_from(",;\t"),
    st.sampled_from(["utf-8", "utf-16"]),
)
def test_no_cell_is_lost_between_table_xml_and_export(cells, delimiter, encoding):
    header = ["Title", "Description", "Inscription", "Price", "Maker"]
    rows = [["Number", *header], *([f"n{n}", *row] for n, row in enumerate(cells))]
    with tempfile.TemporaryDirectory() as scratch:
        first, second, third = (Desk(Path(scratch, name, "m")).settings() for name in "abc")
        first.take(csv_text(rows, delimiter).encode(encoding))
        for stored, row in zip(first.stored().values(), cells, strict=True):
            for element, cell in zip(
                ("Title", "Explanation", "Inscription", "Field"), row[:4], strict=True
            ):
                read = prose_text if element == "Explanation" else plain
                words = " ".join(read(value.text) for value in stored.all(element)).split()
                assert words == cell.split() or not cell.strip()
            makers = "".join(plain(value.text) for value in stored.all("Creator"))
            assert [c for c in makers if c.isalnum()] == [c for c in row[4] if c.isalnum()]
        second.take(exported(first, "csv", "--private"))
        third.take(exported(second, "xml"))
        assert said(first) == said(second) == said(third)


def test_a_later_export_of_the_same_name_may_have_other_columns(desk, other_desk):
    other_desk.take(exported(desk.records(record("1")), "csv", "--private"))
    desk.records(record("1", description='<Usage priority="1" public="false">Tea</Usage>'))
    other_desk.take(exported(desk, "csv", "--private"))
    assert said(other_desk) == said(desk)
