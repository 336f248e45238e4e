import pytest

from tests.editor.examples import JAPANESE, TABLE
from tests.editor.running import fetch
from tests.support.projects import Museum

pytestmark = pytest.mark.slow


@pytest.fixture
def drop(editor, museum):
    museum.settings(JAPANESE)
    name = editor("start_import")
    editor.upload("民具.csv", TABLE, drop=name)
    editor("open_import", name=name)
    return {"name": name, "table": 0}


def targets(table):
    return {column["header"]: column["target"] for column in table["columns"]}


def convert(editor, drop):
    editor("convert", name=drop["name"])
    work = editor.finished("import")
    assert work["result"], work["problems"]
    return work["result"]


def content(museum):
    files = (path for path in museum.project.content.rglob("*") if path.is_file())
    return {path.relative_to(museum.root): path.read_bytes() for path in files}


def test_converting_gives_the_same_files_as_the_command(editor, museum, drop, tmp_path):
    assert not museum.project.objects.exists()
    assert convert(editor, drop)[0]["private"] == ["寄贈者住所"]
    other = Museum(tmp_path).settings(JAPANESE)
    assert other.run("import", other.write("民具.csv", TABLE)).code == 0
    assert content(museum) == content(other)


def test_a_corrected_link_is_previewed_and_saved_in_the_mapping(editor, museum, drop):
    editor("link_columns", **drop, links={"メモ": "Material", "年代": ""})
    page = fetch(editor("preview_row", **drop, row=1, edition="main")).data.decode()
    assert [word in page for word in ("糸車", "材質", "大正", "松本")] == [True, True, False, False]
    convert(editor, drop)
    assert museum.exported()["民-1"]["fields"]["材質"] == ["花崗岩"]
    assert ": 0 new, 0 changed" in museum.run(
        "import", museum.write("x/民具.csv", TABLE)
    ).out.replace(" (", ": ")


def test_a_private_column_stays_private_wherever_it_is_linked(editor, museum, drop):
    for target in ("", "Place"):
        editor("link_columns", **drop, links={"寄贈者住所": target})
    convert(editor, drop)
    assert "松本" not in str(museum.exported())


def test_a_reading_whose_column_becomes_the_number_is_kept_as_a_field(editor, drop):
    linked = targets(editor("link_columns", **drop, links={"資料名": "id"}))
    assert (linked["資料名"], linked["資料番号"], linked["よみ"]) == ("id", "Field", "Field")
    assert targets(editor("guess_again", **drop))["よみ"] == "reading"


def test_every_field_can_be_linked_or_is_refused_in_words(editor, drop):
    for target in editor("open_import", name=drop["name"])["targets"]:
        editor("guess_again", **drop)
        reply = editor.ask("link_columns", **drop, links={"メモ": target["key"]})
        if reply.status == 200:
            assert targets(reply.json)["メモ"] == target["key"]
        else:
            assert reply.faults == [("needs_owner", "")]


def test_photographs_are_matched_by_number_in_the_preview_and_the_import(
    editor, museum, drop, tmp_path
):
    photograph = Museum(tmp_path).picture("a.jpg").read_bytes()
    editor.upload("../写真/民-2.jpg", photograph, drop=drop["name"])
    assert b".webp" in fetch(editor("preview_row", **drop, row=1, edition="main")).data
    convert(editor, drop)
    assert [len(row["media"]) for row in museum.exported().values()] == [0, 1]


def test_photographs_alone_and_bibliographies_need_no_mapping(editor, museum, tmp_path):
    photograph = Museum(tmp_path).picture("a.jpg").read_bytes()
    for name, data in (("bowl.jpg", photograph), ("a.bib", b"@misc{k1, title = {Bowls}}\n")):
        drop = {"name": editor("start_import")}
        editor.upload(name, data, drop=drop["name"])
        assert editor("open_import", **drop)["tables"] == []
        convert(editor, drop)
    assert [row["title"] for row in museum.exported().values()] == ["bowl"]
    assert editor("find_references")["total"] == 1


def test_a_file_that_cannot_be_imported_is_named_and_the_rest_go_on(editor, drop):
    editor.upload("list.json", b'{"a": 1}', drop=drop["name"])
    opened = editor("open_import", name=drop["name"])
    assert ([p["file"] for p in opened["problems"]], len(opened["tables"])) == (["list.json"], 1)
