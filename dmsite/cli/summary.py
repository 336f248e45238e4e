"""What several commands say about a site."""

from collections.abc import Iterable
from datetime import date

from dmsite.builder.results import EditionSummary
from dmsite.cli import common


def say_editions(editions: Iterable[EditionSummary]) -> None:
    editions = list(editions)
    width = max((len(edition.name) for edition in editions), default=0) + 1
    for edition in editions:
        held = common.count(edition.objects, "object")
        if edition.collections:
            held += f" in {common.count(edition.collections, 'collection')}"
        how = f"{edition.language}, {edition.theme} theme" if edition.published else "left out"
        common.say(f"  {edition.name + ':':<{width}} {held} ({how})")


def say_rebuild_date(day: date | None) -> None:
    if day:
        common.say(f"Build and deploy again on {day}, when a distribution period begins or ends.")


def size(count: int) -> str:
    for unit, scale in (("GB", 10**9), ("MB", 10**6)):
        if count >= scale:
            return f"{count / scale:.1f} {unit}"
    return f"{count / 1000:.0f} KB"
