"""The style sheets and scripts of a site."""

import re
from pathlib import Path

from dmsite.files import bundled, read_bytes, read_text
from dmsite.jobs import Job, Workbench
from dmsite.problems import Problems
from dmsite.project import SETTINGS_FILE, Project
from dmsite.render.themes import Theme, files_in, own_folder
from dmsite.settings import Edition
from dmsite.settings.load import setting_line

_BASE = "styles/base/"
_LIBRARY_FILES = (".js", ".css", ".txt")
_SOURCE_MAP = re.compile(rb"//# sourceMappingURL=\S+\s*\Z")
_COMMENT_OR_INDENT = re.compile(r"^\s*/\*(?s:.*?)\*/\s*\n|^\s+", re.MULTILINE)


class Files(Job, frozen=True):
    """Small files whose bytes are already known, by path from the site's root."""

    contents: dict[str, bytes]

    def run(self, bench: Workbench) -> None:
        for path, data in self.contents.items():
            bench.write(path, data)


def shared_files(project: Project, problems: Problems) -> Files:
    """assets/base.css, and the scripts, styles and libraries that single pages ask for."""
    found: dict[str, Path] = {}
    for folder in filter(None, (bundled("templates"), own_folder(project, "templates"))):
        for kind in ("scripts", "styles", "vendor"):
            inside = files_in(project, folder / kind, "", problems)
            found |= {f"{kind}/{name}": path for name, path in inside.items()}
    base = [path for name, path in sorted(found.items()) if name.startswith(_BASE)]
    contents = {"assets/base.css": "".join(_css(project, path) for path in base).encode()}
    for name, path in found.items():
        is_unused = name.startswith("vendor/") and not name.endswith(_LIBRARY_FILES)
        if not name.startswith(_BASE) and not is_unused:
            data = read_bytes(path, project.shown(path))
            contents[f"assets/{name}"] = data[:-200] + _SOURCE_MAP.sub(b"", data[-200:])
    return Files(contents)


def theme_files(
    project: Project, edition: Edition, chain: list[Theme], problems: Problems
) -> Files:
    """The edition's assets/site.css: its theme's ancestors, the theme, then the museum's own."""
    contents, sheets = {}, []
    for theme in reversed(chain):
        for name, path in files_in(project, theme.folder, "", problems).items():
            if name.startswith("assets/"):
                contents[edition.folder + name] = read_bytes(path, project.shown(path))
            elif name.endswith(".css") and "/" not in name:
                sheets.append(_css(project, path))
    if edition.accent:
        sheets.append(f":root {{ --accent: {edition.accent}; }}\n")
    if edition.css:
        path = project.content / edition.css.replace("\\", "/")
        if project.holds(path) and path.suffix.lower() == ".css" and path.is_file():
            sheets.append(_css(project, path))
        else:
            message = f"css names “{edition.css}”, which is not a .css file in content/. Add it."
            problems.error(SETTINGS_FILE, setting_line(project, edition.name, "css"), message)
    return Files(contents | {f"{edition.folder}assets/site.css": "".join(sheets).encode()})


def _css(project: Project, path: Path) -> str:
    return _COMMENT_OR_INDENT.sub("", read_text(path, project.shown(path))).rstrip() + "\n"
