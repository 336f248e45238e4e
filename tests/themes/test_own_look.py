"""A museum's own themes, settings, styles and blocks."""

import re

import pytest

from tests.support.projects import REPOSITORY, dmsite, record
from tests.themes.sites import THEMES


def test_themes_are_listed_outside_a_project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = dmsite("themes")
    assert run.code == 0
    assert [line.split()[0] for line in run.out.splitlines()] == THEMES


@pytest.mark.parametrize(
    "words", ["-C DIR themes new ours", "themes -C DIR new ours", "themes new ours -C DIR"]
)
def test_the_folder_may_be_named_anywhere(museum, words):
    assert dmsite(*(museum.root if word == "DIR" else word for word in words.split())).code == 0
    listed = dmsite("themes", "-C", museum.root).out
    assert re.search(r"^ours +Your own, from gallery", listed, re.MULTILINE)
    assert re.search(r"^gallery .*\(in use: main\)", listed, re.MULTILINE)


@pytest.mark.parametrize("name", ["../up", "a/b", "", ".hidden", "CON", "Night", "a b", "a" * 99])
def test_a_bad_or_taken_name_is_refused(museum, name):
    run = museum.run("themes", "new", name)
    assert (run.code, ": error: " in run.err) == (1, True)
    assert not (museum.root / "themes").exists()


def test_a_theme_is_never_overwritten(museum):
    kept = museum.write("themes/ours/theme.css", "kept")
    assert museum.run("themes", "new", "ours").code == 1
    assert kept.read_text(encoding="utf-8") == "kept"


def test_an_unknown_parent_gets_a_suggestion(museum):
    run = museum.run("themes", "new", "ours", "--parent", "nigth")
    assert (run.code, "night" in run.err) == (1, True)


@pytest.mark.slow
@pytest.mark.parametrize("parent", THEMES)
def test_a_fresh_child_builds_its_parents_pages(museum, parent):
    museum.records(record("1")).build("--theme", parent)
    page, css = museum.page("objects/1.html"), museum.page("assets/site.css")
    museum.run("themes", "new", "ours", "--parent", parent)
    assert "warning" not in museum.build("--theme", "ours").err
    assert museum.page("objects/1.html") == page
    assert museum.page("assets/site.css").startswith(css)


@pytest.mark.slow
@pytest.mark.parametrize("theme", THEMES)
def test_settings_and_one_block_change_any_theme(museum, theme):
    museum.picture("logo.png")
    museum.write("content/ours.css", "/* a */ h1 { color: teal } /* b */\n@import 'x.css';\n")
    block = "{% block label %}{{ super() }}<p>Ask about {{ object.id }}</p>{% endblock %}"
    museum.write("templates/object.html", '{% extends "object.html" %}' + block)
    museum.records(record("1")).settings(
        f'theme = "{theme}"\nlogo = "logo.png"\naccent = "#ff0"\ncss = "ours.css"\n'
        'navigation = ["search", "objects"]\nfooter = "Open **daily**"\n'
        'links = [{ label = "Shop", href = "https://shop.example/" }]'
    ).build()
    page, css = museum.page("objects/1.html"), museum.page("assets/site.css")
    menu = re.search(r'<nav id="menu".*?</nav>', page, re.DOTALL)[0]
    assert re.findall("<span>(.+)</span>", menu) == ["Search", "All objects", "Shop"]
    assert re.search(r'class="brand"[^>]*><img [^>]*src="\.\./media/', page)
    assert re.search(r"<h1>A thing</h1>.*<p>Ask about 1</p>", page, re.DOTALL)
    assert "Open <strong>daily</strong>" in page
    assert css.startswith("@import 'x.css';")
    assert css.index("--brand: #ff0") < css.index("h1 { color: teal }")


def test_an_override_may_use_the_filters_and_a_misspelt_one_is_reported(museum):
    block = '{% extends "object.html" %}{% block label %}<b>{{ object.title|X }}</b>{% endblock %}'
    museum.records(record("1", "{鍬|くわ}")).write(
        "templates/object.html", block.replace("X", "plain")
    )
    museum.build()
    assert "<b>鍬</b>" in museum.page("objects/1.html")
    museum.write("templates/object.html", block.replace("X", "plian"))
    assert "templates/object.html:1: error: No filter named 'plian'" in museum.run("check").err


def test_a_ground_that_hides_the_text_in_dark_mode_is_reported(museum):
    museum.write("content/ours.css", ":root { --paper: #fff; }")
    run = museum.records(record("1")).settings('css = "ours.css"').run("check")
    assert "content/ours.css: warning: --ink on --paper" in run.err
    assert "dark screens" in run.err


def test_a_section_with_nothing_in_it_is_not_drawn(museum):
    museum.build()
    assert not re.search("<h2|<form|browse/", museum.page("index.html"))


@pytest.mark.slow
def test_the_tree_is_bounded_and_always_leads_to_the_object(museum):
    def collection(id, parent=""):
        inside = f' parent="{parent}"' if parent else ""
        return f'<Collection id="{id}"{inside}><Title>Set {id}</Title></Collection>'

    sets = [collection(f"c{n}") for n in range(45)] + [collection("inner", "c44")]
    homes = [*(f"c{n}" for n in range(44)), "inner"]
    objects = [record(id[0] + id, description=f'<InCollection ref="{id}"/>') for id in homes]
    museum.records(*sets, *objects).build("--theme", "archive")
    tree = museum.page("objects/iinner.html").partition('class="sidebar"')[2].split("</nav>")[0]
    assert tree.count("<a ") == 12 + 2 + 1
    assert re.search(r'Set c44</a><ul>\s*<li><a [^>]*aria-current="true">Set inner', tree)
    assert "browse/collections.html" in tree


def test_every_block_and_token_is_documented():
    manual = (REPOSITORY / "docs/themes.md").read_text(encoding="utf-8")
    files = [REPOSITORY / f"templates/{name}.html" for name in ("base", "home", "object", "list")]
    files.append(REPOSITORY / "templates/styles/base/0-tokens.css")
    source = "".join(path.read_text(encoding="utf-8") for path in files)
    names = re.findall(r"(?<={% block )\w+|--[\w-]+(?=:)", source)
    assert [name for name in names if f"`{name}`" not in manual] == []
