import shutil

import pytest

from tests.support.links import broken_links
from tests.support.projects import Museum, record

EDITIONS = """
[editions.kids]
priorities = [1, 0]
[editions.ja]
language = "ja"
[editions.ja-kids]
language = "ja"
priorities = [1, 0]
"""
RATTLE = record(
    "rattle",
    "Gourd idiophone",
    overview='<Title priority="1">A shaker</Title><Title priority="7">Seventh audience</Title>'
    '<Title xml:lang="ja" priority="1">がらがら</Title><Abstract>Dried and seeded</Abstract>',
    description="<Explanation>Organologically plain.</Explanation>"
    '<Explanation priority="1">Shake it!</Explanation>'
    '<Material xml:lang="fr">Calebasse</Material>'
    '<Provenance public="false">Hushed donor</Provenance><Related ref="drum"/>'
    '<Related ref="hidden-id"/><InCollection ref="vault-id"/>',
)


def holds(museum, words):
    return [path for path, data in museum.published().items() if words.encode() in data]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    museum = Museum(tmp_path_factory.mktemp("editions")).settings(EDITIONS)
    museum.records(
        RATTLE,
        record("drum", "Frame drum"),
        record("hidden-id", "Hushed object", attributes='public="false"'),
        '<Collection id="vault-id" public="false"><Title>Hushed room</Title></Collection>',
    )
    museum.build("--base-url", "https://museum.example/")
    return museum


def test_children_get_their_text_and_fall_back_to_the_general_one(built):
    page = built.page("kids/objects/rattle.html")
    assert all(words in page for words in ("A shaker", "Shake it!", "Dried and seeded"))
    assert "Organologically" not in page
    assert "Shake it!" not in built.page("objects/rattle.html")


def test_the_language_comes_before_the_priority(built):
    assert "がらがら" in built.page("ja-kids/objects/rattle.html")
    assert '<span lang="en">Gourd idiophone</span>' in built.page("ja/objects/rattle.html")


def test_a_text_in_another_language_says_so(built):
    assert '<span lang="fr">Calebasse</span>' in built.page("objects/rattle.html")


@pytest.mark.parametrize("words", ["Seventh", "seventh", "Hushed", "hush", "hidden-id", "vault-id"])
def test_what_is_private_or_for_no_edition_is_in_no_byte(built, words):
    assert holds(built, words) == []


def test_a_childrens_edition_holds_only_what_is_written_for_it(built):
    assert [path.name for path in (built.site / "kids/objects").iterdir()] == ["rattle.html"]
    assert broken_links(built.site) == []


def test_editions_link_to_the_same_object_or_else_home(built):
    assert 'href="../kids/objects/rattle.html"' in built.page("objects/rattle.html")
    assert 'href="../../objects/rattle.html"' in built.page("kids/objects/rattle.html")
    assert 'href="../kids/index.html"' in built.page("objects/drum.html")


def test_an_edition_alone_is_at_the_root_without_the_text_it_replaces(museum):
    museum.settings(EDITIONS).records(RATTLE.split("<Related")[0] + RATTLE.rpartition("/>")[2])
    museum.build()
    museum.build("--edition", "kids")
    assert "A shaker" in museum.page("objects/rattle.html")
    assert not (museum.site / "kids").exists()
    assert holds(museum, "diophon") == holds(museum, "rganolog") == []
    assert broken_links(museum.site) == []


def test_an_empty_edition_is_left_out_unless_asked_for(museum):
    museum.settings("[editions.kids]\npriorities = [1, 0]").records(record("a"))
    assert "note: the edition “kids” is left out" in museum.build("--strict").err
    assert not (museum.site / "kids").exists()
    asked = museum.run("build", "--edition", "kids")
    assert asked.code == 1
    assert 'objects = "all"' in asked.err
    museum.settings('[editions.kids]\npriorities = [1, 0]\nobjects = "all"').build()
    assert (museum.site / "kids/objects/a.html").is_file()


def test_an_unknown_edition_gets_a_suggestion(museum):
    run = museum.settings(EDITIONS).run("build", "--edition", "kid")
    assert (run.code, "Did you mean kids?" in run.err) == (1, True)


@pytest.mark.slow
def test_media_are_withheld_outside_their_period(museum, monkeypatch):
    period = '<Distribution><Period from="2030-01-01" to="2030-12-31"/></Distribution>'
    museum.records(record("a", description='<Resource src="a.png"/>', rest=period))
    museum.picture("a.png")
    for day, is_shown, turn in (
        (1893455999, False, "2030-01-01"),
        (1893456000, True, "2031-01-01"),
        (1924991999, True, "2031-01-01"),
        (1924992000, False, ""),
    ):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", str(day))
        out = museum.build().out
        assert (museum.site / "media").exists() == is_shown
        assert (f"again on {turn}" in out) == bool(turn)


@pytest.mark.slow
def test_the_published_example_builds_as_it_stands(shared, tmp_path):
    museum = Museum(shutil.copytree(shared / "example", tmp_path / "example"))
    museum.build("--strict")
    assert "A top that hums" in next(museum.site.glob("kids/objects/1985*")).read_text("utf-8")
    for private in ("benefactor", "Q-77", "Unaccessioned", "draft-3"):
        assert holds(museum, private) == []
    assert broken_links(museum.site) == []
    museum.build("--edition", "kids")
    assert holds(museum, "gyroscop") == holds(museum, "Spinning top") == []
