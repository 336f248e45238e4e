import random

import pytest

from dmsite.browse import related
from dmsite.browse.related import related_objects
from tests.browse.holdings import holdings_of


@pytest.fixture(params=["ranked", "large"])
def either_size(request, monkeypatch):
    if request.param == "large":
        monkeypatch.setattr(related, "_LARGEST_RANKED", 0)


def test_curators_links_come_first_and_run_both_ways(either_size):
    found = related_objects(holdings_of([["a"], ["a"], [], [], []], links={0: [4, 2], 3: [0]}))
    assert found == [[4, 2, 3, 1], [0], [0], [0], [0]]


def test_a_rare_term_outranks_a_common_one(either_size):
    keywords = [["common"] if n < 40 else [] for n in range(100)]
    keywords[0].append("rare")
    keywords[70].append("rare")
    found = related_objects(holdings_of(keywords))
    assert found[0][0] == 70
    assert len(found[0]) == 6


def test_sharing_more_terms_ranks_higher():
    keywords = [["a", "b", "c"], ["a"], ["a"], ["b", "c"], ["b"], ["c"], [], []]
    assert related_objects(holdings_of(keywords))[0][0] == 3


def test_a_term_that_nearly_all_share_relates_nothing(either_size):
    assert related_objects(holdings_of([["print"]] * 9 + [[]])) == [[]] * 10


def test_an_object_that_hundreds_link_to_has_a_bounded_list():
    found = related_objects(holdings_of([[]] * 300, links={n: [0] for n in range(1, 300)}))
    assert found[0] == list(range(1, 25))


def test_lists_are_sound_and_an_edit_changes_few(either_size):
    chance = random.Random(1)
    keywords = [{f"k{int(chance.paretovariate(0.4))}" for _ in range(5)} for _ in range(1500)]
    before = related_objects(holdings_of(keywords))
    for number, others in enumerate(before):
        assert len({number, *others}) == len(others) + 1
        assert all(keywords[number] & keywords[other] for other in others)
    keywords[700] = {"k3", "k40"}
    after = related_objects(holdings_of(keywords))
    assert 0 < sum(a != b for a, b in zip(before, after, strict=True)) < 45
