"""Users' text as HTML in which it stays text."""

import re
from html import escape
from typing import Protocol

import msgspec
from markupsafe import Markup

from dmsite.model.text import RUBY, plain, ruby_parts

_KANJI = "\u3005\u3006\u30f6\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
_KANJI_RUN = re.compile(f"([{_KANJI}]+)")
_KANA = re.compile("[\u3041-\u30ff\\s]+")
_TO_HIRAGANA = {code: code - 0x60 for code in range(0x30A1, 0x30F6)}
_LONGEST_READING = 40
_SAFE_ADDRESS = re.compile(r"https?://[^/\s]|mailto:", re.IGNORECASE)
_NOT_IN_ADDRESS = re.compile(r"""[^\w!#$%&'()*+,./:;=?@~-]|%(?![0-9A-Fa-f]{2})""")


class Worded(Protocol):
    """A Value or a Text."""

    @property
    def text(self) -> str: ...

    @property
    def lang(self) -> str: ...

    @property
    def reading(self) -> str: ...


def ruby(base: str, reading: str) -> str:
    return f"<ruby>{escape(base)}<rp>(</rp><rt>{escape(reading)}</rt><rp>)</rp></ruby>"


def ruby_html(text: str) -> str:
    """Escaped text, with its ruby and line breaks."""
    if "{" in text:
        html = "".join(
            ruby(base, over) if over else escape(base) for base, over in ruby_parts(text)
        )
    else:
        html = escape(text)
    return html.replace("\n", "<br>") if "\n" in html else html


def reading_html(text: str, reading: str) -> str:
    """Like `ruby_html`, with a reading in kana set over the kanji of a text that has no ruby."""
    pieces = _KANJI_RUN.split(text)
    fits = len(reading) <= _LONGEST_READING and _KANA.fullmatch(reading)
    if len(pieces) == 1 or not fits or RUBY.search(text):
        return ruby_html(text)
    reading = reading.translate(_TO_HIRAGANA)
    between = [re.escape(piece.translate(_TO_HIRAGANA)) for piece in pieces[::2]]
    if len(between) <= 5:  # The patterns' time grows with the power of their groups.
        least, most = (re.fullmatch(gap.join(between), reading) for gap in ("(.+?)", "(.+)"))
        if least and most and least.groups() == most.groups():
            return "".join(
                ruby(piece, least[(n + 1) // 2]) if n % 2 else escape(piece)
                for n, piece in enumerate(pieces)
            )
    return ruby(text, reading)


def bare(words: Worded | str | None) -> str:
    """Without its ruby."""
    return plain(words or "") if words is None or isinstance(words, str) else plain(words.text)


def excerpt(words: Worded | str | None, longest: int = 200) -> str:
    """Plain text on one line, cut at a word where it is too long."""
    text = " ".join(bare(words).split())
    if len(text) <= longest:
        return text
    cut = text.rfind(" ", longest * 3 // 4, longest)
    return text[: cut if cut > 0 else longest - 1].rstrip(",;:、") + "…"


def safe_address(address: str) -> str:
    """A web or mail address fit for an attribute; nothing for any other scheme."""
    if not _SAFE_ADDRESS.match(address):
        return ""
    return _NOT_IN_ADDRESS.sub(lambda c: "".join(f"%{b:02X}" for b in c[0].encode()), address)


def script_json(value: object) -> Markup:
    """JSON that cannot end the script element that holds it."""
    data = msgspec.json.encode(value).decode()
    return Markup(data.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026"))
