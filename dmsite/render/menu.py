"""An edition's navigation, as its settings want it."""

from dmsite.editions.cards import Text
from dmsite.model.text import is_web_address
from dmsite.problems import did_you_mean
from dmsite.project import SETTINGS_FILE
from dmsite.render.draft import Draft
from dmsite.render.site import Link
from dmsite.settings.load import setting_line

# The usual order. The museum's pages follow, under their own names.
SECTIONS = (
    *("collections", "objects", "stories", "timeline", "map", "index"),
    *("surprise", "game", "bibliography", "data", "partners", "search"),
)
# A child is offered few choices. These are kept first; the rest move to the footer.
_FOR_CHILDREN = ("search", "objects", "collections", "stories", "game", "surprise", "map")
_CHILDRENS_CHOICES = 6


def menus(draft: Draft, paths: set[str]) -> tuple[tuple[Link, ...], tuple[Link, ...]]:
    """The menu and the footer's links. `paths` are the pages that the edition has."""
    edition = draft.edition
    menu, footer = sorted(draft.menu, key=_position), sorted(draft.footer, key=_position)
    if edition.navigation is not None:
        offered = {link.key: link for link in footer + menu}
        for key in edition.navigation:
            if key not in offered and key not in SECTIONS:
                remedy = did_you_mean(key, dict.fromkeys([*SECTIONS, *offered]))
                _warn(draft, "navigation", f"navigation names “{key}”, which is no page. {remedy}")
        menu = [offered[key] for key in dict.fromkeys(edition.navigation) if key in offered]
    elif edition.for_children:
        spare = sorted(menu, key=_appeal)[_CHILDRENS_CHOICES:]
        footer = [link for link in menu if link in spare] + footer
        menu = [link for link in menu if link not in spare]
    for label, href in edition.links:
        link = Link(Text(label, edition.language), href, "link")
        if is_web_address(href) or href.startswith("mailto:"):
            (footer if edition.for_children else menu).append(link)
        elif href.partition("#")[0].partition("?")[0] in paths:
            menu.append(link)
        elif not edition.folder:  # Other editions inherit links, and need not have every page.
            remedy = "Give a page such as pages/about.html, or an address that starts https://."
            _warn(draft, "links", f"the link “{label}” leads to “{href}”, no page. {remedy}")
    return tuple(menu), tuple(link for link in footer if link not in menu)


def _position(link: Link) -> float:
    return SECTIONS.index(link.key) if link.key in SECTIONS else len(SECTIONS) - 1.5


def _appeal(link: Link) -> int:
    return _FOR_CHILDREN.index(link.key) if link.key in _FOR_CHILDREN else len(_FOR_CHILDREN)


def _warn(draft: Draft, key: str, message: str) -> None:
    line = setting_line(draft.project, draft.edition.name, key)
    draft.problems.warning(SETTINGS_FILE, line, message)
