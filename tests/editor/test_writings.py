"""Stories, pages and references."""

import pytest

from tests.editor.examples import new_sheet, node
from tests.editor.running import fetch
from tests.support.projects import record

STORY = "---\n# Checked in May.\nTitle:  Tops\norder: 2\n---\n\nThey spin.\n"


def paper(body="Words.", **rest):
    return {"kind": "story", "settings": {"title": "New Year: toys"}, "body": body, **rest}


def test_a_new_story_is_named_after_its_title_and_readers(editor, museum):
    saved = editor("save_writing", paper=paper(readers=".ja.kids"))
    assert (saved["file"], saved["body"]) == ("new-year-toys.ja.kids.md", "Words.\n")
    assert [(w["title"], w["lang"], w["priority"]) for w in editor("list_writings")] == [
        ("New Year: toys", "ja", 1)
    ]
    assert editor.ask("save_writing", paper=paper(readers=".ja.kids")).faults == [
        ("name_taken", "name")
    ]


def test_a_save_keeps_the_comments_and_line_ends_of_the_front_matter(editor, museum):
    path = museum.write("content/stories/tops.md", STORY.replace("\n", "\r\n"))
    opened = editor("open_writing", kind="story", file="tops.md")
    opened["settings"] |= {"order": "", "summary": '"Round" and "round"'}
    assert editor("save_writing", paper=opened)["settings"]["summary"] == '"Round" and "round"'
    assert path.read_bytes().startswith(b"---\r\n# Checked in May.\r\nTitle:  Tops\r\nsummary: ")


def test_a_story_that_names_nothing_real_is_refused_at_its_line(editor, museum):
    reply = editor.ask("save_writing", paper=paper("One.\n\n::object 404\n"))
    assert (reply.faults, reply.json["faults"][0]["values"]["line"]) == ([("at_line", "body")], "3")
    assert editor("list_writings") == []


def test_a_story_changed_on_disk_is_a_conflict(editor, museum):
    path = museum.write("content/stories/tops.md", STORY)
    opened = editor("open_writing", kind="story", file="tops.md")
    museum.write("content/stories/tops.md", f"{STORY}More.\n")
    assert editor.ask("save_writing", paper=opened).status == 409
    assert path.read_text("utf-8").endswith("More.\n")


def test_a_deleted_story_comes_back(editor, museum):
    path = museum.write("content/stories/tops.md", STORY)
    revision = editor("open_writing", kind="story", file="tops.md")["revision"]
    name = editor("delete_writing", kind="story", file="tops.md", revision=revision)
    assert not path.exists()
    editor("restore", name=name)
    assert path.read_text("utf-8") == STORY


@pytest.mark.slow
def test_the_preview_places_objects_but_no_private_one(editor, museum):
    museum.records(record("1", "Kite"), record("2", "Secret", attributes='public="false"'))
    address = editor("preview_writing", paper=paper("::object 1\n\n::object 2"), edition="main")
    page = fetch(address).data.decode()
    assert ("Kite" in page, "Secret" in page) == (True, False)


@pytest.mark.slow
def test_work_that_is_not_valid_yet_can_be_previewed(editor):
    wrong = node("Place", "Pole", lat="x"), node("Date", "soon", to="y"), node("Period", to="z")
    missing = node("Related", ref="9"), node("Resource", src="../gone.jpg"), node("Cites", ref="k")
    address = editor("preview_record", sheet=new_sheet("", *wrong, *missing), edition="main")
    assert b"Pole" in fetch(address).data
    half_typed = paper("Start.\n\n::pair 1\n\n::obj\n\n[a](bad:x) [@k] ![](no.png) <!--")
    assert b"Start." in fetch(editor("preview_writing", paper=half_typed, edition="main")).data


def test_a_reference_is_added_changed_deleted_and_brought_back(editor, museum):
    values = {"author": "Émery, Anne", "title": "Tops", "year": "1990", "publisher": "Folk Press"}
    slip = editor("save_reference", slip={"values": values})
    assert editor("save_reference", slip={"values": values})["key"] == "emery1990-2"
    changed = editor("save_reference", slip=slip | {"values": values | {"title": "Kites"}})
    assert editor.ask("save_reference", slip=slip).status == 409
    name = editor("delete_reference", key="emery1990", revision=changed["revision"])
    assert editor("find_references", query="kites")["total"] == 0
    editor("restore", name=name)
    assert "Kites" in museum.run("export", "bibtex").out


def test_a_cited_reference_is_not_deleted(editor, museum):
    slip = editor("save_reference", slip={"key": "k", "values": {"title": "Tops"}})
    museum.records(record("1", description='<Cites ref="k"/>'))
    reply = editor.ask("delete_reference", key="k", revision=slip["revision"])
    assert (reply.json["problems"][0]["screen"], editor("list_deleted")) == (["object", "1"], [])
