"""The sharded lunr index: writing it, and searching it as the published page does."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from dmsite.search.addresses import address

if TYPE_CHECKING:
    from dmsite.jobs import Job
    from dmsite.render.draft import Draft

__all__ = ["address", "plan"]


def plan(draft: "Draft") -> "Iterable[Job]":
    """The edition's index and search page. Those who only search need not import the means."""
    from dmsite.search.planning import plan_search

    return plan_search(draft)
