"""LaTeX in BibTeX fields, to plain text and back.

Real files hold bare %, & and $, and commands from packages that we never see. So this reads
leniently and keeps every word, where a LaTeX parser would drop the rest of the line.
"""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache

from dmsite.bibliography.model import PARAGRAPH, tidy

Macros = Mapping[str, tuple[int, str]]  # A command's number of arguments, and its body.

_MARKUP = re.compile(r"[\\{}~$]|--|``")
_TOKEN = re.compile(r"\\[a-zA-Z]+ *|\\.|---?|``|''|[^\\{}~$^_`'-]+|.", re.DOTALL)
_FORMULA = re.compile(r"(?<!\\)\$(?=\S)([^$]*[^$\s\\])\$(?!\d)")
_DEFINITION = re.compile(r"\\(?:new|renew|provide)command\*? *\{?\\(\w+)\}? *(?:\[(\d)\])? *(?=\{)")
_ADDRESS = re.compile(r"\\(?:url|path)\{([^{}]*)\}|(?:https?|ftp)://[^\s{}\\]*~[^\s{}\\]*")
_ACCENTS = dict(
    zip(
        "`'^~=u.\"rHvdckbt",
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328"
        "\u0331\u0361",
        strict=True,
    )
)
_LIGATURES = {"~": " ", "--": "–", "---": "—", "``": "“"}
_SYMBOLS = {
    **{mark: mark for mark in "&%$#_{}"},
    **dict.fromkeys([*"\\ ,;:\n", "quad", "space", "newline"], " "),
    **dict.fromkeys([*"-/!@", "protect", "relax", "noindent", "xspace"], ""),
    **dict.fromkeys(["em", "it", "bf", "sc", "rm", "sf", "sl", "tt", "small", "large"], ""),
    **dict.fromkeys(["itshape", "bfseries", "scshape", "upshape", "normalfont"], ""),
    **{"par": PARAGRAPH, "slash": "/", "hyphen": "-", "ldots": "…", "dots": "…", "pounds": "£"},
    **{"aa": "å", "AA": "Å", "S": "§", "P": "¶", "copyright": "©", "textquotesingle": "'"},
    **{"textbraceleft": "{", "textbraceright": "}", "textbackslash": "\\", "textdollar": "$"},
    **{"textasciitilde": "~", "textasciicircum": "^", "textunderscore": "_", "textbar": "|"},
    **{"textless": "<", "textgreater": ">"},
}
_SUPERSCRIPT = str.maketrans("0123456789+-n∘", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ°")
_SUBSCRIPT = str.maketrans("0123456789+-", "₀₁₂₃₄₅₆₇₈₉₊₋")
_SCRIPTS = {"textsuperscript": _SUPERSCRIPT, "textsubscript": _SUBSCRIPT}
_SCRIPT_IN_FORMULA = re.compile(r"(?<!\\)([_^])(\{[0-9+-]+\}|\d|\\circ|\{\\circ\})")
_USUAL_MACROS: Macros = {
    "noopsort": (1, ""),
    "noop": (1, ""),
    "enquote": (1, "“#1”"),
    "mkbibquote": (1, "“#1”"),
    "href": (2, "#2 (#1)"),
}
_DEEPEST, _MOST_EXPANSIONS = 40, 200
_ESCAPES = {
    **{mark: "\\" + mark for mark in "&%$#_"},
    "{": r"\textbraceleft{}",  # BibTeX counts \{ as a brace.
    "}": r"\textbraceright{}",
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    PARAGRAPH: r" \par ",
}
_SPECIAL = re.compile(r"[&%$#_{}\\~^]|\n\n|([-`'])(?=\1)")


def escaped(text: str) -> str:
    """LaTeX that `decoded` reads as this text. Letters stay Unicode."""
    return _SPECIAL.sub(lambda match: _ESCAPES.get(match[0]) or match[0] + "{}", text)


def decoded(latex: str, macros: Macros | None = None) -> str:
    if not _MARKUP.search(latex):
        return tidy(latex)
    latex = _ADDRESS.sub(lambda match: escaped(verbatim(match[1] or match[0])), latex)
    latex = _FORMULA.sub(_formula, latex)
    return tidy(_Reader(latex, {**_USUAL_MACROS, **(macros or {})}).all())


def verbatim(latex: str) -> str:
    """An address or identifier, in which ~ and -- mean themselves."""
    whole = re.fullmatch(r"\s*\\url\{([^{}]*)\}\s*", latex)
    return tidy(re.sub(r"\{\\([_%&#])\}|\\([_%&#])", r"\1\2", whole[1] if whole else latex))


def definitions(preamble: str) -> dict[str, tuple[int, str]]:
    """The commands that a @preamble defines."""
    return {
        match[1]: (int(match[2] or 0), preamble[match.end() + 1 : end - 1])
        for match in _DEFINITION.finditer(preamble)
        if (end := group_end(preamble, match.end()))
    }


def group_end(latex: str, start: int) -> int | None:
    """The position after the brace that closes the one at `start`."""
    depth = 0
    for match in re.compile(r"(?<!\\)[{}]").finditer(latex, start):
        depth += 1 if match[0] == "{" else -1
        if depth == 0:
            return match.end()
    return None


def _formula(match: re.Match[str]) -> str:
    def script(found: re.Match[str]) -> str:
        return f"\\text{'super' if found[1] == '^' else 'sub'}script{{{found[2]}}}"

    return "{" + _SCRIPT_IN_FORMULA.sub(script, match[1]) + "}"


@cache
def _named_characters() -> dict[str, str]:
    from pylatexenc.latexencode import get_builtin_uni2latex_dict

    named: dict[str, str] = {}
    for code, spelling in sorted(get_builtin_uni2latex_dict().items()):
        if match := re.fullmatch(r"(?:\\ensuremath\{)?\\([a-zA-Z]+)\}?", spelling):
            named.setdefault(match[1], chr(code))
    return named


class _Reader:
    def __init__(self, latex: str, macros: Macros) -> None:
        self.waiting: list[str] = _TOKEN.findall(latex)[::-1]
        self.macros = macros
        self.expansions = 0
        self.in_quotes = False

    def all(self) -> str:
        parts = []
        while self.waiting:
            parts.append(self.next(0))
        return "".join(parts)

    def next(self, depth: int) -> str:
        token = self.waiting.pop()
        if token in "{}":
            parts = []
            while token == "{" and depth < _DEEPEST and self.waiting and self.waiting[-1] != "}":
                parts.append(self.next(depth + 1))
            if token == "{" and self.waiting[-1:] == ["}"]:
                self.waiting.pop()
            return "".join(parts)
        if token[0] == "\\" and len(token) > 1 and depth < _DEEPEST:
            return self.command(token, depth + 1)
        if token == "''" and self.in_quotes:  # On its own it may be a transliterated hard sign.
            return "”"
        self.in_quotes |= token == "``"
        return _LIGATURES.get(token, token)

    def command(self, token: str, depth: int) -> str:
        name = token[1:].rstrip(" ") or " "
        if name in self.macros and self.expansions < _MOST_EXPANSIONS:
            self.expansions += 1
            count, body = self.macros[name]
            given = {f"#{n + 1}": self.raw_argument() for n in range(count)}
            body = re.sub(r"#\d", lambda match: given.get(match[0], ""), body)
            self.expansions += len(body) // 100  # Bodies that double each time stop early.
            self.waiting += _TOKEN.findall(body)[::-1]
            return ""
        if name in _ACCENTS or name in _SCRIPTS:
            text = self.argument(depth)
            if name in _SCRIPTS:
                return text.translate(_SCRIPTS[name])
            letter = {"ı": "i", "ȷ": "j"}.get(text[:1], text[:1])
            return (
                unicodedata.normalize("NFC", letter + _ACCENTS[name]) + text[1:] if text else name
            )
        if name in _SYMBOLS:
            return _SYMBOLS[name]
        if name in _named_characters():
            return _named_characters()[name]
        if self.waiting[-1:] == ["{"] and self.waiting[-2:-1] != ["}"]:
            return ""  # Formatting, such as \emph: its argument follows as a group.
        return token[1:]  # A logo or operator, such as \TeX or \log.

    def argument(self, depth: int) -> str:
        if not self.waiting or self.waiting[-1] == "}":
            return ""
        return self.next(depth).lstrip(" ")

    def raw_argument(self) -> str:
        parts, depth = [], 0
        while self.waiting:
            parts.append(self.waiting.pop())
            depth += {"{": 1, "}": -1}.get(parts[-1], 0)
            if depth <= 0:
                break
        return "".join(parts)
