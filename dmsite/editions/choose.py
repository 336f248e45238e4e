"""The order in which an edition prefers languages and priorities."""

from collections.abc import Sequence
from typing import Protocol, TypeVar

from dmsite.model.text import primary_language
from dmsite.settings import Edition


class Prioritised(Protocol):
    @property
    def priority(self) -> int: ...


class Variant(Prioritised, Protocol):
    @property
    def lang(self) -> str: ...


P = TypeVar("P", bound=Prioritised)
V = TypeVar("V", bound=Variant)


def choose(variants: Sequence[V], edition: Edition) -> list[V]:
    """The first match: the edition's language at each priority, then the site's, then any."""
    for language in (edition.language, edition.site_language):
        primary = primary_language(language)
        alike = [variant for variant in variants if primary_language(variant.lang) == primary]
        if best := by_priority(alike, edition):
            # en-GB stands in for en, unless there is a text in en itself.
            exact = [variant for variant in best if variant.lang.lower() == language.lower()]
            return exact or _first_language(best)
    return _first_language(by_priority(variants, edition))


def by_priority(variants: Sequence[P], edition: Edition) -> list[P]:
    """Those of the first of the edition's priorities that any has."""
    for priority in edition.priorities:
        if found := [variant for variant in variants if variant.priority == priority]:
            return found
    return []


def _first_language(variants: list[V]) -> list[V]:
    return [variant for variant in variants if variant.lang == variants[0].lang]
