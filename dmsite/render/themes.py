"""Finds themes, and the templates and files that an edition draws with."""

from dataclasses import dataclass
from pathlib import Path

from msgspec import Struct
from msgspec.structs import asdict

from dmsite.files import bundled, read_text, toml_line
from dmsite.problems import InputError, Problems, did_you_mean
from dmsite.project import Project
from dmsite.settings import Localised
from dmsite.typed_toml import load_typed

THEME_FILE = "theme.toml"


class ThemeFile(Struct, frozen=True):
    description: Localised = ""
    parent: str = ""
    collection_tree: bool = False


@dataclass(frozen=True)
class Theme:
    name: str
    folder: Path
    built_in: bool
    description: Localised
    parent: str
    collection_tree: bool  # Its pages show the tree, so all are drawn again when that changes.


class Source(Struct, frozen=True, array_like=True):
    text: str
    shown: str
    built_in: bool


#: Each template's versions, in the order of look-up.
Sources = dict[str, list[Source]]


def own_folder(project: Project, name: str) -> Path | None:
    """The project's templates/ or themes/, unless that is the built-in folder itself."""
    folder = project.root / name
    return folder if folder.is_dir() and folder.resolve() != bundled(name) else None


def find_themes(project: Project | None, problems: Problems) -> list[Theme]:
    """The project's themes, then the built-in ones. A name may be in both."""
    own = own_folder(project, "themes") if project else None
    themes = []
    for parent in filter(None, (own, bundled("themes"))):
        for path in sorted(parent.glob(f"*/{THEME_FILE}")):
            name = path.parent.name
            shown = f"themes/{name}/{THEME_FILE}"
            if project and parent == own and not project.holds(path):
                message = "is a link to another place. Put the real files in the project."
                problems.error(shown, None, message)
                continue
            found = load_typed(path, shown, ThemeFile, problems)
            themes.append(Theme(name, path.parent, parent != own, **asdict(found)))
    return themes


def lineage(themes: list[Theme], name: str, file: str, line: int | None) -> list[Theme]:
    """A theme and its ancestors, nearest first. `file` and `line` say where it was asked for."""
    chain: list[Theme] = []
    while name or not chain:
        named = [theme for theme in themes if theme.name == name]
        theme = next((theme for theme in named if theme not in chain), None)
        if theme is None:
            remedy = did_you_mean(name, sorted({theme.name for theme in themes}))
            unknown = f"there is no theme “{name}”. {remedy}"
            cycle = f"the theme “{name}” is its own ancestor. Name another parent."
            raise InputError.at(file, line, cycle if named else unknown)
        chain.append(theme)
        name, file = theme.parent, f"themes/{theme.name}/{THEME_FILE}"
        line = toml_line(read_text(theme.folder / THEME_FILE, file), "parent")
    return chain


def is_built_in(path: Path) -> bool:
    return any(path.is_relative_to(bundled(name)) for name in ("templates", "themes"))


def files_in(project: Project, folder: Path, suffix: str, problems: Problems) -> dict[str, Path]:
    """The files below a built-in or a project's folder, by their paths from it."""
    owner = Project(folder.resolve()) if is_built_in(folder) else project
    return {p.relative_to(folder).as_posix(): p for p in owner.files(folder, suffix, problems)}


def template_sources(project: Project, chain: list[Theme], problems: Problems) -> Sources:
    """Look-up runs through the project, the theme, its ancestors and the built-in templates."""
    layers = [
        (own_folder(project, "templates"), "templates", False),
        *((t.folder / "templates", f"themes/{t.name}/templates", t.built_in) for t in chain),
        (bundled("templates"), "templates", True),
    ]
    sources: Sources = {}
    for folder, place, built_in in layers:
        for name, path in files_in(project, folder, ".html", problems).items() if folder else ():
            shown = f"(built in) {place}/{name}" if built_in else f"{place}/{name}"
            sources.setdefault(name, []).append(Source(read_text(path, shown), shown, built_in))
    return sources
