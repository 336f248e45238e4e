"""What a children's edition has in any theme: helpers for reading, a surprise and a game."""

from collections.abc import Iterator

from dmsite.children import helpers, play
from dmsite.children.glossary import load_glossary
from dmsite.jobs import Job
from dmsite.render.draft import Draft


def plan(draft: Draft) -> Iterator[Job]:
    # Read for every edition, so that its faults show before a children's edition has objects.
    glossary = load_glossary(draft.project, draft.edition, draft.problems)
    if draft.edition.for_children:
        yield helpers.scripts(draft, glossary)
        yield from play.plan(draft)
