import csv
import io
import json
import shutil

import pytest

from dmsite.exports.cells import safe_cell
from dmsite.sharing import downloads, pieces
from tests.crosswalks.mapped import free_area
from tests.sharing.conftest import ADDRESS
from tests.support.projects import record

pytestmark = pytest.mark.slow  # Nearly every test here builds a site.


def table(museum, path="data/catalogue.csv"):
    text = (museum.site / path).read_bytes().decode()
    assert text.startswith("\ufeff")
    return {row["id"]: row for row in csv.DictReader(io.StringIO(text[1:], newline=""))}


def test_the_json_is_the_export_with_full_addresses(folk):
    rows = {row["id"]: row for row in json.loads(folk.page("data/catalogue.json"))}
    pictures = {id: row.pop("picture") for id, row in rows.items()}
    assert rows == {id: row | {"url": ADDRESS + row["url"]} for id, row in folk.exported().items()}
    assert (folk.site / pictures["top-1"].removeprefix(ADDRESS)).is_file()
    assert pictures["guarded"] is pictures["later"] is None


def test_the_csv_has_a_column_for_each_field(folk):
    rows = table(folk)
    top = rows["top-1"]
    assert top["Material"] == 'Maple | Cord, "waxed"'
    assert [top[name] for name in ("year_from", "year_to", "lat")] == ["1900", "1910", "38.27"]
    assert (top["url"], top["url (field)"]) == (f"{ADDRESS}objects/top-1.html", "own")
    assert top["Sum"] == "'=1+1"
    assert (rows["民具 2"]["Title"], rows["民具 2"]["Material"]) == ("Chisel", "")


@pytest.mark.parametrize("text", ["=A1", "+1", "-1+2", "@SUM(1)", " =1", "\t1", "＝1", "'=1"])
def test_a_formula_becomes_text(text):
    assert safe_cell(text) == f"'{text}"


@pytest.mark.parametrize("text", ["-500", "-38.5", "a=b", "'Tis", ""])
def test_other_cells_stay_as_they_are(text):
    assert safe_cell(text) == text


def test_nothing_private_or_withheld_is_in_any_data_file(folk):
    files = {path: data for path, data in folk.published().items() if "data/" in path}
    assert {"data/oai.xml", "data/iiif/top-1.json", "ja/data/catalogue.csv"} < set(files)
    assert [path for path, data in files.items() if b"secret" in data.lower()] == []


def test_each_adult_edition_has_its_own_data_and_children_have_none(folk):
    top = table(folk, "ja/data/catalogue.csv")["top-1"]
    assert (top["資料名"], top["url"]) == ("こま", f"{ADDRESS}ja/objects/top-1.html")
    assert (folk.site / "kids/index.html").is_file()
    assert not (folk.site / "kids/data").exists()


def test_without_an_address_there_are_downloads_alone(museum):
    run = museum.settings("[sharing]\nmanifests = true").records(record("1")).build("--jobs", "1")
    names = {path.name for path in (museum.site / "data").iterdir()}
    assert names == {"index.html", "catalogue.csv", "catalogue.json"}
    assert table(museum)["1"]["url"] == "objects/1.html"
    assert "Set base_url" in run.err


def test_a_museum_that_offers_nothing_has_no_data_page(museum):
    museum.settings(f'base_url = "{ADDRESS}"\n[sharing]\ndownloads = false\noai = false')
    museum.records(record("1")).build("--jobs", "1")
    assert not (museum.site / "data").exists()
    assert "data/" not in museum.page("index.html")


def test_large_catalogues_come_in_parts_that_each_stand_alone(museum, monkeypatch):
    monkeypatch.setattr(pieces, "LARGEST_FILE", 2000)
    monkeypatch.setattr(pieces, "_LARGEST_PIECE", 500)
    ids = [str(number) for number in range(40)]
    museum.records(*(record(id, "Bowl " * 20) for id in ids)).build("--jobs", "1")
    for suffix, read in {
        "csv": lambda path: list(table(museum, path)),
        "json": lambda path: [row["id"] for row in json.loads(museum.page(path))],
    }.items():
        parts = sorted((museum.site / "data").glob(f"catalogue-*.{suffix}"))
        assert len(parts) > 1
        assert max(part.stat().st_size for part in parts) < 2200
        assert [id for part in parts for id in read(f"data/{part.name}")] == ids
        assert all(part.name in museum.page("data/index.html") for part in parts)


def test_rare_labels_share_a_column_when_there_are_too_many(museum, monkeypatch):
    monkeypatch.setattr(downloads, "_MOST_COLUMNS", 2)
    common = record("1", rest=free_area(Shape="Round"))
    museum.records(common, record("2", rest=free_area(Smell="Pine", Shape="Flat")))
    museum.build("--jobs", "1")
    assert [table(museum)["2"][name] for name in ("Shape", "other_fields")] == [
        "Flat",
        "Smell: Pine",
    ]


def test_a_rebuild_equals_a_cold_build(museum, monkeypatch):
    museum.settings(f'base_url = "{ADDRESS}"')
    museum.records(record("1", description='<Related ref="2"/>'), file="a.xml")
    museum.records(record("2"), record("3")).build("--jobs", "1")
    assert "<dc:relation>2<" in museum.page("data/oai.xml")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    museum.records(record("2", attributes='public="false"'), record("3", rest=free_area(New="x")))
    museum.build("--jobs", "1")
    rebuilt = museum.published()
    shutil.rmtree(museum.site)
    shutil.rmtree(museum.root / ".dmsite")
    museum.build("--jobs", "1")
    assert rebuilt == museum.published()
    assert "<dc:relation>2<" not in museum.page("data/oai.xml")
