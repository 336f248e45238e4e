"""Whole mappings, and how one file's rules are laid over those that it inherits."""

from collections.abc import Iterable

from msgspec import Struct

from dmsite.crosswalks.elements import ELEMENTS, VOCABULARIES
from dmsite.crosswalks.rules import Rule, Source, parse_source
from dmsite.model.fields import field_table

Table = dict[str, tuple[Rule, ...]]
#: As a file gives it: None stands where it says "...", for the inherited rules.
Changes = dict[str, tuple[Rule | None, ...]]
# A record stays named and numbered wherever else its title and number are used.
_NEVER_MOVED_FROM = ("title", "identifier", "objectTitle", "objectID")


class Mapping(Struct, frozen=True):
    """The rules in force for some objects, by element."""

    display: Table = {}
    search: Table = {}


class Layer(Struct, frozen=True):
    """One file's rules."""

    file: str
    collections: tuple[str, ...]  # None for the whole site.
    inherit: bool
    display: Changes
    search: Changes
    line: int | None = None  # Where it names its collections.


def from_field_table() -> Mapping:
    """What the table of fields says. Short facts are labelled where they share `description`."""
    display: dict[str, list[Rule]] = {}
    aspects: dict[str, list[Rule]] = {}
    table = field_table()
    for key, spec in table.items():
        if spec.section == "link" or not (spec.dc or spec.aspect):
            continue
        general = table[key.partition(":")[0]]
        rule = Rule("field", (parse_source(key),))
        if spec.dc and (spec is general or spec.dc != general.dc):
            is_unclear = spec.dc in ("description", "temporal") and spec.section != "text"
            shown = Rule("labelled", rule.sources) if is_unclear else rule
            display.setdefault(spec.dc, []).append(shown)
        if spec.aspect and (spec is general or spec.aspect != general.aspect):
            aspects.setdefault(spec.aspect, []).append(rule)
    search = {name: _searched(rules) for name, rules in (display | aspects).items()}
    return Mapping({name: tuple(rules) for name, rules in display.items()}, search)


def laid_over(base: Mapping, layer: Layer) -> Mapping:
    """An element that the layer names takes its rules; the others keep those of `base`."""
    if not layer.inherit:
        base = Mapping()
    display: Table = {}
    for names in VOCABULARIES.values():
        own = [rule for name in names for rule in layer.display.get(name, ()) if rule]
        moved = [source for rule in own for source in rule.sources if not source.generated]
        for name in names:
            inherited = base.display.get(name, ())
            if name not in _NEVER_MOVED_FROM:
                inherited = tuple(rule for rule in inherited if not _is_moved(rule, moved))
            display[name] = _filled(layer.display.get(name, (None,)), inherited)
    search: Table = {}
    for name in ELEMENTS:
        following = [
            searched
            for rule in layer.display.get(name, (None,))
            for searched in (rule.for_searching() if rule else [None])
        ]
        search[name] = _filled(layer.search.get(name, following), base.search.get(name, ()))
    return Mapping(_without_empty(display), _without_empty(search))


def _is_moved(rule: Rule, moved: list[Source]) -> bool:
    """Whether a layer displays all of an inherited rule's fields elsewhere."""
    return bool(rule.sources) and all(
        any(source.covers(old) for source in moved) for old in rule.sources
    )


def _filled(rules: Iterable[Rule | None], inherited: tuple[Rule, ...]) -> tuple[Rule, ...]:
    return tuple(dict.fromkeys(each for rule in rules for each in ((rule,) if rule else inherited)))


def _searched(rules: list[Rule]) -> tuple[Rule, ...]:
    return tuple(searched for rule in rules for searched in rule.for_searching())


def _without_empty(table: Table) -> Table:
    return {name: rules for name, rules in table.items() if rules}
