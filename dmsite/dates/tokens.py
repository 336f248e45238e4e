"""Cuts a date's text into tokens."""

import re
from dataclasses import dataclass

from dmsite.dates.figures import LATEST_YEAR, figure_at
from dmsite.dates.lexicon import Entry, Lexicon, Meaning
from dmsite.dates.spelling import atom_at, fold, is_cjk, roman_number


@dataclass(slots=True)
class Token:
    """A word or figure. Its kind is a table of words.toml, a kind of figure, or one set below."""

    kind: str
    text: str = ""
    value: str = ""
    number: int = 0
    meanings: tuple[Meaning, ...] = ()
    glued: bool = False
    """No space, full stop or question mark comes before it."""
    in_prose: bool = False
    """Unknown words share its run of Japanese characters, or (if alphabetic) its text."""

    @property
    def is_cjk(self) -> bool:
        return is_cjk(self.text[-1:])


NOTHING = Token("nothing")

_PUNCTUATION = {
    **dict.fromkeys("-–→", ("link", "range")),
    **dict.fromkeys("/・", ("link", "choice")),
    **dict.fromkeys(",;、。:|", ("link", "list")),
    "(": ("link", "aside"),
    ")": ("link", "list"),
    "[": ("link", "item"),
    "]": ("link", "item"),
}
_ERA_LETTERS = {"m": "明治", "t": "大正", "s": "昭和", "h": "平成", "r": "令和"}
_ERA_LETTERS |= {era[0]: era for era in _ERA_LETTERS.values()}
_SHORT_ERA = re.compile(
    r"([mtshr明大昭平令])\.? ?([0-9]{1,2}|元)(?:([./-])[0-9]{1,2}\3[0-9]{1,2}|[./][0-9]{1,2})?"
    r"(?![0-9a-z]|[./-][0-9]{3}|\.[0-9]| ?(?:x|cm|mm|in\b|世紀)| [0-9]+[/⁄])"
)
_ERA_DATE = re.compile(r" ?([0-9]{1,2})([./-])[0-9]{1,2}(?:\2[0-9]{1,2}|(?<!-.)(?<!-..))(?![0-9])")
_CODE = re.compile(r"(?:[a-z]+|[a-z]{1,4}(?:[._-][a-z]{1,4}){0,4}[._-])[0-9][0-9a-z./_-]*")
_SUFFIX = re.compile(
    r"(?:(st|nd|rd|th|i?eme|ere?|re|ste|nde|de|te[nrs]?|[eoa°])|'?s)(?=c?(?![a-z]))"
)
_ROMAN = re.compile(r"([ivxlcdm]+)(e|eme|er|th|o)?")
_STEMS, _BRANCHES = "甲乙丙丁戊己庚辛壬癸", "子丑寅卯辰巳午未申酉戌亥"
_CYCLE = re.compile(f"([{_STEMS}])([{_BRANCHES}])")


def tokenise(text: str, lexicon: Lexicon) -> list[Token]:
    """The tokens of a text. Words that are not known are tokens too, of the kind `unknown`."""
    tokens = _Scanner(fold(text), lexicon).scan()
    for index, token in enumerate(tokens):
        before = tokens[index - 1] if index else NOTHING
        _settle(token, before, tokens[index + 1] if index + 1 < len(tokens) else NOTHING)
    _mark_prose(tokens)
    return tokens


class _Scanner:
    def __init__(self, text: str, lexicon: Lexicon) -> None:
        self.text = text
        self.lexicon = lexicon
        self.position = 0
        self.tokens: list[Token] = []

    def scan(self) -> list[Token]:
        while self.position < len(self.text):
            _ = self.era_year() or self.word() or self.figure() or self.other()
        return self.tokens

    def emit(self, token: Token, end: int) -> bool:
        token.text = self.text[self.position : end]
        token.glued = self.position > 0 and self.text[self.position - 1] not in " .?"
        self.tokens.append(token)
        self.position = end
        return True

    def era_year(self) -> bool:
        """Years that only an era explains: S30, M40.3.1, 昭和30.4.1, 元年 and 壬辰."""
        text, position = self.text, self.position
        after_era = bool(self.tokens) and any(m.is_era for m in self.tokens[-1].meanings)
        if after_era and (match := _ERA_DATE.match(text, position)):
            return self.emit(Token("number", number=int(match[1])), match.end())
        if text.startswith("元年", position) or (
            after_era and text.startswith(("元(", "元)"), position)
        ):
            return self.emit(Token("number", number=1), position + 1)
        if match := _CYCLE.match(text, position):
            stem, branch = _STEMS.index(match[1]), _BRANCHES.index(match[2])
            return self.emit(Token("cycle", number=(6 * stem - 5 * branch + 4) % 60), match.end())
        follows_figure = text[position - 1 : position].isdigit()
        if not follows_figure and (match := _SHORT_ERA.match(text, position)):
            era = self.lexicon.match(_ERA_LETTERS[match[1]], 0)
            word = self.lexicon.match(text, position)
            if era and not (word and word[1] > position + 1):
                self.emit(Token("name", meanings=era[0].meanings), position + 1)
                year = 1 if match[2] == "元" else int(match[2])
                return self.emit(Token("number", number=year), match.end())
        return False

    def word(self) -> bool:
        found = self.lexicon.match(self.text, self.position)
        if found is None:
            return False
        entry, end = found
        if self.text[end - 1].isdigit() and self.starts_with_marker(end):
            entry, end = Entry("period"), self.position + len(atom_at(self.text, self.position))
        if end == self.position + 1 and _CODE.match(self.text, self.position):
            return False  # The E of E.123-1950 is not the Italian "and".
        return self.emit(Token(entry.kind, value=entry.value, meanings=entry.meanings), end)

    def starts_with_marker(self, end: int) -> bool:
        """Egypt's Dynasty 18 is not in "Qing dynasty 18 c." or "Yi dynasty 18th century"."""
        first = self.lexicon.match(atom_at(self.text, self.position), 0)
        follows_name = bool(self.tokens) and self.tokens[-1].kind == "name"
        goes_on = follows_name or self.text[end : end + 1].isalpha()
        return goes_on and first is not None and first[0].kind == "period"

    def figure(self) -> bool:
        char = self.text[self.position]
        found = figure_at(self.text, self.position) if char.isnumeric() else None
        if found is None:
            return False
        figure, end = found
        token = Token(figure.kind, value=figure.value, number=figure.number)
        if figure.kind == "number" and (suffix := _SUFFIX.match(self.text, end)):
            end = suffix.end()
            if not suffix[1] or (suffix[1] == "er" and figure.number > 1):
                self.emit(token, suffix.start())
                return self.emit(Token("unit", value="decade"), end)
            token.kind = "ordinal" if figure.number < 100 else "code"
        return self.emit(token, end)

    def other(self) -> bool:
        atom = atom_at(self.text, self.position)
        end = self.position + len(atom)
        if self.text.startswith("..", self.position):
            return self.emit(Token("link", value="range"), end + 1)
        if atom in _PUNCTUATION:
            kind, value = _PUNCTUATION[atom]
            return self.emit(Token(kind, value=value), end)
        if not atom.isalnum():
            self.position = end
            return True
        if atom != "c" and (code := _CODE.match(self.text, self.position)):
            return self.emit(Token("code"), code.end())
        roman = _ROMAN.fullmatch(atom)
        number = roman_number(roman[1]) if roman else None
        if number and number <= 21:
            return self.emit(Token("ordinal", value="roman", number=number), end)
        if number and number > 1400 and len(atom) > 3:
            return self.emit(Token("number", number=number), end)
        return self.emit(Token("unknown"), end)


def _settle(token: Token, before: Token, after: Token) -> None:
    """Decide the short words whose meaning depends on their neighbours."""
    counted = ("number", "ordinal")
    if token.text == "c":
        follows = before.kind in counted and before.number <= 21
        leads = after.kind in counted and after.number <= 21 and after.glued
        is_century = follows or (leads and len(after.text) > 1)
        token.kind, token.value = ("unit", "century") if is_century else ("filler", "circa")
    elif token.text == "s" and "ordinal" in (before.kind, after.kind):
        token.kind, token.value = "unit", "century"
    elif token.text in ("h", "v") and before.kind in counted and before.number <= 4:
        token.kind, token.value = "fraction", "2" if token.text == "h" else "4"
    elif token.text == "sec" and before.kind == "number":
        token.kind = "measure"
    elif token.text == "third" and before.kind in counted:
        token.kind, token.value = "fraction", "3"
    elif token.text in ("前", "中") and after.value in ("range", "choice"):
        token.kind, token.value = "part", "early" if token.text == "前" else "middle"  # 中～後期
    elif token.text in ("前", "後") and (after.kind != "number" or before.kind == "unknown"):
        token.kind = "unknown"
    elif _is_minus(token, before, after):
        token.kind, token.value = "calendar", "minus"


def _is_minus(token: Token, before: Token, after: Token) -> bool:
    """-500 is 500 BCE, but -1900 reads better as "up to 1900"."""
    opens = before.kind in ("nothing", "link") and before.text not in (")", "]")
    signs = token.text == "-" and after.kind == "number" and after.glued
    return opens and signs and not 1500 < after.number <= LATEST_YEAR


def _mark_prose(tokens: list[Token]) -> None:
    alphabetic: list[Token] = []
    runs = [alphabetic]
    previous = NOTHING
    for token in tokens:
        if not token.is_cjk:
            alphabetic.append(token)
        elif previous.is_cjk and token.glued:
            runs[-1].append(token)
        else:
            runs.append([token])
        previous = token
    for run in runs:
        if any(token.kind in ("unknown", "code") or token.value == "count" for token in run):
            for token in run:
                token.in_prose = True
