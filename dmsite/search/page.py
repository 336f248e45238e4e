"""search.html."""

from dmsite.editions.cards import Text
from dmsite.render.draft import Draft
from dmsite.render.pages import PageJob, Pages
from dmsite.search.addresses import PAGE, address
from dmsite.search.shards import Description

_IDEAS, _LONGEST_IDEA = 8, 16
_BORROWED_WORDS = ("previous", "next", "object_number")


class SearchPage(PageJob, frozen=True):
    index: Description
    ideas: list[tuple[Text, str]]  # For children who have no word in mind: each with its address.

    def paths(self) -> list[str]:
        return [PAGE]

    def draw(self, pages: Pages) -> None:
        t = pages.words
        words = t.starting("find_") | {key: t(key) for key in _BORROWED_WORDS}
        values = {"index": self.index, "ideas": self.ideas, "words": words}
        pages.page(PAGE, "search.html", t("search"), section="search", **values)


def search_page(draft: Draft, index: Description) -> SearchPage:
    if not draft.edition.for_children:
        return SearchPage(index, [])
    terms = [
        (len(members), term)
        for term, members in draft.holdings.terms.values()
        if term.facet in ("type", "material", "keyword") and len(term.text) <= _LONGEST_IDEA
    ]
    terms.sort(key=lambda counted: -counted[0])
    ideas = {term.text.lower(): (term.shown, address(term.text)) for _, term in terms[:_IDEAS]}
    return SearchPage(index, [(shown, path.removeprefix(PAGE)) for shown, path in ideas.values()])
