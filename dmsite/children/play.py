"""The surprise and the picture game. Each draws on a bounded sample of the objects."""

from collections.abc import Iterator

from dmsite.editions.cards import Card
from dmsite.jobs import Job
from dmsite.model.assets import Picture
from dmsite.model.writings import Region
from dmsite.render.draft import Draft
from dmsite.render.pages import PageJob, Pages
from dmsite.render.picking import spread

_SURPRISE, _GAME = "browse/surprise.html", "browse/game.html"
_MOST_SURPRISES = 1000
_MOST_PIECES = 150
_FEWEST_PIECES = 3
_SHOWN_WITHOUT_SCRIPT = 6
_SMALLEST_SIDE = 200  # In pixels. A close-up of anything smaller is a blur.
_RIDDLE_SHARE = 0.3


class SurprisePage(PageJob, frozen=True):
    slugs: list[str]
    cards: list[Card]

    def paths(self) -> list[str]:
        return [_SURPRISE]

    def draw(self, pages: Pages) -> None:
        title = pages.words("surprise")
        pages.page(
            _SURPRISE,
            "surprise.html",
            title,
            section="surprise",
            slugs=self.slugs,
            cards=self.cards,
        )


class GamePage(PageJob, frozen=True):
    cards: list[Card]

    def paths(self) -> list[str]:
        return [_GAME]

    def draw(self, pages: Pages) -> None:
        some = spread(self.cards, _SHOWN_WITHOUT_SCRIPT)
        riddles = [(card, _middle(card.picture)) for card in some if card.picture]
        title = pages.words("game")
        pages.page(_GAME, "game.html", title, section="game", cards=self.cards, riddles=riddles)


def plan(draft: Draft) -> Iterator[Job]:
    cards = draft.holdings.cards
    pictured = [entry for entry in draft.holdings.entries if entry.card.picture]
    if len(cards) > 1:
        # Pictures come first, where there are enough of them to surprise.
        pool = [e.card for e in pictured] if len(pictured) > _SHOWN_WITHOUT_SCRIPT else cards
        draft.menu.append(draft.link("surprise", f"{_SURPRISE}#now"))
        slugs = [card.slug for card in spread(pool, _MOST_SURPRISES)]
        yield SurprisePage(slugs, spread(pool, 2 * _SHOWN_WITHOUT_SCRIPT))
    usable = [e.card for e in pictured if e.copy_allowed and _is_large(e.card.picture)]
    # Two objects in one photograph would make a question with two answers.
    pieces = list({card.picture: card for card in spread(usable, _MOST_PIECES)}.values())
    if len(pieces) >= _FEWEST_PIECES:
        draft.menu.append(draft.link("game", _GAME))
        yield GamePage(pieces)


def _is_large(picture: Picture | None) -> bool:
    return picture is not None and min(picture.width, picture.height) >= _SMALLEST_SIDE


def _middle(picture: Picture) -> Region:
    side = 100 * _RIDDLE_SHARE * min(picture.width, picture.height)
    width, height = round(side / picture.width, 2), round(side / picture.height, 2)
    return round(50 - width / 2, 2), round(50 - height / 2, 2), width, height
