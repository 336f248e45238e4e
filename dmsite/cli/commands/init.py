"""dmsite init"""

from pathlib import Path
from typing import Annotated

import msgspec
import typer

from dmsite.cli import common


def register(app: typer.Typer) -> None:
    app.command("init")(run)


def run(
    directory: Annotated[Path, typer.Argument(metavar="DIR", help="The new project's folder.")],
    language: Annotated[
        str, typer.Option(metavar="L", help="The site's language, such as en or ja.")
    ] = "en",
    sample: Annotated[
        bool, typer.Option("--sample", help="Fill it with the sample exhibition.")
    ] = False,
    folder: common.Folder = None,
) -> None:
    """Start a new project."""
    from dmsite.settings.kinds import Language
    from dmsite.starter import start_project

    try:
        msgspec.convert(language, Language)
    except msgspec.ValidationError as error:
        message = f"“{language}” is not a language code. Give one such as en, ja or pt-BR."
        raise typer.BadParameter(message, param_hint="--language") from error
    place = common.folder_of(folder) / directory
    start_project(place, language, sample)
    common.say(f"Started a project in {place}. Its settings are in content/site.toml. Next:")
    common.say(f'  cd "{place}"')
    if not sample:
        common.say("  dmsite import CATALOGUE.xlsx --media PHOTOGRAPHS")
    common.say("  dmsite serve")
    common.say("Or do it all in the browser, with `dmsite edit`.")
