"""Ways into the collection other than search: indexes, the timeline, the map, related objects."""

from collections.abc import Iterator

from dmsite.browse import indexes, map_pages, timeline
from dmsite.browse.related import related_objects
from dmsite.jobs import Job
from dmsite.render.draft import Draft

__all__ = ["plan"]


def plan(draft: Draft) -> Iterator[Job]:
    draft.related = list(map(tuple, related_objects(draft.holdings)))
    yield from indexes.plan(draft)
    yield from timeline.plan(draft)
    yield from map_pages.plan(draft)
