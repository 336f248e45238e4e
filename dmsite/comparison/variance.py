"""How far several people's mappings differ, for each field and each element.

A person's choice for a field is a vector of ones and zeros over the fifteen elements. The measure
is the variance of those vectors, with the number of people as the divisor: the sum over the
elements of p(1 - p), where p is the share of people who chose it. An element's is the same sum
over the fields.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from dmsite.comparison.marks import read_marks
from dmsite.crosswalks.elements import DUBLIN_CORE, QUALIFIED, REFINEMENTS
from dmsite.crosswalks.layers import Table, laid_over
from dmsite.crosswalks.load import built_in
from dmsite.crosswalks.read import read_layer
from dmsite.crosswalks.rules import Source
from dmsite.problems import InputError, Problems


@dataclass(frozen=True)
class Comparison:
    people: int
    votes: dict[str, dict[str, int]]  # By field and element: how many people chose it.

    def _variance(self, counts: Iterable[int]) -> float:
        return sum(count * (self.people - count) for count in counts) / self.people**2

    @property
    def by_field(self) -> dict[str, float]:
        return {field: self._variance(row.values()) for field, row in self.votes.items()}

    @property
    def by_element(self) -> dict[str, float]:
        return {
            element: self._variance(row.get(element, 0) for row in self.votes.values())
            for element in DUBLIN_CORE
        }


def compare(paths: Sequence[Path], problems: Problems, searching: bool = False) -> Comparison:
    """Compares what each file does with every field that any of them names."""
    layers = []
    named: dict[Source, None] = {}
    for path in paths:
        try:
            if path.suffix.lower() != ".toml":
                layer, rows = read_marks(path, problems)
                named |= dict.fromkeys(rows)
            else:
                layer = read_layer(path, str(path), problems)
            layers.append(layer)
        except InputError as error:
            problems.extend(error.problems)
    problems.raise_errors()
    for layer in layers:
        for changes in (layer.display, layer.search if searching else {}):
            rules = (
                rule for name in changes if name in QUALIFIED for rule in changes[name] if rule
            )
            named |= {Source(s.element, s.which): None for rule in rules for s in rule.sources}
    if not named:
        remedy = 'Write rules such as title = ["Title"] under [display].'
        raise InputError.at(str(paths[0]), None, f"no file maps a field to Dublin Core. {remedy}")
    mappings = [laid_over(built_in(), layer) for layer in layers]
    tables = [mapping.search if searching else mapping.display for mapping in mappings]
    votes = {}
    for source in named:
        choices = [_elements(table, source, searching) for table in tables]
        counts = {name: sum(name in choice for choice in choices) for name in DUBLIN_CORE}
        votes[source.field] = {name: count for name, count in counts.items() if count}
    return Comparison(len(layers), votes)


def _elements(table: Table, field: Source, searching: bool) -> set[str]:
    taking = [
        (REFINEMENTS.get(name, name), source.which == field.which)
        for name in QUALIFIED
        for rule in table.get(name, ())
        for source in rule.sources
        if source.covers(field)
    ]
    by_name = {name for name, exact in taking if exact}
    return by_name if by_name and not searching else {name for name, _ in taking}
