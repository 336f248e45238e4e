"""The parts of an edition, in the order in which they are planned."""

from collections.abc import Callable, Iterable

from dmsite import browse, children, partners, printing, search, sharing
from dmsite.bibliography import pages as bibliography
from dmsite.jobs import Job
from dmsite.pages import collections, home, objects
from dmsite.render.draft import Draft
from dmsite.stories import planning as stories

# Each may use what those above it have left in the draft.
PARTS: tuple[Callable[[Draft], Iterable[Job]], ...] = (
    bibliography.offer_references,
    stories.announce,
    bibliography.plan,
    printing.plan,
    children.plan,
    browse.plan,
    collections.plan,
    sharing.plan,
    partners.plan,
    objects.plan,
    home.plan,
    search.plan,
    stories.plan,
)
