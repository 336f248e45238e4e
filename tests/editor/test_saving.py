"""A save changes what the curator changed, and nothing else."""

import os
import shutil

import pytest

from tests.editor.examples import first, new_sheet, node, retitle
from tests.support.projects import REPOSITORY, record

HANDWRITTEN = """<?xml version='1.0' encoding='{encoding}'?>
<!-- Kept by hand. <dm:ContentData id="ghost"> -->
<dm:Exhibition xmlns:dm='urn:dmsite:exhibition:1'   xmlns:x='urn:x' xml:lang='ja'>
\t<dm:ContentData  id='1' ><dm:Content><dm:Overview>
\t\t<dm:Title><![CDATA[</dm:ContentData>]]>&#x58FA;</dm:Title></dm:Overview></dm:Content>
\t</dm:ContentData>
\t<dm:ContentData id="2">
\t\t<!-- Ask the donor. -->
\t\t<dm:Content><dm:Overview><dm:Title>石臼</dm:Title></dm:Overview>
\t\t<dm:Description><dm:Explanation>
\t\t\tOne.

\t\t\tTwo.
\t\t</dm:Explanation></dm:Description></dm:Content>
\t\t<dm:FreeArea><x:Collection of="a&gt;b">Some <x:b>mixed</x:b> text</x:Collection></dm:FreeArea>
\t</dm:ContentData>
\t<dm:Collection id='c'  ><dm:Title>Tools</dm:Title></dm:Collection >
</dm:Exhibition>"""


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("declared", "codec"),
    [("UTF-8", "utf-8"), ("UTF-8", "utf-8-sig"), ("UTF-16", "utf-16"), ("Shift_JIS", "shift_jis")],
)
def test_every_other_byte_of_the_file_is_kept(editor, museum, declared, codec, newline):
    text = HANDWRITTEN.format(encoding=declared).replace("\n", newline)
    path = museum.write("content/objects/old.xml", text.encode(codec))
    retitle(editor, "2", "碾き臼 <&>")
    assert path.read_bytes() == text.replace("石臼", "碾き臼 &lt;&amp;&gt;").encode(codec)


def test_a_letter_that_the_encoding_lacks_is_kept(editor, museum):
    text = HANDWRITTEN.format(encoding="Shift_JIS")
    museum.write("content/objects/old.xml", text.encode("shift_jis"))
    assert first(retitle(editor, "2", "𠮷 é"), "Title")["text"] == "𠮷 é"


@pytest.mark.slow
def test_saving_the_sample_unchanged_changes_no_file(editor, museum):
    for folder in ("objects", "bibliography"):
        shutil.copytree(REPOSITORY / "content" / folder, museum.root / "content" / folder)
    before = {path: path.read_bytes() for path in museum.project.objects.iterdir()}
    for kind in ("object", "collection"):
        cards = editor("find_records", kind=kind, language="en")["cards"]
        assert cards
        for card in cards:
            editor("save_record", sheet=editor("open_record", kind=kind, id=card["id"]))
    assert {path: path.read_bytes() for path in before} == before


def test_a_new_record_is_tidy_and_names_its_languages(editor, museum):
    nodes = (
        node("Title", "こま", lang="ja", priority=1),
        node("Place", "Kyoto", lat="35", lon="135"),
    )
    editor("save_record", sheet=new_sheet(" A  1 ", *nodes))
    editor("save_record", sheet=new_sheet("c", kind="collection"))
    assert (museum.project.objects / "added-1.xml").read_text("utf-8").splitlines()[2:] == [
        '  <ContentData id="A 1" xml:lang="en">',
        "    <Content>",
        "      <Overview>",
        '        <Title xml:lang="en">A thing</Title>',
        '        <Title xml:lang="ja" priority="1">こま</Title>',
        "      </Overview>",
        "      <Description>",
        '        <Place xml:lang="en" lat="35" lon="135">Kyoto</Place>',
        "      </Description>",
        "    </Content>",
        "  </ContentData>",
        '  <Collection id="c" xml:lang="en">',
        '    <Title xml:lang="en">A thing</Title>',
        "  </Collection>",
        "</Exhibition>",
    ]
    assert museum.run("check").code == 0


def test_a_new_text_is_marked_with_the_language_of_its_script(editor):
    nodes = node("Abstract", "まわして遊ぶ"), node("Material", "Wood"), node("Material", "うるし")
    saved = editor("save_record", sheet=new_sheet("1", *nodes))
    assert [each["lang"] for each in saved["nodes"]] == ["en", "ja", "en", "en"]


def test_a_record_changed_on_disk_is_a_conflict(editor, museum):
    museum.records(record("1", "Old"))
    sheet = editor("open_record", kind="object", id="1")
    museum.records(record("1", "New"))
    reply = editor.ask("save_record", sheet=sheet)
    assert (reply.status, first(reply.json["current"], "Title")["text"]) == (409, "New")
    assert museum.exported()["1"]["title"] == "New"


def test_a_record_deleted_on_disk_is_a_conflict(editor, museum):
    museum.records(record("1"))
    sheet = editor("open_record", kind="object", id="1")
    museum.records(record("2"))
    reply = editor.ask("save_record", sheet=sheet)
    assert (reply.status, reply.json["current"]) == (409, None)


def test_a_change_to_its_neighbour_is_no_conflict(editor, museum):
    museum.records(record("1"), record("2"))
    sheet = editor("open_record", kind="object", id="1")
    first(sheet, "Title")["text"] = "Mine"
    retitle(editor, "2", "Theirs")
    editor("save_record", sheet=sheet)
    assert [row["title"] for row in museum.exported().values()] == ["Mine", "Theirs"]


def test_a_full_disk_leaves_the_old_file(editor, museum, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    museum.records(record("1", "Old"))
    sheet = editor("open_record", kind="object", id="1")
    first(sheet, "Title")["text"] = "New"
    monkeypatch.setattr(os, "fsync", full)
    assert "disk is full" in editor.ask("save_record", sheet=sheet).json["problems"][0]["message"]
    assert [path.name for path in museum.project.objects.iterdir()] == ["objects.xml"]
    assert museum.exported()["1"]["title"] == "Old"


def test_every_fault_comes_at_its_field_and_nothing_is_written(editor, museum):
    museum.records(record("1"))
    nodes = [node("Place", "Pole", lat="91"), node("Related", ref="9"), node("LastUpdated", "soon")]
    reply = editor.ask("save_record", sheet={"kind": "object", "id": "1", "nodes": nodes})
    assert reply.faults == [
        ("id_taken", "id"),
        ("title_required", "Title"),
        ("give_range", "Place@lat"),
        ("give_date", "LastUpdated"),
        ("no_such_record", "Related@ref"),
    ]
    assert [path.name for path in museum.project.objects.iterdir()] == ["objects.xml"]


def test_a_collection_cannot_be_put_inside_itself(editor):
    outer = editor("save_record", sheet=new_sheet("outer", kind="collection"))
    editor("save_record", sheet=new_sheet("inner", kind="collection", parent="outer"))
    reply = editor.ask("save_record", sheet=outer | {"parent": "inner"})
    assert reply.faults == [("inside_itself", "parent")]


def test_a_number_can_change_only_while_nothing_names_it(editor, museum):
    museum.records(record("1", description='<Related ref="2"/>'), record("2"))
    named, naming = (editor("open_record", kind="object", id=id) for id in "21")
    assert editor.ask("save_record", sheet=named | {"id": "3"}).faults == [("id_in_use", "id")]
    editor("save_record", sheet=naming | {"id": "3"})
    assert list(museum.exported()) == ["2", "3"]


def test_ordering_pictures_changes_the_privacy_of_none(editor, museum):
    hidden = '<Description public="false"><Resource src="secret.jpg"/></Description>'
    shown = '<Resource src="a.jpg"/><Resource src="b.jpg"/>'
    museum.records(record("1", description=shown).replace("</Content>", f"{hidden}</Content>"))
    sheet = editor("open_record", kind="object", id="1")
    title, a, b, secret = sheet["nodes"]
    saved = editor("save_record", sheet=sheet | {"nodes": [title, secret, b, a]})
    assert [each["attributes"].get("src") for each in saved["nodes"]][1:] == [
        "b.jpg",
        "a.jpg",
        "secret.jpg",
    ]
    assert museum.exported()["1"]["media"] == ["b.jpg", "a.jpg"]


def test_control_characters_never_reach_the_file(editor, museum):
    museum.records(record("1"))
    assert first(retitle(editor, "1", "Bell\x07\x00 tower"), "Title")["text"] == "Bell tower"
