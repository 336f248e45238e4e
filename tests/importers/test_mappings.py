"""What a curator can say in a mapping file, and the same through the library."""

import pytest

from dmsite.importers import Column, Options, import_plans, open_tables, preview
from dmsite.problems import Problems
from tests.importers.workbooks import xlsx

ROWS = [["No", "What", "H", "W", "Uses", "Junk"], ["1", "Cup", "7", "5", "tea/sake", "zz"]]


def mapped(desk, text, rows=ROWS):
    return desk.attempt(rows, "--mapping", desk.file("mapping.toml", text))


def test_columns_can_be_combined_fixed_split_labelled_and_dropped(desk):
    run = mapped(
        desk,
        """id = "No"
        [columns]
        What = { field = "Title" }
        Size = { field = "Dimensions", value = "{H} × {W} cm", label = "How big" }
        Home = { field = "Country", value = "Japan" }
        Uses = { field = "Keywords", split = "/", replace = { sake = "rice wine" } }
        Junk = { drop = true }
        """,
    )
    assert run.code == 0, run.err
    assert desk.exported()["1"]["fields"] == {
        "Title": ["Cup"],
        "Country": ["Japan"],
        "How big": ["7 × 5 cm"],
        "Keywords": ["tea", "rice wine"],
    }
    before = desk.snapshot()
    desk.take(ROWS)  # The project has its own copy of the mapping.
    assert desk.snapshot() == before


def test_a_new_column_is_added_to_the_mapping_and_comments_stay(desk):
    desk.take([["id", "Title"], ["1", "Cup"]])
    desk.edit('field = "Title"', 'field = "Title"  # Checked in May', "mappings/list.toml")
    desk.take([["id", "Title", "Price"], ["1", "Cup", "900"]])
    text = desk.snapshot()["content/mappings/list.toml"].decode()
    assert "# Checked in May" in text
    assert text.count('[columns.Price] # Private: money.\nfield = "Field"\npublic = false\n')


def test_a_column_dropped_later_takes_its_values_away(desk):
    desk.take([["id", "Title", "Colour"], ["1", "Cup", "Red"]])
    desk.edit('field = "Field"', "drop = true", "mappings/list.toml")
    desk.take([["id", "Title", "Colour"], ["1", "Cup", "Red"]])
    assert desk.texts("1", "Field") == []


def test_an_id_can_be_chosen_or_made_of_several_columns(desk, other_desk):
    desk.take(ROWS, "--id", "junk")
    mapped(other_desk, 'id = ["H", "No"]')
    assert [*desk.stored(), *other_desk.stored()] == ["zz", "7-1"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('\n[columns.What]\nfield = "Titel"', "mapping.toml:2: error: the column “What”"),
        ('[columns.What]\nfeild = "Title"', "Did you mean field?"),
        ('[columns.H]\nfield = "reading"', 'of = "..."'),
        ('[columns.H]\nfield = "Title"\nevent = "made"', "only a Date or Place"),
        ('id = "Number"', "has no column “Number”"),
        ('[[join]]\nfile = "absent.csv"\nkey = "A"', "which is not beside it"),
        ('[columns.H]\nfield = "LastUpdated"', "list.csv:2: error: in “1”"),
        ("id = ", "not valid TOML"),
    ],
)
def test_a_wrong_mapping_is_explained(desk, text, message):
    run = mapped(desk, text)
    assert run.code == 1
    assert message in run.err


def test_a_table_without_a_header_is_joined_one_to_many(desk):
    titles = [
        ["1", "Beaker", "Former", "2"],
        ["1", "Cup", "Main", "1"],
        ["9", "Stray", "Main", "1"],
    ]
    desk.file("titles.csv", titles)
    text = """id = "No"
        [[join]]
        file = "titles.csv"
        header_row = 0
        key = "A"
        order = "D"
        columns.B = { field = "Title" }
        columns.C = { field = "name", of = "B", replace = { Main = "" } }
        """
    run = mapped(desk, text, [["No", "Medium"], ["1", "Clay"]])
    assert [(v.name, v.text) for v in desk.stored()["1"].all("Title")] == [
        ("", "Cup"),
        ("Former", "Beaker"),
    ]
    assert "titles.csv:3: warning: no row of list.csv has the key “9”" in run.err


FOUR_TABLES = {
    "files": [["Identifier", "fileName"], ["a", "a2.jpg"], ["a", "a1.jpg"]],
    "list": [["Identifier", "title"], ["a", "Well"], ["b", "Gate"]],
    "elements": [["Identifier", "description", "material"], ["a", "Dry now.", "Stone"]],
    "meanings": [["Identifier", "subject"], ["a", "water"], ["a", "street"]],
}


@pytest.mark.slow
@pytest.mark.parametrize("as_sheets", [False, True])
def test_tables_that_share_a_key_are_joined_without_a_mapping(desk, as_sheets):
    files = (
        {"list.xlsx": xlsx(FOUR_TABLES)}
        if as_sheets
        else {f"{n}.csv": t for n, t in FOUR_TABLES.items()}
    )
    paths = [desk.file(name, content) for name, content in files.items()]
    assert desk.run("import", *paths).code == 0
    rows, before = desk.exported(), desk.snapshot()
    assert rows.keys() == {"a", "b"}
    assert rows["a"]["media"] == ["a1.jpg", "a2.jpg"]
    assert (rows["a"]["fields"]["Material"], rows["a"]["fields"]["Subject"]) == (
        ["Stone"],
        ["street", "water"],
    )
    assert desk.run("import", *paths).code == 0
    assert desk.snapshot() == before


def test_a_program_can_change_a_guess_preview_it_and_import(desk):
    before, problems = desk.snapshot(), Problems()
    (plan,) = open_tables(desk.project, desk.file("list.csv", ROWS), Options(), problems)
    plan.mapping = plan.mapping.with_column("Uses", Column("Usage", split="/"))
    assert [value.text for value in preview(desk.project, plan, 0).all("Usage")] == ["tea", "sake"]
    assert desk.snapshot() == before
    (outcome,) = import_plans(desk.project, [plan], Options(), problems)
    assert outcome.added == ["1"]
    desk.take(ROWS)
    assert desk.texts("1", "Usage") == ["tea", "sake"]
