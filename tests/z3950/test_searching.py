from functools import reduce

import pytest
from lxml import etree

from dmsite.crosswalks import ASPECTS, CIMI, DUBLIN_CORE
from dmsite.z3950.numbers import OIDS, SEARCHED
from tests.z3950.support import condition, contents, join, term


def found(caller, *arguments, **changes):
    if not caller.search(*arguments, **changes)["hits"]:
        return []
    records = contents(caller.present(resultSet=changes.get("resultSet", b"1")))
    return [etree.fromstring(data).findtext("{*}localControlNumber") for data in records]


@pytest.mark.parametrize(
    ("text", "attributes", "ids"),
    [
        ("KITES", {}, "K1 K2 K3"),
        ("kite", {1: 4}, "K1 K2"),
        ("kite red", {1: 1097}, "K1 K2"),
        ("edouard okeeffe", {1: 1003}, "K1"),
        ("民具", {1: 4}, "民具-1"),
        ("ﾐﾝｸﾞ", {1: 1016}, "民具-1"),
        ("具民", {}, ""),
        ("secret", {}, ""),
        ("~", {}, ""),
        ("kitc", {}, ""),
        ("kitc", {5: 1}, "K3"),
        ("chen", {5: 2}, "K3"),
        ("itch", {5: 3}, "K3"),
        ("民具", {5: 3}, "民具-1"),
        ("kn#e", {5: 101}, "K3"),
        ("kn#f?", {5: 104}, "K3"),
        ("kite red", {4: 1}, "K2"),
        ("kite", {1: 4, 3: 1}, "K2"),
        ("kitchen", {1: 4, 6: 3}, ""),
        ("kitchen knife", {1: 4, 3: 1, 4: 1, 6: 3}, "K3"),
        ("K1", {1: 12}, "K1"),
        ("K", {1: 12, 5: 1}, "K1 K2 K3"),
        ("1855", {1: 31}, "K1"),
        ("1900-1910", {1: 31}, "K2"),
        ("1855", {1: 31, 4: 4}, "K1"),
        ("1850", {1: 31, 2: 1}, "K3"),
        ("1850", {1: 31, 2: 2}, "K1 K3"),
        ("1901", {1: 31, 2: 4}, "K2"),
        ("1901", {1: 31, 2: 5}, ""),
        ("", {1: 1003, 2: 103}, "K1"),
    ],
)
def test_bib1_terms_match_as_the_site_does(caller, text, attributes, ids):
    assert found(caller, term(text, attributes)) == ids.split()


@pytest.mark.parametrize(
    ("text", "use", "ids"),
    [
        ("okeeffe", 2046, "K1"),
        ("kite", 2047, "K1 K2"),
        ("1850s", 2048, "K1"),
        ("kite", 2049, "K3"),
        ("kite", 2051, "K1 K2"),
        ("kite", 4, "K1 K2"),
        ("paper", 2008, "K1"),
        ("true", 2020, "K1"),
    ],
)
def test_cimi_attributes_choose_their_fields(caller, text, use, ids):
    assert found(caller, term(text, {1: use, 101: 1}), "cimi1") == ids.split()


def test_every_element_has_a_use_value_that_gives_a_result_set(caller):
    searched = SEARCHED[OIDS["cimi1"]]
    assert {*DUBLIN_CORE, *ASPECTS, *CIMI} - {*searched.values()} == {"bibliographicTitle"}
    assert all(caller.search(term("1", {1: use}), "cimi1")["succeeded"] for use in searched)


def test_operators_join_terms_and_earlier_results(caller):
    kite, red, knife = term("kite"), term("red"), term("knife")
    assert found(caller, join("and", kite, red), resultSet=b"red") == ["K1", "K2"]
    assert found(caller, join("not", kite, red)) == ["K3"]
    earlier = "operand", ("resultSet", b"red")
    assert found(caller, join("or", earlier, knife), resultSet=b"red") == ["K1", "K2", "K3"]
    assert len(contents(caller.present(resultSet=b"1"))) == 1


@pytest.mark.parametrize(
    ("root", "changes", "expected"),
    [
        (term("a", {1: 9999}), {}, 114),
        (term("a", {1: 2046}), {}, 114),
        (term("a", {9: 1}), {}, 113),
        (term("a", {2: 100}), {}, 117),
        (term("a", {1: 4, 2: 1}), {}, 117),
        (term("a", {4: 103}), {}, 118),
        (term("a", {3: 9}), {}, 119),
        (term("a", {5: 102}), {}, 120),
        (term("a"), {"attribute_set": "1.2.840.10003.3.5"}, 121),
        (term("a", {6: 9}), {}, 122),
        (term("1850", {1: 4, 4: 4}), {}, 123),
        (term(b"\xff"), {}, 125),
        (term("soon", {1: 31, 2: 4}), {}, 126),
        (term("a"), {"databases": [b"library"]}, 235),
        (("operand", ("resultSet", b"none")), {}, 30),
        (("join", join("or", term("a"), term("b"))[1] | {"operator": ("prox", {})}), {}, 110),
        (term("a"), {"query": ("type104", {"encoding": ("octets", b"a")})}, 107),
        (term("a " * 1500), {}, 11),
        (term("a# " * 17, {5: 101}), {}, 7),
        (reduce(lambda left, _: join("or", left, term("a")), range(65), term("a")), {}, 6),
    ],
)
def test_what_cannot_be_searched_gets_its_diagnostic(caller, root, changes, expected):
    response = caller.search(root, **changes)
    assert (response["succeeded"], condition(response)) == (False, expected)
    assert caller.search(term("knife"))["hits"] == 1


def test_a_search_that_has_used_up_its_time_is_given_up(caller, monkeypatch):
    monkeypatch.setattr("dmsite.z3950.finder.MOST_SECONDS", -1)
    assert condition(caller.search(term("kite"))) == 31


def test_a_result_set_is_replaced_only_if_asked_and_a_failure_leaves_none(caller):
    caller.search(term("kite"))
    assert condition(caller.search(term("top"), replace=False)) == 21
    assert caller.present()["returned"] == 3
    caller.search(term("top", {1: 9999}))
    assert condition(caller.present()) == 30


def test_the_least_recently_used_result_set_gives_way(caller):
    for name in range(33):
        caller.search(term("knife"), resultSet=b"%d" % name)
        assert caller.present(resultSet=b"0")["returned"] == 1
    assert condition(caller.present(resultSet=b"1")) == 30


def test_result_sets_can_be_deleted(caller):
    caller.search(term("knife"))
    response = caller.ask("delete", {"all": 0, "resultSets": [b"1", b"2"]})
    assert [each["status"] for each in response["each"]] == [0, 1]
    assert condition(caller.present()) == 30
