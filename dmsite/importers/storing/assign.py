"""Ids for rows whose number is blank or repeated. They follow contents, not position."""

import hashlib
from collections import Counter, defaultdict

from dmsite.importers.batch import Batch, Incoming
from dmsite.importers.storing.ledger import Assigned, Ledger
from dmsite.model.digests import digest, text_digest
from dmsite.problems import Problems

_COMMON = 50  # A trait of more rows than this tells none of them apart.


def assign_ids(batch: Batch, ledger: Ledger, problems: Problems, has_numbers: bool) -> None:
    groups: dict[str, list[Incoming]] = defaultdict(list)
    for incoming in batch.objects:
        if not incoming.is_collection:
            groups[incoming.id].append(incoming)
    earlier: dict[str, dict[str, set[str]]] = defaultdict(dict)
    for id, assigned in ledger.head.assigned.items():
        earlier[assigned.wanted][id] = set(assigned.traits.split())
    taken = set(groups) | set(ledger.head.assigned)
    for wanted in sorted(groups):
        rows, known = groups[wanted], earlier[wanted]
        if wanted and len(rows) == 1 and not known:
            continue
        rows.sort(key=_contents)
        traits = [_traits(row) for row in rows]
        matches = _matches(traits, known)
        is_free = bool(wanted) and wanted not in matches.values()
        if is_free and (new := [n for n in range(len(rows)) if n not in matches]):
            # The number goes to the row most like the record that has it now.
            held = {mark.digest for mark in ledger.marks(wanted)}
            likeness = {n: sum(digest(value) in held for _, value in rows[n].values) for n in new}
            matches[max(new, key=likeness.__getitem__)] = wanted
        for n, row in enumerate(rows):
            row.id = matches.get(n) or _fresh(wanted, row, taken)
            ledger.head.assigned[row.id] = Assigned(wanted, " ".join(sorted(traits[n])))
            if row.id != wanted and has_numbers:
                fault = f"repeats the number “{wanted}”" if wanted else "has no number"
                message = f"this row {fault}, so its id is “{row.id}”. Give it a number of its own."
                problems.warning(batch.shown, row.line, message, f"assigned {bool(wanted)}")


def _texts(row: Incoming) -> list[str]:
    said = [f"{value.text}{value.get('ref')}{value.get('lat')}" for _, value in row.values]
    return said + [resource.src for _, resource in row.resources]


def _contents(row: Incoming) -> list[str]:
    return sorted(_texts(row))


def _traits(row: Incoming) -> set[str]:
    """A title counts double: it says most about which object a row is."""
    titles = [f"title {value.text}" for _, value in row.values if value.element == "Title"]
    return set(map(text_digest, _texts(row) + titles[:1]))


def _matches(rows: list[set[str]], known: dict[str, set[str]]) -> dict[int, str]:
    """Pairs rows with the ids that they had: the unchanged ones, then those most alike."""
    unchanged = defaultdict(list)
    for id in sorted(known, reverse=True):
        unchanged[frozenset(known[id])].append(id)
    matches = {n: ids.pop() for n, row in enumerate(rows) if (ids := unchanged[frozenset(row)])}
    holders = defaultdict(list)
    for id in (id for ids in unchanged.values() for id in ids):
        for trait in known[id]:
            holders[trait].append(id)
    # What many objects have in common, such as their material, is no sign of being the same one.
    spread = Counter(trait for traits in known.values() for trait in traits)
    pairs = []
    for n, row in enumerate(rows):
        if n not in matches:
            for id in {id for t in row if len(holders[t]) <= _COMMON for id in holders[t]}:
                shared = sum(1 / spread[trait] for trait in row & known[id])
                lost = sum(1 / spread[trait] for trait in known[id] - row)
                if shared >= lost / 2:
                    pairs.append((lost - shared, len(row - known[id]), id, n))
    used = set(matches.values())
    for *_, id, n in sorted(pairs):
        if n not in matches and id not in used:
            matches[n] = id
            used.add(id)
    return matches


def _fresh(wanted: str, row: Incoming, taken: set[str]) -> str:
    code = hashlib.sha256("\0".join(_contents(row)).encode()).hexdigest()[:8]
    id, copy = f"{wanted or 'x'}-{code}", 1
    while id in taken:
        copy += 1
        id = f"{wanted or 'x'}-{code}-{copy}"
    taken.add(id)
    return id
