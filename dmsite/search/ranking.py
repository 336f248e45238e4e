"""Scores from lunr, on an index assembled from a query's own postings.

lunr's score for a document depends only on how often each field has the query's terms, and on the
fields' lengths. So documents that are alike in these are scored once, however many they are.
"""

import math
from collections.abc import Iterable, Sequence

from lunr.index import Index
from lunr.pipeline import Pipeline
from lunr.token_set import TokenSet
from lunr.vector import Vector

from dmsite.search.codes import FIELD_BITS, FIELDS, MOST, TITLE
from dmsite.search.matching import Clause

# lunr's defaults. Only titles are weighed by length: elsewhere it would favour thin records.
K1, TITLE_B = 1.2, 0.75

Counts = dict[int, list[int]]  # By document, how often each field has a clause's terms.
Likeness = tuple[int, tuple[tuple[int, ...], ...]]  # A title's length, and each clause's counts.


def scores(
    clauses: Sequence[Clause], candidates: Iterable[int], documents: int, mean_title: float
) -> dict[int, float]:
    lengths: dict[int, int] = {}
    counts = [_count(clause, lengths) for clause in clauses]
    kinds: dict[Likeness, int] = {}
    kind_of = {}
    for document in candidates:
        likeness = lengths.get(document, 0), tuple(tuple(c.get(document, ())) for c in counts)
        kind_of[document] = kinds.setdefault(likeness, len(kinds))
    index = _assemble(kinds, [_idf(count, documents) for count in counts], mean_title)
    query = index.create_query()
    for term, clause in zip(index.inverted_index, clauses, strict=True):
        query.term(term, boost=clause.boost, use_pipeline=False)
    found = index.query(query) if clauses else []
    by_kind = {int(match["ref"]): _rounded(match["score"], 1e6) for match in found}
    return {document: by_kind.get(kind, 0) for document, kind in kind_of.items()}


def _count(clause: Clause, lengths: dict[int, int]) -> Counts:
    counts: Counts = {}
    for code, documents, title_lengths in clause.postings:
        field = code & FIELD_BITS
        lengths.update(zip(documents, title_lengths, strict=False))
        for document in documents:
            by_field = counts.setdefault(document, [0] * len(FIELDS))
            by_field[field] = min(by_field[field] + 1, MOST)
    return counts


def _idf(counts: Counts, documents: int) -> float:
    holding = sum(len(by_field) - by_field.count(0) for by_field in counts.values())
    return math.log(1 + abs((documents - holding + 0.5) / (holding + 0.5)))


def _assemble(kinds: Iterable[Likeness], idfs: Sequence[float], mean_title: float) -> Index:
    terms = [f"t{number}" for number in range(len(idfs))]
    holders: list[dict[str, dict[str, object]]] = [{name: {} for name in FIELDS} for _ in terms]
    vectors: dict[str, Vector] = {}
    for ref, (length, by_clause) in enumerate(kinds):
        for field, (name, boost) in enumerate(FIELDS.items()):
            norm = 1 - TITLE_B + TITLE_B * length / mean_title if field == TITLE else 1
            elements: list[float] = []
            for number, by_field in enumerate(by_clause):
                if by_field and (count := by_field[field]):
                    weight = idfs[number] * (K1 + 1) * count / (K1 * norm + count) * boost
                    elements += number, _rounded(weight, 1e3)
                    holders[number][name][str(ref)] = {}
            if elements:
                vectors[f"{name}/{ref}"] = Vector(elements)
    inverted = {term: {"_index": n, **holders[n]} for n, term in enumerate(terms)}
    return Index(inverted, vectors, TokenSet.from_list(sorted(terms)), list(FIELDS), Pipeline())


def _rounded(value: float, scale: float) -> float:
    """As JavaScript rounds."""
    return math.floor(value * scale + 0.5) / scale
