"""Gathers the commands, and turns problems into messages and an exit status."""

import importlib
import io
import pkgutil
import sys
from typing import Annotated

import typer

from dmsite.cli import commands, common
from dmsite.problems import InputError

# The order of the help, which is that of the curator's tasks.
_ORDER = ("init", "import_", "edit", "check", "serve", "build", "themes", "deploy", "search")


def create_app() -> typer.Typer:
    """Each module of `commands` adds its own with `register(app)`, and imports little till run."""
    app = typer.Typer(
        help="Turn a museum's catalogue into a website.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )

    @app.callback()
    def before_any(
        folder: common.Folder = None,
        _: Annotated[
            bool, typer.Option("--version", callback=_show_version, help="Show the version.")
        ] = False,
    ) -> None:
        common.outer_folder[:] = [folder] if folder else []

    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in sorted(names, key=lambda name: (*_ORDER, name).index(name)):
        importlib.import_module(f"{commands.__name__}.{name}").register(app)
    return app


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        common.say(f"dmsite {version('dmsite')}")
        raise typer.Exit


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A Windows pipe would default to a code page.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        create_app()(arguments, prog_name="dmsite")
    except InputError as error:
        common.report(error.problems)
        sys.exit(1)
    except OSError as error:
        common.report(InputError.from_system(error).problems)
        sys.exit(1)
