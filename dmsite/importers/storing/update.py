"""Adds a batch's new records to the project, and merges the others with what is there."""

from collections import defaultdict
from functools import cached_property
from pathlib import Path

from lxml import etree

from dmsite.catalogue import write
from dmsite.catalogue.explain import OURS
from dmsite.catalogue.respell import respelt
from dmsite.importers.batch import BY_OPTION, WHOLE_SOURCE, Batch, Incoming, Outcome, Pictured, Said
from dmsite.importers.storing.catalogue import Catalogue, NewRecord
from dmsite.importers.storing.ledger import Ledger, Mark, key_of, ledger_names
from dmsite.importers.storing.merge import Merge, Merged, items_of
from dmsite.importers.storing.transaction import Transaction
from dmsite.model.digests import digest
from dmsite.model.records import Record
from dmsite.model.text import natural_key
from dmsite.problems import Problems

_COLLECTION = "\n"  # Before a collection's id in the ledger, since an object may have the same.


class Update:
    def __init__(
        self,
        transaction: Transaction,
        catalogue: Catalogue,
        ledger: Ledger,
        batch: Batch,
        outcome: Outcome,
        problems: Problems,
    ) -> None:
        self._transaction, self._catalogue, self._ledger = transaction, catalogue, ledger
        self._batch, self._outcome, self._problems = batch, outcome, problems
        # Rows share the values that repeat, and the batch keeps them alive, so `id` is a key.
        self._marks: dict[int, tuple[str, tuple[int, str]]] = {}
        self._xml: write.Spellings = {}

    def run(self, site_language: str, overwrite: bool) -> None:
        batch, ledger, outcome = self._batch, self._ledger, self._outcome
        new: dict[bool, list[NewRecord]] = {False: [], True: []}
        changed: dict[Path, list[Incoming]] = defaultdict(list)
        for incoming in sorted(batch.objects, key=_order):
            name, entry = _name(incoming), self._entry(incoming)
            path = self._catalogue.file_of(incoming.id, incoming.is_collection)
            if path is None:
                self._report_return(incoming)
                ledger.entries[name] = entry
                new[incoming.is_collection].append((self._spelt(incoming), incoming.line))
                outcome.added += [] if incoming.is_collection else [incoming.id]
            elif _may_have_changed(incoming, entry, ledger.entries.get(name)):
                changed[path].append(incoming)
            else:
                ledger.entries[name] = entry
                outcome.unchanged += not incoming.is_collection
        for path, records in changed.items():
            self._merge_file(path, records, site_language, overwrite)
        made = [batch.collections[id] for id in sorted(batch.collections, key=natural_key)]
        new[True] += [(self._spelt(collection), 0) for collection in made]
        outcome.collections = len(new[True])
        self._catalogue.add(new[False], ledger, batch.shown, self._problems)
        if new[True]:
            path = self._transaction.project.objects / f"{ledger.name}.collections.xml"
            self._catalogue.append(path, new[True], batch.shown, self._problems)
        self._report_gone()
        ledger.save()

    def _entry(self, incoming: Incoming) -> str:
        ledger, known, spelt = self._ledger, self._marks, []
        for origin, value in incoming.values:
            mark = known.get(id(value))
            if mark is None or mark[0] != origin:
                number = ledger.number(origin, key_of(value))
                mark = known[id(value)] = origin, (number, f"{number}:{digest(value)}")
            spelt.append(mark[1])
        spelt += [ledger.spelt(item.mark) for item in items_of((), incoming.resources)]
        return ledger.entry(spelt)

    def _spelt(self, incoming: Incoming) -> str:
        if incoming.element is not None:
            items: list[Said | Pictured] = [*incoming.values, *incoming.resources]
            for origin, item in items:
                if origin != WHOLE_SOURCE:
                    write.place(incoming.element, item)
            return respelt(incoming.element, self._batch.language)
        return write.record_xml(as_record(incoming), self._batch.language, self._xml)

    def _merge_file(
        self, path: Path, records: list[Incoming], language: str, overwrite: bool
    ) -> None:
        elements, outcome = self._catalogue.elements(path), self._outcome
        is_changed = False
        for incoming in records:
            element = elements[incoming.id, incoming.is_collection]
            earlier_faults = self._catalogue.faults(element)
            merge = Merge(element, language, self._batch, overwrite)
            base = merge.as_exported(incoming) if incoming.known else self._base(_name(incoming))
            merged = merge.run(incoming, base)
            marks = map(self._ledger.spelt, merged.marks)
            self._ledger.entries[_name(incoming)] = self._ledger.entry(marks)
            self._report_conflicts(incoming, merged, self._transaction.project.shown(path))
            if merged.changes:
                is_changed = True
                outcome.changed[incoming.id] = merged.changes
                self._check(element, incoming, earlier_faults)
            else:
                outcome.unchanged += not incoming.is_collection
        if is_changed:
            self._catalogue.save(path, element)

    def _check(self, element: etree._Element, incoming: Incoming, earlier: list[str]) -> None:
        faults = [fault for fault in self._catalogue.faults(element) if fault not in earlier]
        if next(element.iter(f"{OURS}Title"), None) is None:
            faults.append("no title would be left. Give it one.")
        for fault in faults:
            self._problems.error(self._batch.shown, incoming.line, f"in “{incoming.id}”, {fault}")

    def _base(self, name: str) -> list[Mark]:
        """What this import last brought; failing that, what another brought in the same columns."""
        if name in self._ledger.entries:
            return self._ledger.marks(name)
        origins = self._batch.origins - {BY_OPTION}
        others = [[m for m in other.marks(name) if m.origin in origins] for other in self._others]
        return max(others, key=len, default=[])

    @cached_property
    def _others(self) -> list[Ledger]:
        names = ledger_names(self._transaction)
        return [Ledger(self._transaction, name) for name in names if name != self._ledger.name]

    def _report_conflicts(self, incoming: Incoming, merged: Merged, file: str) -> None:
        self._outcome.conflicts += len(merged.conflicts)
        for field, ours, theirs in merged.conflicts:
            changed = "has other details" if ours == theirs else f"was changed to {ours}"
            message = (
                f"in “{incoming.id}”, {field} is {theirs} here but {changed} in "
                f"{file}, which was kept. Make them agree, or take this file's with --overwrite."
            )
            self._problems.warning(self._batch.shown, incoming.line, message)

    def _report_return(self, incoming: Incoming) -> None:
        if _name(incoming) in self._ledger.entries:
            message = f"“{incoming.id}” had been removed from the project, and is back."
            remedy = "To keep it out, delete it here too, or make it private."
            self._problems.warning(self._batch.shown, incoming.line, f"{message} {remedy}", "back")

    def _report_gone(self) -> None:
        ledger = self._ledger
        for name in sorted(ledger.entries.keys() - set(map(_name, self._batch.objects))):
            id = name.removeprefix(_COLLECTION)
            if path := self._catalogue.file_of(id, id != name):
                self._outcome.gone += 1
                message = f"“{id}” has gone from this file, and was kept in the project. To remove"
                message += f" it, delete it in {self._transaction.project.shown(path)}."
                self._problems.warning(self._batch.shown, None, message, "gone")
            else:
                del ledger.entries[name]
                ledger.head.assigned.pop(name, None)


def as_record(incoming: Incoming) -> Record:
    values = tuple([v for _, v in incoming.values if v.element not in ("private", "parent")])
    resources = tuple([resource for _, resource in incoming.resources])
    public = incoming.public is not False
    return Record(incoming.id, values, resources, public, incoming.is_collection, incoming.parent)


def _may_have_changed(incoming: Incoming, entry: str, last: str | None) -> bool:
    if not incoming.known:
        return entry != last
    return {word.split(":")[1] for word in entry.split()} != incoming.known


def _name(incoming: Incoming) -> str:
    return _COLLECTION * incoming.is_collection + incoming.id


def _order(incoming: Incoming) -> str:
    """Collections keep the order that their museum gave them."""
    return "" if incoming.is_collection else natural_key(incoming.id)
