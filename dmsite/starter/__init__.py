"""Starts a project, empty or holding the sample exhibition."""

import re
from pathlib import Path

import tomlkit

from dmsite.files import bundled, write_atomically
from dmsite.model.text import primary_language
from dmsite.problems import InputError
from dmsite.project import SETTINGS_FILE

_IGNORED = ("/site/", "/site*.zip", "/.dmsite/", "/.netlify/", "/.wrangler/")
_IGNORE_NOTE = "# content/ holds private fields and originals: keep this repository private."
_SAMPLE_LANGUAGES = ("en", "ja")  # Its files that name no language are in the first.


def start_project(folder: Path, language: str, sample: bool) -> None:
    """Adds a project to a folder, and replaces none of the files that are there."""
    if (folder / SETTINGS_FILE).exists():
        message = "this is already a project. Name a new folder, or go on with `dmsite import`."
        raise InputError.at(str(folder / SETTINGS_FILE), None, message)
    if folder.exists() and not folder.is_dir():
        raise InputError.at(str(folder), None, "is a file, not a folder. Name a new folder.")
    files = _sample_files(language) if sample else {}
    for name in files:
        if (folder / name).exists():
            message = "would be replaced by the sample's file. Name a new folder."
            raise InputError.at(str(folder / name), None, message)
    for name in ("objects", "media", "pages", "stories"):
        (folder / "content" / name).mkdir(parents=True, exist_ok=True)
    for name, source in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(source.read_bytes())
    _ignore_output(folder / ".gitignore")
    settings = _sample_settings(language) if sample else _new_settings(language)
    write_atomically(folder / SETTINGS_FILE, settings.encode())


def _new_settings(language: str) -> str:
    here = Path(__file__).parent
    model = here / f"site.{primary_language(language)}.toml"
    text = (model if model.is_file() else here / "site.en.toml").read_text(encoding="utf-8")
    return re.sub(r'(?m)^language = "\w+"', f'language = "{language}"', text)


def _sample_settings(language: str) -> str:
    """The sample's settings, with the chosen language at the root and the others beside it."""
    settings = tomlkit.parse((bundled("content") / "site.toml").read_text(encoding="utf-8"))
    settings["language"], primary = language, primary_language(language)
    for_children = {"priorities": [1, 0], "theme": "kids"}
    editions = {"kids": for_children | ({} if primary in _SAMPLE_LANGUAGES else {"objects": "all"})}
    for other in _SAMPLE_LANGUAGES:
        if other != primary:
            editions[other] = {"language": other}
            editions[f"{other}-kids"] = {"language": other, **for_children}
    del settings["editions"]
    return f"{tomlkit.dumps(settings).rstrip()}\n\n{tomlkit.dumps({'editions': editions})}"


def _sample_files(language: str) -> dict[str, Path]:
    files = {}
    for path in sorted(bundled("content").rglob("*.*")):
        name = path.relative_to(bundled("content"))
        stem, *marks = path.name.split(".")
        is_unmarked = path.suffix == ".md" and marks[0] not in _SAMPLE_LANGUAGES
        if is_unmarked and primary_language(language) != _SAMPLE_LANGUAGES[0]:
            name = name.with_name(".".join([stem, _SAMPLE_LANGUAGES[0], *marks]))
        if path.is_file() and path.name != "site.toml":
            files[f"content/{name.as_posix()}"] = path
    return files


def _ignore_output(path: Path) -> None:
    present = path.read_bytes() if path.is_file() else b""
    lines = [
        line for line in (_IGNORE_NOTE, *_IGNORED) if line.encode() not in present.splitlines()
    ]
    start = present if present.endswith(b"\n") or not present else present + b"\n"
    write_atomically(path, start + "".join(f"{line}\n" for line in lines).encode())
