"""Groups tokens into terms, each of which names one time.

    date   = term { link term }
    term   = { prefix } [ head ] { suffix }
    prefix = bound | part | unit | calendar | marker
    head   = number | name [ marker ] [ number | cycle ] | number "year" name
    suffix = unit | calendar | marker | Japanese part
    part   = "early" | "late" | ... | ordinal fraction

A term may be incomplete, as "18th" is in "18th-19th century": `ellipsis` fills it in.
"""

from dataclasses import dataclass, field

from dmsite.dates.tokens import NOTHING, Token

Part = str | tuple[int, int]
"""A part's name, or the nth of so many equal parts."""

_NUMBERS = ("number", "ordinal", "date", "masked")
_STRANGERS = ("unknown", "code", "measure", "label")
_LINKS_BY_STRENGTH = ("", "list", "aside", "item", "choice", "range")
_YEAR_SIGNS = ("calendar", "unit")
_LONGEST_ERA = 99


@dataclass(slots=True)
class Term:
    """What was said about one time."""

    link: Token = field(default_factory=lambda: NOTHING)
    """What joins it to the term before."""
    before: Token = field(default_factory=lambda: NOTHING)
    after: Token = field(default_factory=lambda: NOTHING)
    name: Token | None = None
    figure: Token | None = None
    number: int = 0
    unit: str = ""
    calendar: str = ""
    calendar_leads: bool = False
    bound: str = ""
    parts: list[Part] = field(default_factory=list)
    markers: list[str] = field(default_factory=list)
    """The words that show its name to be a time: "period", 時代, 初期."""
    approximate: bool = False

    @property
    def has_head(self) -> bool:
        return self.name is not None or self.figure is not None

    @property
    def is_beside_stranger(self) -> bool:
        return self.before.kind in _STRANGERS or self.after.kind in _STRANGERS


def parse(tokens: list[Token]) -> list[Term]:
    """The terms of a text, without the numbers that count days or things."""
    return _Parser(_without_days(_join_fractions(tokens))).parse()


def _join_fractions(tokens: list[Token]) -> list[Token]:
    """Make one token of "2nd half"."""
    joined: list[Token] = []
    for token in tokens:
        count = joined[-1] if joined else NOTHING
        if token.kind == "ordinal" and token.value.isdigit():
            token.number = int(token.value)
        if token.kind == "fraction" and count.kind in ("number", "ordinal"):
            nth = int(token.value) if count.value == "last" else count.number
            if 0 < nth <= int(token.value):
                token.kind, token.number = "share", nth
                joined.pop()
        joined.append(token)
    return joined


def _without_days(tokens: list[Token]) -> list[Token]:
    """Drop months and their days, so that 5 is not 1905 in "1900 - 5 May 1901"."""
    padded = [NOTHING, *tokens, NOTHING, NOTHING]
    kept = []
    last_day = None
    for index, token in enumerate(tokens):
        before, _, after, later = padded[index : index + 4]
        if token.kind in ("number", "ordinal") and token.number <= 31:
            leads = after.kind == "month" or (later.kind == "month" and after.text in ("of", "-"))
            ends_days = before.value == "range" and last_day == index - 2
            follows = (before.kind == "month" or ends_days) and after.kind not in _YEAR_SIGNS
            if leads or follows or after.value == "time":
                last_day = index
                continue
        if token.kind != "month" and token.value != "time":
            kept.append(token)
    return kept


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.terms: list[Term] = []
        self.term = Term()
        self.previous = NOTHING

    def parse(self) -> list[Term]:
        for index, token in enumerate(self.tokens):
            self.take(token, self.tokens[index + 1] if index + 1 < len(self.tokens) else NOTHING)
            self.previous = token
        self.close(NOTHING)
        return self.terms

    def close(self, after: Token) -> None:
        """End the term in hand, if it says anything, and begin the next."""
        if self.term.has_head or self.term.parts:
            self.term.after = after
            self.terms.append(self.term)
            self.term = Term()

    def take(self, token: Token, following: Token) -> None:
        if token.kind in _NUMBERS:
            self.number(token, following)
        elif token.kind == "name":
            self.name(token)
        elif token.kind in ("part", "share"):
            self.part(token)
        elif token.kind == "link":
            self.link(token, following)
        elif token.kind in _STRANGERS or token.kind == "fraction":
            self.close(token)
            self.term = Term(before=token, calendar=self.term.calendar)
        else:
            self.qualifier(token, following)

    def number(self, token: Token, following: Token) -> None:
        term = self.term
        counts_era = (
            term.name is not None
            and term.figure is None
            and not term.parts
            and any(meaning.is_era for meaning in term.name.meanings)
            and token.number <= _LONGEST_ERA
            and following.value not in ("century", "millennium")
        )
        if term.has_head and not counts_era:
            self.close(token)
        self.term.figure, self.term.number = token, token.number
        if token.kind == "masked":
            self.term.unit = "ten" if token.value == "decade" else "hundred"

    def name(self, token: Token) -> None:
        term = self.term
        is_year_of = term.unit == "year" and term.number <= _LONGEST_ERA and not token.is_cjk
        if term.name or (term.figure and not is_year_of):
            self.close(token)
        self.term.name = token

    def part(self, token: Token) -> None:
        part = (token.number, int(token.value)) if token.kind == "share" else token.value
        # Japanese parts follow their head, and refine one another: 中期後半.
        is_next = self.term.parts and not token.glued and part not in ("first_half", "second_half")
        if is_next if token.is_cjk else self.term.has_head:
            self.close(token)
        self.term.parts.append(part)
        self.term.markers.append(token.text)

    def link(self, token: Token, following: Token) -> None:
        term = self.term
        if token.text in ("-", "–") and self.previous.kind in ("part", "bound", "ordinal"):
            is_hyphen = following.kind in (*_NUMBERS, "name") and not term.has_head
            is_unit = following.kind == "unit" and not term.unit
            if (is_hyphen and not self.previous.is_cjk) or is_unit:
                return  # As in mid-1820s, pre-1900 and 19th-century.
        if token.text == "-" and following.value == "decade" and following.glued and not term.unit:
            return  # As in 1920-talet.
        self.close(token)
        strength = _LINKS_BY_STRENGTH.index
        self.term.before = NOTHING
        if strength(token.value) >= strength(self.term.link.value):
            self.term.link = token

    def qualifier(self, token: Token, following: Token) -> None:
        term = self.term
        if token.kind == "bound" and token.value != "inclusive":
            if term.has_head:
                self.close(token)
            self.term.bound = token.value
        elif token.kind == "unit":
            self.unit(token, following)
        elif token.kind == "calendar":
            leads = token.is_cjk or token.value == "minus" or term.figure is None or term.calendar
            if term.has_head and leads and following.kind in _NUMBERS:
                self.close(token)
            self.term.calendar = "bce" if token.value == "minus" else token.value
            self.term.calendar_leads = self.term.figure is None and token.value != "minus"
        elif token.kind == "period":
            term.markers.append(token.text)
        elif token.kind == "cycle" and term.name and not term.figure:
            term.figure, term.number = token, token.number
        elif token.value == "circa":
            term.approximate = True

    def unit(self, token: Token, following: Token) -> None:
        if self.previous.text == ")" and self.terms and not self.term.has_head:
            self.terms[-1].unit = self.terms[-1].unit or token.value  # As in 1955(昭和30)年.
            return
        if self.term.unit and following.kind in _NUMBERS and token.value != self.term.unit:
            self.close(token)
        self.term.unit = self.term.unit or token.value
