"""An ordinary file gives the same records as a clean one; an unclear one gets a way out."""

from datetime import date

import pytest

from dmsite.importers import limits
from dmsite.importers.tables.decoding import decode
from dmsite.problems import Problems
from tests.importers.conftest import csv_text
from tests.importers.workbooks import ods, xls, xlsx

WESTERN = [
    ["Number", "Title", "Maker", "Description"],
    ["1", "Café table", "Müller, Jörg", 'The “best” of the 12" ones;\nO’Neill’s'],
    ["2", "Crème jug", "", "Façade"],
]
JAPANESE = [
    ["資料番号", "資料名", "解説"],
    ["民具-1", "鉄瓶", "湯をわかす道具。"],
    ["民具-2", "独楽", ""],
]
CLEAN = csv_text(WESTERN)
PADDED = [["", *row[:2], "", *row[2:], ""] for row in WESTERN]
VARIANTS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": csv_text(WESTERN, "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "CP1252": CLEAN.encode("cp1252"),
    "old Macintosh": CLEAN.replace("\r\n", "\r").encode("mac_roman"),
    "semicolons": csv_text(WESTERN, ";"),
    "Excel's hint": "sep=;\r\n" + csv_text(WESTERN, ";"),
    "no last line end": CLEAN.rstrip(),
    "decomposed accents": CLEAN.replace("é", "e\u0301"),
    "a title above": "Our catalogue, 2020\n\n" + CLEAN,
    "a padded title above": [["Catalogue", "", "", ""], ["Printed:", "May", "", ""], *WESTERN],
    "empty rows and columns": [[], PADDED[0], [""] * 7, PADDED[1], [" "], PADDED[2]],
    "an untidy header": [[" NUMBER", "title ", "Maker\n", "description"], *WESTERN[1:]],
    "a repeated header": [*WESTERN[:2], WESTERN[0], WESTERN[2]],
    "xlsx": xlsx({"List": [["Catalogue"], [], *WESTERN]}),
    "xls": xls(WESTERN),
    "xlsx with a cover": xlsx({"Cover": [["Read me"], ["By the curator"]], "List": WESTERN}),
    "ods": ods(WESTERN),
}


@pytest.mark.slow
@pytest.mark.parametrize("variant", VARIANTS)
def test_an_ordinary_file_gives_the_same_records_as_a_clean_one(desk, other_desk, variant):
    desk.take(WESTERN)
    other_desk.take(VARIANTS[variant], name="list.dat")
    assert (
        other_desk.snapshot()["content/objects/list.xml"]
        == desk.snapshot()["content/objects/list.xml"]
    )
    assert desk.texts("1", "Creator") == ["Müller, Jörg"]


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize(
    ("text", "encodings"),
    [
        (csv_text(JAPANESE), ["cp932", "euc_jp", "iso2022_jp"]),
        ("id,title\n1,壺\n", ["cp932", "euc_jp"]),
        ("id,title\n1,こけし\n2,ﾐﾝｸﾞ\n", ["cp932", "euc_jp"]),
        ("番号,名称\n①,髙坏 A型\n", ["cp932"]),
        ("id,title\n1,Général\n", ["cp1252"]),
        ("id,title\n1,Potter’s wheel\n2,Öl auf Holz, größer\n", ["cp1252"]),
        ("id,title,size\n1,Cup,3½ × 2 in – £5\n2,Ação à côté,\n", ["cp1252"]),
    ],
)
def test_short_files_are_decoded_whatever_the_site_language(text, encodings, language):
    for encoding in encodings:
        read = decode(text.encode(encoding), "f", language, "", Problems())
        assert read == text.replace("\r\n", "\n")


def test_an_unclear_encoding_names_the_option_that_settles_it(desk):
    data = "id,title\n1,Самовар тульский\n2,Прялка\n".encode("cp1251")
    run = desk.attempt(data)
    assert "--encoding" in run.err
    desk.take(data, "--encoding", "cp1251")
    desk.take(data)  # The mapping remembers.
    assert desk.texts("2", "Title") == ["Прялка"]


def test_one_bad_byte_in_utf8_is_named_by_its_line(desk):
    run = desk.attempt(csv_text(JAPANESE).encode() + b"3,\xff,\n")
    assert run.code == 1
    assert "list.csv:4: error:" in run.err


def test_workbook_numbers_and_dates_read_as_they_look(desk):
    rows = [
        ["No", "Title", "Date", "Date acquired", "Latitude", "Longitude"],
        [132012.0, "Gate", date(1964, 7, 23), 7379, "35,68", "139,75"],
    ]
    desk.take(xlsx({"List": rows}))
    assert desk.texts("132012", "Date") == ["1964-07-23", "1920-03-14"]
    assert desk.exported()["132012"]["point"] == [35.68, 139.75]


def test_two_columns_of_one_name_are_both_kept(desk):
    desk.take([["id", "Title", "Colour", "Colour"], ["1", "Cup", "red", "blue"]])
    assert desk.texts("1", "Field") == ["red", "blue"]


def test_stray_quotation_marks_stay_in_the_text(desk):
    desk.take('id,title\n1,"Big" bowl\n2,12" record\n3,"The "best" cup, blue"\n')
    titles = [row["title"] for row in desk.exported().values()]
    assert titles == ['"Big" bowl', '12" record', 'The "best" cup, blue']


def test_a_cell_beyond_the_header_is_kept_with_a_warning(desk):
    run = desk.take("id,title\n1,Bowl, blue\n2,Cup\n")
    assert "list.csv:2: warning: this row has more cells" in run.err
    assert desk.texts("1", "Field") == ["blue"]


def test_a_table_without_a_header_can_be_imported_once_that_is_said(desk):
    rows = [["101", "Iron kettle", "1920"], ["102", "Kite", "1930"]]
    assert "--header-row" in desk.attempt(rows).err
    desk.take(rows, "--header-row", "0")
    assert desk.texts("101", "Title") == ["Iron kettle"]


def test_each_sheet_of_objects_is_imported(desk):
    sheets = {name: [["id", "Title"], [name[0], name]] for name in ("Toys", "Masks")}
    desk.take(xlsx(sheets))
    assert desk.stored().keys() == {"T", "M"}
    assert "Did you mean Masks?" in desk.attempt(xlsx(sheets), "--sheet", "Mask").err


FAR_CELL = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>'
REFUSED = {
    "has no rows": b"",
    "has no rows. Give": "id,title\n",
    ":3: error: a quotation mark": 'id,title\n1,Cup\n2,"Bowl\n3,Kite\n',
    "is a PDF": b"%PDF-1.4\n",
    "is a web page": "<html><body><table></table></body></html>",
    "is JSON": '[{"id": 1}]',
    "is XML of a kind": "<?xml version='1.0'?><things/>",
    "is not a workbook": xlsx({"List": WESTERN})[:200],
    "limit of 2,000 columns": ",".join("x" * (limits.COLUMNS + 1)),
    "columns. Delete any stray": xlsx({"List": WESTERN}, FAR_CELL),
    "limit of 2,000,000 rows": ods(WESTERN, 'table:number-rows-repeated="900000000"'),
    "characters": "id,title\n1," + "x" * (limits.CELL_CHARACTERS + 1),
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_cannot_be_read_is_refused_in_words_and_changes_nothing(desk, message):
    before = desk.snapshot()
    run = desk.attempt(REFUSED[message])
    assert run.code == 1
    assert message in run.err
    assert desk.snapshot() == before


def test_numbers_keep_the_zeros_that_their_format_shows_and_are_not_rounded(desk):
    numbers = [(435, "000000"), 435, (1985.1, "0.00"), 1985.1, (12, '"A"\\-0000'), (7.125, "0.00")]
    rows = [[number, "Cup", (12.5, '0"cm"')] for number in [*numbers, (0.5, "0%")]]
    desk.take(xlsx({"Cover": [["Read me"]], "List": [["id", "Title", "Size"], *rows]}))
    assert desk.stored().keys() == {"000435", "435", "1985.10", "1985.1", "A-0012", "7.125", "0.5"}
    assert desk.texts("435", "Dimensions") == ["12.5cm"]
