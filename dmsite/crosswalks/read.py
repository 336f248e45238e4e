"""Reads one file of rules, reporting every fault with its line."""

from pathlib import Path
from typing import Annotated, Any

from msgspec import Meta, Struct

from dmsite.crosswalks.elements import ASPECTS, ELEMENTS
from dmsite.crosswalks.layers import Changes, Layer
from dmsite.crosswalks.rules import Rule, parse_rule, parse_source
from dmsite.files import parse_toml, read_text, toml_line
from dmsite.problems import Problems, did_you_mean
from dmsite.settings import localise
from dmsite.typed_toml import convert_typed

_INHERITED = ("...", "…")
_FORMS = 'Write "Material", "Made of {Material}", { labelled = "Material" } or { fixed = "words" }.'


class _File(Struct, frozen=True):
    collection: Annotated[
        str | tuple[str, ...], Meta(description="a collection's id in quotes, or a list of them")
    ] = ()
    inherit: bool = True
    display: dict[str, Any] = {}
    search: dict[str, Any] = {}


def read_layer(
    path: Path, shown: str, problems: Problems, languages: tuple[str, ...] = ()
) -> Layer:
    """The rules that could be read, with fixed words in the first of `languages` that they have."""
    text = read_text(path, shown)
    file = convert_typed(parse_toml(text, shown), text, shown, _File, problems)

    def changes(purpose: str, table: dict[str, Any]) -> Changes:
        found = {}
        for name, given in table.items():
            rules, faults = _rules_of(purpose, name, given, languages)
            for fault in faults:
                problems.error(shown, toml_line(text, purpose, name), f"{purpose}.{name}: {fault}")
            found[name] = rules
        return found

    collections = (file.collection,) if isinstance(file.collection, str) else file.collection
    display, search = changes("display", file.display), changes("search", file.search)
    return Layer(shown, collections, file.inherit, display, search, toml_line(text, "collection"))


def _rules_of(
    purpose: str, name: str, given: object, languages: tuple[str, ...]
) -> tuple[tuple[Rule | None, ...], list[str]]:
    rules, faults = [], []
    if name not in ELEMENTS:
        faults.append(f"there is no such element. {did_you_mean(name, ELEMENTS)}")
    elif name in ASPECTS and purpose == "display":
        faults.append("this element is for searching only. Move it under [search].")
    for item in given if isinstance(given, list) else [given]:
        try:
            rules.append(rule := _rule(item, languages))
        except ValueError as error:
            faults.append(str(error))
            continue
        if purpose == "search" and rule and any(s.element == "related" for s in rule.sources):
            faults.append("related can be displayed but not searched. Remove it here.")
    return tuple(rules), faults


def _rule(item: object, languages: tuple[str, ...]) -> Rule | None:
    match item:
        case str(text):
            return None if text in _INHERITED else parse_rule(text)
        case {"labelled": str(field), **rest} if not rest:
            source = parse_source(field)
            if source.generated:
                raise ValueError(f'{source} has no label. Write "Your label: {{{source}}}".')
            return Rule("labelled", (source,))
        case {"fixed": str(words), **rest} if not rest:
            return Rule("fixed", words=(words,))
        case {"fixed": dict(texts), **rest} if not rest and all(
            isinstance(words, str) for words in texts.values()
        ):
            return Rule("fixed", words=(localise(texts, *languages),))
    raise ValueError(f"one of its rules cannot be read. {_FORMS}")
