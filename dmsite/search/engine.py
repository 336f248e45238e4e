"""A search of a built edition, as the page's own box makes it (scripts/search/engine.js)."""

import math
from dataclasses import dataclass

from dmsite.search.analysis import squashed, typed_words
from dmsite.search.codes import ANYWHERE, EXACT, FIELD_BITS, NUMBER, WHOLE
from dmsite.search.lexicon import BuiltIndex
from dmsite.search.matching import meeting_all, needs_of
from dmsite.search.ranking import scores
from dmsite.search.spelling import respelt, without_particles

Hit = tuple[int, float]  # A document and its score.


@dataclass(frozen=True)
class Results:
    objects: list[Hit]  # The best first.
    pages: list[Hit]
    instead: str = ""  # What was searched for, if the query as typed found nothing.


def search(index: BuiltIndex, query: str) -> Results:
    described = index.description
    if not query.strip():
        return Results([(document, 0) for document in range(described.objects)], [])
    needs = needs_of(index, typed_words(query), ANYWHERE, prefix=True)
    tiers = _tiers(index, query.strip())
    found, instead = meeting_all(needs) | tiers.keys(), ""
    if not found:
        words = _guessed_words(index, query)
        needs = needs_of(index, words, ANYWHERE, prefix=True, near=True)
        found = meeting_all(needs)
        instead = " ".join(words) if found else ""
    clauses = [clause for need in needs for clause in need]
    scored = scores(clauses, found, sum(described.batches), described.title_length)
    step = math.floor(max(scored.values(), default=0)) + 1
    for document, tier in tiers.items():
        scored[document] += tier * step
    hits = sorted(scored.items(), key=lambda hit: (-hit[1], hit[0]))
    objects = [hit for hit in hits if hit[0] < described.objects]
    return Results(objects, [hit for hit in hits if hit[0] >= described.objects], instead)


def _tiers(index: BuiltIndex, query: str) -> dict[int, int]:
    """What stands above any score: a whole title, then a whole number, then the very id."""
    tiers: dict[int, int] = {}
    for mark, text in ((WHOLE, squashed(query)), (EXACT, query)):
        for code, documents, _ in index.postings(mark + text):
            tier = 3 if mark == EXACT else 2 if code & FIELD_BITS == NUMBER else 1
            tiers |= {document: max(tier, tiers.get(document, 0)) for document in documents}
    return tiers


def _guessed_words(index: BuiltIndex, query: str) -> list[str]:
    """The words respelt. A forgiving search also drops those that leave nothing to find."""

    def finds(words: list[str]) -> bool:
        return bool(meeting_all(needs_of(index, words, ANYWHERE, prefix=True, near=True)))

    guessed: list[str] = []
    for typed in typed_words(without_particles(query)):
        word = typed if finds([typed]) else respelt(index, typed)
        if not index.description.forgiving or finds([*guessed, word]):
            guessed.append(word)
    return guessed
