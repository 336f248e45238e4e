"""partners.html."""

from collections.abc import Iterator

from dmsite.crosswalks import ASPECTS, DUBLIN_CORE
from dmsite.jobs import Job
from dmsite.partners.listing import Museum, groups_of
from dmsite.render.draft import Draft
from dmsite.render.pages import PageJob, Pages

PAGE = "partners.html"
_BORROWED_WORDS = ("previous", "next")


class PartnersPage(PageJob, frozen=True):
    groups: dict[str, list[Museum]]

    def paths(self) -> list[str]:
        return [PAGE]

    def draw(self, pages: Pages) -> None:
        t = pages.words
        words = t.starting("find_") | t.starting("partners_")
        pages.page(
            PAGE,
            "partners.html",
            t("partners_title"),
            section="partners",
            words=words | {key: t(key) for key in _BORROWED_WORDS},
            groups=self.groups,
            aspects=ASPECTS,
            elements=DUBLIN_CORE,
        )


def plan(draft: Draft) -> Iterator[Job]:
    """Children's pages lead to no other site, so their editions have none."""
    if draft.settings.partners and not draft.edition.for_children:
        draft.menu.append(draft.link("partners", PAGE))
        yield PartnersPage(groups_of(draft))
