"""The headings of an index, A to Z and あ to わ, and the order of the terms beneath them."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from dmsite.model.text import sort_key

_KANA_ROWS = {
    "a": "あいうえお",
    "ka": "かきくけこ",
    "sa": "さしすせそ",
    "ta": "たちつてと",
    "na": "なにぬねの",
    "ha": "はひふへほ",
    "ma": "まみむめも",
    "ya": "やゆよ",
    "ra": "らりるれろ",
    "wa": "わゐゑをん",
}
_VOWEL_OF = {
    kana: vowel
    for vowel, column in {
        "あ": "あかさたなはまやらわ",
        "い": "いきしちにひみりゐ",
        "う": "うくすつぬふむゆる",
        "え": "えけせてねへめれゑ",
        "お": "おこそとのほもよろを",
    }.items()
    for kana in column
}
# Dictionaries file small and voiced kana with the plain ones, and ø with o.
_FILED_AS = str.maketrans(
    "ぁぃぅぇぉっゃゅょゎゕゖøłđðħı", "あいうえおつやゆよわかけolddhi", "\u3099\u309a・"
) | str.maketrans({"æ": "ae", "œ": "oe", "þ": "th"})
_LONG_VOWEL = re.compile("(.)ー")


class Letter(NamedTuple):
    script: str  # digits, latin, kana, alphabet (any other) or other (no letter to file it under).
    label: str
    slug: str


DIGITS = Letter("digits", "0–9", "0-9")
OTHER = Letter("other", "", "other")
LATIN = [Letter("latin", char.upper(), char) for char in "abcdefghijklmnopqrstuvwxyz"]
KANA = [Letter("kana", row[0], f"kana-{name}") for name, row in _KANA_ROWS.items()]


def filing_key(text: str, reading: str = "") -> str:
    """Sorts as a dictionary does: がい before かん, and カード as かあど."""
    key = sort_key(text, reading)
    if key.isascii():
        return key
    filed = unicodedata.normalize("NFD", key.partition("\0")[0]).translate(_FILED_AS)
    filed = _LONG_VOWEL.sub(lambda match: match[1] + _VOWEL_OF.get(match[1], ""), filed)
    return f"{filed}\0{key}"


@cache
def letter_of(initial: str) -> Letter:
    """The heading for the first character of a filing key."""
    if "0" <= initial <= "9":
        return DIGITS
    if "a" <= initial <= "z":
        return LATIN[ord(initial) - ord("a")]
    for letter, row in zip(KANA, _KANA_ROWS.values(), strict=True):
        if initial in row:
            return letter
    name = unicodedata.name(initial, "")
    if name.startswith("HANGUL CHOSEONG"):
        first_syllable = unicodedata.normalize("NFC", initial + "\u1161")
        return Letter("alphabet", first_syllable, f"u{ord(initial):x}")
    if name.startswith(("GREEK", "CYRILLIC", "HEBREW", "ARABIC")) and initial.isalpha():
        return Letter("alphabet", initial.upper(), f"u{ord(initial):x}")
    return OTHER


def letter_bar(used: set[Letter], is_japanese: bool) -> list[Letter]:
    """The letters in order, with the unused ones of an alphabet that is well used."""
    latin, kana = (
        alphabet
        if 3 * len(used.intersection(alphabet)) >= len(alphabet)
        else [letter for letter in alphabet if letter in used]
        for alphabet in (LATIN, KANA)
    )
    others = sorted(letter for letter in used if letter.script == "alphabet")
    last = [letter for letter in (DIGITS, OTHER) if letter in used]
    return [*(kana + latin if is_japanese else latin + kana), *others, *last]
