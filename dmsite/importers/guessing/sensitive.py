"""Tells what a museum would not publish: money, people's details and where things are kept."""

import re
import unicodedata

from dmsite.importers.guessing.headers import vocabulary, words_of

_CURRENCIES = "USD|EUR|GBP|JPY|AUD|CAD|NZD|CHF"
_MONEY = re.compile(
    rf"(?:[$£€¥\\]|\b(?:{_CURRENCIES})) ?\d[\d,. ]*"
    rf"|(?<![\d,.])\d[\d,. ]{{0,20}}[万千億]?"
    rf"(?:円(?![形墳筒盤])|€|(?i:yen|dollars|euros?|{_CURRENCIES})\b)"
)
_EMAIL = re.compile(r"(?<![\w.+/-])[\w.+-]{1,64}@[\w-]+\.[A-Za-z][\w.-]+")
_TELEPHONE = re.compile(
    r"(?<![\w./=+-])(?:0[1-9]\d{0,3}[- ]\d{2,4}[- ]\d{4}(?<=[\d -]{12})|0[1-9]\d{2,3} \d{3} ?\d{3}"
    r"|\(0?[1-9]\d{0,3}\) ?\d{3,4}[- ]\d{4}|[2-9]\d\d-\d{3}-\d{4}|0[1-9](?: \d\d){4}"
    r"|\+\d{1,3}(?:[ -]\(?\d{1,6}\)?){2,5}(?<=[\d ()-]{10})|0[5789]0\d{8})(?![\w/-]|\.\d)"
)
_MAY_BE_CONTACT = re.compile(r"[@＠]|\d[-－ )]\d{3}|0[5789]0\d{8}|\d\d \d\d \d\d")
_STORAGE = re.compile(
    r"\b(?:store(?:room)?|storage|shelf|box|drawer|cabinet|cupboard|rack|bin|vault|basement"
    r"|attic|loft|room|aisle|crate|(?:bay|case) (?:\d+|[A-Z]\d*))\b"
    r"|収蔵庫|倉庫|書庫|棚(?!田)|箱[\dA-Z]"
    r"|^[A-Z]{1,3} ?-?\d{1,3}(?:[-/.:][A-Z]{0,3}\d{0,3})+$|^[A-Z]{1,2}-?\d{1,3}$",  # As R2/B/14.
    re.IGNORECASE,
)
_CURRENCY_SIGN = re.compile(rf"[$£€¥]|\([万千]?円\)|\b(?:{_CURRENCIES})\b(?<!CAD)")
_PERSON = re.compile(r"\b(?:Mrs?|Ms|Miss|Dr)\b|[氏様]$")
_INSTITUTION = re.compile("museum|library|universit|館", re.IGNORECASE)


def by_header(header: str, sample: list[str]) -> str:
    """Why a column of this name is private, or nothing."""
    words = words_of(header)
    if _CURRENCY_SIGN.search(unicodedata.normalize("NFKC", header)):
        return "money"
    if "source" in words and share(sample, _PERSON) >= 0.3:
        return "personal details"
    spaced = f" {' '.join(words)} "
    for phrase in sorted(vocabulary("harmless")["phrases"], key=len, reverse=True):
        spaced = spaced.replace(" ".join(phrase), " ")
    for reason, phrases in vocabulary("sensitive").items():
        for phrase in phrases:
            whole = "".join(phrase)
            is_part = not whole.isascii() or len(whole) > 6  # As in "insurancevalue".
            if f" {' '.join(phrase)} " in spaced or (is_part and whole in spaced):
                may_be_holder = phrase[-1] in ("location", "owner", "所蔵場所")
                is_holder = may_be_holder and share(sample, _INSTITUTION) > 0.8
                if not is_holder or share(sample, _STORAGE) or any(map(has_contact, sample)):
                    return reason
    return ""


def by_values(sample: list[str], is_place: bool) -> str:
    """Why a column of such values is private, or nothing."""
    short = [unicodedata.normalize("NFKC", text) for text in sample if len(text) < 60]
    found = {
        "money": sum(bool(_MONEY.search(text)) for text in short),
        "personal details": sum(has_contact(text) for text in short),
        "a storage place": sum(bool(_STORAGE.search(text)) for text in short) if is_place else 0,
    }
    return next((reason for reason, n in found.items() if n and n >= len(sample) * 0.3), "")


def has_contact(text: str) -> bool:
    if not _MAY_BE_CONTACT.search(text):
        return False
    text = unicodedata.normalize("NFKC", text)
    return bool(_EMAIL.search(text) or _TELEPHONE.search(text))


def has_money(text: str) -> bool:
    return bool(_MONEY.search(unicodedata.normalize("NFKC", text)))


def share(sample: list[str], pattern: re.Pattern[str]) -> float:
    return sum(bool(pattern.search(text)) for text in sample) / max(len(sample), 1)
