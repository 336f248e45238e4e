"""Importing again updates by id, and loses nothing from either side."""

import shutil
from pathlib import Path

import pytest

from dmsite.importers.storing import catalogue, transaction
from tests.support.projects import record

HEADER = ["Number", "Title", "Material", "Keywords"]
ROWS = [
    ["1", "Cup", "Clay", "tea; table"],
    ["2", "Kite", "Paper", "play"],
    ["3", "Fan", "Silk", ""],
]
FOR_CHILDREN = '<Title priority="1">A little cup</Title>'


def table(**changes):
    """The table, with cells of the first row replaced by their headers."""
    first = [changes.get(header, cell) for header, cell in zip(HEADER, ROWS[0], strict=True)]
    return [HEADER, first, *ROWS[1:]]


@pytest.fixture
def filled(desk):
    desk.take(table())
    return desk


def test_the_same_rows_in_any_order_change_no_byte(filled):
    filled.edit("<Title>Cup</Title>", f"<Title>Tea cup</Title><!-- checked -->{FOR_CHILDREN}")
    before = filled.snapshot()
    for rows in (table(), [HEADER, *reversed(ROWS)], [row[::-1] for row in table()]):
        assert "0 new, 0 changed, 3 unchanged" in filled.take(rows).out
        assert filled.snapshot() == before


def test_a_change_keeps_what_was_added_in_the_project(filled):
    added = f'<!-- checked -->{FOR_CHILDREN}<Title xml:lang="ja">湯のみ</Title>'
    added += "<Keywords>ours</Keywords>"
    filled.edit("</Title>", "</Title>" + added)
    filled.edit("</Material>", '</Material><Resource src="cup.jpg"/>')
    run = filled.take(table(Title="Mug", Material="", Keywords="tea; hot"))
    assert filled.texts("1", "Title") == ["Mug", "A little cup", "湯のみ"]
    assert sorted(filled.texts("1", "Keywords")) == ["hot", "ours", "tea"]
    assert filled.texts("1", "Material") == []
    assert filled.stored()["1"].resources[0].src == "cup.jpg"
    assert b"<!-- checked -->" in filled.snapshot()["content/objects/list.xml"]
    assert "Changed 1: Title: “Cup” → “Mug”" in run.out


def test_a_value_changed_on_both_sides_is_reported_until_it_is_settled(filled):
    filled.edit(">Clay<", ">Porcelain<")
    for _ in range(2):
        run = filled.take(table(Material="Stoneware", Title="Mug"))
        assert "“Stoneware” here but was changed to “Porcelain”" in run.err
    assert filled.texts("1", "Material") + filled.texts("1", "Title") == ["Porcelain", "Mug"]
    filled.take(table(Material="Stoneware"), "--overwrite")
    assert filled.texts("1", "Material") == ["Stoneware"]


def test_a_column_made_private_is_withdrawn_even_where_it_was_edited(filled):
    filled.edit(">Clay<", ">Porcelain<")
    filled.edit('"Material"', '"Material"\npublic = false', "mappings/list.toml")
    filled.take(table())
    assert not [row for row in filled.exported().values() if "Material" in row["fields"]]


def test_a_row_that_has_gone_is_reported_and_kept(filled):
    assert "“3” has gone from this file" in filled.take(table()[:-1]).err
    assert "3" in filled.stored()


@pytest.mark.slow
def test_an_absent_column_deletes_nothing(desk):
    header = ["id", "Title", "Title reading", "Subjects", "Tags", "Place", "Lat", "Lon", "Public"]
    row = ["1", "独楽", "こま", "play", "wood", "Sendai", "38", "140", "no"]
    desk.take([header, row])
    before = desk.snapshot()["content/objects/list.xml"]
    for absent in range(1, len(header)):
        desk.take([cells[:absent] + cells[absent + 1 :] for cells in (header, row)])
        assert desk.snapshot()["content/objects/list.xml"] == before, header[absent]


def test_a_list_that_had_single_items_is_split_later_at_either_width(desk):
    desk.take([["id", "Title", "Keywords"], ["1", "Cup", "tea"]])
    desk.take([["id", "Title", "Keywords"], ["1", "Cup", "tea; hot；clay"]])
    assert desk.texts("1", "Keywords") == ["tea", "hot", "clay"]


def test_a_renamed_column_takes_the_place_of_the_old_one(filled):
    filled.take([["Number", "NAME", "material ", "Keywords"], ["1", "Mug", "Clay", ""]])
    assert filled.texts("1", "Title") + filled.texts("1", "Material") == ["Mug", "Clay"]


def test_a_renamed_file_is_the_same_import_with_the_same_mapping(filled):
    filled.edit('"Material"', '"Material"\npublic = false', "mappings/list.toml")
    run = filled.take(table(Title="Mug")[:-1], name="list (final).csv")
    assert filled.exported()["1"]["fields"].keys() == {"Title", "Keywords"}
    assert filled.texts("1", "Title") == ["Mug"]
    assert "“3” has gone" in run.err


def test_another_catalogue_with_the_same_numbers_is_not_merged(filled):
    run = filled.take([HEADER, ["1", "Sickle", "Iron", ""]], name="tools.csv")
    assert filled.texts("1", "Title") + filled.texts("tools-1", "Title") == ["Cup", "Sickle"]
    assert "id_prefix" in run.err


def test_a_table_of_further_texts_adds_to_records_written_by_hand(desk):
    desk.records(record("1", "Cup"))
    desk.take([["id", "Description (kids)"], ["1", "Drink up!"]])
    assert [(v.text, v.priority) for v in desk.stored()["1"].values] == [
        ("Cup", 0),
        ("Drink up!", 1),
    ]


def test_a_row_without_a_number_keeps_its_id_when_it_is_edited(desk):
    rows = [row[1:] for row in table()]
    desk.take(rows)
    ids = {row["title"]: id for id, row in desk.exported().items()}
    rows[1][0], rows[2][1] = "Mug", "Bamboo"
    desk.take([rows[0], ["Broom", "Straw", ""], *rows[:0:-1]])
    again = {row["title"]: id for id, row in desk.exported().items()}
    assert len(again) == 4
    assert (again["Mug"], again["Kite"]) == (ids["Cup"], ids["Kite"])


def test_a_number_stays_with_its_object_when_a_new_row_repeats_it(filled):
    filled.take([*table(), ["1", "Axe", "Iron", ""]])
    assert filled.texts("1", "Title") == ["Cup"]
    assert len(filled.stored()) == 4


def test_a_picture_keeps_the_words_written_for_it_in_the_project(desk):
    def pictured(*names, caption):
        return [["id", "Title", "Image", "Image caption"], ["1", "Cup", "|".join(names), caption]]

    desk.take(pictured("a.jpg", "b.jpg", caption="Front"))
    desk.edit("<Caption>", "<Alt>A red cup</Alt><Caption>")
    desk.take(pictured("b.jpg", "a.jpg", caption="Back|Side"))
    shown = [(r.src, [v.text for v in r.values]) for r in desk.stored()["1"].resources]
    assert shown == [("b.jpg", ["Back"]), ("a.jpg", ["A red cup", "Side"])]
    assert "a.jpg” with new words" in desk.take(pictured("b.jpg", caption="Back")).err
    assert len(desk.stored()["1"].resources) == 2


def test_a_dry_run_shows_the_changes_and_makes_none(filled):
    before = filled.snapshot()
    run = filled.take([*table(Title="Mug"), ["4", "Top", "", ""]], "--dry-run")
    assert "New: 4" in run.out
    assert "“Cup” → “Mug”" in run.out
    assert filled.snapshot() == before


def test_large_imports_are_small_files_whose_records_never_move(desk, monkeypatch):
    monkeypatch.setattr(catalogue, "FILE_RECORDS", 2)
    desk.take([["id", "Title"], *([n, "Cup"] for n in ("10", "2", "9", "30"))])
    files = {id: Path(record.file).name for id, record in desk.stored().items()}
    assert files == {"2": "001.xml", "9": "001.xml", "10": "002.xml", "30": "002.xml"}
    desk.take([["id", "Title"], *([n, "Jug"] for n in ("1", *files))])
    assert {id: Path(r.file).name for id, r in desk.stored().items()} == files | {"1": "003.xml"}


def test_one_bad_file_stops_all_and_every_fault_is_named(filled):
    before = filled.snapshot()
    paths = [filled.file("list.csv", table(Title="Mug")), filled.file("a.csv", ""), "missing.csv"]
    run = filled.run("import", *paths)
    assert (run.code, run.err.count("error:")) == (1, 2)
    assert filled.snapshot() == before


@pytest.mark.slow
@pytest.mark.parametrize("moves", range(7))
def test_an_interrupted_import_leaves_the_project_as_it_was(filled, monkeypatch, moves):
    before, real, made = filled.snapshot(), Path.replace, []
    crashed = filled.root.with_name("crashed")

    def failing(path, target):
        made.append(path)
        if len(made) == moves + 1:
            shutil.copytree(filled.root, crashed)  # As a power cut would leave it.
            raise KeyboardInterrupt
        return real(path, target)

    monkeypatch.setattr(Path, "replace", failing)
    options = ("--media", filled.photographs("1.jpg"), "--collection", "New")
    assert filled.attempt(table(Title="Mug"), *options).code != 0
    assert filled.snapshot() == before
    filled.root = crashed
    transaction.Transaction(filled.project)
    assert filled.snapshot() == before


def test_an_edit_made_during_an_import_is_not_overwritten(filled, monkeypatch):
    commit = transaction.Transaction.commit

    def late(self):
        filled.edit(">Silk<", ">Painted silk<")
        commit(self)

    monkeypatch.setattr(transaction.Transaction, "commit", late)
    assert "was changed during the import" in filled.attempt(table(Title="Mug")).err
    assert filled.texts("3", "Material") == ["Painted silk"]


def test_a_value_that_was_typed_by_hand_is_no_conflict_for_its_columns_name(desk):
    desk.records(record("1", "Cup", "<Material>Cedar</Material>"))
    run = desk.take([["id", "Title", "Made of"], ["1", "Cup", "Cedar"]])
    assert ("warning" in run.err, desk.texts("1", "Material")) == (False, ["Cedar"])
