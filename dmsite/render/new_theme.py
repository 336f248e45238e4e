"""Starts a child theme in a project."""

import json
import re
from pathlib import Path
from textwrap import indent

from dmsite.files import write_atomically
from dmsite.problems import InputError, Problems
from dmsite.project import Project
from dmsite.render.colours import SCHEMES, palette_of
from dmsite.render.statics import base_css, theme_css
from dmsite.render.themes import THEME_FILE, find_themes, lineage

_NAME = re.compile(r"[^\W_][\w-]{0,59}")
_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)  # No folder's name on Windows.
_CSS = """\
/* This follows the styles of {parent}. Take a line out of its comment and change it. */

{colours}
:root {{
  /* --font-title: Georgia, "Yu Mincho", serif; */
  /* --font-text: Verdana, Meiryo, sans-serif; */
  /* --radius: 0.5rem; */
}}
"""


def start_theme(project: Project, name: str, parent: str, problems: Problems) -> list[Path]:
    """Writes a theme that looks just like its parent, and gives its files."""
    place, folder = f"themes/{name}", project.root / "themes" / name
    if not _NAME.fullmatch(name) or _DEVICE.fullmatch(name):
        message = "cannot be a theme's folder. Use letters, digits and hyphens, as in our-museum."
        raise InputError.at(place, None, message)
    themes = find_themes(project, problems)
    problems.raise_errors()
    if folder.exists() or name.casefold() in (theme.name.casefold() for theme in themes):
        raise InputError.at(place, None, "this name is taken. Choose another.")
    if not project.holds(folder):
        message = "is a link to another place. Put the real folder in the project."
        raise InputError.at("themes", None, message)
    chain = lineage(themes, parent, "--parent", None)
    css = base_css(project, problems) + theme_css(project, chain, problems)
    files = {
        "theme.css": _CSS.format(parent=parent, colours=_colours(css)),
        THEME_FILE: f'parent = {json.dumps(parent, ensure_ascii=False)}\ndescription = ""\n',
    }
    for file, text in files.items():
        write_atomically(folder / file, text.encode())
    return [folder / file for file in files]


def _colours(css: str) -> str:
    """The parent's colours as comments, with light and dark apart if it has both."""
    light, dark = (
        ":root {\n"
        + "".join(f"  /* --{name}: {value}; */\n" for name, value in palette_of(css, s).items())
        + "}\n"
        for s in SCHEMES
    )
    if light == dark:
        return light
    return "\n".join(
        f"@media (prefers-color-scheme: {scheme}) {{\n{indent(rule, '  ')}}}\n"
        for scheme, rule in zip(SCHEMES, (light, dark), strict=True)
    )
