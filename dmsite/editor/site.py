"""The site's settings: its words, editions and themes. The rest of site.toml stays as it is."""

from typing import Any, Literal

import msgspec
import tomlkit

from dmsite.editor.desk import Desk
from dmsite.editor.refusals import Fault, RefusedError, conflict, refusal
from dmsite.editor.saving import contents, exchange, exclusively
from dmsite.files import parse_toml, read_text
from dmsite.model.fields import field_table
from dmsite.problems import Problems
from dmsite.project import SETTINGS_FILE
from dmsite.render.themes import find_themes
from dmsite.settings import MAIN, Settings, editions_of
from dmsite.settings.editions import CHILDREN
from dmsite.settings.kinds import Language

Key = Literal[
    "title", "description", "footer", "base_url", "accent", "logo", "featured", "theme", "objects"
]
_WORDED: tuple[Key, ...] = ("title", "description", "footer")
_PLAIN: tuple[Key, ...] = ("base_url", "accent", "logo", "featured")


class Change(msgspec.Struct):
    key: Key
    value: str
    was: str | None = None  # What the form showed, where a later change must not be lost.
    language: str = ""
    edition: str = MAIN


def describe_site(desk: Desk) -> object:
    settings = desk.settings
    editions = editions_of(settings).values()
    languages = list(dict.fromkeys(edition.language for edition in editions))
    themes = {theme.name: theme for theme in reversed(find_themes(desk.project, Problems()))}
    return {
        "language": settings.site_language,
        "editions": list(editions),
        "worded": {
            key: {each: _said(settings, Change(key, "", language=each)) for each in languages}
            for key in _WORDED
        },
        "plain": {key: getattr(settings, key) or "" for key in _PLAIN},
        "themes": [{"name": name, "about": themes[name].description} for name in sorted(themes)],
        "qualified": {key: spec.label for key, spec in field_table().items() if ":" in key},
    }


def change_settings(desk: Desk, changes: list[Change]) -> object:
    with exclusively(desk.project):
        old, document = _opened(desk)
        settings, faults = desk.settings, []
        themes = {theme.name for theme in find_themes(desk.project, Problems())}
        for change in changes:
            if change.edition not in editions_of(settings):
                raise conflict()
            if change.was is not None and change.was != _said(settings, change):
                raise conflict()
            value = change.value.strip()
            if value and not _is_allowed(change.key, value, themes):
                faults.append(Fault(f"give_{change.key}", change.key))
            table = document if change.edition == MAIN else document["editions"][change.edition]
            _set(table, change, value, settings.site_language)
        if faults:
            raise RefusedError(faults)
        _store(desk, old, document)
    return describe_site(desk)


def add_edition(desk: Desk, language: Language, children: bool) -> object:
    with exclusively(desk.project):
        old, document = _opened(desk)
        editions, is_usual = editions_of(desk.settings), language == desk.language
        name = "-".join([language.lower()] * (not is_usual) + ["kids"] * children)
        readers = [(each.language, each.for_children) for each in editions.values()]
        if not name or name in editions or (language, children) in readers:
            raise refusal("edition_exists")
        edition: dict[str, object] = {} if is_usual else {"language": language}
        edition |= {"priorities": [CHILDREN, 0], "theme": "kids"} if children else {}
        document.setdefault("editions", tomlkit.table(is_super_table=True))[name] = edition
        _store(desk, old, document)
    return describe_site(desk)


def _said(settings: Settings, change: Change) -> str:
    value = getattr(settings, change.key) or ""
    if change.key not in _WORDED:
        return str(value)
    texts = value if isinstance(value, dict) else {settings.site_language: value}
    return str(texts.get(change.language, ""))


def _is_allowed(key: str, value: str, themes: set[str]) -> bool:
    try:
        msgspec.convert({key: value}, Settings)
    except msgspec.ValidationError:
        return False
    return key != "theme" or value in themes


def _set(table: Any, change: Change, value: str, usual: str) -> None:
    key, held = change.key, table.get(change.key)
    if key in _WORDED and (isinstance(held, dict) or change.language != usual):
        if not isinstance(held, dict):
            table[key] = tomlkit.inline_table()
            table[key].update({usual: str(held)} if held else {})
        table, key = table[key], change.language  # type: ignore[assignment]
    if value:
        table[key] = value
    elif key in table:
        del table[key]


def _opened(desk: Desk) -> tuple[bytes | None, Any]:
    path = desk.project.root / SETTINGS_FILE
    data, text = contents(desk.project, path), read_text(path, SETTINGS_FILE)
    parse_toml(text, SETTINGS_FILE)  # For its way of saying what is wrong.
    return data, tomlkit.parse(text)


def _store(desk: Desk, old: bytes | None, document: Any) -> None:
    newline = "\r\n" if old and b"\r\n" in old else "\n"
    data = tomlkit.dumps(document).replace("\n", newline).encode()
    exchange(desk.project, desk.project.root / SETTINGS_FILE, old, data)
