import shutil

from tests.editor.examples import delete, new_sheet, retitle
from tests.support.projects import record

TOYS = '<Collection id="toys"><Title>Toys</Title><Cover ref="1"/></Collection>'
TOPS = '<Collection id="tops" parent="toys"><Title>Tops</Title></Collection>'
MEMBER = '<InCollection ref="toys"/>'


def stock(museum):
    museum.records(
        "<!-- First. -->", record("1", description=MEMBER), "<!-- Last. -->", record("3")
    )
    museum.records(record("2", description=f'{MEMBER}<Related ref="1"/>'), TOYS, TOPS, file="b.xml")
    return {path: path.read_bytes() for path in museum.project.objects.iterdir()}


def test_deleting_takes_the_links_along_and_undoing_gives_the_same_bytes(editor, museum):
    before = stock(museum)
    name = delete(editor, "1").json
    assert list(museum.exported()) == ["2", "3"]
    shutil.rmtree(museum.project.cache)
    assert [item["id"] for item in editor("list_deleted")] == ["1"]
    editor("restore", name=name)
    assert {path: path.read_bytes() for path in before} == before
    assert editor("list_deleted") == []


def test_undoing_keeps_what_was_edited_meanwhile(editor, museum):
    stock(museum)
    name = delete(editor, "toys", "collection").json
    assert museum.exported()["2"]["collections"] == []
    retitle(editor, "1", "One")
    retitle(editor, "2", "Two")
    editor("restore", name=name)
    rows = museum.exported()
    assert [(rows[id]["title"], rows[id]["collections"]) for id in "12"] == [
        ("One", ["toys"]),
        ("Two", ["toys"]),
    ]
    assert editor("open_record", kind="collection", id="tops")["parent"] == "toys"


def test_a_record_comes_back_without_links_to_what_has_gone_since(editor, museum):
    stock(museum)
    name = delete(editor, "2").json
    delete(editor, "1")
    editor("restore", name=name)
    assert list(museum.exported()) == ["2", "3"]


def test_undoing_never_makes_two_of_one_number(editor, museum):
    stock(museum)
    name = delete(editor, "3").json
    editor("save_record", sheet=new_sheet("3"))
    assert editor.ask("restore", name=name).faults == [("restore_taken", "")]


def test_a_file_of_one_record_can_be_edited_deleted_and_restored(editor, museum):
    alone = record("1", attributes='xmlns="urn:dmsite:exhibition:1"')
    museum.write("content/objects/one.xml", alone)
    retitle(editor, "1", "Alone")
    name = delete(editor, "1").json
    assert museum.exported() == {}
    editor("restore", name=name)
    assert museum.exported()["1"]["title"] == "Alone"


def test_an_object_in_a_story_is_not_deleted(editor, museum):
    museum.records(record("1")).write("content/stories/tops.md", "# Spinning\n\n::object 1\n")
    assert delete(editor, "1").json["faults"][0]["values"] == {"title": "Spinning"}
    assert list(museum.exported()) == ["1"]


def test_a_record_that_changed_on_disk_is_not_deleted(editor, museum):
    museum.records(record("1"))
    reply = editor.ask("delete_record", kind="object", id="1", revision="old", language="en")
    assert (reply.status, list(museum.exported())) == (409, ["1"])
