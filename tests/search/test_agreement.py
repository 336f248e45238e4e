"""The browser's engine and `dmsite search` give the same hits, order and scores."""

import json
import random

import pytest

from dmsite.search.report import answer
from tests.search.catalogues import MAKERS, NOUNS, PLACES, invented

IN_BROWSER = """async (queries) => {
    const answers = [];
    for (const q of queries) {
        const found = await dmsiteSearch.search(index, { q });
        const hits = await Promise.all(found.objects.slice(0, 40).map(
            async (document) => [(await index.card(document)).id, found.scores[document]]));
        answers.push([found.objects.length, found.guesses[0]?.instead ?? "", hits]);
    }
    return JSON.stringify(answers);
}"""


def generated_queries(count):
    chance = random.Random(3)
    words = [*NOUNS.split(), *MAKERS, *PLACES, "1983.3", "たるま", "壺の民具", "constructor"]

    def spoilt(word):
        at = chance.randrange(len(word))
        typo = word[:at] + chance.choice("aeks") + word[at + chance.randint(0, 1) :]
        marked = word + chance.choice(':~^*?"+-')
        return chance.choice([word, word, word, word.upper(), word[: at + 1], typo, marked])

    picks = (chance.choices(words, k=chance.choice([1, 1, 2, 2, 3])) for _ in range(count))
    return ["", " ", "~", *(" ".join(map(spoilt, pick)) for pick in picks)]


def assert_agreement(page, museum, queries):
    in_browser = json.loads(page.evaluate(IN_BROWSER, queries))
    for query, (total, instead, hits) in zip(queries, in_browser, strict=True):
        expected = answer(museum.project, query, 40)
        assert (query, total, instead) == (query, expected["total"], expected.get("instead", ""))
        assert [id for id, _ in hits] == [hit["id"] for hit in expected["hits"]], query
        assert [score for _, score in hits] == pytest.approx([h["score"] for h in expected["hits"]])
    assert sum(total > 0 for total, _, _ in in_browser) > len(queries) / 2
    assert sum(bool(instead) for _, instead, _ in in_browser) > len(queries) / 20


def test_they_agree_on_generated_queries(engine, large):
    assert_agreement(engine(large), large, generated_queries(300))


def test_they_agree_when_the_search_is_forgiving(engine, museum):
    museum.settings('priorities = [1, 0]\nobjects = "all"').records(*invented(40)).build()
    assert_agreement(engine(museum), museum, generated_queries(100))
