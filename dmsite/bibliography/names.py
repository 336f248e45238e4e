"""Names of people and bodies, as BibTeX, reference managers and curators write them."""

import re

from dmsite.bibliography.latex import Macros, decoded, escaped, group_end
from dmsite.bibliography.model import OTHERS, Name, is_asian, one_line

_BETWEEN_NAMES = re.compile(r"(?<=\s)(?:and|AND)(?=\s)|[;；、]")
_COMMA = re.compile(r",")
_WIDE_COMMA = re.compile(r"，")
_SPACE = re.compile(r"(?:\s|(?<!\\)~)+")
_SUFFIX = re.compile(r"(?:[JS]n?r|II|III|IV)\.?")
_PREFIXES = frozenset({"Da", "De", "Del", "Della", "Di", "Du", "La", "Le", "Van", "Von"})
_BODY = re.compile(
    r"\b(?:Museums?|Musée|Gallery|Librar(?:y|ies)|Archives|Universit(?:y|ät|é)|Institute?|Society"
    r"|Association|Organi[sz]ation|Committee|Council|Consortium|Ministry|Department|Foundation"
    r"|Agency|Initiative|Group|Inc|Ltd|GmbH)\b"
    r"|(?:[協学究員議]会|[物術書料]館|大学|研究所|センター|株式会社|財団|文化庁)$"
)


def parse_names(latex: str, macros: Macros | None = None) -> tuple[Name, ...]:
    """A BibTeX list: "van Marle, Raimond and {Tate Gallery} and 柳 宗悦 and others"."""
    names = []
    for part in _split(latex, _BETWEEN_NAMES):
        for one in _listed(part):
            if (name := _parse(one, macros)).family:
                names.append(name)
    return tuple(names)


def typed_names(text: str) -> tuple[Name, ...]:
    """The same list without LaTeX: only braces, which keep a body's name whole, are special."""
    return parse_names("".join(p if p in "{}" else escaped(p) for p in re.split(r"([{}])", text)))


def spelled(name: Name, latex: bool = True) -> str:
    """What `parse_names`, or without LaTeX `typed_names`, reads as this name."""
    spell = escaped if latex else str
    if name.corporate:
        return f"{{{spell(name.family)}}}"
    parts = [name.surname, name.suffix, name.given] if name.suffix else [name.surname, name.given]
    guarded = [
        f"{{{spell(part)}}}"
        if re.search(r"[,，;；、]|(?:^| )(?:and|AND)(?: |$)", part)
        else spell(part)
        for part in parts
    ]
    return ", ".join(guarded).removesuffix(", ")


def managed_name(text: str) -> Name:
    """In RIS or EndNote: "Last, First, Suffix". A body ends in a comma, and doubles others."""
    text = one_line(text)
    if text in ("et al.", "others"):
        return OTHERS
    parts = [part.replace(",,", ",").strip() for part in re.split(r"(?<!,),(?!,)", text)]
    if len(parts) == 1 and ",," not in text and len(text.split()) <= 4:
        return _parse(escaped(text), None)
    if not any(parts[1:]):
        return Name(parts[0], corporate=True)
    surname, given, *rest = parts
    if len(rest) == 1 and _SUFFIX.fullmatch(given):
        given, rest = rest[0], [given]
    return _person(surname, given, ", ".join(filter(None, rest)))


def managed_spelling(name: Name) -> str:
    if name == OTHERS:
        return str(name)
    parts = [part.replace(",", ",,") for part in (name.surname, name.given, name.suffix)]
    return f"{parts[0]}," if name.corporate else ", ".join(parts).rstrip(", ")


def _split(latex: str, separator: re.Pattern[str]) -> list[str]:
    """Splits outside braces."""
    parts, start, counted, depth = [], 0, 0, 0
    for match in separator.finditer(latex):
        depth += latex.count("{", counted, match.start()) - latex.count("}", counted, match.start())
        counted = match.start()
        if depth <= 0:
            parts.append(latex[start : match.start()].strip())
            start = match.end()
    return [*parts, latex[start:].strip()]


def _listed(latex: str) -> list[str]:
    """Commas part several people only where each piece is plainly a whole name."""
    if is_asian(latex) and len(wide := _split(latex, _WIDE_COMMA)) > 1:
        return wide
    parts = _split(latex, _COMMA)
    whole = len(parts) > 1 and all(len(_split(part, _SPACE)) > 1 for part in parts)
    if all(map(is_asian, parts)):
        return parts if whole or len(parts) > 2 else [latex]
    return parts if whole and len(parts) > 2 else [latex]


def _parse(latex: str, macros: Macros | None) -> Name:
    def text(raw: str) -> str:
        return one_line(decoded(raw, macros))

    if latex.startswith("{") and group_end(latex, 0) == len(latex):
        return Name(text(latex), corporate=True)
    surname, *rest = (text(part) for part in _split(latex, _COMMA))
    if len(rest) == 1 and _SUFFIX.fullmatch(rest[0]) and " " in surname:  # John Smith, Jr.
        given, _, surname = surname.rpartition(" ")
        return _person(surname, given, rest[0])
    if len(rest) == 2 and _SUFFIX.fullmatch(rest[1]):
        rest.reverse()
    if any(rest):
        suffix = rest.pop(0) if len(rest) == 2 else ""
        return _person(surname, ", ".join(filter(None, rest)), suffix)
    if surname == "et al.":
        return OTHERS
    if _BODY.search(surname) or (rest and " " in surname):
        return Name(surname, corporate=True)
    return _in_spoken_order(
        [word for raw in _split(latex, _SPACE) if (word := text(raw).strip(","))]
    )


def _in_spoken_order(words: list[str]) -> Name:
    if len(words) < 2:
        return Name("".join(words))
    if all(map(is_asian, words)):
        return Name(words[0], " ".join(words[1:]))
    suffix = words.pop() if len(words) > 2 and _SUFFIX.fullmatch(words[-1]) else ""
    starts = (n for n, word in enumerate(words) if word[0].islower() or (n and word in _PREFIXES))
    start = next(starts, len(words) - 1)
    return _person(" ".join(words[start:]), " ".join(words[:start]), suffix)


def _person(surname: str, given: str, suffix: str) -> Name:
    if not surname:
        return Name(given or suffix, suffix=suffix if given else "")
    words = surname.split(" ")
    count = next((n for n, word in enumerate(words) if not word[:1].islower()), len(words) - 1)
    return Name(" ".join(words[count:]), given, " ".join(words[:count]), suffix)
