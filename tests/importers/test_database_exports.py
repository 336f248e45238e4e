"""What collection systems and scripts leave in a table never reaches a page as it stands."""

import pytest


def test_null_is_no_value_and_neither_is_a_dash_for_a_collection(desk):
    rows = [
        ["1", "Cup", "NULL", "-"],
        ["2", "Jug", "Clay", "Kitchen"],
        ["3", "NULL", "#N/A", "n/a"],
    ]
    desk.take([["id", "Title", "Material", "Collection"], *rows])
    found = desk.exported()
    assert [desk.texts(id, "Material") for id in "123"] == [[], ["Clay"], []]
    assert [found[id]["collections"] for id in "123"] == [[], ["kitchen"], []]
    assert found["3"]["title"] == "NULL"  # One work may be called that.


def test_a_bracketed_list_is_its_items(desk):
    rows = [["1", "Cup", """['tea, green', "potter's mark"]"""], ["2", "Jug", "[]"]]
    desk.take([["id", "Title", "Subjects"], *rows])
    assert [desk.texts(id, "Keywords") for id in "12"] == [["tea, green", "potter's mark"], []]


def test_a_forename_and_a_surname_are_one_maker(desk):
    headers = ["id", "Title", "Artist first name", "Artist last name"]
    run = desk.take([headers, ["1", "Cup", "Ann", "Lee"], ["2", "Jug", "", "Kenzan"]])
    assert [desk.texts(id, "Creator") for id in "12"] == [["Ann Lee"], ["Kenzan"]]
    assert "Ann Lee" in run.out


def test_a_makers_life_does_not_date_the_object(desk):
    headers = ["id", "Title", "Artist", "Nationality", "BeginDate", "EndDate", "Date"]
    desk.take([headers, ["1", "Cup", "Ann Lee", "Welsh", "1841", "1918", "1896"]])
    assert desk.exported()["1"]["years"] == [1896, 1896]


@pytest.mark.parametrize(
    ("header", "marks"),
    [("Status", ["published", "draft"]), ("非公開", ["公開", "非公開"]), ("Publish", ["-1", "0"])],
)
def test_the_report_counts_the_rows_that_a_column_holds_back(desk, header, marks):
    run = desk.take([["id", "Title", header], ["1", "Cup", marks[0]], ["2", "Jug", marks[1]]])
    assert desk.exported().keys() == {"1"}
    assert f"Not published, by {header}: 1 of 2 objects." in run.out


@pytest.mark.parametrize(
    ("header", "cell", "is_published"),
    [
        ("Location", "R2/B/14", False),
        ("Location", "Cardiff Bay", True),
        ("Bought (£)", "450", False),
        ("Source", "Mrs Lee", False),
        ("Historical value", "The first of its kind", True),
        ("棚田の名称", "千枚田", True),
    ],
)
def test_privacy_follows_what_a_column_holds(desk, header, cell, is_published):
    desk.take([["id", "Title", header], ["1", "Cup", cell]])
    assert ([cell] in desk.exported()["1"]["fields"].values()) is is_published
