"""The date reader: text to tokens, tokens to terms, terms to years."""

from collections.abc import Sequence
from functools import lru_cache

from dmsite.dates.combine import combine
from dmsite.dates.ellipsis import complete
from dmsite.dates.lexicon import Lexicon
from dmsite.dates.parser import parse
from dmsite.dates.periods import Period
from dmsite.dates.tokens import tokenise

_LONGEST_DATE = 500
"""Anything longer is prose. The limit also bounds the work that one text can cause."""
_CACHE_SIZE = 16_384


class DateReader:
    """Reads a curator's words into years, knowing the built-in periods and the museum's own."""

    def __init__(self, extra: Sequence[Period] = ()) -> None:
        self._extra = tuple(extra)
        self._lexicon: Lexicon | None = None
        self._cached = lru_cache(maxsize=_CACHE_SIZE)(self._read)

    def __reduce__(self) -> tuple[type["DateReader"], tuple[tuple[Period, ...]]]:
        """Go to worker processes without the cache."""
        return DateReader, (self._extra,)

    def read(self, text: str) -> tuple[int, int] | None:
        """The first and last year meant (500 BCE is -500), or None if the text cannot be read."""
        text = text.strip()
        return self._cached(text) if 0 < len(text) <= _LONGEST_DATE else None

    def _read(self, text: str) -> tuple[int, int] | None:
        if self._lexicon is None:
            self._lexicon = Lexicon(self._extra)
        return combine(complete(parse(tokenise(text, self._lexicon))))
