import pytest

from dmsite.dates import DateReader, load_periods
from dmsite.problems import Problems

OWN = """
[[period]]
names = ["Edo period", "江戸時代"]
start = 1615
end = 1868
phases = { early = [1615, 1688] }

[[period]]
names = ["Bronze Age", "加曽利E2式", "Phase 2"]
start = -2500
end = -801

[[period]]
names = ["昭和"]
start = 1927
end = 1988
"""
SOUND = '[[period]]\nnames = ["A"]\nstart = 1\nend = 2\n'


def load(tmp_path, text, encoding="utf-8-sig"):
    path = tmp_path / "periods.toml"
    path.write_text(text, encoding=encoding)
    problems = Problems()
    return load_periods(path, "content/periods.toml", problems), list(problems)


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("江戸", (1615, 1868)),
        ("early Edo period", (1615, 1688)),
        ("late Bronze Age", (-1367, -801)),
        ("加曽利Ｅ２式期", (-2500, -801)),
        ("phase 2", (-2500, -801)),
        ("Phase 21", None),
        ("昭和", (1927, 1988)),
        ("昭和30年", (1955, 1955)),
        ("Heian", (794, 1185)),
    ],
)
def test_the_museums_periods_extend_and_replace_the_built_in_ones(tmp_path, text, years):
    periods, problems = load(tmp_path, OWN)
    assert problems == []
    assert DateReader(periods).read(text) == years


def test_one_readers_periods_do_not_reach_another(tmp_path):
    DateReader(load(tmp_path, OWN)[0]).read("江戸")
    assert DateReader().read("江戸") == (1603, 1868)


def test_the_file_is_optional(tmp_path):
    problems = Problems()
    assert load_periods(tmp_path / "periods.toml", "periods.toml", problems) == ()
    assert not problems.failed()


@pytest.mark.parametrize(
    ("second", "line", "words"),
    [
        ('names = "B"\nstart = 1\nend = 2', 6, "list of names"),
        ('names = ["1900"]\nstart = 1\nend = 2', 6, "list of names"),
        ('names = ["a"]\nstart = 1\nend = 2', 6, "already names"),
        ('names = ["B"]\nstart = "1"\nend = 2', 7, "without quotes"),
        ('names = ["B"]\nstart = 1', 5, "as its end"),
        ('names = ["B"]\nstart = 500\nend = 300', 8, "minus sign"),
        ('names = ["B"]\nstart = 1\nend = 2\nphase = 1', 9, "Did you mean phases?"),
        ('names = ["B"]\nstart = 1\nend = 2\nphases = { erly = [1, 2] }', 9, "mean early?"),
        ('names = ["B"]\nstart = 1\nend = 2\nphases = { late = [2, 1] }', 9, "earlier first"),
    ],
)
def test_a_fault_is_located_and_the_other_periods_are_kept(tmp_path, second, line, words):
    periods, [problem] = load(tmp_path, f"{SOUND}[[period]]\n{second}\n")
    assert [period.names for period in periods] == [("A",)]
    assert (problem.file, problem.line) == ("content/periods.toml", line)
    assert words in problem.message


@pytest.mark.parametrize(
    ("text", "encoding", "words"),
    [
        ("[[period]\n", "utf-8", "not valid TOML"),
        ("[[periods]]\n", "utf-8", "[[period]]"),
        ("[period]\n", "utf-8", "[[period]]"),
        (OWN, "cp932", "UTF-8"),
    ],
)
def test_an_unusable_file_is_reported(tmp_path, text, encoding, words):
    periods, [problem] = load(tmp_path, text, encoding)
    assert periods == ()
    assert words in problem.message
