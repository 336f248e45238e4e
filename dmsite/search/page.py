"""search.html."""

from pathlib import Path

from dmsite.editions.cards import Text
from dmsite.files import bundled, read_text
from dmsite.render.draft import Draft
from dmsite.render.pages import PageJob, Pages
from dmsite.render.themes import files_in, own_folder
from dmsite.search.addresses import PAGE, address
from dmsite.search.shards import Description

_IDEAS, _LONGEST_IDEA = 8, 16
_SCRIPTS = (
    *("analysis", "reader", "matching", "ranking", "engine"),
    *("state", "marking", "form", "results", "filters", "page"),
)
_BORROWED_WORDS = ("previous", "next", "object_number")


class SearchPage(PageJob, frozen=True):
    index: Description
    some_lack_pictures: bool
    ideas: list[tuple[Text, str]]  # For children who have no word in mind: each with its address.

    def paths(self) -> list[str]:
        return [PAGE]

    def draw(self, pages: Pages) -> None:
        t = pages.words
        words = t.starting("find_") | {key: t(key) for key in _BORROWED_WORDS}
        pages.page(
            PAGE,
            "search.html",
            t("search"),
            section="search",
            words=words,
            index=self.index,
            some_lack_pictures=self.some_lack_pictures,
            ideas=self.ideas,
        )


def search_page(draft: Draft, index: Description) -> SearchPage:
    some_lack_pictures = not all(card.picture for card in draft.holdings.cards)
    return SearchPage(
        index, some_lack_pictures, _ideas(draft) if draft.edition.for_children else []
    )


def page_script(draft: Draft) -> bytes:
    """The page's scripts as one, since each request delays a first search."""
    project = draft.project
    found: dict[str, Path] = {}
    for folder in filter(None, (bundled("templates"), own_folder(project, "templates"))):
        found |= files_in(project, folder / "scripts" / "search", ".js", draft.problems)
    paths = [bundled("templates") / "vendor/lunr.js", *(found[f"{name}.js"] for name in _SCRIPTS)]
    return "\n".join(read_text(path, project.shown(path)) for path in paths).encode()


def _ideas(draft: Draft) -> list[tuple[Text, str]]:
    """The commonest short words for what things are and are made of."""
    terms = [
        (len(members), term)
        for term, members in draft.holdings.terms.values()
        if term.facet in ("type", "material", "keyword") and len(term.text) <= _LONGEST_IDEA
    ]
    terms.sort(key=lambda counted: -counted[0])
    distinct = {term.text.lower(): term for _, term in terms[:_IDEAS]}
    return [(term.shown, address(term.text).removeprefix(PAGE)) for term in distinct.values()]
