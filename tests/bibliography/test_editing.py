import pytest

from dmsite.bibliography.checks import missing_fields
from dmsite.bibliography.editing import (
    add_entry,
    change_entry,
    delete_entry,
    entry_from_form,
    form_values,
    revision,
)
from dmsite.problems import InputError
from tests.bibliography.helpers import MIXED, bring, shelf_bytes, stored
from tests.support.projects import record


def test_an_entry_is_added_changed_and_deleted(museum):
    values = {"author": "柳 太郎; {Tin & Lead}", "title": "<b>50%\0", "note": "x", "year": " "}
    add_entry(museum.project, entry_from_form("a", "book", values, private=["note"]))
    entry = stored(museum)["a"]
    assert (entry.get("author"), entry.title) == ("柳 太郎; Tin & Lead", "<b>50%")
    assert (missing_fields(entry), entry.fields["note"].public) == (["publisher", "year"], False)
    change_entry(museum.project, "a", revision(entry), entry_from_form("b", "misc", values))
    assert [(e.key, e.type) for e in stored(museum).values()] == [("b", "misc")]
    delete_entry(museum.project, "b", revision(stored(museum)["b"]))
    assert not stored(museum)


def test_saving_a_form_unchanged_changes_no_byte(museum):
    bring(museum, MIXED)
    before = shelf_bytes(museum)
    for key, entry in stored(museum).items():
        again = entry_from_form(key, entry.type, form_values(entry))
        change_entry(museum.project, key, revision(entry), again)
    assert shelf_bytes(museum) == before


def test_a_stale_form_or_a_taken_key_is_refused(museum):
    bring(museum, MIXED)
    old = stored(museum)["ash"]
    bring(museum, "@article{ash, year=1976}")
    with pytest.raises(InputError, match="has been changed"):
        change_entry(museum.project, "ash", revision(old), old)
    with pytest.raises(InputError, match="is taken"):
        add_entry(museum.project, old)
    assert stored(museum)["ash"].year == "1976"


def test_a_cited_entry_is_not_deleted_and_each_citation_is_named(museum):
    bring(museum, MIXED)
    museum.records(record("1", description='<Cites ref="toys"/>'))
    museum.write("content/stories/a.md", "# A\n\nSee [@toys, p. 3], not [@toys2].")
    with pytest.raises(InputError) as refused:
        delete_entry(museum.project, "toys", revision(stored(museum)["toys"]))
    files = [problem.file.split("/")[1] for problem in refused.value.problems]
    assert files == ["bibliography", "objects", "stories"]
    assert "toys" in stored(museum)


def test_a_form_names_all_its_faults():
    with pytest.raises(InputError) as refused:
        entry_from_form("", "a b", {"c d": "e"})
    assert len(refused.value.problems) == 3
