"""Merges three states of a record: as last imported, as in the project, and as in the source."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from lxml import etree
from msgspec.structs import replace

from dmsite.catalogue import write
from dmsite.importers.batch import Batch, Incoming
from dmsite.importers.storing.ledger import Key, Mark, key_of
from dmsite.model.digests import PRIVATE, digest, inherited, text_digest
from dmsite.model.headings import heading_of
from dmsite.model.records import Record, Resource, Value

# To these, each side may add and remove without contradicting the other.
_LISTS = ("Keywords", "InCollection", "Related", "Cites", "Resource")


class Item(NamedTuple):
    mark: Mark
    said: Value | Resource

    @property
    def words(self) -> str:
        said = self.said
        if isinstance(said, Resource):
            return said.src
        return said.text or said.get("ref") or ", ".join((said.attributes or {}).values())


@dataclass
class Merged:
    marks: list[Mark] = field(default_factory=list)  # For the ledger.
    changes: list[str] = field(default_factory=list)
    conflicts: list[tuple[str, str, str]] = field(default_factory=list)  # Field, ours, theirs.


def items_of(
    values: Iterable[tuple[str, Value]], resources: Iterable[tuple[str, Resource]]
) -> Iterator[Item]:
    for origin, value in values:
        yield Item(Mark(origin, key_of(value), digest(value)), value)
    for origin, resource in resources:
        yield Item(Mark(origin, key_of(resource), digest(resource)), resource)
        for value in resource.values:
            value = inherited(value, resource)
            yield Item(Mark(origin, key_of(value), digest(value), text_digest(resource.src)), value)


def own_attributes(record: Incoming | Record, origin: str) -> list[tuple[str, Value]]:
    """A record's privacy and parent, as values, so that they are merged like the rest."""
    private = [(origin, PRIVATE)] if record.public is False else []
    return private + ([(origin, Value("parent", record.parent, ""))] if record.parent else [])


class Merge:
    """Changes a record's element in place. Where both sides have changed, the project's stays."""

    def __init__(self, element: etree._Element, language: str, batch: Batch, overwrite: bool):
        self._element, self._batch, self._overwrite = element, batch, overwrite
        self.record, self._elements = write.located(element, language)
        values = [*(("", v) for v in self.record.values), *own_attributes(self.record, "")]
        self._held = list(items_of(values, (("", r) for r in self.record.resources)))
        self._pictures = {text_digest(r.src): self._elements[r.line] for r in self.record.resources}
        self._brought: set[str] = set()
        self._result = Merged()

    def as_exported(self, incoming: Incoming) -> list[Mark]:
        """The base of a row of an exported table, which carries the digests that it left with."""
        marks = [
            item.mark for item in self._incoming(incoming) if item.mark.digest in incoming.known
        ]
        for mark, said in self._held:
            if mark.digest in incoming.known and all(mark[1:] != other[1:] for other in marks):
                origin = "public" if said is PRIVATE else str(heading_of(said))
                marks.append(mark._replace(origin="Resource" if mark.within else origin))
        return marks

    def run(self, incoming: Incoming, base: list[Mark]) -> Merged:
        groups: dict[tuple[str, Key], tuple[list[Mark], list[Item], list[Item]]]
        groups = defaultdict(lambda: ([], [], []))
        for mark in base:
            groups[mark.within, mark.key][0].append(mark)
            self._brought.add(mark.digest)
        for side, items in ((1, self._held), (2, self._incoming(incoming))):
            for item in items:
                groups[item.mark.within, item.mark.key][side].append(item)  # type: ignore[arg-type]
        for within, key in sorted(groups, key=lambda group: bool(group[0])):
            self._result.marks += self._field(key, *groups[within, key])
        return self._result

    def _incoming(self, incoming: Incoming) -> list[Item]:
        values = [(origin, self._completed(origin, value)) for origin, value in incoming.values]
        return list(items_of(values, incoming.resources))

    def _completed(self, origin: str, value: Value) -> Value:
        """With the project's reading or coordinates, where their column is absent today."""
        names = self._batch.unsaid.get(origin)
        alike = [v for v in self.record.values if names and v.element == value.element]
        held = next((v for v in alike if (v.text, v.label) == (value.text, value.label)), None)
        if not names or not held:
            return value
        wanted = (names | {"lat", "lon"} if names & {"point", "lat", "lon"} else names) & {
            *(held.attributes or ())
        }
        return replace(
            value,
            name=held.name if "name" in names else value.name,
            qualifier=held.qualifier if "role" in names else value.qualifier,
            reading=held.reading if "reading" in names else value.reading,
            attributes={**(value.attributes or {}), **{n: held.get(n) for n in wanted}} or None,
        )

    def _field(
        self, key: Key, base: list[Mark], ours: list[Item], theirs: list[Item]
    ) -> list[Mark]:
        """Merges one field, and returns its marks for the next import."""
        origins, absent = self._batch.origins, self._batch.absent
        # An absent column deletes nothing, unless another has taken its place.
        silent = [m for m in base if m.origin not in origins and (m.origin in absent or not theirs)]
        before = [mark for mark in base if mark not in silent]
        after = [item.mark for item in theirs] + silent
        old, new = [m.digest for m in before], [item.mark.digest for item in theirs]
        is_untouched = _by_origin(before) == _by_origin([item.mark for item in theirs])
        spared = {mark.digest for mark in silent} - set(new)
        held = [item.mark.digest for item in ours if item.mark.digest not in spared]
        if is_untouched or old == new or held == new:
            return after
        if key.element in _LISTS:
            wanted = self._merged_list(old, ours, theirs, spared)
            stuck = [i.mark for i in wanted if i.mark.digest in set(old) - set(new) - spared]
            after += [mark for mark in before if any(mark.digest == m.digest for m in stuck)]
        elif not old and _unlabelled(theirs) <= _unlabelled(ours):
            return after
        elif sorted(held) == sorted(old) or self._overwrite:
            texts = {item.words for item in theirs}
            spared |= {
                i.mark.digest for i in ours if not (old or i.said.public or i.words in texts)
            }
            wanted = theirs + [item for item in ours if item.mark.digest in spared]
        else:
            self._conflict(key, ours, theirs)
            return base
        self._apply(key, ours, wanted)
        return after

    def _merged_list(
        self, old: list[str], ours: list[Item], theirs: list[Item], spared: set[str]
    ) -> list[Item]:
        new = {item.mark.digest for item in theirs}
        kept = []
        for item in ours:
            if item.mark.digest in old and item.mark.digest not in new | spared:
                is_replaced = any(other.words == item.words for other in theirs)
                if is_replaced or self._overwrite or not self._has_own_captions(item):
                    continue
                self._result.conflicts.append(
                    ("Resource", f"“{item.words}” with new words", "nothing")
                )
            kept.append(item)
        names = {item.words for item in kept}
        added = [i for i in theirs if i.mark.digest not in old and i.words not in names]
        self._withdraw([i for i in kept if i.mark.digest not in new], theirs)
        if [item.mark.digest for item in ours if item.mark.digest in old] != old:
            return kept + added  # The project has an order of its own.
        ordered = [item for item in theirs if item in added or item.mark.digest in old]
        ordered += [i for i in kept if all(i.mark.digest != o.mark.digest for o in ordered)]
        return ordered if old and ours[0].mark.digest in old else kept + added

    def _has_own_captions(self, item: Item) -> bool:
        within = text_digest(item.words)
        return any(m.within == within and m.digest not in self._brought for m, _ in self._held)

    def _conflict(self, key: Key, ours: list[Item], theirs: list[Item]) -> None:
        if theirs and not any(item.said.public for item in theirs):
            self._withdraw(ours, [Item(i.mark, replace(i.said, public=False)) for i in ours])
        self._result.conflicts.append((_named(key), _listed(ours), _listed(theirs)))

    def _withdraw(self, ours: list[Item], theirs: list[Item]) -> None:
        """What the source marks as private is made private, whatever else is in dispute."""
        private = {item.words for item in theirs if not item.said.public}
        for item in ours:
            if item.said.public and item.words in private:
                self._elements[item.said.line].set("public", "false")
                self._result.changes.append(f"{_named(item.mark.key)}: now private")

    def _apply(self, key: Key, ours: list[Item], wanted: list[Item]) -> None:
        if [item.mark.digest for item in ours] == [item.mark.digest for item in wanted]:
            return
        within = (wanted or ours)[0].mark.within
        if within and self._pictures.get(within) is None:
            return  # The picture itself is gone.
        if key.element in ("private", "parent"):
            attribute, text = ("public", "false") if key.element == "private" else ("parent", "")
            self._element.attrib.pop(attribute, "")
            if wanted:
                self._element.set(attribute, text or wanted[0].words)
        else:
            self._rewrite(ours, wanted, self._pictures.get(within))
        before, after = _listed(ours), _listed(wanted)
        change = f"{before} → {after}" if before != after else f"{after}, marked differently"
        self._result.changes.append(f"{_named(key)}: {change}")

    def _rewrite(
        self, ours: list[Item], wanted: list[Item], picture: etree._Element | None
    ) -> None:
        """Puts the wanted values where the field stands, keeping the elements that are to stay."""
        spare = {id(item): self._elements[item.said.line] for item in ours}
        last = self._elements[ours[-1].said.line] if ours else None
        for item in wanted:
            same = next((i for i in ours if i.mark[1:] == item.mark[1:] and id(i) in spare), None)
            said = replace(item.said, values=()) if isinstance(item.said, Resource) else item.said
            if same and last is not None:
                element = spare.pop(id(same))
                if element is not last and element.getparent() is last.getparent():
                    write.remove(element)
                    last = write.insert(_parent(last), element, last)
                continue
            last = write.place(self._element, said, last, picture)
            if isinstance(said, Resource):
                earlier = self._pictures.get(text_digest(said.src))
                last.extend(earlier if earlier is not None and earlier in spare.values() else ())
                self._pictures[text_digest(said.src)] = last
        for element in spare.values():
            write.remove(element)
        self._pictures = {
            name: e for name, e in self._pictures.items() if e.getparent() is not None
        }


def _parent(element: etree._Element) -> etree._Element:
    parent = element.getparent()
    assert parent is not None
    return parent


def _unlabelled(items: list[Item]) -> set[str]:
    """A column's name for a value that the project already has is no change to it."""
    said = (item.said for item in items)
    return {digest(replace(s, label="") if isinstance(s, Value) else s) for s in said}


def _by_origin(marks: list[Mark]) -> list[Mark]:
    return sorted(marks, key=lambda mark: mark.origin)


def _named(key: Key) -> str:
    name = key.name if key.element == "Field" else key.element.rpartition("}")[2]
    details = (
        key.qualifier,
        key.name if name != key.name else "",
        "children" * (key.priority == 1),
    )
    return f"{name} ({', '.join(filter(None, details))})".removesuffix(" ()")


def _listed(items: list[Item]) -> str:
    words = " ".join("; ".join(item.words for item in items).split())
    return f"“{words[:70]}{'…' * (len(words) > 70)}”" if items else "nothing"
