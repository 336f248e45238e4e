"""What all the pages of one edition share, and the ways in which pages point at each other."""

from msgspec import Struct

from dmsite.editions.cards import Text
from dmsite.model.assets import Picture
from dmsite.settings import Edition


class Link(Struct, frozen=True, array_like=True, gc=False):
    label: Text
    path: str  # From the edition's root, or a web address.
    key: str = ""  # Its name in the `navigation` setting, and of its icon.


class Teaser(Struct, frozen=True, array_like=True, gc=False):
    """A story or a collection, as a list shows it."""

    title: Text
    path: str
    summary: Text | None = None
    picture: Picture | None = None
    count: int = 0  # Of a collection's objects.


class Branch(Struct, frozen=True, array_like=True):
    """A collection in the tree, and those within it."""

    link: Link
    children: tuple["Branch", ...] = ()
    cut: bool = False  # Some of its children are shown, but not all.


class Reference(Struct, frozen=True, array_like=True, gc=False):
    """An entry of the bibliography, as a page cites it."""

    label: str  # "Smith 1990"
    text: str  # In full.
    path: str  # From the edition's root; empty where the edition has no bibliography.
    lang: str = ""


class Site(Struct, frozen=True):
    """Every page is drawn again when this changes, so nothing here follows single records."""

    edition: Edition
    others: tuple[Edition, ...]  # Published beside it.
    base_url: str
    words: dict[str, str | dict[str, str]]
    templates: str  # Store key of its Sources.
    logo: Picture | None
    menu: tuple[Link, ...]
    footer: tuple[Link, ...]  # For adults.
    scripts: tuple[str, ...]  # For every page; paths from the site's root.
    tree: Branch | None = None  # Only for a theme that asks for it.
