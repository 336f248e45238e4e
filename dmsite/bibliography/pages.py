"""The bibliography's pages, and its links with objects, stories and the map."""

from collections import Counter
from collections.abc import Iterator, Sequence

import msgspec
from msgspec import Struct

from dmsite.bibliography.library import Listing, load_library
from dmsite.editions.cards import Card, Text
from dmsite.editions.holdings import Holdings
from dmsite.jobs import Job, Workbench
from dmsite.model.slugs import slug
from dmsite.model.text import escape_ruby, plain
from dmsite.render.draft import Draft, Pin
from dmsite.render.lists import Heading, Pager, list_pages, page_count, page_path
from dmsite.render.pages import PageJob, Pages
from dmsite.render.site import Link, Reference
from dmsite.search.analysis import letters
from dmsite.words import built_in_words

PER_PAGE = 100
MOST_OBJECTS = 8  # Under one entry. More have a list of their own.
_STEM = "bibliography/index"
_SEARCHED = "bibliography/entries.js"


class Cited(Struct, frozen=True, array_like=True, gc=False):
    """An entry with what cites it."""

    entry: Listing
    stories: Sequence[Link]
    objects: list[Card]
    object_count: int
    objects_path: str


class BibliographyPage(PageJob, frozen=True):
    pager: Pager
    rows: list[Cited]
    total: int
    types: dict[str, int]
    initials: dict[str, str]  # Each letter's first entry.

    def paths(self) -> list[str]:
        return [self.pager.path(self.pager.number)]

    def draw(self, pages: Pages) -> None:
        def type_name(type: str) -> str:
            word = f"entry_type_{type}"
            return pages.words(word) if word in built_in_words() else type

        title = pages.words("bibliography")
        numbered = pages.words("title_of_page", title=title, n=self.pager.number)
        pages.page(
            self.paths()[0],
            "bibliography.html",
            title if self.pager.number == 1 else numbered,
            section="bibliography",
            pager=self.pager,
            rows=self.rows,
            total=self.total,
            types=self.types,
            type_name=type_name,
            initials=self.initials,
            searched=_SEARCHED,
        )


class SearchedEntries(Job, frozen=True):
    """What the page's script searches: a script itself, so that it loads from a USB stick."""

    path: str
    listings: tuple[Listing, ...]

    def run(self, bench: Workbench) -> None:
        rows = [
            (path, e.type, e.lang, e.styled, e.names, e.title, e.year, e.subjects)
            for e, path in _placed(self.listings)
        ]
        data = msgspec.json.encode({"same": letters().same, "rows": rows})
        bench.write(self.path, b"dmsiteBibliography(" + data + b");\n")


def offer_references(draft: Draft) -> list[Job]:
    """Lets the parts that follow cite entries. Children's editions cite without links."""
    linked = not draft.edition.for_children
    for entry, path in _placed(load_library(draft.project, draft.problems).public):
        draft.references[entry.key] = Reference(
            entry.label, str(entry.styled), path if linked else "", entry.lang
        )
    return []


def plan(draft: Draft) -> Iterator[Job]:
    """Follows the stories, whose citations it lists, and goes before the map."""
    if not draft.references or draft.edition.for_children:
        return
    listings = load_library(draft.project, draft.problems).public
    home = draft.link("bibliography", page_path(_STEM, 1))
    draft.footer.append(home)
    draft.pins += _pins(listings, draft.holdings)
    citing: dict[str, list[Card]] = {}
    for held in draft.holdings.entries:
        for key in dict.fromkeys(held.cites) if held.cites else ():
            citing.setdefault(key, []).append(held.card)
    rows, initials = [], dict[str, str]()
    for entry, path in _placed(listings):
        cards, more = citing.get(entry.key, []), ""
        if len(cards) > MOST_OBJECTS:
            stem = f"bibliography/cited/{slug(entry.key)}"
            more = page_path(stem, 1)
            title = Text(escape_ruby(draft.words("bibliography_citing", work=entry.label)), "")
            summary = Text(escape_ruby(str(entry.styled)), entry.lang)
            trail = (home, Link(_label(entry), path))
            yield from list_pages(stem, Heading(title, trail, home.key, summary), cards)
        stories = list(dict.fromkeys(draft.cited_by.get(entry.key, ())))
        rows.append(Cited(entry, stories, cards[:MOST_OBJECTS], len(cards), more))
        initials.setdefault(entry.initial, path)
    initials.pop("", None)
    types = dict(Counter(entry.type for entry in listings).most_common())
    last = page_count(len(rows), PER_PAGE)
    for number in range(1, last + 1):
        some = rows[(number - 1) * PER_PAGE : number * PER_PAGE]
        yield BibliographyPage(Pager(_STEM, number, last), some, len(rows), types, initials)
    yield SearchedEntries(draft.edition.folder + _SEARCHED, listings)


def _placed(listings: Sequence[Listing]) -> Iterator[tuple[Listing, str]]:
    for position, entry in enumerate(listings):
        yield entry, f"{page_path(_STEM, position // PER_PAGE + 1)}#{entry.anchor}"


def _label(entry: Listing) -> Text:
    return Text(escape_ruby(entry.label), entry.lang)


def _pins(listings: Sequence[Listing], holdings: Holdings) -> Iterator[Pin]:
    """A place without coordinates takes those that the catalogue has for its name."""
    known: dict[str, tuple[float, float]] = {}
    if any(entry.place and not entry.point for entry in listings):
        for point in (point for held in holdings.entries for point in held.points):
            known.setdefault(plain(point.place).casefold(), (point.lat, point.lon))
        known.pop("", None)
    for entry, path in _placed(listings):
        if found := entry.point or known.get(entry.place.casefold()):
            label = f"{entry.label}: {entry.title}" if entry.names and entry.title else entry.label
            yield Pin(*found, entry.place, Link(Text(escape_ruby(label), entry.lang), path))
