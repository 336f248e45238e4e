"""Interface text. Each TOML file here holds the words of one part of the site.

An entry has a text for each language. `en-one` is its singular, and `en-kids` its wording in
children's editions. `{n}` and other names in braces are filled in.
"""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from dmsite.model.text import primary_language

_PLACEHOLDER = re.compile(r"\{(\w+)\}")


@cache
def built_in_words() -> dict[str, dict[str, str]]:
    words: dict[str, dict[str, str]] = {}
    for path in sorted(Path(__file__).parent.glob("*.toml")):
        entries = tomllib.loads(path.read_text(encoding="utf-8"))
        if repeated := words.keys() & entries.keys():
            raise ValueError(f"{path.name} repeats the words {sorted(repeated)}")
        words |= entries
    return words


class Words:
    """The interface text of one language and audience: `words("objects_count", n=3)`."""

    def __init__(
        self,
        language: str,
        for_children: bool = False,
        overrides: Mapping[str, str | dict[str, str]] | None = None,
    ) -> None:
        self._texts: dict[str, str] = {}
        self._language = language
        self._singulars: dict[str, str] = {}
        for key, built_in in built_in_words().items():
            own = (overrides or {}).get(key, {})
            sources = [{language: own} if isinstance(own, str) else own, built_in]
            tags = [
                (texts, tag) for texts in sources for tag in (language, primary_language(language))
            ]
            texts, tag = next(((t, tag) for t, tag in tags if tag in t), (built_in, "en"))
            if for_children and f"{tag}-kids" in texts:
                tag = f"{tag}-kids"
            self._texts[key] = texts[tag]
            self._singulars[key] = texts.get(f"{tag}-one", texts[tag])

    def __call__(self, key: str, **values: object) -> str:
        if not values:
            return self._texts[key]
        text = self._singulars[key] if values.get("n") == 1 else self._texts[key]
        return _PLACEHOLDER.sub(lambda match: _filled(values.get(match[1], match[0])), text)

    @property
    def language_name(self) -> str:
        """The language's name for itself, or its code where that is not known."""
        name = self._texts["language_name"]
        is_stand_in = name == "English" and primary_language(self._language) != "en"
        return self._language if is_stand_in else name

    def starting(self, prefix: str) -> dict[str, str]:
        """Unfilled texts for a browser script, with singulars under `KEY_one`."""
        keys = [key for key in self._texts if key.startswith(prefix)]
        singular = [key for key in keys if self._singulars[key] != self._texts[key]]
        texts = {key: self._texts[key] for key in keys}
        return texts | {f"{key}_one": self._singulars[key] for key in singular}


def _filled(value: object) -> str:
    """Counts are grouped in thousands; pass a year as text."""
    return f"{value:,}" if isinstance(value, int) else str(value)
