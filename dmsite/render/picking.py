"""Picks objects that lie scattered through the catalogue, and fetches their views."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from dmsite.editions.gate import within
from dmsite.editions.views import View
from dmsite.jobs import Task, Workbench
from dmsite.render.draft import Draft

T = TypeVar("T")


class Pick(Task, frozen=True):
    views: str  # Store key of a batch's list[View].
    positions: list[int]

    def run(self, bench: Workbench) -> list[View]:
        views = bench.store.get(self.views, list[View])
        return [views[position] for position in self.positions]


def views_of(draft: Draft, numbers: Iterable[int]) -> dict[int, View]:
    """Unlike `Draft.view`, this opens a batch only when it or the choice from it has changed."""
    wanted, holdings = set(numbers), draft.holdings
    tasks = [
        Pick(span.views, [n for n, number in enumerate(span.numbers) if number in wanted])
        for span in (holdings.spans if wanted else ())
        if not wanted.isdisjoint(span.numbers)
    ]
    return {
        holdings.number[view.id]: within(view, holdings.collections, holdings.number)
        for key in draft.compute(tasks, "Gathering objects")
        for view in draft.store.get(key, list[View])
    }


def spread(items: Sequence[T], most: int) -> list[T]:
    """Up to `most` of the items, evenly from first to last."""
    count = min(most, len(items))
    return [items[n * len(items) // count] for n in range(count)]
