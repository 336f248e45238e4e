import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmsite.bibliography.latex import decoded, escaped
from dmsite.bibliography.model import OTHERS, Name, tidy
from dmsite.bibliography.names import managed_name, managed_spelling, parse_names, spelled
from tests.bibliography.helpers import MIXED, read, written


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"{\"O}zge \c{c} \v s \'{\i} \~n \ss{} {\aa} \l{}", "Özge ç š í ñ ß å ł"),
        (r"Erd\H os and T\=oky\=o", "Erdős and Tōkyō"),
        (r"50% of A & B_c cost $5 or $6 \& more", "50% of A & B_c cost $5 or $6 & more"),
        (r"\emph{Vase}, {\bf blue} \unknown{words}", "Vase, blue words"),
        (r"The \TeX book, {\JTeX} and \LaTeX{} too", "The TeX book, JTeX and LaTeX too"),
        (r"CO$_2$ at $10^{-3}$, $\alpha$", "CO₂ at 10⁻³, α"),
        (r"``Tin''~--- 1--2 \enquote{a}", "“Tin” — 1–2 “a”"),
        ("ob''ekt", "ob''ekt"),
        (r"{\noopsort{b}}1973", "1973"),
        (r"See \url{http://a.example/~b--c} or http://a.example/~d", None),
        ("one\n   two\n\n three", "one two\n\nthree"),
        ("{" * 5000 + "deep", "deep"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_latex_becomes_text_without_losing_words(latex, text):
    assert decoded(latex) == (text or "See http://a.example/~b--c or http://a.example/~d")


@given(st.lists(st.sampled_from([*"\\{}~$^_`'-%&#@\" aé民", "\n\n", "http://a/", "\\url"])))
def test_any_text_survives_escaping(pieces):
    text = tidy("".join(pieces))
    assert decoded(escaped(text)) == text


NAMES = {
    "Raimond van Marle": [Name("Marle", "Raimond", "van")],
    "van der Berg, Jan": [Name("Berg", "Jan", "van der")],
    "David Di Mare": [Name("Di Mare", "David")],
    "King, Jr., Ada and King, Bo, III": [
        Name("King", "Ada", "", "Jr."),
        Name("King", "Bo", "", "III"),
    ],
    "{Barnes and Tin, Inc.} and others": [Name("Barnes and Tin, Inc.", corporate=True), OTHERS],
    "Harbour Folk Museum": [Name("Harbour Folk Museum", corporate=True)],
    r"{\'E}mile Z{\"o}ll; J.~R. Ash": [Name("Zöll", "Émile"), Name("Ash", "J. R.")],
    "Al Ash, Bo Elm, Cy Oak": [Name("Ash", "Al"), Name("Elm", "Bo"), Name("Oak", "Cy")],
    "Garcia Lopez, Ana Maria": [Name("Garcia Lopez", "Ana Maria")],
    "柳　太郎，森 花子、林": [Name("柳", "太郎"), Name("森", "花子"), Name("林")],
    "柳, 太郎": [Name("柳", "太郎")],
    "港町民具研究会": [Name("港町民具研究会", corporate=True)],
    "Homer": [Name("Homer")],
}


@pytest.mark.parametrize("text", NAMES)
def test_names_are_taken_apart_and_survive_each_spelling(text):
    assert list(parse_names(text)) == NAMES[text]
    for name in NAMES[text]:
        assert parse_names(spelled(name)) == (name,)
        assert managed_name(managed_spelling(name)) == name


def test_strings_months_and_commands_are_resolved():
    entries, problems = read(MIXED)
    book = entries["marle"]
    assert problems == []
    assert (book.get("publisher"), book.get("month")) == ("Harbour Press", "March")
    assert (book.get("shelf_mark"), entries["toys"].year) == ("B_12", "1990")
    assert book.get("url") == "https://example.org/~a/b--c_d?x=1&y=%20"


def test_abbreviations_keep_their_capitals_on_export():
    assert "title = {Café Signs in the {USA}}" in written(read(MIXED)[0].values(), "bibtex")


def test_comments_are_not_entries_and_repeated_fields_are_kept():
    text = "% @book{old, title={A}}\n@misc{a, title={B}, % why\n% year = 1,\n url={x}, url={y}}"
    entries, problems = read(text)
    assert (list(entries), problems) == (["a"], [])
    assert {n: f.text for n, f in entries["a"].fields.items()} == {
        "title": "B",
        "url": "x",
        "url-2": "y",
    }


@pytest.mark.parametrize(
    ("broken", "line"),
    [
        ("@book{a, title={Open,\n year=1}", 2),
        ("@book{a,\n title={A}\n year={1}}", 3),
        ("@book{a, title={A}},\n year={1}}", 3),
        ("@book{a title={A}}", 2),
        ("@book{a, ti\0tle={A}}", 2),
    ],
)
def test_broken_syntax_is_an_error_at_its_line(broken, line):
    _, problems = read(f"@misc{{first, title={{A}}}}\n{broken}\n@misc{{last, title={{Z}}}}")
    assert [problem.split(": ")[:2] for problem in problems] == [[f"refs:{line}", "error"]]


def test_an_undefined_string_is_kept_with_a_warning():
    entries, (problem,) = read("@misc{a,\n journal = jmus}")
    assert entries["a"].get("journal") == "jmus"
    assert problem.startswith("refs:2: warning: no @string defines “jmus”")


def test_definitions_that_double_without_end_are_stopped():
    strings = "@string{s={xxxxxxxx}}\n" + "@string{s=s#s#s#s}\n" * 40
    assert "error" in read(strings)[1][0]
    entries, _ = read(r'@preamble{"\newcommand{\x}[1]{\x{#1#1}}"} @misc{a, title={\x{ab}}}')
    assert len(entries["a"].title) < 200_000
