"""Sites in each theme, and the kinds of page that they hold."""

import re

from tests.support.projects import REPOSITORY

THEMES = sorted(path.parent.name for path in (REPOSITORY / "themes").glob("*/theme.toml"))
AWKWARD_TITLES = {
    "bare": "Pot",
    "wordy": ("A view of the harbour from the hill, with boats and figures. " * 4)[:200],
    "unbroken": "Donaudampfschifffahrt" * 9,
}
BASE_URL = "https://museum.example/folk/"
FEATURED = "objects/1987.3.1.html"
PHONE = {"width": 320, "height": 640}
_CHILDRENS_OWN = ("index.html", "search.html", "print/hunt/toys.html")
_MARKS = re.compile(r'<body class="[^"]*"|assets/(?:styles|scripts)/[\w/-]+')


def in_theme(museum, theme):
    """Builds the project with this theme for every edition, and gives the site's folder."""
    settings = (museum.root / "content/site.toml").read_text(encoding="utf-8")
    museum.write("content/site.toml", re.sub(r'(?m)^theme = ".*"', f'theme = "{theme}"', settings))
    folder = museum.root / f"site-{theme}"
    museum.build("--output", folder, "--base-url", BASE_URL, "--jobs", "1")
    return folder


def page_kinds(site):
    """One page of each kind, told apart by its body class and the styles and scripts that it uses.

    The largest stands for its kind. The sample's ja-kids edition adds what only children have.
    """
    adults = [p for p in site.rglob("*.html") if not (_top(site, p) / "assets/site.css").exists()]
    children = list((site / "ja-kids").rglob("*.html"))
    shared = set(_MARKS.findall((site / "ja-kids/index.html").read_text(encoding="utf-8")))
    kinds = {}
    for path in [*sorted(children, key=_size), *sorted(adults, key=_size)]:
        marks = set(_MARKS.findall(path.read_text(encoding="utf-8")))
        kinds[frozenset(marks - {m for m in shared if m.startswith("assets")})] = path
    chosen = {path.relative_to(site).as_posix() for path in kinds.values()}
    return sorted(chosen | {FEATURED, *(f"ja-kids/{path}" for path in _CHILDRENS_OWN)})


def _top(site, path):
    return site / path.relative_to(site).parts[0]


def _size(path):
    return path.stat().st_size, path


def scrolls_sideways(page):
    return page.evaluate("document.documentElement.scrollWidth > innerWidth")
