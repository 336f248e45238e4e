"""Ruby, and the orders in which people expect texts to stand."""

import re
import unicodedata
from collections.abc import Iterator

# `{漢字|かんじ}` is ruby, and `\{` is a plain brace.
RUBY = re.compile(r"\\\{|\{([^{}|\n]+)\|([^{}|\n]+)\}")
_DIGITS = re.compile(r"[0-9]+")
_KATAKANA_TO_HIRAGANA = {code: code - 0x60 for code in range(0x30A1, 0x30F7)}
_LATIN_ACCENTS = re.compile("[\u0300-\u036f]")
_LEADING_PUNCTUATION = re.compile(r"^\W+")


def ruby_parts(text: str) -> Iterator[tuple[str, str]]:
    """The text as (base, reading) pairs; the reading is empty between rubies."""
    start = 0
    for match in RUBY.finditer(text):
        yield text[start : match.start()], ""
        yield (match[1], match[2]) if match[1] else ("{", "")
        start = match.end()
    yield text[start:], ""


def plain(text: str) -> str:
    """The text without its ruby."""
    return RUBY.sub(lambda match: match[1] or "{", text) if "{" in text else text


def spoken(text: str) -> str:
    """The text with each ruby's reading in place of its base."""
    return RUBY.sub(lambda match: match[2] or "{", text) if "{" in text else text


def escape_ruby(text: str) -> str:
    """Spells plain text so that none of it is taken for ruby."""
    return text.replace("{", "\\{") if RUBY.search(text) else text


def natural_key(text: str) -> str:
    """Sorts 1, 2, 10, whatever the case; a string, since strings compare fastest."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
    return _DIGITS.sub(_padded, text.casefold()) + "\0" + text


def _padded(digits: re.Match[str]) -> str:
    number = digits[0].lstrip("0")
    return f"{len(number):03}{number}"


def sort_key(text: str, reading: str = "") -> str:
    """Dictionary order: by reading, without accents or opening quotes, katakana with hiragana."""
    text = reading or spoken(text)
    if not text.isascii():
        text = _LATIN_ACCENTS.sub("", unicodedata.normalize("NFKD", text))
        text = unicodedata.normalize("NFC", text).translate(_KATAKANA_TO_HIRAGANA)
    return natural_key(_LEADING_PUNCTUATION.sub("", text) or text)


def primary_language(tag: str) -> str:
    return tag.partition("-")[0].lower()


def is_web_address(text: str) -> bool:
    return text[:8].lower().startswith(("http://", "https://"))
