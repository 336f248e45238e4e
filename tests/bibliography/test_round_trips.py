import re
import subprocess

import pytest
from lxml import etree

from dmsite.bibliography.formats import NAMES
from tests.bibliography.helpers import MIXED, bring, essentials, every_field, read, stored
from tests.support.projects import Museum

REAL = {
    "biblatex-examples.bib": 92,
    "bibtexml.xml": 8,
    "endnote.xml": 10,
    "jxampl.bib": 90,
    "scopus.ris": 10,
    "wals_ethiopia_subset.bib": 58,
    "wals_sources.bib": 7373,
    "zotero.ris": 10,
}
SOURCES = ["mixed", *(pytest.param(name, marks=pytest.mark.slow) for name in REAL)]


@pytest.fixture(params=SOURCES, scope="module")
def filled(request, tmp_path_factory):
    museum = Museum(tmp_path_factory.mktemp("filled")).settings()
    if request.param == "mixed":
        bring(museum, MIXED)
    else:
        bring(museum, request.getfixturevalue("shared") / "data/bibliographies" / request.param)
    museum.entries = list(stored(museum).values())
    assert len(museum.entries) == REAL.get(request.param, 6)
    return museum


def test_entries_survive_export_and_import(filled):
    for format in NAMES:
        kept = every_field if format.startswith("bibtex") else essentials
        back, problems = read(filled.run("export", format).out, format)
        assert problems == []
        assert list(map(kept, back.values())) == list(map(kept, filled.entries)), format


@pytest.mark.peers
@pytest.mark.parametrize(
    ("format", "reader"), [("bibtex", "bib2xml"), ("ris", "ris2xml"), ("endnote", "endx2xml")]
)
def test_bibutils_reads_every_entry_with_its_title(filled, format, reader):
    data = filled.run("export", format).out.encode()
    run = subprocess.run([reader, "-i", "utf8"], input=data, capture_output=True, check=True)
    records = etree.fromstring(run.stdout).findall("{*}mods")
    assert len(records) == len(filled.entries)
    for record, entry in zip(records, filled.entries, strict=True):
        theirs = re.sub(r"\W", "", "".join(record.itertext()))
        titles = [
            entry.get("title"),
            entry.get("booktitle") or entry.get("title"),
        ]  # It may drop one.
        assert any(re.sub(r"\W", "", title) in theirs for title in titles), entry.key


def test_dublin_core_is_valid(museum, shared):
    bring(museum, MIXED)
    (location,) = (shared / "standards/schemas").rglob("oai_dc.xsd")
    schema = etree.XMLSchema(file=str(location))
    records = etree.fromstring(museum.run("export", "bib_dc").out.encode())
    assert [schema.validate(record) for record in records] == [True] * 6


def test_dublin_core_says_who_what_and_where(museum):
    bring(museum, MIXED)
    record = etree.fromstring(museum.run("export", "bib_dc").out.encode())[1]
    said = {(etree.QName(element).localname, element.text) for element in record}
    assert said >= {
        ("title", "独楽の回し方"),
        ("creator", "柳 太郎"),
        ("contributor", "King, Ada, Jr."),
        ("source", "Toys, 10–19"),
        ("date", "1990"),
    }
