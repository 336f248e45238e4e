"""Turns the text of other systems into the text of museum XML, so that it reads as it was typed."""

import html
import re
import unicodedata

from dmsite.catalogue.write import NOT_IN_XML
from dmsite.model.text import RUBY, primary_language

_LINE_BREAK = re.compile("\r\n?|[\x0b\x0c\x85\u2028\u2029]|_x000[dD]_\n?")
_TERMINAL_CODE = re.compile("\0|\x1b\\[[0-9;]*m")
_INVISIBLE = re.compile("[\x7f-\x9f\u200b\ufeff]")
_INLINE = "a|abbr|b|big|cite|code|em|font|i|img|mark|q|rb|ruby|s|small|span|strong|sub|sup|u|wbr"
_BLOCK = "blockquote|br|div|h[1-6]|hr|li|ol|p|table|tbody|td|th|tr|ul"
_ATTRIBUTES = r"""(?:\s+[\w:-]+\s*=\s*(?:"[^"<>]*"|'[^'<>]*'|[^\s<>]+))*+\s*/?>"""
_TAG = re.compile(rf"</?(?:({_BLOCK})|{_INLINE}){_ATTRIBUTES}", re.IGNORECASE)
_ANCHOR = re.compile(r"""<a\s[^<>]*?href=["'](https?://[^"'<>]+)["'][^<>]*>([^<>]*)</a>""", re.I)
_HTML_RUBY = re.compile(r"<ruby>([^<>{}|]+)(?:<rp>.</rp>)?<rt>([^<>{}|]+)</rt>(?:<rp>.</rp>)?")
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,30});")
_MAY_BE_MARKDOWN = re.compile(
    r"[\\*`]|(?<![^\W_])_|_(?![^\W_])|~(?=~)|\](?=[(:])|<(?=[^\s<>]*[:@])|&(?=#?\w+;)"
    r"|^[#>+-]|^\d{1,9}[.)](?=\s|$)",
    re.MULTILINE,
)
_QUOTED = re.compile(r"""'((?:[^'\\]|\\.)*+)'|"((?:[^"\\]|\\.)*+)\"""")
#: A list as programs write it: ['a', 'b'].
BRACKETED_LIST = re.compile(rf"\A\[(?:(?:{_QUOTED.pattern})(?:, ?|(?=\])))*+\]\Z")
_ESCAPE = re.compile(r"\\(?:u(?![dD][89a-fA-F])([0-9a-fA-F]{4})|([\"'\\/]))")
_KANA = re.compile("[\u3041-\u30ff\uff66-\uff9f]")
_HAN = re.compile("[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")
# Each script with the languages written in it, the likeliest first.
_SCRIPTS = (
    (_KANA, ("ja",)),
    (re.compile("[\uac00-\ud7af]"), ("ko",)),
    (_HAN, ("ja", "zh", "ko")),
    (re.compile("[\u0400-\u04ff]"), ("ru", "uk", "bg", "sr", "be", "mk", "kk", "mn")),
    (re.compile("[\u0386-\u03ce]{3}"), ("el",)),
    (re.compile("[\u0600-\u06ff]"), ("ar", "fa", "ur")),
    (re.compile("[\u0590-\u05ff]"), ("he", "yi")),
    (re.compile("[\u0e00-\u0e7f]"), ("th",)),
    (re.compile("[\u0900-\u097f]"), ("hi", "mr", "ne")),
)
_NOT_LATIN = frozenset(language for _, languages in _SCRIPTS for language in languages)
_ANY_SCRIPT = re.compile("|".join(script.pattern for script, _ in _SCRIPTS))
_LATIN_WORD = re.compile(r"[A-Za-zÀ-ÿ][a-zà-ÿ]{2,}|[A-Z]{4,}")


def tidy(text: str) -> str:
    """Without control characters or outer spaces, and with accents joined to their letters."""
    if text.isascii() and text.isprintable():
        return text.strip()
    text = _INVISIBLE.sub(
        "", NOT_IN_XML.sub(" ", _LINE_BREAK.sub("\n", _TERMINAL_CODE.sub("", text)))
    )
    if re.search("[\u0300-\u036f\u3099\u309a]", text):  # NFC would also change old forms of kanji.
        text = re.sub(".[\u0300-\u036f\u3099\u309a]+", _composed, text)
    return text.strip()


def _composed(letter: re.Match[str]) -> str:
    return unicodedata.normalize("NFC", letter[0])


def without_markup(text: str) -> str:
    """The words of a cell that holds HTML. Brackets that are no known tag stay as they are."""
    if "<" in text:
        text = _HTML_RUBY.sub(r"{\1|\2}", text)
        text = _ANCHOR.sub(lambda a: a[2] if a[1] in a[2] else f"{a[2]} ({a[1]})", text)
        text = _TAG.sub(lambda tag: "\n" if tag[1] else "", text).strip()
    if "&" in text:
        text = tidy(_ENTITY.sub(_character, text))
    return text


def _character(entity: re.Match[str]) -> str:
    found = html.unescape(entity[0])
    return found if len(found) <= 2 else entity[0]


def bracketed_items(cell: str) -> list[str]:
    items = (single or double for single, double in _QUOTED.findall(cell))
    return [tidy(_ESCAPE.sub(lambda m: m[2] or chr(int(m[1], 16)), item)) for item in items]


def as_plain(text: str) -> str:
    """For any field but Explanation. Ruby in kana is kept, and other braces stay braces."""
    if "\n" in text:
        text = "\n".join(filter(None, (line.strip() for line in text.split("\n"))))
    return _with_plain_braces(text.replace("\\{", "\\\\{")) if "{" in text else text


def as_markdown(text: str) -> str:
    """Each line becomes a paragraph, and nothing in it is taken for a mark."""
    lines = "\n\n".join(filter(None, (line.strip() for line in text.split("\n"))))
    escaped = _MAY_BE_MARKDOWN.sub(lambda mark: f"{mark[0][:-1]}\\{mark[0][-1]}", lines)
    return _with_plain_braces(escaped) if "{" in escaped else escaped


def _with_plain_braces(text: str) -> str:
    return RUBY.sub(lambda m: m[0] if not m[1] or _KANA.search(m[2]) else "\\" + m[0], text)


def language_of(text: str, usual: str) -> str:
    """A text's language, as far as its script tells. Figures and codes are in the usual one."""
    primary = primary_language(usual)
    if not text.isascii() and _ANY_SCRIPT.search(text):
        others = len(_ANY_SCRIPT.findall(text))
        # A Japanese word quoted in an English sentence does not make it Japanese.
        if len(_LATIN_WORD.findall(text)) <= (
            2 * others + 3 if primary in _NOT_LATIN else others / 2
        ):
            languages = next(names for script, names in _SCRIPTS if script.search(text))
            return usual if primary in languages else languages[0]
    if primary in _NOT_LATIN and _LATIN_WORD.search(text) and "://" not in text[:8]:
        return "en"
    return usual


def number_in(text: str) -> float | None:
    """A number as any spreadsheet writes it: with a decimal comma, wide digits or a real minus."""
    spelt = unicodedata.normalize("NFKC", text).replace("−", "-").replace(",", ".")
    return float(spelt) if re.fullmatch(r"[-+]?(?:[0-9]{1,15}\.?[0-9]*|\.[0-9]+)", spelt) else None


_YES = ("yes", "y", "true", "t", "1", "-1", "x", "on", "ja", "oui", "はい", "可", "有", "あり")
_NO = ("no", "n", "false", "f", "0", "off", "nein", "non", "いいえ", "不可", "否", "無", "なし")
_OPEN = ("public", "published", "publish", "公開", "公開可", "公開中", "掲載")
_CLOSED = (
    "private",
    "draft",
    "hidden",
    "unpublished",
    "confidential",
    "非公開",
    "公開不可",
    "非掲載",
)
_FLAGS = {
    **dict.fromkeys((*_YES, *_OPEN, *"○〇◯●✓✔"), True),
    **dict.fromkeys((*_NO, *_CLOSED, "×"), False),
}


def flag_in(text: str) -> bool | None:
    return _FLAGS.get(unicodedata.normalize("NFKC", text).casefold())


def publishes(mark: str, yes_publishes: bool) -> bool:
    """A word like "private" means the same under any header. An unknown mark does not publish."""
    if unicodedata.normalize("NFKC", mark).casefold() in (*_OPEN, *_CLOSED):
        return bool(flag_in(mark))
    return not mark or flag_in(mark) is yes_publishes
