import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmsite.model.writings import Embed, Target, Writing
from dmsite.problems import Problems
from dmsite.settings import Settings, editions_of
from dmsite.settings.keys import EditionSettings
from dmsite.stories.embeds import read_embed
from dmsite.stories.names import name_of, variant_of
from dmsite.stories.reading import read_writing

BLANK = Writing(kind="story", name="tale", file="tale.md", lang="en", priority=0)
EDITIONS = editions_of(
    Settings(
        editions={
            "ja": EditionSettings(language="ja"),
            "ja-kids": EditionSettings(language="ja", priorities=(1, 0)),
            "easy": EditionSettings(priorities=(2, 0)),
            "ainu": EditionSettings(language="ain"),
        }
    )
)


def read(text):
    problems = Problems()
    return read_writing(BLANK, text, problems), [str(problem) for problem in problems]


@pytest.mark.parametrize(
    ("file", "variant"),
    [
        ("a.md", ("en", 0)),
        ("a.ja.md", ("ja", 0)),
        ("a.kids.md", ("en", 1)),
        ("a.JA.Kids.md", ("ja", 1)),
        ("a.kids.ja.md", ("ja", 1)),
        ("a.ja-kids.md", ("ja", 1)),
        ("a.easy.md", ("en", 2)),
        ("a.ja.easy.md", ("ja", 2)),
        ("a.ain.md", ("ain", 0)),
        ("a.pt-BR.md", ("pt-BR", 0)),
    ],
)
def test_a_name_gives_language_and_audience(file, variant):
    assert variant_of(file, EDITIONS) == variant


@pytest.mark.parametrize("file", ["a.old.md", "a.en-kids.md", "a.ja.fr.md", "v1.2.md"])
def test_other_parts_of_a_name_are_refused(file):
    with pytest.raises(ValueError):
        variant_of(file, EDITIONS)


def test_variants_share_a_name_however_it_is_typed():
    assert name_of("Opening Hours.ja.md") == name_of("opening_hours.md") == "opening-hours"


@pytest.mark.parametrize(
    ("line", "embed"),
    [
        ("::object 1992.8.3", Embed("object", ("1992.8.3",), 1)),
        ('::pair "AF/R 14" 民具-1', Embed("pair", ("AF/R 14", "民具-1"), 1)),
        ("::row 1, 2, a,b", Embed("row", ("1", "2", "a,b"), 1)),
        ("::Object　a　view=2", Embed("object", ("a",), 1, view="2")),
        ("::object a caption=“It's “big””", Embed("object", ("a",), 1, "It's “big”")),
        (r'::object a caption = "A \"b\" c=d"', Embed("object", ("a",), 1, 'A "b" c=d')),
        (
            "::detail a region=0, 10%, 50.5, 90",
            Embed("detail", ("a",), 1, region=(0, 10, 50.5, 90)),
        ),
    ],
)
def test_embeds_are_read_as_people_type_them(line, embed):
    assert read_embed(line, 1) == embed


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("::objet a", "Did you mean ::object?"),
        ("::object", "takes one id, and this has 0"),
        ("::pair a b c", "takes two ids, and this has 3"),
        ('::object a captoin="x"', "Did you mean caption?"),
        ('::object a caption="x', "quotes on this line do not match"),
        ("::detail a", "has no region"),
        ("::detail a region=1,2,3", "is not a region"),
        ("::detail a region=60,0,50,50", "leaves the picture"),
        ("::detail a region=nan,0,50,50", "leaves the picture"),
        ("::detail a region=0,0,0,50", "is empty"),
        ("> ::object a", "cannot stand in a list or quotation"),
        ("[x](javascript:alert(1))", "is not an address"),
        ("[x](C:/Users/a.html)", "is not an address"),
        ("<!-- note", "never ends"),
    ],
)
def test_a_fault_is_an_error_with_its_line(text, fault):
    _, (problem,) = read(f"---\ntitle: T\n---\n\nWords.\n{text}\n")
    assert problem.startswith("tale.md:6: error: ")
    assert fault in problem


def test_every_fault_of_the_front_matter_comes_in_one_run():
    _, problems = read("---\ntitle: T\nsumary: x\norder: first\njust words\ntitle: U\n---\n")
    assert [problem.split(":")[1] for problem in problems] == ["3", "4", "5", "6"]
    assert "Did you mean summary?" in problems[0]


def test_front_matter_may_be_quoted_or_hold_colons():
    writing, problems = read('\n---\nTitle: "Tops: a history"\nsummary: One: two\ncover:\n---\n')
    assert (writing.title, writing.summary, writing.cover) == ("Tops: a history", "One: two", None)
    assert not problems


def test_an_opening_heading_is_the_title_and_keeps_its_ruby():
    writing, _ = read("# *Our* {館|かん}\n\n## Part one\n\n## Part one\n\n# Main")
    assert writing.title == "Our {館|かん}"
    assert len(set(writing.anchors) - {"main"}) == 3
    assert writing.anchors[0] == "part-one"


@pytest.mark.parametrize(
    ("markdown", "target"),
    [
        ("[x](object:AF/R 14)", Target("object", "AF/R 14")),
        ('[x](object:"AF/R 14")', Target("object", "AF/R 14")),
        ("[x](object:AF/R%2014)", Target("object", "AF/R 14")),
        ("[x](object:A (1) #2)", Target("object", "A (1) #2")),
        ("[x](object:民具-1)", Target("object", "民具-1")),
        ("[x](../pages/About.ja.md#why)", Target("page", "about", "#why")),
        ("[x](other.md)", Target("story", "other")),
        ("[x](page:about)", Target("page", "about")),
        ("[x](/search.html?q=a)", Target("path", "search.html", "?q=a")),
        ("[x](../)", Target("path", "index.html")),
        ("[x](tel:+81 3 1234)", Target("web", "tel:+81-3-1234")),
        ("<https://example.org/a.pdf>", Target("web", "https://example.org/a.pdf")),
        ('![x](../media/our hall.JPG "The hall")', Target("file", "our hall.JPG")),
        ("[@kon1971, p. 3]", Target("entry", "kon1971")),
        ("[@museum](https://example.org/)", Target("web", "https://example.org/")),
    ],
)
def test_what_a_link_names_is_noted_with_its_line(markdown, target):
    writing, problems = read(f"# T\n<!-- a\nb -->\nOne<br>line,\nand {markdown}.")
    assert (writing.mentions, problems) == (((target, 5),), [])


def test_code_is_left_alone():
    writing, problems = read("# T\n\n```\n::object a\n```\n\n`[@b]` and `[c](object:d)`")
    assert (writing.mentions, problems) == ((), [])


PIECES = '::row ::detail region= " “ [ ] ( ) ![ @ object: # { | } --- <!-- --> > - a 1,2 \\ . /'


@given(st.lists(st.sampled_from([*PIECES.split(), " ", "\n", "\n\n"]), max_size=30).map("".join))
def test_any_text_is_read_and_problems_stay_within_the_file(text):
    writing, problems = read(text)
    assert writing.title
    assert all(1 <= int(problem.split(":")[1]) <= text.count("\n") + 1 for problem in problems)
