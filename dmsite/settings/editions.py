"""An edition's settings, once it has inherited what it leaves out."""

from typing import Any

from msgspec import Struct

from dmsite.settings.keys import EditionSettings, Settings
from dmsite.settings.kinds import localise

MAIN = "main"
CHILDREN = 1


class Edition(Struct, frozen=True):
    """An audience, a language and a theme. Texts are in the edition's language."""

    name: str
    folder: str  # From the site's root: "" or "NAME/".
    language: str
    site_language: str
    priorities: tuple[int, ...]
    only_written: bool
    theme: str
    title: str
    description: str
    label: str
    footer: str  # Markdown.
    featured: str
    logo: str
    accent: str
    css: str
    navigation: tuple[str, ...] | None
    links: tuple[tuple[str, str], ...]  # (label, href)

    @property
    def for_children(self) -> bool:
        return self.priorities[0] == CHILDREN


def editions_of(settings: Settings) -> dict[str, Edition]:
    """Every edition by name, `main` first."""
    chosen = {MAIN: settings, **settings.editions}
    return {name: _inherit(name, own, settings) for name, own in chosen.items()}


def _inherit(name: str, own: EditionSettings, top: Settings) -> Edition:
    def setting(key: str, default: Any = "") -> Any:
        values = (getattr(own, key), getattr(top, key))
        return next((value for value in values if value is not None), default)

    languages = (setting("language", top.site_language), top.site_language)
    priorities = setting("priorities", (0,))
    links = setting("links", ())
    return Edition(
        name=name,
        folder="" if name == MAIN else f"{name}/",
        language=languages[0],
        site_language=top.site_language,
        priorities=priorities,
        only_written=priorities[0] != 0 and setting("objects", "written") == "written",
        theme=setting("theme", "gallery"),
        title=localise(setting("title"), *languages).strip() or "Museum",
        description=localise(setting("description"), *languages),
        label=localise(own.label, *languages),
        footer=localise(setting("footer"), *languages),
        featured=setting("featured"),
        logo=setting("logo"),
        accent=setting("accent"),
        css=setting("css"),
        navigation=setting("navigation", None),
        links=tuple((localise(link.label, *languages), link.href) for link in links),
    )
