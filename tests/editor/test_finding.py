import pytest

from dmsite.editor.records import index
from tests.support.projects import record


def found(editor, query="", **rest):
    result = editor("find_records", kind="object", language="en", query=query, **rest)
    return [card["id"] for card in result["cards"]]


@pytest.mark.parametrize(
    ("query", "ids"),
    [
        ("", ["2", "10", "A.1"]),
        ("general", ["10", "2"]),
        ("ﾐﾝｸﾞ", ["A.1"]),
        ("民具", ["A.1"]),
        ("a.1", ["A.1"]),
        ("okeeffe 10", ["10"]),
        ("nothing", []),
    ],
)
def test_search_ignores_case_width_and_accents_and_puts_titles_first(editor, museum, query, ids):
    museum.records(
        record("A.1", "{民具|みんぐ}", attributes='public="false"'),
        record("10", "Le Général O'Keeffe"),
        record("2", "Hat", "<Usage>Worn by a general</Usage>"),
    )
    assert found(editor, query) == ids


def test_a_long_list_comes_a_page_at_a_time(editor, museum):
    museum.records(*(record(str(number)) for number in range(50)))
    assert (len(found(editor)), found(editor, start=48)) == (48, ["48", "49"])


def test_a_broken_file_is_named_and_the_rest_are_listed(editor, museum):
    museum.records(record("1")).write("content/objects/bad.xml", "<Exhibition")
    result = editor("find_records", kind="object", language="en")
    assert (result["total"], result["problems"][0]["file"]) == (1, "content/objects/bad.xml")


def test_only_files_that_changed_are_read_again_even_after_a_restart(museum, monkeypatch):
    museum.records(record("1"), file="a.xml").records(record("2"), file="b.xml")
    index.Index(museum.project).current()
    museum.records(record("3"), file="b.xml")
    read, real = [], index.read_bytes
    monkeypatch.setattr(index, "read_bytes", lambda p, s: read.append(p.name) or real(p, s))
    assert list(index.Index(museum.project).current().of["object"]) == ["1", "3"]
    assert read == ["b.xml"]
