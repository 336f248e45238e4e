"""Reads site.toml and checks what its types cannot."""

import msgspec
from msgspec import structs

from dmsite.files import parse_toml, read_text, toml_line
from dmsite.model.slugs import slug
from dmsite.problems import InputError, Problems, nearest
from dmsite.project import SETTINGS_FILE, Project
from dmsite.settings.editions import MAIN
from dmsite.settings.keys import FORMAT, Settings
from dmsite.settings.kinds import WebAddress
from dmsite.typed_toml import convert_typed
from dmsite.words import built_in_words

# The site's own folders, beside which editions stand.
SITE_FOLDERS = frozenset(
    {"assets", "browse", "collections", "data", "iiif", "media", "objects", "pages", "print"}
    | {"bibliography", "search", "stories"}
)


def load_settings(project: Project, problems: Problems) -> Settings:
    """The settings, with a default in place of each wrong one. A base URL ends in a slash."""
    text = _text(project)
    table = parse_toml(text, SETTINGS_FILE)
    if (found := table.get("format", FORMAT)) != FORMAT:
        newer = isinstance(found, int) and found > FORMAT
        remedy = "Install a newer dmsite." if newer else f"Write format = {FORMAT}."
        message = f"this project has format {found!r}, and dmsite reads format {FORMAT}. {remedy}"
        raise InputError.at(SETTINGS_FILE, toml_line(text, "format"), message)
    settings = convert_typed(table, text, SETTINGS_FILE, Settings, problems)
    for key in sorted(settings.words.keys() - built_in_words().keys()) if settings.words else ():
        match = nearest(key, built_in_words())
        remedy = f"Did you mean {match}?" if match else "The manual's Settings page lists them."
        message = f"words.{key} is not an interface text. {remedy}"
        problems.error(SETTINGS_FILE, toml_line(text, "words", key), message)
    editions = {}
    for name, edition in settings.editions.items():
        if fault := _edition_name_fault(name):
            message = f"an edition cannot be called “{name}”. {fault}"
            problems.error(SETTINGS_FILE, toml_line(text, "editions", name), message)
        else:
            editions[name] = edition
    return with_base_url(structs.replace(settings, editions=editions), settings.base_url)


def with_base_url(settings: Settings, base_url: str | None) -> Settings:
    if not base_url:
        return settings
    try:
        msgspec.convert(base_url, WebAddress)
    except msgspec.ValidationError as error:
        message = f"“{base_url}” is not a site's address. Write it as https://example.org/museum/."
        raise InputError.at("--base-url", None, message) from error
    return structs.replace(settings, base_url=base_url.rstrip("/") + "/")


def setting_line(project: Project, edition: str, key: str) -> int | None:
    """Where an edition gets a setting from: its own table, or else the top of the file."""
    text = _text(project)
    own = parse_toml(text, SETTINGS_FILE).get("editions", {})
    is_own = isinstance(own, dict) and isinstance(own.get(edition), dict) and key in own[edition]
    return toml_line(text, "editions", edition, key) if is_own else toml_line(text, key)


def _text(project: Project) -> str:
    return read_text(project.root / SETTINGS_FILE, SETTINGS_FILE)


def _edition_name_fault(name: str) -> str:
    if name == MAIN:
        return "The settings at the top of the file are the main edition; move these there."
    if name in SITE_FOLDERS:
        return "The site has a folder of that name; choose another."
    if slug(name) != name or "." in name:
        return "Its name is its folder: use small letters a to z, digits and hyphens."
    return ""
