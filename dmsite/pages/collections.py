"""A paged list for each collection, the list of collections, and the list of all objects."""

from collections.abc import Iterator

from dmsite.editions.cards import Text, text_of
from dmsite.editions.holdings import Collection, Holdings
from dmsite.jobs import Job
from dmsite.model.markdown import prose_text
from dmsite.model.slugs import collection_path
from dmsite.render.draft import Draft, Findable
from dmsite.render.lists import PER_PAGE, Heading, Pager, list_pages, page_count, page_path
from dmsite.render.pages import PageJob, Pages
from dmsite.render.site import Branch, Link, Teaser
from dmsite.render.tree import pruned_tree
from dmsite.search.addresses import address

ALL_OBJECTS = "browse/all"
ALL_COLLECTIONS = "browse/collections"


class CollectionPages(PageJob, frozen=True):
    """Collections in pages, for the outermost ones and for more children than one page holds."""

    stem: str
    heading: Heading
    teasers: list[Teaser]

    def paths(self) -> list[str]:
        return [page_path(self.stem, n + 1) for n in range(page_count(len(self.teasers)))]

    def draw(self, pages: Pages) -> None:
        paths = self.paths()
        for n, path in enumerate(paths):
            pages.page(
                path,
                "collections.html",
                self.heading.title.text,
                trail=self.heading.trail,
                section="collections",
                heading=self.heading,
                pager=Pager(self.stem, n + 1, len(paths)),
                collections=self.teasers[n * PER_PAGE : (n + 1) * PER_PAGE],
            )


def plan(draft: Draft) -> Iterator[Job]:
    holdings = draft.holdings
    if holdings.collections:
        link = draft.link("collections", page_path(ALL_COLLECTIONS, 1))
        draft.menu.append(link)
        # Inner collections are listed too while all fit on one page.
        few = len(holdings.collections) <= PER_PAGE
        listed = _in_tree_order(holdings.top_collections) if few else holdings.top_collections
        teasers = [teaser_of(collection, holdings) for collection in listed]
        yield CollectionPages(ALL_COLLECTIONS, Heading(link.label), teasers)
    for collection in holdings.collections.values():
        yield from _collection_jobs(draft, collection)
    if holdings.cards:
        link = draft.link("objects", page_path(ALL_OBJECTS, 1))
        draft.menu.append(link)
        search = draft.link("search_within", address(), "search")
        links = (search, *draft.printables.get("", ()))
        heading = Heading(link.label, section="objects", links=links)
        yield from list_pages(ALL_OBJECTS, heading, holdings.cards)


def link_to(collection: Collection) -> Link:
    title = collection.view.title
    return Link(Text(title.text, title.lang, title.reading), collection_path(collection.view.slug))


def tree_of(draft: Draft) -> Branch | None:
    root = draft.link("collections", page_path(ALL_COLLECTIONS, 1))
    outermost = draft.holdings.top_collections
    return pruned_tree(root, outermost, link_to) if outermost else None


def teaser_of(collection: Collection, holdings: Holdings) -> Teaser:
    link, cover = link_to(collection), holdings.cover(collection)
    summary = text_of(collection.view.first("Abstract"))
    picture = cover.picture if cover else None
    return Teaser(link.label, link.path, summary, picture, len(collection.members))


def _in_tree_order(collections: list[Collection]) -> list[Collection]:
    return [c for outer in collections for c in (outer, *_in_tree_order(outer.children))]


def _collection_jobs(draft: Draft, collection: Collection) -> Iterator[Job]:
    holdings, view = draft.holdings, collection.view
    own = teaser_of(collection, holdings)
    top = draft.link("collections", page_path(ALL_COLLECTIONS, 1))
    trail = (top, *map(link_to, collection.trail()))
    children = [teaser_of(child, holdings) for child in collection.children]
    links = [draft.link("search_within", address(collection=view.id), "search")]
    if len(children) > PER_PAGE:
        stem = f"{ALL_COLLECTIONS}/{view.slug}"
        yield CollectionPages(stem, Heading(top.label, trail), children)
        links.append(draft.link("collections", page_path(stem, 1)))
    explanation = tuple(filter(None, map(text_of, view.values("Explanation"))))
    heading = Heading(
        title=own.title,
        trail=trail[:-1],
        section="collections",
        summary=own.summary,
        explanation=explanation,
        picture=own.picture,
        children=tuple(children[:PER_PAGE]),
        links=(*links, *draft.printables.get(view.id, ())),
    )
    words = [own.summary.text if own.summary else "", *(prose_text(t.text) for t in explanation)]
    text = " ".join(words).strip()
    draft.findable.append(Findable("collection", own.path, own.title, text, own.picture))
    cards = [holdings.cards[number] for number in collection.members]
    yield from list_pages(own.path.removesuffix(".html"), heading, cards, "collection.html")
