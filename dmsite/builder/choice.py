"""Which editions a build publishes, and with what settings."""

from dataclasses import dataclass

from msgspec import structs

from dmsite.builder.options import Options
from dmsite.problems import InputError, Problems, did_you_mean
from dmsite.project import SETTINGS_FILE, Project
from dmsite.render.themes import Theme, find_themes, lineage
from dmsite.settings import Edition, Settings, editions_of, load_settings, with_base_url
from dmsite.settings.load import setting_line


@dataclass(frozen=True)
class Choice:
    settings: Settings
    editions: list[Edition]  # The first is at the site's root.
    themes: dict[str, list[Theme]]  # By edition: its theme, then that theme's ancestors.


def choose_editions(project: Project, options: Options, problems: Problems) -> Choice:
    settings = with_base_url(load_settings(project, problems), options.base_url)
    if options.theme:
        settings = structs.replace(settings, theme=options.theme)
    editions = editions_of(settings)
    if options.edition:
        if options.edition not in editions:
            remedy = did_you_mean(options.edition, editions)
            message = f"there is no edition “{options.edition}”. {remedy}"
            raise InputError.at(SETTINGS_FILE, None, message)
        alone = editions[options.edition]
        editions = {
            alone.name: structs.replace(alone, folder="", theme=options.theme or alone.theme)
        }
    known = find_themes(project, problems)
    themes = {}
    for name, edition in editions.items():
        asked = edition.theme == options.theme
        place = (
            ("--theme", None) if asked else (SETTINGS_FILE, setting_line(project, name, "theme"))
        )
        try:
            themes[name] = lineage(known, edition.theme, *place)
        except InputError as error:
            problems.extend(error.problems)
            themes[name] = []  # The rest can still be checked.
    return Choice(settings, list(editions.values()), themes)
