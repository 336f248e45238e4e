"""Chooses each object's related objects: the curators' links, then rare shared terms.

Rarity is counted in powers of two, and candidates are an object's neighbours among those that
share a term. So the work is linear, and an edit changes the choice for few other objects.
"""

from dmsite.editions.holdings import Holdings

SHOWN = 6
MOST_LINKS_BACK = 24
_CANDIDATES = 24
_LARGEST_RANKED = 10_000
"""In a larger catalogue the rarest terms decide alone, since ranking would slow every rebuild."""


def related_objects(holdings: Holdings) -> list[list[int]]:
    """For each object's number, the numbers of its related objects, best first."""
    total = len(holdings)
    groups = [members for _, members in holdings.terms.values() if _is_telling(len(members), total)]
    groups.sort(key=_commonness)
    if total > _LARGEST_RANKED:
        related = _candidates(groups, total, SHOWN)
    else:
        related = _ranked(groups, _candidates(groups, total, _CANDIDATES))
    for number, linked in _curators_links(holdings).items():
        found = [other for other in related[number] if other not in linked]
        related[number] = [*linked, *found][: max(SHOWN, len(linked))]
    return related


def _is_telling(count: int, total: int) -> bool:
    """A term that most of the catalogue shares relates nothing."""
    return 1 < count <= max(3, total // 2)


def _commonness(members: list[int]) -> int:
    return (len(members) - 1).bit_length()


def _candidates(groups: list[list[int]], total: int, wanted: int) -> list[list[int]]:
    """Each object's nearest neighbours in its groups, rarest group first."""
    found: list[list[int]] = [[] for _ in range(total)]
    is_full = bytearray(total)
    steps = [step for distance in range(1, wanted + 1) for step in (distance, -distance)]
    for members in groups:
        size = len(members)
        around = steps[: size - 1]
        for position, number in enumerate(members):
            if is_full[number]:
                continue
            own = found[number]
            for step in around:
                other = members[(position + step) % size]
                if other not in own:
                    own.append(other)
                    if len(own) == wanted:
                        is_full[number] = True
                        break
    return found


def _ranked(groups: list[list[int]], candidates: list[list[int]]) -> list[list[int]]:
    """The best candidates by all that they share. A term half as common counts twice as much."""
    weights = [0.5 ** _commonness(members) for members in groups]
    terms: list[set[int]] = [set() for _ in candidates]
    for term, members in enumerate(groups):
        for number in members:
            terms[number].add(term)

    def best(own: set[int], others: list[int]) -> list[int]:
        others.sort(key=lambda other: -sum(map(weights.__getitem__, own & terms[other])))
        return others[:SHOWN]

    return list(map(best, terms, candidates))


def _curators_links(holdings: Holdings) -> dict[int, dict[int, None]]:
    """An object's own links in their order, then the objects that link to it."""
    links = {
        number: dict.fromkeys(holdings.number[id] for id in entry.related)
        for number, entry in enumerate(holdings.entries)
        if entry.related
    }
    back: dict[int, list[int]] = {}
    for number, targets in links.items():
        for target in targets:
            back.setdefault(target, []).append(number)
    for target, sources in back.items():
        links.setdefault(target, {}).update(dict.fromkeys(sources[:MOST_LINKS_BACK]))
    return links
