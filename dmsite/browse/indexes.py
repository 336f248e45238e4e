"""The indexes of makers, places, types, materials and keywords, and the page that offers them."""

import heapq
from collections.abc import Iterator, Sequence

from msgspec import Struct

from dmsite.browse.alphabet import Letter, filing_key, letter_bar, letter_of
from dmsite.browse.terms import Held, destination, index_stem, term_pages
from dmsite.editions.cards import Text
from dmsite.jobs import Job
from dmsite.model.text import primary_language
from dmsite.render.draft import Draft
from dmsite.render.lists import Pager, page_count
from dmsite.render.pages import PageJob, Pages
from dmsite.render.site import Link, Teaser

FACETS = ("type", "maker", "place", "material", "keyword")
TERMS_A_PAGE = 600
_FRONT = "browse/index.html"
_ON_THE_FRONT = 4
_ON_A_LONG_INDEX = 24
_FOR_CHILDREN = 60
_SEARCHED_FOR_A_COVER = 100


class Line(Struct, frozen=True, array_like=True, gc=False):
    text: Text
    path: str
    count: int


class Preview(Struct, frozen=True):
    """An index as the front page offers it."""

    link: Link
    total: int
    commonest: list[Teaser]


class FrontPage(PageJob, frozen=True):
    previews: list[Preview]

    def paths(self) -> list[str]:
        return [_FRONT]

    def draw(self, pages: Pages) -> None:
        title = pages.words("index")
        pages.page(_FRONT, "browse/indexes.html", title, section="index", previews=self.previews)


class IndexPage(PageJob, frozen=True):
    """A short index, or the opening page or one letter of a long one."""

    title: str
    trail: tuple[Link, ...]
    total: int
    pager: Pager
    bar: list[tuple[Letter, str]]  # Each with its address, if it is used.
    commonest: list[Teaser]
    groups: list[tuple[Letter, list[Line]]]

    def paths(self) -> list[str]:
        return [self.pager.path(self.pager.number)]

    def draw(self, pages: Pages) -> None:
        title = self.title
        if self.pager.number > 1:
            title = pages.words("title_of_page", title=title, n=self.pager.number)
        [path] = self.paths()
        pages.page(path, "browse/index.html", title, trail=self.trail, section="index", index=self)


def plan(draft: Draft) -> Iterator[Job]:
    by_facet: dict[str, list[Held]] = {facet: [] for facet in FACETS}
    for (facet, _), held in draft.holdings.terms.items():
        by_facet[facet].append(held)
    front = draft.link("index", _FRONT)
    previews = []
    covers: set[int] = set()
    for facet, terms in by_facet.items():
        if terms:
            link = draft.link(f"index_{facet}", f"{index_stem(facet)}.html", facet)
            yield from term_pages(draft, terms, (front, link))
            yield from _index_pages(draft, terms, front, link)
            previews.append(Preview(link, len(terms), _tiles(draft, terms, _ON_THE_FRONT, covers)))
    if previews:
        draft.menu.append(front)
        yield FrontPage(previews)


def _index_pages(draft: Draft, terms: list[Held], front: Link, link: Link) -> Iterator[Job]:
    title, stem, total = link.label.text, index_stem(link.key), len(terms)
    only_page = Pager(stem, 1, 1)
    if draft.edition.for_children:
        tiles = _tiles(draft, terms, _FOR_CHILDREN, set())
        yield IndexPage(title, (front,), len(tiles), only_page, [], tiles, [])
        return
    filed = _filed(draft, terms)
    letters = letter_bar(set(filed), primary_language(draft.edition.language) == "ja")
    groups = [(letter, filed[letter]) for letter in letters if letter in filed]
    if total <= TERMS_A_PAGE:
        bar = [(letter, f"#{letter.slug}" if letter in filed else "") for letter in letters]
        yield IndexPage(title, (front,), total, only_page, bar, [], groups)
        return
    bar = [(letter, f"{stem}-{letter.slug}.html" if letter in filed else "") for letter in letters]
    tiles = _tiles(draft, terms, _ON_A_LONG_INDEX, set())
    yield IndexPage(title, (front,), total, only_page, bar, tiles, [])
    for letter, lines in groups:
        name = letter.label or draft.words("index_other")
        named = draft.words("index_letter", index=title, letter=name)
        last = page_count(len(lines), TERMS_A_PAGE)
        for page in range(last):
            pager = Pager(f"{stem}-{letter.slug}", page + 1, last)
            some = lines[page * TERMS_A_PAGE : (page + 1) * TERMS_A_PAGE]
            yield IndexPage(named, (front, link), len(lines), pager, bar, [], [(letter, some)])


def _filed(draft: Draft, terms: Sequence[Held]) -> dict[Letter, list[Line]]:
    keys = [filing_key(term.shown.text, term.shown.reading) for term, _ in terms]
    filed: dict[Letter, list[Line]] = {}
    for position in sorted(range(len(terms)), key=keys.__getitem__):
        term, members = held = terms[position]
        line = Line(term.shown, destination(draft, held), len(members))
        filed.setdefault(letter_of(keys[position][0]), []).append(line)
    return filed


def _tiles(draft: Draft, terms: Sequence[Held], wanted: int, covers: set[int]) -> list[Teaser]:
    """The commonest terms, each with a picture that is not yet among `covers` if it has one."""
    cards = draft.holdings.cards
    tiles = []
    for held in heapq.nlargest(wanted, terms, key=lambda held: len(held[1])):
        term, members = held
        pictured = [number for number in members[:_SEARCHED_FOR_A_COVER] if cards[number].picture]
        cover = min(pictured, key=covers.__contains__, default=members[0])
        covers.add(cover)
        path = destination(draft, held)
        tiles.append(Teaser(term.shown, path, None, cards[cover].picture, len(members)))
    return tiles
