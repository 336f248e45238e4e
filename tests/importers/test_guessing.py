"""Tables become museum XML with no mapping written by hand."""

import pytest

from dmsite.importers.guessing.headers import meaning_of, vocabulary
from dmsite.importers.guessing.sensitive import has_contact
from dmsite.model.markdown import prose_text
from tests.support.links import broken_links

IDS = ["1985.12.3a", "AF/R 14", "民具-1", "CON", "000435", "435"]


def one_row(desk, cells):
    run = desk.take([["id", "Title", *cells], ["1", "Cup", *cells.values()]])
    return run, desk.stored()["1"]


def test_ids_are_kept_as_typed(desk):
    desk.take([["Accession No.", "Title"], *([id, "Untitled"] for id in IDS)])
    rows = desk.exported()
    assert sorted(rows) == sorted(IDS)
    assert len({row["url"] for row in rows.values()}) == len(IDS)


def test_a_column_that_tells_rows_apart_is_chosen_and_named(desk):
    rows = [["Code", "Object number", "ObjectID", "Title"], ["9", "", "7", "Cup"]]
    run = desk.take([*rows, ["9", "A", "8", "Jug"]])
    assert desk.stored().keys() == {"7", "8"}
    assert ["ObjectID", "id"] in [line.split()[:2] for line in run.out.splitlines()]


def test_blank_and_repeated_numbers_lose_no_row_and_ignore_the_order(desk, other_desk):
    rows = [["1", "Cup"], ["1", "Jug"], ["", "Kite"], ["2", "Top"], ["2", "Top"], ["3", "Fan"]]
    run = desk.take([["Number", "Title"], *rows])
    other_desk.take([["Number", "Title"], *reversed(rows)])
    assert sorted(row["title"] for row in desk.exported().values()) == sorted(r[1] for r in rows)
    assert desk.snapshot() == other_desk.snapshot()
    assert "repeats the number “1”" in run.err
    assert "has no number" in run.err


def test_a_row_without_a_title_gets_a_stand_in_until_it_has_one(desk):
    run = desk.take([["id", "Title"], ["1", ""], ["2", "Cup"]])
    assert desk.texts("1", "Title") == ["Untitled (1)"]
    assert "list.csv:2: warning: “1” has no title" in run.err
    desk.take([["id", "Title"], ["1", "Jug"], ["2", "Cup"]])
    assert desk.texts("1", "Title") == ["Jug"]


def test_objects_go_by_their_names_where_there_is_no_title_column(desk):
    desk.take([["Reg. No", "Object name", "Material"], ["1", "Sickle", "Iron"]])
    assert desk.texts("1", "Title") == ["Sickle"]


def test_lists_are_split_and_names_are_not(desk):
    one_row(desk, {"Subjects": "President's room; A & B", "Maker": "Smith, John"})
    assert desk.texts("1", "Keywords") == ["President's room", "A & B"]
    assert desk.texts("1", "Creator") == ["Smith, John"]


@pytest.mark.parametrize(
    ("makers", "roles", "expected"),
    [
        ("Ann|Bo", "Artist|printer", [("Ann", "artist"), ("Bo", "printer")]),
        ("Ann, Bo", "artist|artist", [("Ann, Bo", "artist")]),
    ],
)
def test_roles_pair_off_with_makers(desk, makers, roles, expected):
    _, record = one_row(desk, {"Artist": makers, "Artist role": roles})
    assert [(value.text, value.qualifier) for value in record.all("Creator")] == expected


def test_no_name_is_listed_for_two_targets():
    names = ["".join(name) for names in vocabulary("targets").values() for name in names]
    assert sorted(name for name in set(names) if names.count(name) > 1) == []


@pytest.mark.parametrize(
    ("header", "target"),
    {
        "artistDisplayName": "Creator",
        "Dublin Core:Title": "Title",
        "dcterms:spatial": "Place",
        "dc.date.created": "Date:made",
        "production.place": "Place:made",
        "object_number": "number",
        "Acc. #": "number",
        "Height (cm)": "Dimensions",
        "Material(s)": "Material",
        "Image 2": "Resource",
        "Name/Title": "Title",
        "時代・年代": "Date",
        "Künstler": "Creator",
        "製作法・材料": "Material",
        "資料名称": "Title",
        "ＮＯ．": "id",
    }.items(),
)
def test_headers_are_known_in_many_spellings(header, target):
    assert meaning_of(header).target == target


def test_suffixes_become_reading_language_and_priority(desk):
    header = [
        "番号",
        "名称",
        "名称_カナ",
        "名称_英語",
        "解説",
        "解説こども向け",
        "Description (kids)_en",
    ]
    desk.take([header, ["1", "独楽", "コマ", "Top", "回す玩具。", "{回|まわ}そう", "Spin it"]])
    said = [(v.text, v.lang, v.priority, v.reading) for v in desk.stored()["1"].values]
    assert said == [
        ("独楽", "ja", 0, "コマ"),
        ("Top", "en", 0, ""),
        ("回す玩具。", "ja", 0, ""),
        ("{回|まわ}そう", "ja", 1, ""),
        ("Spin it", "en", 1, ""),
    ]


def test_a_word_that_looks_like_a_language_code_is_not_one():
    assert meaning_of("Who mended it") is None


def test_a_translation_of_the_museums_own_column_is_the_same_field(desk):
    _, record = one_row(desk, {"Local name": "Zuguri", "Local name (ja)": "ずぐり"})
    assert [(v.name, v.lang) for v in record.all("Field")] == [
        ("Local name", tag) for tag in ("en", "ja")
    ]


def test_pages_keep_readable_headers_and_leave_out_machine_columns(desk):
    _, record = one_row(desk, {"Medium": "Oil", "date_text": "1900", "isHighlight": "False"})
    assert desk.exported()["1"]["fields"].keys() >= {"Medium", "Date"}
    assert record.all("Field")[0].get("display") == "false"


def test_group_names_become_collections(desk):
    desk.take(
        [["id", "Title", "Collection"], ["1", "Top", "Home > Toys"], ["2", "Cup", "Home"]],
        "--collection",
        "Gift of 2020",
    )
    collections = [row["collections"] for row in desk.exported().values()]
    assert collections == [["home-toys", "gift-of-2020"], ["home", "gift-of-2020"]]


def test_years_stated_beside_a_date_are_used_and_nonsense_is_only_kept(desk):
    rows = [
        ["1", "A", "Edo", "1650", "1700"],
        ["2", "B", "1900", "0", "0"],
        ["3", "C", "", "-50", "20"],
    ]
    desk.take([["id", "Title", "Date", "Start year", "End year"], *rows])
    assert [row["years"] for row in desk.exported().values()] == [
        [1650, 1700],
        [1900, 1900],
        [-50, 20],
    ]


@pytest.mark.parametrize(
    ("lat", "lon", "point", "warning"),
    [
        ("139.5", "35.5", [35.5, 139.5], "swapped"),
        ("0", "0", None, ""),
        ("35°30′N", "1°15′W", [35.5, -1.25], ""),
        ("200", "300", None, "no place on Earth"),
        ("35.5", "", None, "no place on Earth"),
    ],
)
def test_coordinates_are_mended_only_where_one_reading_is_possible(desk, lat, lon, point, warning):
    run, _ = one_row(desk, {"Latitude": lat, "Longitude": lon})
    assert desk.exported()["1"]["point"] == point
    assert warning in run.err if warning else "warning" not in run.err


SECRETS = {
    "Valuation": "1200",
    "insuranceValue": "1300",
    "Donor": "Ann Giver",
    "Address": "4 Mill Lane",
    "Location": "Store 2, shelf 9",
    "収蔵場所": "第二倉庫",
    "購入価格": "1400",
    "HOMELOC": "Barn:A2",
    "所在": "収蔵庫A",
    "Who gave it": "Bo Giver",
    "Extra": "£1,500",
    "More": "03-1234-5678",
    "Other": "ann@example.org",
}


def test_sensitive_columns_are_private_and_the_report_says_so(desk):
    run, record = one_row(desk, SECRETS)
    assert {v.text for v in record.values if not v.public} == set(SECRETS.values())
    assert f"Private, and never published: {', '.join(SECRETS)}." in run.out
    mapping = desk.snapshot()["content/mappings/list.toml"].decode()
    assert not [secret for secret in SECRETS.values() if secret in mapping]


def test_one_sensitive_cell_of_a_public_column_is_private_unless_the_mapping_says(desk):
    notes = ["Chipped", "Cracked", "Mended", "Faded", "Ring Ann on 020 7946 0000"]
    rows = [["id", "Title", "Notes"], *([str(n), "$5 note", text] for n, text in enumerate(notes))]
    assert "list.csv:6: warning: “Notes”" in desk.take(rows).err
    assert [n for n, row in desk.exported().items() if "Notes" not in row["fields"]] == ["4"]
    desk.edit('field = "DNotes"', 'field = "DNotes"\npublic = true', "mappings/list.toml")
    desk.take(rows)
    assert desk.exported()["4"]["fields"]["Notes"] == [notes[4]]


@pytest.mark.parametrize(
    "text", ["1824-1844", "2020-01-02", "1985.12.3", "ISBN 0-521-4567-8", "湯島3-30-1"]
)
def test_ordinary_figures_are_not_telephone_numbers(text):
    assert not has_contact(text)


def test_a_publish_column_withholds_the_rows_that_it_does_not_mark(desk):
    desk.take([["id", "Title", "公開"], ["1", "A", "○"], ["2", "B", ""]])
    assert desk.exported().keys() == {"1"}
    desk.take([["id", "Title", "公開"], ["1", "A", "later"], ["2", "B", "○"]])
    assert desk.exported().keys() == {"2"}


def test_markup_and_control_characters_become_readable_text(desk):
    one_row(
        desk, {"Maker": "<i>Ann</i> &amp; Bo\x07b \x1b[31m<unknown>", "Description": "One<br>two"}
    )
    assert desk.texts("1", "Creator") == ["Ann & Bo b <unknown>"]
    assert desk.texts("1", "Explanation") == ["One\n\ntwo"]


@pytest.mark.parametrize(
    "typed",
    [
        "*a* _b_ `c` ~~d~~",
        "1. First",
        "# 3",
        "- x",
        "[a](b) ![c](d)",
        "<http://a.example>",
        r"a\b {x|y} \{",
    ],
)
def test_prose_reads_as_it_was_typed(desk, typed):
    one_row(desk, {"Description": typed})
    assert prose_text(desk.texts("1", "Explanation")[0]) == typed


def test_child_rows_become_views_of_their_parent(desk):
    rows = [
        ["objectid", "parentid", "title", "date", "object_location"],
        ["card", "", "Postcard", "1910", ""],
        ["card_2", "card", "Back", "1911", "https://a.example/2.jpg"],
        ["card_1", "card", "Front", "", "https://a.example/1.jpg"],
    ]
    desk.take(rows)
    (record,) = desk.stored().values()
    assert [(r.src[-5:], r.values[0].text) for r in record.resources] == [
        ("1.jpg", "Front"),
        ("2.jpg", "Back"),
    ]
    assert desk.texts("card", "Field") == ["1911"]


@pytest.mark.slow
def test_an_imported_table_builds_without_its_secrets(desk):
    header = ["id", "Title", "Public", "Collection", *SECRETS]
    rows = [[id, "Cup", "yes", "Kitchen", *SECRETS.values()] for id in IDS]
    desk.take([header, *rows, ["9", "Unlisted", "no", "Disputed loans", *SECRETS.values()]])
    desk.build()
    site = b"".join(data for path, data in desk.published().items() if "assets/" not in path)
    secrets = ["Unlisted", "Disputed", *(text for text in SECRETS.values() if not text.isdigit())]
    assert [text for text in secrets if text.encode() in site] == []
    assert all((desk.site / row["url"]).is_file() for row in desk.exported().values())
    assert not broken_links(desk.site)
