"""An edition's pages and stories: first what other parts link to, and last the pages."""

from collections.abc import Iterator

from dmsite.editions.cards import Card, Text
from dmsite.jobs import Job
from dmsite.model.assets import Asset
from dmsite.model.writings import Writing
from dmsite.render.draft import Draft, Findable
from dmsite.render.lists import PER_PAGE, Pager, page_count, page_path
from dmsite.render.menu import SECTIONS
from dmsite.render.pages import PageJob, Pages
from dmsite.render.picking import views_of
from dmsite.render.site import Link, Teaser
from dmsite.stories.drawing import WritingPage
from dmsite.stories.exhibits import figures_of
from dmsite.stories.links import links_of
from dmsite.stories.names import path_of

_LIST = "browse/stories"


class StoryList(PageJob, frozen=True):
    stories: list[Teaser]

    def paths(self) -> list[str]:
        return [page_path(_LIST, n + 1) for n in range(page_count(len(self.stories)))]

    def draw(self, pages: Pages) -> None:
        paths = self.paths()
        for n, path in enumerate(paths):
            pages.page(
                path,
                "stories.html",
                pages.words("stories"),
                section="stories",
                pager=Pager(_LIST, n + 1, len(paths)),
                stories=self.stories[n * PER_PAGE : (n + 1) * PER_PAGE],
            )


def announce(draft: Draft) -> Iterator[Job]:
    """Puts the writings in the menu, in search, and on the pages of what they name."""
    for writing in _chosen(draft):
        teaser = _teaser(writing, draft)
        link = Link(teaser.title, teaser.path, _menu_key(writing))
        captions = (
            embed.caption
            for embed in writing.embeds
            if all(id in draft.holdings.number for id in embed.ids)
        )
        text = " ".join((writing.summary, writing.words, *captions)).strip()
        draft.findable.append(Findable(writing.kind, link.path, link.label, text, teaser.picture))
        draft.paths.add(teaser.path)
        for key in writing.named("entry"):
            draft.cited_by.setdefault(key, []).append(link)
        if writing.kind == "story":
            draft.stories.append(teaser)
            for number in _numbers(writing, draft):
                draft.backlinks.setdefault(number, []).append(teaser)
        elif writing.menu != "none":
            (draft.menu if writing.menu == "main" else draft.footer).append(link)
    if draft.stories:
        draft.menu.append(_list_link(draft))
        yield StoryList(list(draft.stories))


def plan(draft: Draft) -> Iterator[Job]:
    """Comes after every other part, so that links to their pages can be checked."""
    writings, holdings = _chosen(draft), draft.holdings
    published: dict[tuple[str, str], Writing] = {(w.kind, w.name): w for w in writings}
    placed = (id for writing in writings for embed in writing.embeds for id in embed.ids)
    views = views_of(draft, (holdings.number[id] for id in placed if id in holdings.number))
    following = {a.path: b for a, b in zip(draft.stories, draft.stories[1:], strict=False)}
    for writing in writings:
        teaser = _teaser(writing, draft)
        cited = (key for key in writing.named("entry") if key in draft.references)
        yield WritingPage(
            writing=writing,
            teaser=teaser,
            trail=(_list_link(draft),) if writing.kind == "story" else (),
            section=_menu_key(writing),
            cover=_cover(writing, draft),
            figures=figures_of(writing, draft, views),
            objects=[holdings.cards[number] for number in _numbers(writing, draft)],
            links=links_of(writing, draft, published),
            files=_files(writing, draft),
            references={key: draft.references[key] for key in cited},
            following=following.get(teaser.path),
        )


def _chosen(draft: Draft) -> list[Writing]:
    return draft.writings.chosen.get(draft.edition.name, [])


def _list_link(draft: Draft) -> Link:
    return draft.link("stories", page_path(_LIST, 1))


def _menu_key(writing: Writing) -> str:
    if writing.kind == "story":
        return "stories"
    return f"page-{writing.name}" if writing.name in (*SECTIONS, "home") else writing.name


def _numbers(writing: Writing, draft: Draft) -> list[int]:
    held = draft.holdings.number
    return [held[id] for id in writing.named("object") if id in held]


def _files(writing: Writing, draft: Draft) -> dict[str, Asset]:
    requests = {name: draft.writings.files[name] for name in writing.named("file")}
    return {name: draft.assets[file] for name, file in requests.items() if file in draft.assets}


def _cover(writing: Writing, draft: Draft) -> Card | None:
    """The object that was asked for. A story falls back on its first with a picture."""
    asked = writing.cover
    if asked and asked.aim == "file" and asked.name in _files(writing, draft):
        return None
    cards = (draft.holdings.cards[number] for number in _numbers(writing, draft))
    fitting = (c for c in cards if writing.kind == "story" or (asked and c.id == asked.name))
    return next((card for card in fitting if card.picture), None)


def _teaser(writing: Writing, draft: Draft) -> Teaser:
    file = _files(writing, draft).get(writing.cover.name) if writing.cover else None
    cover = _cover(writing, draft) or file
    summary = Text(writing.summary, writing.lang) if writing.summary else None
    path = path_of(writing.kind, writing.name)
    return Teaser(
        Text(writing.title, writing.lang), path, summary, cover.picture if cover else None
    )
