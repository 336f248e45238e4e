"""A table of rules made quick to apply: what becomes of each field is worked out once."""

from dmsite.crosswalks.elements import Statement
from dmsite.crosswalks.layers import Table
from dmsite.crosswalks.rules import Rule, Source, key_of
from dmsite.crosswalks.values import Context, Found, generated, texts_of
from dmsite.editions.views import Fact, View

Slot = tuple[int, str, Rule]  # A rule's place in the output, its element, and itself.
_SEPARATORS = " \u3000-\u2013/,.;:、，・"


class Compiled:
    """For display, `Date` leaves out `Date:used` where a rule names that; for searching, not."""

    def __init__(
        self, table: Table, elements: tuple[str, ...], context: Context, searching: bool
    ) -> None:
        rules = [(name, rule) for name in elements for rule in table.get(name, ())]
        slots = [(place, name, rule) for place, (name, rule) in enumerate(rules)]
        self._context, self._searching = context, searching
        self._direct = [slot for slot in slots if _reads_one_field(slot[2])]
        self._composed = [slot for slot in slots if not _reads_one_field(slot[2])]
        self._narrow = {s for _, rule in rules for s in rule.sources if s.which is not None}
        self._slots: dict[tuple[str, str, str, bool], tuple[Slot, ...]] = {}

    def slots(self, fact: Fact) -> tuple[Slot, ...]:
        """The rules that take this fact as it stands."""
        key = (fact.element, fact.name, fact.qualifier, fact.displayed)
        found = self._slots.get(key)
        if found is None:
            slots = [slot for slot in self._direct if self._takes(slot[2].sources[0], fact)]
            if not self._searching and any(s.matches(key_of(fact)) for s in self._narrow):
                slots = [slot for slot in slots if slot[2].sources[0].which is not None]
            found = self._slots[key] = tuple(slots)
        return found

    def reached(self, fact: Fact) -> list[str]:
        """The elements that show or search any of a fact, alone or joined to others."""
        joins = [
            slot
            for slot in self._composed
            if any(self._takes(source, fact) for source in slot[2].sources)
        ]
        slots = sorted([*self.slots(fact), *joins], key=lambda slot: slot[0])
        return list(dict.fromkeys(name for _, name, _ in slots))

    def statements(self, view: View, composed_only: bool = False) -> list[Statement]:
        """In the order of the elements and their rules, each value once an element."""
        found = [
            (place, name, texts)
            for place, name, rule in self._composed
            if (texts := self._compose(rule, view))
        ]
        if not composed_only:
            for fact in view.facts:
                for place, name, rule in self.slots(fact):
                    texts = texts_of(fact, rule.sources[0].part)
                    if rule.kind == "labelled":
                        texts = self._labelled(fact, texts)
                    found.append((place, name, texts))
            found.sort(key=_place)
        unique = {
            (name, text): Statement(name, text, lang)
            for _, name, texts in found
            for text, lang in texts
            if text
        }
        return list(unique.values())

    def _takes(self, source: Source, fact: Fact) -> bool:
        # display="false" keeps a value out of sight, but a rule may show the update date.
        return source.matches(key_of(fact)) and (
            self._searching or fact.displayed or fact.spec.section == "system"
        )

    def _labelled(self, fact: Fact, texts: Found) -> Found:
        listed = self._context.listed([text for text, _ in texts if text])
        return [(self._context.labelled(fact.label, listed), texts[0][1])] if listed else []

    def _compose(self, rule: Rule, view: View) -> Found:
        if rule.kind == "field":
            return generated(rule.sources[0], view, self._context)
        if rule.kind == "fixed":
            return [(rule.words[0], "")]
        # A source with no value is left out, with the words before it.
        joined, language, listed = "", "", ""
        for place, (source, before) in enumerate(zip(rule.sources, rule.words, strict=False)):
            texts = self._gather(source, view)
            if listed := self._context.listed([text for text, _ in texts if text]):
                joined += (before.lstrip(_SEPARATORS) if place and not joined else before) + listed
                language = language or texts[0][1]
        return [(joined + rule.words[-1] if listed else joined, language)]

    def _gather(self, source: Source, view: View) -> Found:
        if source.generated:
            return generated(source, view, self._context)
        facts = [fact for fact in view.facts if self._takes(source, fact)]
        return [text for fact in facts for text in texts_of(fact, source.part)]


def _reads_one_field(rule: Rule) -> bool:
    return rule.kind in ("field", "labelled") and not rule.sources[0].generated


def _place(found: tuple[int, str, Found]) -> int:
    return found[0]
