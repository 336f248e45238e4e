import re

import pytest

from dmsite.editor.app import HERE
from dmsite.editor.wording import editor_words
from dmsite.importers.mapping import DETAILS, SWITCHES
from tests.editor.examples import JAPANESE, retitle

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


@pytest.mark.slow
def test_the_usual_problems_are_retold_with_all_their_blanks_filled(editor, museum):
    def imported(files):
        name = editor("start_import")
        for file, data in files.items():
            editor.upload(file, data.encode(), drop=name)
        refused = editor("open_import", name=name)["problems"]
        editor("convert", name=name)
        return refused + editor.finished("import")["problems"]

    museum.settings(JAPANESE)
    others = "".join(f"{number},Cup {number},\n" for number in range(10, 40))
    head = f"Accession number,Title,Image\n{others}"
    table = f"{head}1,Bowl,lost.jpg\n2,,bad.jpg\n3,Pot,\n3,Pan,\n,Lid,\n"
    problems = imported({"a.csv": table, "bad.jpg": "x", "stray.jpg": "x", "a.json": '{"a": 1}'})
    retitle(editor, "1", "Mine")
    problems += imported({"a.csv": f"{head}1,Theirs,lost.jpg\n"})
    editor("start_work", task="check")
    problems += editor.finished("check")["problems"]
    told = {each["word"]: each["values"] for problem in problems for each in problem["retold"]}
    assert told.keys() >= {key for key, texts in WORDS.items() if "match" in texts}
    for word, values in told.items():
        assert set(re.findall(r"\{([a-z]+)\}", WORDS[word]["ja"])) == values.keys()
