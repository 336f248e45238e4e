"""dmsite themes, dmsite themes new"""

from typing import Annotated

import typer

from dmsite.cli import common
from dmsite.problems import Problems
from dmsite.project import SETTINGS_FILE


def register(app: typer.Typer) -> None:
    group = typer.Typer(invoke_without_command=True, rich_markup_mode=None)
    group.callback()(list_themes)
    group.command("new")(new)
    app.add_typer(group, name="themes")


def list_themes(context: typer.Context, folder: common.Folder = None) -> None:
    """List the themes, or start one of your own."""
    if context.invoked_subcommand:
        common.outer_folder.extend([folder] if folder else [])
        return
    from dmsite.render.themes import find_themes
    from dmsite.settings import editions_of, load_settings, localise

    problems = Problems()
    in_project = folder or common.outer_folder or (common.folder_of(None) / SETTINGS_FILE).exists()
    project = common.open_project(folder) if in_project else None
    editions = list(editions_of(load_settings(project, problems)).values()) if project else []
    themes = {theme.name: theme for theme in reversed(find_themes(project, problems))}
    problems.raise_errors()
    common.report(problems)
    width = max(map(len, themes))
    for name, theme in sorted(themes.items()):
        about = localise(theme.description, editions[0].language if editions else "en")
        origin = "" if theme.built_in else "Your own" + (theme.parent and f", from {theme.parent}")
        users = ", ".join(edition.name for edition in editions if edition.theme == name)
        parts = (about, origin and f"{origin}.", users and f"(in use: {users})")
        common.say(f"{name:{width}}  {' '.join(filter(None, parts))}")
    common.tell('Try one with `dmsite build --theme NAME`; keep it by setting theme = "NAME".')


def new(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The new theme's name.")],
    parent: Annotated[
        str, typer.Option(metavar="THEME", help="The theme that it starts from.")
    ] = "gallery",
    folder: common.Folder = None,
) -> None:
    """Start a child theme in themes/NAME/."""
    from dmsite.render.new_theme import start_theme

    project = common.open_project(folder)
    for path in start_theme(project, name, parent, Problems()):
        common.say(f"Wrote {project.shown(path)}")
    common.tell(f'Edit theme.css, and set theme = "{name}" in {SETTINGS_FILE} to use it.')
