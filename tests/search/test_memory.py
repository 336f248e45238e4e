"""Matching for servers, with no built site."""

import pytest

from dmsite.crosswalks import load_crosswalk
from dmsite.editions.publication import open_publication
from dmsite.problems import Problems
from dmsite.search.memory import MemoryIndex
from tests.support.projects import record


@pytest.fixture
def index(museum):
    museum.records(
        record(
            "a", "Painted bowls", "<Place>京都市</Place>", content="<Creator>Ann Snow</Creator>"
        ),
        record("b", "Snow in 京都", "<Material>Paint</Material>"),
        record("c", "Snowdon", '<InCollection ref="hills"/>'),
        '<Collection id="hills"><Title>Mountains</Title></Collection>',
    )
    publication = open_publication(museum.project)
    crosswalk = load_crosswalk(museum.project, publication.holdings, Problems())
    return MemoryIndex(publication.objects, crosswalk)


@pytest.mark.parametrize(
    ("text", "element", "numbers"),
    [
        ("SNOW", "", {0, 1}),
        ("snow bowl", "", {0}),
        ("snow", "who", {0}),
        ("snow", "title", {1}),
        ("京都", "coverage", {0}),
        ("painting", "materialMedium", {1}),
        ("c", "identifier", {2}),
        ("mountain", "subject", {2}),
        ("mountain", "", set()),
        ("?", "", set()),
    ],
)
def test_text_is_matched_under_an_element(index, text, element, numbers):
    assert index.match(text, element) == numbers


def test_truncation_frees_the_end_of_the_last_word(index):
    assert index.match("snow", "title", truncated=True) == {1, 2}
    assert index.match("sno bowl", truncated=True) == set()
