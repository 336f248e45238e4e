"""Reduces the many ways of typing a word or a number to one."""

import re
import unicodedata

CJK = "\u3005\u3007\u3040-\u30fa\u30fc-\u30ff\u3400-\u9fff\U00020000-\U0003ffff"
JOINERS = frozenset(" .-'")

_ATOM = re.compile(rf"[0-9]+|[^\W0-9_{CJK}]+|.", re.DOTALL)
_IS_CJK = re.compile(f"[{CJK}]")
_ACCENTS = re.compile("[\u0300-\u036f\u00ad\u200b-\u200f\u2060\ufeff\ufe00-\ufe0f]")
_SUPPLIED_DIGITS = re.compile(r"\[(\d\d)\](?=\d\d\b)|(?<=\b\d\d)\[(\d\d)\]|(?<=\b\d{3})\[(\d)\]")
_VARIANTS = str.maketrans(
    "‐‑−—―‒─〜’‘`´〔〕【】寶應萬龜祿壽曆德齊觀靈國亞廣龍樂豐緖啟漢戰繩彌條"
    "壱壹弐貳参參拾零○纪汉战东齐辽历乐绪丰庆顺启祯统时间晚",
    "---–––––''''[][]宝応万亀禄寿暦徳斉観霊国亜広竜楽豊緒啓漢戦縄弥条"
    "一一二二三三十〇〇紀漢戦東斉遼暦楽緒豊慶順啓禎統時間晩",
) | str.maketrans({"廿": "二十", "卅": "三十", "~": "–"})

_DIGITS = {char: value for value, char in enumerate("〇一二三四五六七八九")}
_POWERS = {"十": 10, "百": 100, "千": 1000}
_ROMAN = re.compile("m{0,2}(cm|cd|d?c{0,3})(xc|xl|l?x{0,3})(ix|iv|v?i{0,3})")
_ROMAN_VALUES = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}


def fold(text: str) -> str:
    """Lower case without accents, widths or old forms; every long dash becomes an en dash."""
    text = _ACCENTS.sub("", unicodedata.normalize("NFKD", text).casefold())
    text = " ".join(unicodedata.normalize("NFC", text).translate(_VARIANTS).split())
    text = re.sub(r"(?<=[0-9年紀代期])ー", "–", text)  # The long-vowel mark, typed for a dash.
    return _SUPPLIED_DIGITS.sub(r"\1\2\3", text)


def is_cjk(char: str) -> bool:
    return _IS_CJK.match(char) is not None


def atom_at(text: str, position: int) -> str:
    """The run of digits, the alphabetic word or the one other character that starts here."""
    match = _ATOM.match(text, position)
    return match[0] if match else ""


def extend_key(key: str, atom: str) -> str:
    """Add an atom to a dictionary key, so that "B.C." meets "BC" and "Kan'ei" meets "Kanei"."""
    after_letter = key[-1:].isalpha() and not is_cjk(key[-1])
    return key if after_letter and atom in JOINERS else key + atom


def key_of(word: str) -> str:
    key = ""
    for atom in _ATOM.findall(fold(word)):
        key = extend_key(key, atom)
    return key


def romanisations(name: str) -> set[str]:
    """A name with its other usual spellings: Tenpō, Tenpou, Tempō and Tempou."""
    spellings = {name, name.lower().replace("ō", "ou").replace("ū", "uu")}
    return spellings | {re.sub("n(?=[bmp])", "m", spelling) for spelling in spellings}


def kanji_number(text: str) -> int:
    """The value of 二十三, 二三, 一九〇〇 or 1万2000."""
    total = section = digits = 0
    for char in text:
        if char == "万":
            total += (section + digits or 1) * 10_000
            section = digits = 0
        elif char in _POWERS:
            section += (digits or 1) * _POWERS[char]
            digits = 0
        else:
            digits = digits * 10 + (_DIGITS[char] if char in _DIGITS else int(char))
    return total + section + digits


def roman_number(text: str) -> int | None:
    if not text or not _ROMAN.fullmatch(text):
        return None
    values = [_ROMAN_VALUES[char] for char in text]
    pairs = zip(values, [*values[1:], 0], strict=True)
    return sum(-value if value < following else value for value, following in pairs)
