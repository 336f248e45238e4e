"""The parts of an edition, in the order in which they are planned."""

from collections.abc import Callable, Iterable

from dmsite import browse, search, sharing
from dmsite.bibliography import pages as bibliography
from dmsite.jobs import Job
from dmsite.pages import collections, home, objects
from dmsite.render.draft import Draft

# Each may use what those above it have left in the draft.
PARTS: tuple[Callable[[Draft], Iterable[Job]], ...] = (
    bibliography.offer_references,
    bibliography.plan,
    browse.plan,
    collections.plan,
    sharing.plan,
    objects.plan,
    home.plan,
    search.plan,
)
