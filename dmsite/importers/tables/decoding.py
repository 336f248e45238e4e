"""Finds the encoding of a text file that does not name it."""

import re
from contextlib import suppress

from dmsite.files import marked_encoding
from dmsite.model.text import primary_language
from dmsite.problems import InputError, Problems

_JAPANESE = ("cp932", "euc_jis_2004")
_BY_LANGUAGE = {
    "ja": _JAPANESE,
    "zh": ("gb18030", "cp950"),
    "ko": ("cp949",),
    "el": ("cp1253",),
    "tr": ("cp1254",),
    "he": ("cp1255",),
    "ar": ("cp1256",),
    "th": ("cp874",),
    **dict.fromkeys(("ru", "uk", "bg", "sr", "be", "mk"), ("cp1251",)),
    **dict.fromkeys(("pl", "cs", "sk", "hu", "ro", "hr", "sl"), ("cp1250",)),
    **dict.fromkeys(("et", "lv", "lt"), ("cp1257",)),
}
_SAMPLE = 200_000
_KANA_OR_KANJI = "\u3041-\u30ff\u3400-\u9fff"
# What a wrong decoding leaves, and real text seldom has.
_ODD_ANYWHERE = "[\x80-\x9f\ue000-\uf8ff\ufffd]"
_ODD_IN_JAPANESE = re.compile(
    rf"{_ODD_ANYWHERE}|(?<=[A-Za-z])[\u3400-\u9fff](?![{_KANA_OR_KANJI}])"
    rf"|(?<![{_KANA_OR_KANJI}])[\u3400-\u9fff](?=[a-z])"
    r"|(?<![\uff61-\uff9f])[\uff61-\uff9f](?![\uff61-\uff9f])(?<![^\x00-\x7f].)|[､･]\B[ｦ-ﾟ]"
)
_ODD_IN_WESTERN = re.compile(
    rf"{_ODD_ANYWHERE}|[ƒ†‡ˆ‰‹›˜¤¦¨¬¯¸‚]|[^\x00-\x7f\xa0](?=[^\x00-\x7f\xa0]{{2}})"
    r"|[a-z][À-ÔØ-Þ]|(?<![A-Za-z])[À-žšœ](?=[^\x00-\x7f])|[À-žšœ](?<![A-Za-z].)(?<=[^\x00-\x7f].)(?![A-Za-z])|[A-Za-z][¼-¾¡-£¥§-¬¶][A-Za-z]"
)
_SAVE = "Save the file as UTF-8 (in Excel, “CSV UTF-8”), or name its encoding with --encoding"


def decode(data: bytes, shown: str, language: str, named: str, problems: Problems) -> str:
    """The text, with `\\n` for every kind of line end."""
    text = _decoded(data, shown, language, named, problems).lstrip("\ufeff").rstrip("\x1a")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _decoded(data: bytes, shown: str, language: str, named: str, problems: Problems) -> str:
    if certain := marked_encoding(data) or _wide_encoding(data):
        return _as(data, certain, shown)
    if data.isascii() and b"\x1b$B" in data:
        return _as(data, "iso2022_jp_ext", shown)
    # A saved mapping may name the encoding of a file that has since been saved as UTF-8.
    with suppress(UnicodeDecodeError):
        return data.decode("utf-8")
    if named:
        return _as(data, named, shown)
    damaged = data[: _SAMPLE * 5].decode("utf-8", "replace")
    if len(re.findall("[^\0-\x7f\ufffd]", damaged)) > 3 * damaged.count("\ufffd") + 3:
        return _as(data, "utf-8", shown)
    return _likeliest(data, shown, language, problems)


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 without a mark: its commas and line ends have a zero byte, always on one side."""
    head = data[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) < max(2, len(head) // 100) or min(even, odd) > max(even, odd) / 3:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _as(data: bytes, encoding: str, shown: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        message = f"the file is {encoding} text, but this line is not. {_SAVE}."
        raise InputError.at(shown, line, message) from error
    except (LookupError, ValueError) as error:
        message = f"there is no encoding “{encoding}”. Usual ones are cp932, euc-jp and cp1252."
        raise InputError.at(shown, None, message) from error


def _likeliest(data: bytes, shown: str, language: str, problems: Problems) -> str:
    own = _BY_LANGUAGE.get(primary_language(language), ("cp1252",))
    readings: list[tuple[float, str, str]] = []
    for encoding in dict.fromkeys((*own, "cp1252", *_JAPANESE, "mac_roman")):
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding)
            trusted = encoding in own and encoding not in (*_JAPANESE, "cp1252")
            readings.append((0 if trusted else _oddness(text, encoding), encoding, text))
    oddness, encoding, text = min(readings, key=lambda reading: reading[0])
    if oddness > 0.3:
        import charset_normalizer

        best = charset_normalizer.from_bytes(data[:_SAMPLE]).best()
        hint = f" (it may be {best.encoding})" if best else ""
        raise InputError.at(shown, None, f"the text's encoding is not clear. {_SAVE}{hint}.")
    if encoding not in own or oddness > 0.05:
        sample = re.search(r"\w{0,8}[^\0-\x7f]\w{0,8}", text)
        message = f"read as {encoding}, giving words like “{sample[0] if sample else ''}”."
        problems.note(
            shown, None, f"{message} If that is wrong, name the encoding with --encoding."
        )
    return text


def _oddness(text: str, encoding: str) -> float:
    """The share of the characters beyond ASCII that look like a wrong decoding."""
    sample = "\n".join(line for line in text.split("\n") if not line.isascii())[:_SAMPLE]
    beyond = re.findall("[^\0-\x7f]", sample)
    if encoding not in _JAPANESE:
        odd = len(_ODD_IN_WESTERN.findall(sample))
        return odd / max(len(beyond), 1) + (0.1 if encoding == "mac_roman" else 0)
    # Rare kanji, and half-width kana in place of hiragana, are what other encodings turn into.
    rare = sum(each.encode("euc_jp", "replace")[0] not in range(0xA1, 0xD0) for each in beyond)
    return (len(_ODD_IN_JAPANESE.findall(sample)) + rare / 4) / max(len(beyond), 1)
