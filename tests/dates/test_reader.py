import pickle
import random
import re
import tomllib
from pathlib import Path

import pytest

import dmsite.dates
from dmsite.dates import DateReader, Period

READER = DateReader()
READINGS = tomllib.loads(Path(__file__).with_name("readings.toml").read_text(encoding="utf-8"))


def built_in(name):
    path = Path(dmsite.dates.__file__).with_name(name)
    return tomllib.loads(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("topic", READINGS)
def test_texts_mean_their_years(topic):
    assert {text: list(READER.read(text) or ()) for text in READINGS[topic]} == READINGS[topic]


def test_every_era_counts_its_years_in_any_numerals():
    eras = built_in("eras.toml")["period"]
    assert len(eras) == 248
    for era in eras:
        name, start = era["names"][0], era["start"]
        assert READER.read(f"{name}元年") == (start, start), name
        for two in ("2", "２", "二", "弐"):
            assert READER.read(f"{name}{two}年") == (start + 1, start + 1), name


@pytest.mark.parametrize("file", ["eras.toml", "periods.toml", "reigns.toml"])
def test_no_word_of_the_grammar_hides_a_name(file):
    names = [name for period in built_in(file)["period"] for name in period["names"]]
    assert [name for name in names if READER.read(f"{name} period") is None] == []


def test_a_reader_can_be_sent_to_a_worker():
    reader = DateReader([Period(("Phase A",), 10, 20)])
    reader.read("1900")
    assert pickle.loads(pickle.dumps(reader)).read("Phase A") == (10, 20)


def test_prose_is_not_searched_for_years():
    assert READER.read("1900 " + "word " * 200) is None


def test_jumbled_dates_give_ordered_years_or_none():
    chance = random.Random(4)
    texts = [text for topic in READINGS.values() for text in topic]
    scraps = [*"-–/.,()[]?' \n\0\ud800½²٣", "9" * 30, "万" * 20]
    for _ in range(1500):
        pieces = chance.choices(texts, k=3) + chance.choices(scraps, k=2)
        chance.shuffle(pieces)
        text = "".join(piece[chance.randrange(len(piece)) :] for piece in pieces)
        years = READER.read(text)
        assert years is None or -10_000_000 <= years[0] <= years[1] < 3000, ascii(text)


def test_the_manuals_examples_are_true():
    manual = (Path(__file__).parents[2] / "docs/dates.md").read_text(encoding="utf-8")
    examples = re.findall(r"\| `(.+)` \| (none|-?\d+(?: to -?\d+)?) \|", manual)
    assert len(examples) > 20
    for text, said in examples:
        years = [int(year) for year in re.findall(r"-?\d+", said)]
        assert READER.read(text) == ((years[0], years[-1]) if years else None), text
