"""The parts of an edition, in the order in which they are planned."""

from collections.abc import Callable, Iterable

from dmsite import browse, search
from dmsite.jobs import Job
from dmsite.pages import collections, home, objects
from dmsite.render.draft import Draft

# Each may use what those above it have left in the draft.
PARTS: tuple[Callable[[Draft], Iterable[Job]], ...] = (
    browse.plan,
    collections.plan,
    objects.plan,
    home.plan,
    search.plan,
)
