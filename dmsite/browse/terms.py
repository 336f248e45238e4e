"""Where each term leads: common ones get pages, within a budget, and rare ones a search."""

from collections import Counter
from collections.abc import Iterator, Sequence

from dmsite.editions.cards import Term, Text
from dmsite.jobs import Job
from dmsite.model.slugs import object_path, slug
from dmsite.render.draft import Draft
from dmsite.render.lists import PER_PAGE, Heading, list_pages, page_count
from dmsite.render.site import Link
from dmsite.search import address

Held = tuple[Term, list[int]]
"""A term and the numbers of its objects."""

_MOST_LISTED = 10 * PER_PAGE
_PAGES_FOR_ANY_CATALOGUE = 40
_OBJECTS_FOR_A_PAGE = 100


def index_stem(facet: str) -> str:
    return f"browse/{facet}s"


def search_for(term: Term) -> str:
    return address(years=None, **{term.facet: term.text})


def destination(draft: Draft, held: Held) -> str:
    """A term's page, its only object, or a search for it."""
    term, members = held
    if len(members) == 1:
        return object_path(draft.holdings.cards[members[0]].slug)
    return draft.term_pages.get((term.facet, term.text)) or search_for(term)


def least_for_a_page(counts: Sequence[int], objects: int) -> int:
    """How many objects a term needs: a power of two, so that an edit seldom moves it."""
    budget = _PAGES_FOR_ANY_CATALOGUE + objects // _OBJECTS_FOR_A_PAGE
    pages = [
        (count, terms * page_count(min(count, _MOST_LISTED)))
        for count, terms in Counter(counts).items()
    ]
    least = 2
    while sum(needed for count, needed in pages if count >= least) > budget:
        least *= 2
    return least


def term_pages(draft: Draft, terms: Sequence[Held], trail: tuple[Link, ...]) -> Iterator[Job]:
    """The pages of one facet's common terms, which are noted in the draft."""
    cards = draft.holdings.cards
    least = least_for_a_page([len(members) for _, members in terms], len(cards))
    for term, members in terms:
        if len(members) < least:
            continue
        stem = f"{index_stem(term.facet)}/{slug(term.text)}"
        draft.term_pages[term.facet, term.text] = f"{stem}.html"
        summary = None
        if len(members) > _MOST_LISTED:
            said = draft.words("index_first_of", first=_MOST_LISTED, n=len(members))
            summary = Text(said, draft.edition.language)
        links = (draft.link("search_within", search_for(term), "search"),)
        heading = Heading(term.shown, trail, "index", summary, links=links)
        yield from list_pages(stem, heading, [cards[n] for n in members[:_MOST_LISTED]])
