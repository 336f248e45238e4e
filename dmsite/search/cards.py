"""What a result shows, in small shards: a wall label, and the texts that a match may be in."""

from collections.abc import Sequence

import msgspec
from msgspec import Raw, Struct

from dmsite.editions.cards import Card, Text
from dmsite.editions.views import View
from dmsite.jobs import Job, Workbench
from dmsite.model.assets import Picture
from dmsite.model.markdown import prose_text
from dmsite.model.slugs import object_path
from dmsite.model.text import is_web_address, plain, primary_language
from dmsite.render.draft import Findable
from dmsite.search.shards import CARDS_A_SHARD, wrapped

# A match further on is found, but not quoted: a page of results would grow too heavy.
_LONGEST_FACT, _LONGEST_PAGE = 1000, 6000
_PICTURE_SIZES = 2


class Result(Struct, omit_defaults=True):
    """A text is [text, language, reading]. A fact is [label, text], and a language if foreign."""

    path: str
    title: Text
    id: str = ""
    kind: str = ""  # Of what is no object: story, page or collection.
    maker: Text | None = None
    date: Text | None = None
    place: Text | None = None
    type: Text | None = None
    years: tuple[int, int] | None = None
    picture: Picture | None = None
    facts: Raw | list[tuple[str, str]] | None = None


def shown_facts(view: View, language: str) -> bytes:
    """The object's displayed texts under the museum's own labels, as JSON."""
    facts = []
    for fact in view.facts:
        first = fact.values[0]
        text = "; ".join([value.text for value in fact.values]) if fact.values[1:] else first.text
        if not fact.displayed or fact.element == "Answer" or text == view.title.text:
            continue
        if fact.element == "Explanation":
            text = prose_text(text)
        elif "{" in text:
            text = plain(text)
        elif "://" in text and is_web_address(text):
            continue
        shown = fact.label, text[:_LONGEST_FACT]
        is_foreign = first.lang != language and _differ(first.lang, language)
        facts.append((*shown, first.lang) if is_foreign else shown)
    return msgspec.json.encode(facts)


def _differ(language: str, other: str) -> bool:
    return primary_language(language) != primary_language(other)


class WriteObjectCards(Job, frozen=True):
    stem: str
    cards: list[Card]
    facts: str

    def run(self, bench: Workbench) -> None:
        results = [
            Result(
                path=object_path(card.slug),
                title=card.title,
                id=card.id,
                maker=card.maker,
                date=card.date,
                place=card.place,
                type=card.type,
                years=card.years,
                picture=_small(card.picture),
                facts=Raw(facts),
            )
            for card, facts in zip(
                self.cards, bench.store.get(self.facts, list[bytes]), strict=True
            )
        ]
        _write(bench, self.stem, results)


class WritePageCards(Job, frozen=True):
    stem: str
    pages: list[Findable]

    def run(self, bench: Workbench) -> None:
        results = [
            Result(
                path=page.path,
                title=page.title,
                kind=page.kind,
                picture=_small(page.picture),
                facts=[("", " ".join(plain(page.text).split())[:_LONGEST_PAGE])],
            )
            for page in self.pages
        ]
        _write(bench, self.stem, results)


def _small(picture: Picture | None) -> Picture | None:
    return picture and Picture(picture.width, picture.height, picture.sizes[:_PICTURE_SIZES])


def _write(bench: Workbench, stem: str, results: Sequence[Result]) -> None:
    for shard, start in enumerate(range(0, len(results), CARDS_A_SHARD)):
        bench.write(f"{stem}-{shard}.js", wrapped(results[start : start + CARDS_A_SHARD]))
