"""What a museum stored in format 1 opens whole, and its pages stay where they are.

`format_1/` and the files beside it are frozen: add to them, and change nothing in them.
"""

import inspect
import json
import shutil
from pathlib import Path

import pytest

import dmsite
from tests.support.links import broken_links
from tests.support.projects import Museum
from tests.test_docs import commands

HERE = Path(__file__).parent


def frozen(name):
    return (HERE / name).read_text(encoding="utf-8").splitlines()


def copy_in(folder):
    return Museum(shutil.copytree(HERE / "format_1", folder / "mill"))


def stored(museum):
    return {p: p.read_bytes() for p in (museum.root / "content").rglob("*") if p.is_file()}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    museum = copy_in(tmp_path_factory.mktemp("contract"))
    museum.build("--strict")
    return museum


@pytest.fixture
def mill(tmp_path):
    return copy_in(tmp_path)


def test_every_address_stays(built):
    assert set(frozen("addresses.txt")) - built.published().keys() == set()
    assert broken_links(built.site) == []


def test_every_value_is_read_as_it_was(built):
    rows = built.exported()
    expected = [json.loads(line) for line in frozen("objects.jsonl")]
    assert [{key: rows[row["id"]][key] for key in row} for row in expected] == expected
    assert len(rows) == len(expected)
    assert [path for path, data in built.published().items() if b"secret" in data] == []


@pytest.mark.parametrize(
    ("path", "texts"),
    {
        "index.html": ["7 things to see", "Rooms", "Open on <em>Sundays</em>", "Visit us"],
        "assets/site.css": ["--radius: 0.77rem", "letter-spacing: 0.01em", "#0b6e4f"],
        "objects/1990.4.html": [
            "Search: Water ladle, Unknown woodworker, in main",
            "Capacity in litres",
            'content="Physical Object"',
            'content="Called Shaku"',
            "An invented book of ladles",
            "stories/wash-day.html",
        ],
        "stories/wash-day.html": ["Worn smooth.", "The seam.", "p. 12", "af-r-14_iqsu42zxdg.html"],
        "kids/objects/1990.4.html": ["<h1>A cup on a stick</h1>", "A stitch of bark."],
        "kids/stories/wash-day.html": ["Splash!"],
        "easy/objects/1990.4.html": ["Big spoon"],
        "ja/objects/1990.4.html": ["<rt>ひしゃく</rt>", "容量（リットル）"],
        "ja/pages/about.html": ["この家について"],
    }.items(),
)
def test_settings_themes_crosswalks_and_writings_take_effect(built, path, texts):
    assert [text for text in texts if text not in built.page(path)] == []


def test_the_mapping_and_the_last_import_are_still_understood(mill):
    before, table = stored(mill), mill.root / "tools.csv"
    assert "0 new, 0 changed, 5 unchanged" in mill.run("import", table).out
    assert stored(mill) == before
    table.write_bytes(table.read_bytes().replace(b"Sieve", b"Riddle"))
    assert "warning" not in mill.run("import", table).err
    assert mill.exported()["A.1"]["title"] == "Riddle"


@pytest.mark.parametrize("command", [["build"], ["check"], ["export", "jsonl"]])
@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("content/site.toml", "format = 1", "format = 999\nunheard_of = true"),
        ("content/objects/kitchen.xml", "exhibition:1", "exhibition:999"),
    ],
)
def test_a_newer_format_is_refused(mill, command, file, old, new):
    mill.write(file, (mill.root / file).read_text(encoding="utf-8").replace(old, new))
    run = mill.run(*command)
    assert run.code == 1
    [problem] = [line for line in run.err.splitlines() if ": error: " in line]
    assert problem.startswith(f"{file}:")
    assert "Install a newer dmsite." in problem
    assert not mill.site.exists()


def test_a_project_of_a_newer_format_is_not_written_to(mill):
    mill.settings("format = 999")
    before = stored(mill)
    for command in (["import", mill.root / "tools.csv"], ["seal"]):
        assert "Install a newer dmsite." in mill.run(*command).err
    assert stored(mill) == before


def interface():
    for name, command in commands():
        options = (option for parameter in command.params for option in parameter.opts)
        yield from (f"{name} {option}" for option in options if option.startswith("-"))
    for name in dmsite.__all__:
        if name != "InputError":
            parameters = inspect.signature(getattr(dmsite, name)).parameters
            yield from (f"dmsite.{name}({parameter})" for parameter in parameters)


def test_every_option_and_python_name_stays():
    assert set(frozen("interface.txt")) - set(interface()) == set()
