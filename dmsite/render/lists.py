"""Lists of objects, in pages of a fixed size."""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from dmsite.editions.cards import Card, Text
from dmsite.model.assets import Picture
from dmsite.model.markdown import prose_text
from dmsite.render.pages import PageJob, Pages
from dmsite.render.site import Link, Teaser

PER_PAGE = 60
_PAGES_A_JOB = 20


class Heading(Struct, frozen=True):
    """What stands above a list. Later pages repeat only the title and the links."""

    title: Text
    trail: tuple[Link, ...] = ()
    section: str = ""  # The key of its place in the menu.
    summary: Text | None = None
    explanation: tuple[Text, ...] = ()  # Markdown.
    picture: Picture | None = None
    children: tuple[Teaser, ...] = ()
    links: tuple[Link, ...] = ()  # Things to do with the list: search it, print it.


class Pager(Struct, frozen=True):
    """One page among those whose first is STEM.html."""

    stem: str
    number: int
    last: int

    def path(self, number: int) -> str:
        return page_path(self.stem, number)

    def steps(self) -> list[int | None]:
        """The numbers to offer, with None for a gap. Long lists get leaps as well."""
        leaps = [0, 1, 2] + [leap for leap in (10, 100) if self.last > 3 * leap]
        near = {self.number + sign * leap for leap in leaps for sign in (-1, 1)}
        steps: list[int | None] = []
        previous = 0
        for number in sorted(n for n in near | {1, self.last} if 1 <= n <= self.last):
            steps += [number] if number == previous + 1 else [None, number]
            previous = number
        return steps


def page_path(stem: str, number: int) -> str:
    return f"{stem}.html" if number == 1 else f"{stem}_{number}.html"


def page_count(items: int, per_page: int = PER_PAGE) -> int:
    return max(1, -(-items // per_page))


class ListPages(PageJob, frozen=True):
    stem: str
    template: str
    heading: Heading
    total: int
    first: int  # The number of its first page.
    cards: list[Card]

    def paths(self) -> list[str]:
        return [page_path(self.stem, self.first + n) for n in range(page_count(len(self.cards)))]

    def draw(self, pages: Pages) -> None:
        heading = self.heading
        prose = prose_text(heading.explanation[0].text) if heading.explanation else ""
        for offset, path in enumerate(self.paths()):
            pager = Pager(self.stem, self.first + offset, page_count(self.total))
            numbered = pages.words("title_of_page", title=heading.title.text, n=pager.number)
            pages.page(
                path,
                self.template,
                heading.title.text if pager.number == 1 else numbered,
                description=heading.summary.text if heading.summary else prose,
                image=heading.picture,
                trail=heading.trail,
                section=heading.section,
                heading=heading,
                total=self.total,
                pager=pager,
                cards=self.cards[offset * PER_PAGE : (offset + 1) * PER_PAGE],
            )


def list_pages(
    stem: str, heading: Heading, cards: Sequence[Card], template: str = "list.html"
) -> Iterator[ListPages]:
    """The jobs that write STEM.html, STEM_2.html and so on."""
    share = PER_PAGE * _PAGES_A_JOB
    for start in range(0, max(1, len(cards)), share):
        some = list(cards[start : start + share])
        yield ListPages(stem, template, heading, len(cards), start // PER_PAGE + 1, some)
