import json
import random
from pathlib import Path

import pytest

from dmsite.search.analysis import index_terms, letters, squashed, stem, stem_start, typed_words

VECTORS = json.loads(Path(__file__).with_name("vectors.json").read_text(encoding="utf-8"))
ENDINGS = "s es ies ed ied eed ing y ly ness ation ational ability ful ive izer e ll ogy ement"


def in_python(text):
    terms = sorted(index_terms(text))
    return {"text": text, "typed": typed_words(text), "terms": terms, "squashed": squashed(text)}


def in_browser(scripts, texts):
    found = scripts.evaluate(
        """([same, texts]) => {
            const { typedWords, placedTerms, squashed } = dmsiteSearch.analysis(same);
            return texts.map((text) => ({ text, typed: typedWords(text), squashed: squashed(text),
                                          terms: placedTerms(text).map(({ term }) => term) }));
        }""",
        [letters().same, texts],
    )
    return [each | {"terms": sorted(each["terms"])} for each in found]


def made_up_words():
    chance = random.Random(1)
    roots = (
        "".join(chance.choices("aeiouybcdlnprstwz", k=chance.randint(1, 6))) for _ in range(400)
    )
    return [root + ending for root in roots for ending in ("", *ENDINGS.split())]


@pytest.mark.parametrize("vector", VECTORS, ids=range(len(VECTORS)))
def test_python_analyses_the_shared_vectors(vector):
    assert in_python(vector["text"]) == vector | {"terms": sorted(vector["terms"])}


def test_the_browser_analyses_the_shared_vectors(scripts):
    expected = [vector | {"terms": sorted(vector["terms"])} for vector in VECTORS]
    assert in_browser(scripts, [vector["text"] for vector in VECTORS]) == expected


def test_both_analyse_any_mixture_alike(scripts):
    chance = random.Random(2)
    alphabet = "".join(vector["text"] for vector in VECTORS) + "  ''・ヴゞヾ〆①㈱ⅣſǅĲ№ไทย\t\n"
    texts = ["".join(chance.choices(alphabet, k=chance.randint(1, 12))) for _ in range(1500)]
    assert in_browser(scripts, texts) == [in_python(text) for text in texts]


def test_both_stem_alike(scripts):
    words = made_up_words()
    stems = scripts.evaluate(
        "words => words.split(' ').map(dmsiteSearch.stem).join()", " ".join(words)
    )
    assert [
        pair for pair in zip(words, stems.split(","), strict=True) if stem(pair[0]) != pair[1]
    ] == []


def test_every_word_begins_as_its_stem_says():
    assert [word for word in made_up_words() if not word.startswith(stem_start(word))] == []
