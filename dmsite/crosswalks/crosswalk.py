"""The rules of one edition, and what they make of its views."""

from functools import cached_property

from msgspec import Struct

from dmsite.crosswalks.compiled import Compiled
from dmsite.crosswalks.elements import CIMI, ELEMENTS, QUALIFIED, REFINEMENTS, Statement
from dmsite.crosswalks.layers import Mapping
from dmsite.crosswalks.values import Context
from dmsite.editions.views import Fact, View


class Mapper:
    """One mapping, ready to apply."""

    def __init__(self, mapping: Mapping, context: Context) -> None:
        self.dublin_core = Compiled(mapping.display, QUALIFIED, context, searching=False)
        self.cimi = Compiled(mapping.display, CIMI, context, searching=False)
        wide = dict(mapping.search)
        for narrow, broad in REFINEMENTS.items():
            wide[broad] = (*wide.get(broad, ()), *wide.get(narrow, ()))
        self.search = Compiled(wide, ELEMENTS, context, searching=True)
        self._under: dict[tuple[str, str, str], tuple[frozenset[str], frozenset[str]]] = {}

    def searched_under(self, fact: Fact) -> tuple[frozenset[str], frozenset[str]]:
        """The elements under which a fact's texts are searched, and those for its readings."""
        key = (fact.element, fact.name, fact.qualifier)
        found = self._under.get(key)
        if found is None:
            parts = [(name, rule.sources[0].part) for _, name, rule in self.search.slots(fact)]
            found = self._under[key] = (
                frozenset(name for name, part in parts if part != "reading"),
                frozenset(name for name, part in parts if part != "text"),
            )
        return found

    def also_searched(self, view: View) -> list[Statement]:
        """The searched texts that are no fact's own: fixed, generated and joined ones."""
        return self.search.statements(view, composed_only=True)


class Crosswalk(Struct, frozen=True, dict=True):
    """Plain data, so that it can go to workers; each compiles it when first it is used.

    A view's `related` is shown as it stands: pass views that have been through `within`.
    """

    mappings: dict[str, Mapping]  # By collection id; "" is the site's.
    context: Context

    @cached_property
    def _mappers(self) -> dict[str, Mapper]:
        return {id: Mapper(mapping, self.context) for id, mapping in self.mappings.items()}

    def scope(self, view: View) -> str:
        """The nearest of the view's collections that has rules of its own, or "" for the site."""
        if len(self.mappings) > 1:
            for id in view.collections:
                for outer in self.context.trail(id):
                    if outer in self.mappings:
                        return outer
        return ""

    def mapper(self, view: View) -> Mapper:
        return self._mappers[self.scope(view)]

    def dublin_core(self, view: View) -> list[Statement]:
        """For display, with refinements."""
        return self.mapper(view).dublin_core.statements(view)

    def simple_dublin_core(self, view: View) -> list[Statement]:
        """For display, in the fifteen elements alone."""
        unique = {(each.simple, each.text): each.lang for each in self.dublin_core(view)}
        return [Statement(*key, lang) for key, lang in unique.items()]

    def cimi(self, view: View) -> list[Statement]:
        """For display."""
        return self.mapper(view).cimi.statements(view)

    def searched(self, view: View) -> list[Statement]:
        """Every searched text. A refinement's texts are under its element as well."""
        return self.mapper(view).search.statements(view)
