import re

from dmsite.editor.app import HERE, editor_words
from dmsite.importers.mapping import DETAILS, SWITCHES

WORDS = editor_words()


def test_every_word_is_in_both_languages_with_the_same_blanks():
    for key, texts in WORDS.items():
        english, japanese = (set(re.findall(r"\{([a-z]+)\}", texts[tag])) for tag in ("en", "ja"))
        assert english == japanese, key


def test_every_word_that_the_code_names_exists():
    naming = re.compile(r'\b(?:t|refusal|Fault|tool|step)\(\s*"(\w+)"')
    sources = [*HERE.rglob("*.js"), *HERE.rglob("*.py")]
    named = {word for path in sources for word in naming.findall(path.read_text("utf-8"))}
    assert len(named) > 100
    assert (named | {f"target_{name}" for name in (*DETAILS, *SWITCHES)}) - WORDS.keys() == set()
