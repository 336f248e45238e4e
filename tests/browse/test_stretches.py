import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmsite.browse.stretches import MOST_STRETCHES, label, overview, zoom
from dmsite.words import Words


def stretches(*years):
    return overview(sorted((first, -last, n) for n, (first, last) in enumerate(years)))


def labels(found, language="en"):
    return [label(stretch, Words(language)) for stretch in found]


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", "From 14,000 BCE|5th century BCE|1st century|From 1185|21st century"),
        ("ja", "紀元前14,000年から|紀元前5世紀|1世紀|1185年から|21世紀"),
    ],
)
def test_empty_ages_take_no_room(language, expected):
    found = stretches((-14000, -400), (-500, -401), (1, 99), (1185, 1333), (2020, 2020))
    assert labels(found, language) == expected.split("|")


def test_a_crowded_century_is_divided_but_for_what_is_only_of_that_century():
    found = stretches((1800, 1899), *((year, year) for year in range(1800, 1860, 5)))
    assert labels(found)[:3] == ["19th century", "1800–1809", "1810s"]
    assert [len(stretch.objects) for stretch in found[:2]] == [1, 2]


def test_a_catalogue_of_one_decade_is_shown_by_year():
    assert labels(stretches(*[(1856, 1856), (1857, 1858)] * 5)) == ["1856", "1857"]


YEAR = st.integers(-40_000, 2100) | st.integers(1795, 1815) | st.integers(-12, 12)


@given(st.lists(st.tuples(YEAR, st.sampled_from([0, 9, 99, 5000])), min_size=1, max_size=150))
def test_every_object_stands_once_in_order_at_every_depth(dates):
    seen = set()

    def check(found, objects):
        assert len(found) <= MOST_STRETCHES
        assert [dated for stretch in found for dated in stretch.objects] == objects
        for stretch in found:
            assert stretch.slug not in seen
            seen.add(stretch.slug)
            assert all(stretch.start <= first <= stretch.end for first, _, _ in stretch.objects)
            if not stretch.has_one_start:
                check(zoom(stretch), stretch.objects)

    objects = sorted((first, -first - length, n) for n, (first, length) in enumerate(dates))
    check(overview(objects), objects)
