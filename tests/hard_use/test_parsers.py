"""Damaged input is read or refused, and never ends in a traceback. fuzz.py looks further."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dmsite.bibliography.names import parse_names
from tests.hard_use import parsers

_PIECES = st.binary(max_size=3) | st.text("{}|\\\"',;:=-0[]\n\t年〜 ", max_size=4).map(str.encode)


@st.composite
def damaged(draw, seeds):
    data = draw(st.sampled_from(seeds))
    for _ in range(draw(st.integers(0, 3))):
        start = draw(st.integers(0, len(data)))
        data = data[:start] + draw(_PIECES) + data[start + draw(st.integers(0, 4)) :]
    return data


@pytest.mark.slow
@pytest.mark.parametrize("parser", parsers.SEEDS)
@settings(max_examples=40)
@given(st.data())
def test_damaged_input_is_read_or_refused(parser, data):
    parser(data.draw(damaged(parsers.SEEDS[parser])))


@pytest.mark.slow
def test_a_long_gap_in_a_name_is_read_in_one_pass():
    """Tried again from each space, this would take hours."""
    names = parse_names("Ann" + " " * 900_000 + "Lee and\nBo Li")
    assert [name.family for name in names] == ["Lee", "Li"]
