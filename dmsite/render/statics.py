"""The style sheets and scripts of a site."""

import re
from collections.abc import Sequence
from pathlib import Path

from dmsite.files import bundled, read_bytes, read_text
from dmsite.jobs import Job, Workbench
from dmsite.problems import Problems
from dmsite.project import SETTINGS_FILE, Project
from dmsite.render.colours import LEAST_CONTRAST, SCHEMES, accent_rules, faint_pairs, palette_of
from dmsite.render.lean import lean_css, lean_script
from dmsite.render.themes import Theme, files_in, is_built_in, own_folder
from dmsite.settings import Edition
from dmsite.settings.load import setting_line

_BASE = "styles/base"
_LIBRARY_FILES = (".js", ".css", ".txt")
_SOURCE_MAP = re.compile(rb"//# sourceMappingURL=\S+\s*\Z")
_IMPORT = re.compile(r"^@import\b.*;[ \t]*\n", re.MULTILINE)


class Files(Job, frozen=True):
    """Small files whose bytes are already known, by path from the site's root."""

    contents: dict[str, bytes]

    def run(self, bench: Workbench) -> None:
        for path, data in self.contents.items():
            bench.write(path, data)


def shared_files(project: Project, problems: Problems) -> Files:
    """assets/base.css, and the scripts, styles and libraries that single pages ask for."""
    contents = {"assets/base.css": base_css(project, problems).encode()}
    for name, path in _template_files(project, ("scripts", "styles", "vendor"), problems).items():
        is_unused = name.startswith("vendor/") and not name.endswith(_LIBRARY_FILES)
        if not name.startswith(f"{_BASE}/") and not is_unused:
            data = read_bytes(path, project.shown(path))
            if name.startswith("scripts/") and is_built_in(path):
                data = lean_script(data.decode()).encode()
            contents[f"assets/{name}"] = data[:-200] + _SOURCE_MAP.sub(b"", data[-200:])
    return Files(contents)


def theme_files(
    project: Project, edition: Edition, chain: list[Theme], problems: Problems
) -> Files:
    """The edition's assets/site.css: its theme's ancestors, the theme, then the museum's own."""
    contents = {
        f"{edition.folder}assets/{name}": read_bytes(path, project.shown(path))
        for theme in reversed(chain)
        for name, path in files_in(project, theme.folder / "assets", "", problems).items()
    }
    base, themed = base_css(project, problems), theme_css(project, chain, problems)
    added = _added_css(project, edition, problems)
    accent = accent_rules(edition.accent, base + themed + added) if edition.accent else ""
    css = themed + accent + added
    if added or not chain[0].built_in:
        place = f"content/{edition.css}" if added else f"themes/{chain[0].name}"
        _check_contrast(base + css, place, problems)
    imports = "".join(_IMPORT.findall(css))  # Browsers heed them only at the top.
    contents[f"{edition.folder}assets/site.css"] = (imports + _IMPORT.sub("", css)).encode()
    return Files(contents)


def base_css(project: Project, problems: Problems) -> str:
    found = _template_files(project, (_BASE,), problems)
    return "".join(_css(project, found[name]) for name in sorted(found))


def theme_css(project: Project, chain: list[Theme], problems: Problems) -> str:
    """Of each theme, theme.css and then the other sheets beside it."""
    sheets = []
    for theme in reversed(chain):
        found = files_in(project, theme.folder, ".css", problems)
        names = sorted((name for name in found if "/" not in name), key="theme.css".__ne__)
        sheets += [_css(project, found[name]) for name in names]
    return "".join(sheets)


def _template_files(project: Project, kinds: Sequence[str], problems: Problems) -> dict[str, Path]:
    return {
        f"{kind}/{name}": path
        for folder in filter(None, (bundled("templates"), own_folder(project, "templates")))
        for kind in kinds
        for name, path in files_in(project, folder / kind, "", problems).items()
    }


def _added_css(project: Project, edition: Edition, problems: Problems) -> str:
    if not edition.css:
        return ""
    path = project.content / edition.css.replace("\\", "/")
    is_css = "\0" not in edition.css and path.suffix.lower() == ".css"
    if is_css and project.holds(path) and path.is_file():
        return _css(project, path)
    message = f"css names “{edition.css}”, which is not a .css file in content/. Add it."
    problems.error(SETTINGS_FILE, setting_line(project, edition.name, "css"), message)
    return ""


def _check_contrast(css: str, place: str, problems: Problems) -> None:
    for scheme in SCHEMES:
        for text, ground, contrast in faint_pairs(palette_of(css, scheme)):
            message = (
                f"--{text} on --{ground} is hard to read for visitors who prefer {scheme} screens "
                f"(contrast {int(contrast * 10) / 10}, under {LEAST_CONTRAST}). Change one of "
                f"them, if need be within @media (prefers-color-scheme: {scheme})."
            )
            problems.warning(place, None, message)
            return


def _css(project: Project, path: Path) -> str:
    css = read_text(path, project.shown(path))
    return (lean_css(css) if is_built_in(path) else css).rstrip() + "\n"
