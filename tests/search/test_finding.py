"""What `dmsite search` finds, and in what order."""

import json

import pytest

from tests.support.projects import Museum, record

RECORDS = [
    record("vase", "Vase: blue"),
    record("general", "Portrait du général"),
    record("ring", "Ring", "<Material>gold/silver</Material>"),
    record("iris", "Iris", content="<Creator>Georgia O'Keeffe</Creator>"),
    record("jar", "須恵器長頸壺"),
    record("pot", "縄文土器片"),
    record("tools", "{民具|ミング}一式"),
    record("airport", "新千歳空港の幹と線"),
    record("1234", "Comb"),
    record("12345", "1234 1234 beads"),
    record("1985.12.3a", "Lid"),
    record("3a.12.1985", "Box 1985.12.3a"),
    *(record(id, "Twin") for id in ("A.1", "a.1", "A-1")),
    record("to-be", "To Be or Not to Be"),
    record("notes", "Not to be, or to be", "<DNotes>to be or not to be</DNotes>"),
    record("fish", "𩸽と ｚ﨎"),
    record("boat", "Two gondolas"),
    record("snow-title", "A long walk through the deep snow to the far side of the hill"),
    record(
        "snow-tag",
        "Winter",
        "<Explanation>Snow, snow, snow.</Explanation>",
        "<Keywords>snow</Keywords>",
    ),
    record("snowdon", "Snowdon"),
    record("doll", "Daruma doll", overview='<Title xml:lang="ja" reading="だるま">達磨</Title>'),
    record("name", "Print", content="<Creator>歌川 廣重</Creator>"),
    record(
        "top",
        "木製のこま",
        "<Explanation>A [spinning](https://example.org/hidden) **top**</Explanation>",
    ),
    record(
        "quiet",
        "Bell",
        rest='<FreeArea><Field name="Tag" display="false">unshown</Field></FreeArea>',
    ),
    record("guarded", "Tray", '<DNotes public="false">confidential</DNotes>'),
    record("withdrawn", "Withdrawn", attributes='public="false"'),
]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    museum = Museum(tmp_path_factory.mktemp("finding")).settings().records(*RECORDS)
    museum.build("--jobs", "1")
    return museum


def answer(museum, query):
    run = museum.run("search", query, "--json", "--limit", "0")
    assert run.code == 0, run.err
    return json.loads(run.out)


def found(museum, query):
    return [hit["id"] for hit in answer(museum, query)["hits"]]


@pytest.mark.parametrize("query", ["~", "^", "*", '"', "'", ":", "+ -", "\\", "\udcff", "-500"])
def test_lunrs_syntax_is_no_error(built, query):
    assert answer(built, query)["total"] == 0


@pytest.mark.parametrize(
    ("query", "id"),
    [
        *((query, "vase") for query in ("Vase: blue", "blue^", "vase?", "*blue~")),
        *(
            (query, "general")
            for query in ("general", "GÉNÉRAL", "gener", "genera", "portraits du")
        ),
        ("silver", "ring"),
        *((query, "iris") for query in ("okeeffe", "O’Keeffe", "keeffe", "o keeffe")),
        *((query, "jar") for query in ("壺", "壷")),
        ("土器", "pot"),
        *((query, "tools") for query in ("民具", "みんぐ", "ﾐﾝｸﾞ", "民具一式")),
        *((query, "fish") for query in ("𩸽", "﨎")),
        *((query, "doll") for query in ("daruma", "達磨", "ダルマ")),
        *((query, "name") for query in ("歌川広重", "廣重 歌川")),
        ("spinning top", "top"),
        ("unshown", "quiet"),
    ],
)
def test_a_query_finds_just_its_object_as_typed(built, query, id):
    assert found(built, query) == [id]
    assert "instead" not in answer(built, query)


@pytest.mark.parametrize(
    "query", ["新幹線", "vase ring", "confidential", "withdrawn", "hidden", "test museum", "xqzzy"]
)
def test_a_query_finds_nothing(built, query):
    assert found(built, query) == []


@pytest.mark.parametrize("words", ["portrait du general", "two gondolas", "georgia o'keeffe"])
def test_a_hit_never_vanishes_while_it_is_typed(built, words):
    [id] = found(built, words)
    for length in range(1, len(words)):
        result = answer(built, words[:length])
        assert id in [hit["id"] for hit in result["hits"]]
        assert "instead" not in result


@pytest.mark.parametrize("id", ["1234", "1985.12.3a", "A.1", "a.1", "A-1"])
def test_a_number_comes_first(built, id):
    assert found(built, id)[0] == id


def test_a_number_is_found_in_another_spelling(built):
    assert found(built, "１９８５-12-3A")[0] == "1985.12.3a"


def test_a_title_of_stop_words_comes_first(built):
    assert found(built, "to be or not to be") == ["to-be", "notes"]


def test_titles_outrank_keywords_and_whole_words_outrank_beginnings(built):
    hits = answer(built, "snow")["hits"]
    assert [hit["id"] for hit in hits] == ["snow-title", "snow-tag", "snowdon"]
    assert hits[0]["score"] > hits[1]["score"] > hits[2]["score"] > 0


@pytest.mark.parametrize(
    ("query", "id", "instead"),
    [
        ("gondollas", "boat", "gondolas"),
        ("two gnodolas", "boat", "two gondolas"),
        ("kondolas", "boat", "gondolas"),
        ("たるま", "doll", "たるま"),
        ("縄文の土器", "pot", "縄文 土器"),
    ],
)
def test_a_near_miss_is_found_and_said_to_be_one(built, query, id, instead):
    assert found(built, query) == [id]
    assert answer(built, query)["instead"] == instead


def test_json_has_the_promised_keys(built):
    [hit] = answer(built, "みんぐ")["hits"]
    assert hit | {"score": 0} == {
        "id": "tools",
        "title": "民具一式",
        "url": "objects/tools.html",
        "score": 0,
    }
    assert (built.site / hit["url"]).is_file()


def test_the_limit_cuts_the_list_but_not_the_total(built):
    run = built.run("search", "snow", "--limit", "1")
    assert [line.split()[0] for line in run.out.splitlines()] == ["snow-title"]
    assert "3 objects found. These are the first 1" in run.err


def test_words_need_no_quotes(built):
    assert built.run("search", "blue", "vase").out.startswith("vase  Vase: blue")


def test_a_misspelt_option_is_a_wrong_call(built):
    assert built.run("search", "snow", "--jsno").code == 2


@pytest.mark.parametrize("content", [None, b"dmsiteShard({", b"\xff\xfe", b"dmsiteShard([]);"])
def test_a_missing_or_damaged_index_asks_for_a_build(museum, content):
    if content:
        museum.write("site/search/index.js", content)
    run = museum.run("search", "snow")
    assert run.code == 1
    assert run.err.startswith("site/search/index.js: error:")
    assert "dmsite build" in run.err
