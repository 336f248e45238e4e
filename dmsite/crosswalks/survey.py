"""What the rules in force do with the fields that a catalogue really has."""

from collections.abc import Iterable
from dataclasses import dataclass

from dmsite.crosswalks.crosswalk import Crosswalk
from dmsite.crosswalks.elements import QUALIFIED
from dmsite.crosswalks.layers import Mapping
from dmsite.crosswalks.load import built_in
from dmsite.crosswalks.rules import FieldKey, Source, key_of
from dmsite.editions.views import View
from dmsite.model.text import plain


@dataclass
class FieldUse:
    """One public field, among the objects that share a mapping."""

    key: FieldKey
    label: str
    displayed_as: list[str]  # Dublin Core.
    searched_as: list[str]
    cimi: list[str]  # Displayed.
    objects: int = 0

    @property
    def name(self) -> str:
        """As a rule spells it."""
        element, name, qualifier = self.key
        return Source(element, name or qualifier or None).field

    @property
    def reaches_dublin_core(self) -> bool:
        return bool(self.displayed_as) or any(name in QUALIFIED for name in self.searched_as)


def survey(crosswalk: Crosswalk, views: Iterable[View]) -> dict[str, list[FieldUse]]:
    """By collection with rules of its own, "" being the site. System fields are left out."""
    uses: dict[str, dict[FieldKey, FieldUse]] = {scope: {} for scope in crosswalk.mappings}
    for view in views:
        known, mapper = uses[crosswalk.scope(view)], crosswalk.mapper(view)
        # A field that has both hidden and displayed values is judged by the displayed ones.
        for key, fact in {key_of(fact): fact for fact in reversed(view.facts)}.items():
            if key not in known:
                if fact.spec.section == "system":
                    continue
                known[key] = FieldUse(key, plain(fact.label), [], mapper.search.reached(fact), [])
            use = known[key]
            if fact.displayed and not use.displayed_as and not use.cimi:
                use.displayed_as = mapper.dublin_core.reached(fact)
                use.cimi = mapper.cimi.reached(fact)
            use.objects += 1
    return {scope: sorted(known.values(), key=lambda use: use.key) for scope, known in uses.items()}


def unmatched(crosswalk: Crosswalk, uses: dict[str, list[FieldUse]]) -> list[str]:
    """The named fields in the museum's rules that no published object has: misspelt, perhaps."""
    keys = {use.key for listed in uses.values() for use in listed}
    own = {source for mapping in crosswalk.mappings.values() for source in _named(mapping)}
    return sorted(s.field for s in own - _named(built_in()) if not any(map(s.matches, keys)))


def _named(mapping: Mapping) -> set[Source]:
    rules = (
        rule
        for table in (mapping.display, mapping.search)
        for listed in table.values()
        for rule in listed
    )
    return {Source(s.element, s.which) for rule in rules for s in rule.sources if s.which}
