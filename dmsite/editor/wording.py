"""The editor's words, and dmsite's commonest messages retold in them."""

import re
import tomllib
from functools import cache
from pathlib import Path

from dmsite.editor.refusals import Fault

_MORE = re.compile(r"\(([\d,]+) more like this")


@cache
def editor_words() -> dict[str, dict[str, str]]:
    files = sorted(Path(__file__).with_name("words").glob("*.toml"))
    tables = (tomllib.loads(path.read_text(encoding="utf-8")) for path in files)
    return {key: texts for table in tables for key, texts in table.items()}


def retold(message: str) -> list[Fault]:
    """Words that say the same with no XML or options in them; none for a rarer message."""
    for word, texts in editor_words().items():
        if "match" in texts and (found := re.search(texts["match"], message)):
            more = [Fault("more_alike", values={"n": n}) for n in _MORE.findall(message)]
            return [Fault(word, values=found.groupdict()), *more]
    return []
