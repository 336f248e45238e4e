"""The manual covers every command, option and setting, and its examples work."""

import re
import shlex
import tomllib

import msgspec
import pytest
import typer

from dmsite.cli.app import create_app
from dmsite.exports import FORMATS
from dmsite.settings import Settings
from tests.support.projects import REPOSITORY, dmsite

PAGES = {
    path.relative_to(REPOSITORY).as_posix(): path.read_text(encoding="utf-8")
    for path in [REPOSITORY / "README.md", *sorted((REPOSITORY / "docs").glob("*.md"))]
}
ROOT = typer.main.get_command(create_app())


def commands(group=ROOT, prefix=""):
    for name, command in getattr(group, "commands", {}).items():
        yield prefix + name, command
        yield from commands(command, f"{prefix}{name} ")


def keys(kind):
    match kind:
        case msgspec.inspect.StructType(fields=fields):
            for field in fields:
                yield field.encode_name
                yield from keys(field.type)
        case (
            msgspec.inspect.VarTupleType(item_type=inner)
            | msgspec.inspect.DictType(value_type=inner)
        ):
            yield from keys(inner)
        case msgspec.inspect.UnionType(types=options):
            for option in options:
                yield from keys(option)


def blocks(language):
    for page, text in PAGES.items():
        for match in re.finditer(rf"(?ms)^ *```{language}\n(.*?)^ *```", text):
            line = text.count("\n", 0, match.start()) + 1
            yield pytest.param(match[1], id=f"{page}:{line}")


@pytest.mark.parametrize(("name", "command"), dict(commands()).items(), ids=dict(commands()))
def test_every_command_and_option_is_in_the_reference(name, command):
    sections = re.split(r"(?m)^## ", PAGES["docs/commands.md"])
    [section] = [text for text in sections if text.startswith(f"{name.split()[0]}\n")]
    assert f"dmsite {name}" in section
    assert command.help
    options = [option for parameter in command.params for option in parameter.opts]
    assert [o for o in options if o.startswith("--") and o not in section] == []
    assert all(parameter.help for parameter in command.params)


def test_every_export_format_is_in_the_reference():
    assert [name for name in FORMATS if f"`{name}`" not in PAGES["docs/commands.md"]] == []


def test_every_setting_is_in_the_reference():
    named = set(re.findall(r"`\[*(\w+)[.\]`]", PAGES["docs/settings.md"]))
    assert set(keys(msgspec.inspect.type_info(Settings))) - named == set()


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", PAGES[page])
    for target, anchor in re.findall(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)", prose):
        path = (REPOSITORY / page).parent / target if target else REPOSITORY / page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text(encoding="utf-8"))
            names = [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings]
            assert anchor in names, f"{target}#{anchor}"


def test_the_readme_lists_every_page():
    assert [page for page in PAGES if f"({page})" not in PAGES["README.md"]] == ["README.md"]


@pytest.mark.parametrize("script", list(blocks("(?:sh|console|bash|yaml)?")))
def test_documented_commands_name_real_commands_and_options(script):
    for line in re.findall(r"(?m)^(?:\$ | *- run: | *)dmsite (.*)", script):
        words, command = shlex.split(line, comments=True), ROOT
        while words and words[0] in getattr(command, "commands", {}):
            command = command.commands[words.pop(0)]
        assert command is not ROOT or words[0].startswith("-"), line
        known = {option for parameter in command.params for option in parameter.opts}
        used = set(re.findall(r"(?<![\w-])--[\w-]+", " ".join(words)))
        assert used <= known | {"--help"}, line


@pytest.mark.parametrize("text", list(blocks("toml")))
def test_documented_settings_are_accepted(text):
    table = tomllib.loads(text)
    own_keys = set(Settings.__struct_fields__) - {"format", "language", "description", "title"}
    if table.keys() & own_keys:
        assert table.keys() <= set(Settings.__struct_fields__)
        known = set(keys(msgspec.inspect.type_info(Settings)))
        for name in table.keys() - {"words", "editions", "title", "description", "footer"}:
            assert not isinstance(table[name], dict) or table[name].keys() <= known
        msgspec.convert(table, Settings)


def test_the_documented_museum_xml_builds(museum):
    example = re.search(r"(?s)```xml\n(.*?)```", PAGES["docs/museum-xml.md"])[1]
    extension, record = re.findall(r"(?s)```xml\n(.*?)```", PAGES["docs/museum-xml.md"])[1:3]
    museum.write(
        "content/objects/a.xml", example.replace("</ContentData>", record + "</ContentData>")
    )
    museum.write("schemas/mill.xsd", extension)
    museum.picture("ladle.jpg")
    museum.build("--strict")
    assert "Capacity in litres" in museum.page("objects/1990.4.html")


@pytest.mark.slow
@pytest.mark.parametrize("page", ["docs/getting-started.md", "docs/quickstart.ja.md"])
def test_a_quick_start_can_be_followed(page, tmp_path, monkeypatch):
    """Its table is made, and each command that ends by itself is run."""
    monkeypatch.chdir(tmp_path)
    table = re.search(r"(?s)```csv\n(.*?)```", PAGES[page])[1]
    (tmp_path / "catalogue.csv").write_text(table, encoding="utf-8")
    (tmp_path / "photographs").mkdir()
    for script in re.findall(r"(?s)```sh\n(.*?)```", PAGES[page]):
        for program, *words in filter(None, (shlex.split(s, True) for s in script.splitlines())):
            if program == "cd":
                monkeypatch.chdir(words[0])
            elif program == "dmsite" and words[0] not in ("serve", "edit"):
                run = dmsite(*words)
                assert run.code == 0, run.err
    assert list(tmp_path.glob("*/site/kids/objects/*.html"))
    assert list(tmp_path.glob("*/*.zip"))
