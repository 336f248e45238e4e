"""Scores from shards are those of an index that lunr's own builder made of whole records."""

import pytest
from lunr.builder import Builder
from lunr.query import QueryPresence

from dmsite.editions.publication import open_publication
from dmsite.search.analysis import index_terms, stem
from dmsite.search.codes import ANYWHERE, FIELDS
from dmsite.search.lexicon import BuiltIndex
from dmsite.search.matching import meeting_all, needs_of
from dmsite.search.ranking import scores

pytestmark = pytest.mark.slow
FIELD_OF = {"Title": "title", "Explanation": "text"}


@pytest.fixture(scope="module")
def whole_indexes(large):
    """lunr's `b` is one for all fields, so titles and the rest need an index each."""
    builders = {0.75: Builder(), 0: Builder()}
    for b, builder in builders.items():
        builder.b(b)
        builder.ref("id")
        for name, boost in FIELDS.items():
            builder.field(name, boost)
    for view in open_publication(large.project).objects:
        terms = {"title": [], "number": index_terms(view.id), "facts": [], "text": []}
        for fact in view.facts:
            terms[FIELD_OF.get(fact.element, "facts")] += index_terms(fact.values[0].text)
        document = {name: list(map(stem, found)) for name, found in terms.items()}
        for builder in builders.values():
            builder.add(document | {"id": view.id})
    return [(builders[0.75].build(), ["title"]), (builders[0].build(), list(FIELDS)[1:])]


def lunrs_scores(whole_indexes, words):
    everywhere = whole_indexes[0][0].create_query()
    for word in words:
        everywhere.term(stem(word), presence=QueryPresence.REQUIRED)
    totals = {match["ref"]: 0 for match in whole_indexes[0][0].query(everywhere)}
    for index, fields in whole_indexes:
        query = index.create_query(fields)
        for word in words:
            query.term(stem(word))
        for match in index.query(query):
            if match["ref"] in totals:
                totals[match["ref"]] += match["score"]
    return totals


@pytest.mark.parametrize("query", ["snow", "painted bowls", "the river bridge", "1983", "土器 sky"])
def test_scores_are_lunrs_own(large, whole_indexes, query):
    index = BuiltIndex(large.site, "site")
    needs = needs_of(index, query.split(), ANYWHERE, prefix=False)
    described, clauses = index.description, [clause for need in needs for clause in need]
    ours = scores(clauses, meeting_all(needs), sum(described.batches), described.title_length)
    expected = lunrs_scores(whole_indexes, query.split())
    assert len(expected) > 20
    by_id = {index.card(document)["id"]: score for document, score in ours.items()}
    assert by_id == pytest.approx(expected, abs=1e-5)
