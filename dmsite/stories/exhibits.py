"""The objects that a writing places, as far as the edition holds them."""

from collections.abc import Mapping

from msgspec import Struct

from dmsite.editions.cards import Card, Text, text_of
from dmsite.editions.views import Medium, View
from dmsite.model.assets import Asset
from dmsite.model.writings import Embed, Region, Writing
from dmsite.pages.objects import Shown
from dmsite.render.draft import Draft

_CREDITS = ("CreditLine", "Holder", "Statement")


class Exhibit(Struct, frozen=True):
    card: Card
    shown: Shown | None
    summary: Text | None
    credits: list[Text]
    copy_allowed: bool


class Figure(Struct, frozen=True):
    layout: str
    exhibits: list[Exhibit]
    caption: Text | None
    region: Region | None


def is_written_for(writing: Writing, draft: Draft) -> bool:
    """Whether the edition is the one that its writer had in mind, and no mere borrower."""
    edition = draft.edition
    return (writing.lang, writing.priority) == (edition.language, edition.priorities[0])


def figures_of(writing: Writing, draft: Draft, views: Mapping[int, View]) -> dict[int, Figure]:
    """By line. A caption speaks of all its objects, so it is left out with any of them."""
    figures = {}
    for embed in writing.embeds:
        numbers = [draft.holdings.number[id] for id in embed.ids if id in draft.holdings.number]
        exhibits = [
            _exhibit(draft.holdings.cards[n], views[n], embed, writing, draft) for n in numbers
        ]
        is_whole = len(numbers) == len(embed.ids)
        if not is_whole and is_written_for(writing, draft):
            absent = next(id for id in embed.ids if id not in draft.holdings.number)
            message = (
                f"the object “{absent}” is left out of the edition “{draft.edition.name}”: "
                "it is private, or has no text for these readers."
            )
            draft.problems.note(writing.file, embed.line, message, "object left out")
        if exhibits:
            caption = Text(embed.caption, writing.lang) if embed.caption and is_whole else None
            layout = embed.layout if len(exhibits) > 1 or embed.region else "object"
            figures[embed.line] = Figure(layout, exhibits, caption, embed.region)
    return figures


def _exhibit(card: Card, view: View, embed: Embed, writing: Writing, draft: Draft) -> Exhibit:
    published = [(m, asset) for m in view.media if (asset := draft.assets.get(m.request))]
    if embed.view:
        asked = [m for n, m in enumerate(view.media, 1) if embed.view in (str(n), m.view)]
        published = [(medium, asset) for medium, asset in published if medium in asked]
        if not asked and not view.withheld and is_written_for(writing, draft):
            message = f"the object “{view.id}” has no view “{embed.view}”."
            remedy = f"It shows {len(view.media)}; give a picture's number, counting from 1."
            draft.problems.warning(writing.file, embed.line, f"{message} {remedy}")
    else:
        published.sort(key=lambda pair: pair[1].kind != "picture")
    shown = _shown(*published[0], draft) if published else None
    credits = [shown.medium.credit] if shown else []
    credits += [view.first(element) for element in _CREDITS]
    texts = (text_of(credit) for credit in credits if credit and credit.text)
    summary = text_of(view.first("Abstract"))
    return Exhibit(
        card, shown, summary, list(dict.fromkeys(filter(None, texts))), view.copy_allowed
    )


def _shown(medium: Medium, asset: Asset, draft: Draft) -> Shown:
    tracks = [(lang, draft.assets[file]) for lang, file in medium.tracks if file in draft.assets]
    return Shown(medium, asset, tracks)
