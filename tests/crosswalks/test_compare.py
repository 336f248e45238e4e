import statistics

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from dmsite.comparison.variance import Comparison, compare
from dmsite.crosswalks import DUBLIN_CORE
from dmsite.problems import Problems
from tests.crosswalks.test_show import rows
from tests.support.projects import dmsite

# Four people's choices. They add up to 1 and 4 for the number, and 1, 2, 1 and 1 for the material.
PEOPLE = [
    {"資料番号": ["identifier", "source"], "材質": ["subject", "description"]},
    {"資料番号": ["identifier"], "材質": ["description"]},
    {"資料番号": ["identifier"], "材質": ["type"]},
    {"資料番号": ["identifier"], "材質": ["format"]},
]


def as_rules(choices):
    lines = (f'{name} = ["Field:{field}"]' for field, names in choices.items() for name in names)
    return "[display]\n" + "\n".join(lines)


def as_table(choices):
    marks = ([f, *("1" if n in names else "" for n in DUBLIN_CORE)] for f, names in choices.items())
    return "\n".join(map(",".join, [["Field", *map(str.title, DUBLIN_CORE)], *marks]))


def files(folder, suffix, texts):
    paths = [folder / f"{number}{suffix}" for number in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")
    return paths


@pytest.mark.parametrize(("suffix", "spell"), [(".toml", as_rules), (".csv", as_table)])
def test_the_variance_is_that_of_the_published_study(tmp_path, suffix, spell):
    run = dmsite("crosswalk", "compare", *files(tmp_path, suffix, list(map(spell, PEOPLE))))
    assert run.code == 0, run.err
    assert rows(run.out)[1:3] == [
        ["Field:資料番号", "0.1875", "identifier 4, source 1"],
        ["Field:材質", "0.8125", "subject 1, description 2, type 1, format 1"],
    ]
    for row in (["description", "0.2500"], ["source", "0.1875"], ["identifier", "0.0000"]):
        assert row in rows(run.out)


@given(st.lists(st.sets(st.sampled_from(DUBLIN_CORE)), min_size=2, max_size=9))
def test_the_measure_is_the_population_variance_of_the_vectors(choices):
    columns = {name: [int(name in choice) for choice in choices] for name in DUBLIN_CORE}
    comparison = Comparison(len(choices), {"x": {name: sum(c) for name, c in columns.items()}})
    expected = {name: statistics.pvariance(column) for name, column in columns.items()}
    assert comparison.by_element == pytest.approx(expected)
    assert comparison.by_field["x"] == pytest.approx(sum(expected.values()))


def test_keeping_a_built_in_rule_agrees_with_writing_it_out(tmp_path):
    texts = ['[display]\ncoverage = "Place"\nformat = "Material"', ""]
    comparison = compare(files(tmp_path, ".toml", texts), Problems())
    assert comparison.by_field == {"Place": 0, "Material": 0.5}


def test_the_mappings_for_searching_can_be_compared(tmp_path):
    paths = files(tmp_path, ".toml", ['[search]\nsubject = "Usage"', '[search]\ntype = "Usage"'])
    run = dmsite("crosswalk", "compare", "--search", *paths)
    assert ["Field", "Variance", "Chosen, of 2"] in rows(run.out)
    assert ["Usage", "0.5000", "subject 1, description 2, type 1"] in rows(run.out)


def test_the_chart_draws_bars_to_scale_and_keeps_names_as_text(tmp_path):
    people = [{**choices, "<b>&": ["rights"]} for choices in PEOPLE]
    paths = files(tmp_path, ".toml", list(map(as_rules, people)))
    assert dmsite("crosswalk", "compare", *paths, "--chart", tmp_path / "v.svg").code == 0
    groups = etree.parse(tmp_path / "v.svg").iter("{*}g")
    bars = {group[0].text: float(group[1].get("width")) for group in groups}
    assert bars["Field:材質"] / bars["Field:資料番号"] == pytest.approx(13 / 3, rel=0.01)
    assert bars["Field:<b>&"] == 0
    assert set(DUBLIN_CORE) < set(bars)


def test_one_file_is_a_wrong_call_and_bad_files_are_all_named(tmp_path):
    paths = files(tmp_path, ".csv", ["Field,title,titel\nx,1,", "a,b\n1,2"])
    assert dmsite("crosswalk", "compare", paths[0]).code == 2
    run = dmsite("crosswalk", "compare", *paths, tmp_path / "absent.toml")
    assert run.code == 1
    for words in (
        "0.csv:1: warning",
        "Did you mean title?",
        "1.csv:1: error",
        "absent.toml: error",
    ):
        assert words in run.err


def test_a_table_is_read_as_a_spreadsheet_saves_it(tmp_path):
    plain, saved = files(tmp_path, ".csv", ["Field,type,format\n材質,1,\nかたち,,1", ""])
    saved.write_bytes(
        "No;Format;Type;項目\r\n1;0;○;材質\r\n2;○;;かたち\r\n;1;1;合計".encode("cp932")
    )
    by_field = compare([plain, saved], Problems()).by_field
    assert by_field == {"Field:材質": 0, "Field:かたち": 0}
