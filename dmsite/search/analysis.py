"""Text into terms. templates/scripts/search/analysis.js does the same, to the letter."""

import re
import tomllib
import unicodedata
from functools import cache, lru_cache
from operator import add
from pathlib import Path

from msgspec import Struct

# Scripts written without spaces: Thai, Lao, Myanmar, Khmer, kana, Han and Hangul.
_UNSPACED = (
    "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u31ff\u3400-\u9fff\uac00-\ud7af"
    "\uf900-\ufaff\U0001b000-\U0001b16f\U00020000-\U0003ffff"
)
_SPACED_WORD = f"[^ .'{_UNSPACED}]+(?:'[^ .'{_UNSPACED}]+)*"
_TYPED = re.compile(f"[{_UNSPACED}]+|{_SPACED_WORD}")
# 歌川 広重 is typed without its space as often as with it.
_WRITTEN = re.compile(f"([{_UNSPACED}]+(?: [{_UNSPACED}]+)*)|({_SPACED_WORD})")
_PLAIN_WORD = re.compile("[a-z0-9]+")
_IS_UNSPACED = re.compile(f"[{_UNSPACED}]")
_IGNORED = re.compile("[\u0300-\u036f\u00ad\u200c\u200d\ufe00-\ufe0f\U000e0100-\U000e01ef]")
_ENGLISH = re.compile("[a-z]{3,}")


class Letters(Struct, frozen=True):
    """The contents of letters.toml."""

    same: dict[str, str]
    near: list[str]


@cache
def letters() -> Letters:
    tables = tomllib.loads(Path(__file__).with_name("letters.toml").read_text(encoding="utf-8"))
    variants = {pair[0]: pair[1] for pair in tables["variants"]["kanji"].split()}
    return Letters(tables["spellings"] | variants, tables["near"]["kana"].split())


class _Folding(dict[int, str]):
    """A table for `str.translate` that fills itself."""

    def __missing__(self, code: int) -> str:
        katakana = 0x30A1 <= code <= 0x30F6 or code in (0x30FD, 0x30FE)
        letter = chr(code - 0x60 if katakana else code)
        if letter in letters().same:
            folded = letters().same[letter]
        elif _IGNORED.match(letter):
            folded = ""
        # Python's Unicode tables may be older than a new kanji.
        elif letter in " '" or unicodedata.category(letter)[0] in "LNM" or code >> 17 == 1:
            folded = letter
        else:
            folded = "."
        self[code] = folded
        return folded


_FOLDING = _Folding()


def fold(text: str) -> str:
    """Without case, width, accents or katakana, and with a full stop for any punctuation."""
    decomposed = unicodedata.normalize("NFKD", text).lower()
    return unicodedata.normalize("NFC", decomposed.translate(_FOLDING))


def typed_words(text: str) -> list[str]:
    """The words of a query. A run of kanji and kana counts as one."""
    return [word.replace("'", "") for word in _TYPED.findall(fold(text))]


def index_terms(text: str) -> list[str]:
    """What a text is found by: its words, and the characters and pairs of unspaced scripts."""
    if text.isascii() and "'" not in text:
        return _PLAIN_WORD.findall(text.lower())
    terms: list[str] = []
    for run, word in _WRITTEN.findall(fold(text)):
        if run:
            run = run.replace(" ", "")
            terms += run
            terms += map(add, run, run[1:])
        elif "'" in word:
            terms.append(word.replace("'", ""))
            terms += (part for part in word.split("'") if part != "s")
        else:
            terms.append(word)
    return terms


def squashed(text: str) -> str:
    """Only the letters and digits, by which a whole title or number is recognised."""
    return fold(text).replace(" ", "").replace(".", "").replace("'", "")


def is_unspaced(word: str) -> bool:
    return bool(_IS_UNSPACED.match(word))


def pairs(run: str) -> list[str]:
    """The terms that a text holding this run must have."""
    return list(map(add, run, run[1:])) or [run]


@lru_cache(maxsize=50_000)
def stem(word: str) -> str:
    from dmsite.search.stemmer import Stemmer

    return str(Stemmer().stem(word)) if _ENGLISH.fullmatch(word) else word


def stem_start(word: str) -> str:
    """How every word with this one's stem begins: a stem's last e, i or l may not be theirs."""
    root = stem(word)
    return root[:-1] if len(root) > 2 and root[-1] in "eil" else root
