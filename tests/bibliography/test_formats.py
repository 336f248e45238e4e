import pytest
from lxml import etree

from dmsite.bibliography.formats import NAMES, recognise
from dmsite.bibliography.model import Name
from dmsite.bibliography.vocabulary import REQUIRED
from dmsite.problems import InputError
from tests.bibliography.helpers import MIXED, bibtexml, read, written
from tests.support.projects import REPOSITORY

RIS = """Provider: A library, somewhere

TY  - CHAP
ID  - tin
AU  - Ash, Bo, Jr.
AU  - Harbour Trust,
A2  - Elm, Cy
TI  - Tin toys of
  the north
T2  - Toys
PY  - 1990/03/07/
SP  - 5
EP  - 9
KW  - tin, painted
spinning tops
SN  - 978-0-00-000000-2
C7  - 77
ER  -
"""
ENDNOTE = """<xml><records><record><ref-type name="Thesis">32</ref-type>
<contributors><authors><author><style>Ash, Bo</style></author></authors></contributors>
<titles><title><style>On </style><style face="italic">Bells</style></title></titles>
<publisher>Bay College</publisher><work-type>Master of Arts</work-type><label>ash</label>
<notes>one&#xD;two</notes><custom1>mine</custom1></record></records></xml>"""


@pytest.mark.parametrize("format", NAMES)
def test_formats_are_recognised_by_content(format):
    assert recognise(written(read(MIXED)[0].values(), format).encode()) == format


@pytest.mark.parametrize(
    "data",
    [b"", b"id,title\n1,A", b'id,note\n1,"see\n@book{a, title={B}}"', b"<Exhibition/>", b"PK\3\4"],
)
def test_other_files_are_not_taken_for_bibliographies(data):
    assert recognise(data) is None


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp932", "euc_jp", "iso2022_jp"]
)
def test_japanese_files_are_read_in_any_usual_encoding(encoding):
    data = "@misc{a,\r\n title={こまの表}}".encode(encoding)
    assert recognise(data) == "bibtex"
    assert read(data)[0]["a"].title == "こまの表"


def test_a_western_code_page_is_not_taken_for_japanese():
    entries, _ = read("@misc{a, title={Études für Müller}}".encode("cp1252"))
    assert entries["a"].title == "Études für Müller"


def test_ris_is_read_with_wrapped_lines_and_unknown_tags():
    entry = read(RIS, "ris")[0]["tin"]
    assert entry.names("author") == (
        Name("Ash", "Bo", "", "Jr."),
        Name("Harbour Trust", corporate=True),
    )
    assert (entry.type, entry.title, entry.get("booktitle")) == (
        "incollection",
        "Tin toys of the north",
        "Toys",
    )
    assert [entry.get(n) for n in ("year", "month", "pages")] == ["1990", "March", "5-9"]
    assert entry.keywords == ["tin, painted", "spinning tops"]
    assert entry.get("isbn") == "978-0-00-000000-2"
    assert {"C7  - 77", "DA  - 1990/03/07/"} <= set(written([entry], "ris").splitlines())


def test_ris_that_is_cut_short_is_kept_with_a_warning():
    entries, (problem,) = read(RIS.partition("SP")[0], "ris")
    assert list(entries) == ["tin"]
    assert problem.startswith("refs:3: warning")


def test_endnote_is_read_through_its_styles():
    entry = read(ENDNOTE, "endnote")[0]["ash"]
    assert (entry.type, entry.title, entry.get("school")) == (
        "mastersthesis",
        "On Bells",
        "Bay College",
    )
    assert (entry.get("note"), entry.get("endnote-custom1")) == ("one\n\ntwo", "mine")


def test_older_endnote_in_capitals_is_read():
    text = (
        "<XML><RECORDS><RECORD><REFERENCE_TYPE>0</REFERENCE_TYPE><AUTHORS><AUTHOR>Ash, Bo</AUTHOR>"
        "</AUTHORS><TITLE>Glaze</TITLE><SECONDARY_TITLE>Kiln</SECONDARY_TITLE></RECORD></RECORDS></XML>"
    )
    (entry,) = read(text, recognise(text.encode()))[0].values()
    assert (entry.type, entry.get("author"), entry.get("journal")) == ("article", "Ash, Bo", "Kiln")


def test_other_programs_bibtexml_keeps_its_own_types_and_fields():
    text = bibtexml(
        '<entry id="a"><online><author>Al Ash; Bo Elm</author><author>Oak, Cy</author>'
        "<title>A <i>b</i><!-- c --> d</title><ISBN>1</ISBN><price>2</price></online></entry>",
        '<entry id="b"><proceeding><editor><person>Al Ash</person></editor></proceeding></entry>',
    )
    entries, problems = read(text, "bibtexml")
    assert (problems, entries["a"].type, entries["b"].type) == ([], "online", "proceedings")
    assert [f.shown for f in entries["a"].fields.values()] == [
        "Ash, Al; Elm, Bo; Oak, Cy",
        "A b d",
        "1",
        "2",
    ]
    assert entries["b"].names("editor") == (Name("Ash", "Al"),)


def test_every_invalid_entry_is_reported_at_its_line():
    text = bibtexml(
        "<entry><book/></entry>",
        '<entry id="b"><book/><misc/></entry>',
        '<entry id="c"><book><note pubic="false">x</note></book></entry>',
        "<book/>",
    )
    entries, problems = read(text, "bibtexml")
    assert not entries
    assert [p.split(": ")[:2] for p in problems] == [[f"refs:{n}", "error"] for n in (2, 3, 4, 5)]


def test_entities_are_never_expanded():
    text = '<!DOCTYPE file [<!ENTITY e "x">]>' + bibtexml(
        '<entry id="a"><misc><note>&e;</note></misc></entry>'
    )
    with pytest.raises(InputError, match="entities"):
        read(text, "bibtexml")


def test_what_is_written_passes_the_schema_for_all_14_types():
    schema = etree.XMLSchema(file=str(REPOSITORY / "schemas/bibtexml/bibtexml.xsd"))
    entries, _ = read(MIXED + "".join(f"@{name}{{{name}, title={{A}}}}\n" for name in REQUIRED))
    root = etree.fromstring(written(entries.values(), "bibtexml").encode())
    schema.assertValid(root)
    assert len(REQUIRED) == 14
    assert {etree.QName(entry[0]).localname for entry in root} == {*REQUIRED, "other"}


def test_ris_copied_from_a_web_page_reads_the_same():
    copied = RIS.replace(" ", "\xa0")
    assert recognise(copied.encode()) == "ris"
    assert read(copied, "ris") == read(RIS, "ris")
