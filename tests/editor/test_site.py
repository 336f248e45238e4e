"""Settings, the to-do list and the build."""

import io
import zipfile

import pytest

from tests.editor.running import fetch
from tests.support.projects import record

KIDS = '[editions.kids]  # For schools.\npriorities = [1, 0]\ntheme = "kids"'


def settings(museum):
    return (museum.project.content / "site.toml").read_text("utf-8")


def test_a_setting_changes_and_the_rest_of_the_file_stays(editor, museum):
    museum.settings(KIDS)
    changes = [
        {"key": "theme", "value": "night"},
        {"key": "objects", "value": "all", "edition": "kids"},
        {"key": "title", "value": "民具館", "language": "ja", "was": ""},
    ]
    editor("add_edition", language="ja", children=False)
    main, kids, ja = editor("change_settings", changes=changes)["editions"]
    assert (main["title"], ja["title"], ja["theme"]) == ("Test Museum", "民具館", "night")
    assert (kids["theme"], kids["only_written"]) == ("kids", False)
    assert KIDS in settings(museum)


def test_wrong_or_overtaken_settings_are_not_written(editor, museum):
    before = settings(museum)
    wrong = [{"key": key, "value": "none"} for key in ("base_url", "accent", "theme")]
    assert [place for _, place in editor.ask("change_settings", changes=wrong).faults] == [
        "base_url",
        "accent",
        "theme",
    ]
    stale = {"key": "title", "value": "Mine", "language": "en", "was": "Older"}
    assert editor.ask("change_settings", changes=[stale]).status == 409
    assert editor.ask("add_edition", language="en", children=False).status == 422
    assert settings(museum) == before


@pytest.mark.slow
def test_the_to_do_list_leads_to_the_objects_that_lack_something(editor, museum):
    museum.settings(KIDS).picture("a.png")
    museum.records(
        record("1", description='<Resource src="a.png"/>'),
        record("2", overview='<Title priority="1">Top</Title>'),
    )
    editor("start_work", task="check")
    lacking = {}
    for number, gap in enumerate(editor.finished("check")["result"]):
        cards = editor("find_records", kind="object", language="en", gap=number)["cards"]
        lacking[gap["lacking"]] = [card["id"] for card in cards]
    assert lacking == {"children's text": ["1"], "alt text": ["1"], "picture": ["2"]}


@pytest.mark.slow
def test_a_built_site_can_be_opened_and_downloaded(editor, museum):
    museum.settings(KIDS).records(record("1", "Kite"))
    assert editor("built_editions") == {}
    assert fetch(f"{editor.origin}/site.zip?token={editor.token}").status == 422
    editor("start_work", task="build")
    assert editor.finished("build")["result"]["files"] > 0
    built = editor("built_editions")
    assert (list(built), b"Kite" in fetch(built["main"]).data) == (["main"], True)
    packed = zipfile.ZipFile(
        io.BytesIO(fetch(f"{editor.origin}/site.zip?token={editor.token}").data)
    )
    assert packed.read("objects/1.html") == (museum.site / "objects/1.html").read_bytes()


@pytest.mark.slow
def test_a_failed_build_points_at_the_record(editor, museum):
    museum.records(record("1"), record("2", description='<Related ref="9"/>'), record("3"))
    editor("start_work", task="build")
    work = editor.finished("build")
    assert (work["result"], work["problems"][0]["screen"]) == (None, ["object", "2"])
