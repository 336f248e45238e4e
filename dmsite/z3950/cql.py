"""Reads CQL, the query language of SRU."""

import re
from typing import cast

from dmsite.crosswalks import ASPECTS, CIMI, DUBLIN_CORE, REFINEMENTS
from dmsite.z3950.diagnostics import RefusalError, Sru
from dmsite.z3950.query import (
    ALL,
    ANY,
    IMAGE,
    INDEXES,
    MANY,
    MOST_CHARACTERS,
    NUMBER,
    ONE,
    Extent,
    Join,
    Operator,
    Query,
    Term,
    Years,
    year_of,
    years_query,
)

#: By usual prefix: each context set's identifier, and the index that each of its names stands for.
CONTEXT_SETS = {
    "cql": (
        "info:srw/cql-context-set/1/cql-v1.2",
        {"serverChoice": ANY, "anywhere": ANY, "allIndexes": ANY, "keywords": ANY, ALL: ALL},
    ),
    "dc": ("info:srw/cql-context-set/1/dc-v1.1", {name: name for name in DUBLIN_CORE}),
    "dcterms": ("http://purl.org/dc/terms/", {name: name for name in (*DUBLIN_CORE, *REFINEMENTS)}),
    "rec": ("info:srw/cql-context-set/2/rec-1.1", {"identifier": NUMBER, "id": NUMBER}),
    "cimi": ("urn:dmsite:cimi:1", {name: name for name in (*ASPECTS, IMAGE, *CIMI)}),
}
_NAMES = {
    identifier: {name.lower(): index for name, index in names.items()}
    for identifier, names in CONTEXT_SETS.values()
}
_NAMES["http://purl.org/dc/elements/1.1/"] = _NAMES[CONTEXT_SETS["dc"][0]]
_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|[<>]=|<>|==|[()=<>/"]|[^\s()=<>/"]+', re.DOTALL)
_ORDERINGS = ("<", "<=", ">", ">=")
_COMPARISONS = (*_ORDERINGS, "=", "==", "<>")
_BOOLEANS = ("and", "or", "not", "prox")
_EXTENTS: dict[str, Extent] = {
    **{"=": "words", "scr": "words", "all": "words", "any": "any"},
    **{"adj": "phrase", "==": "whole", "exact": "whole"},
}
_NAMED_RELATIONS = (*_EXTENTS, "within", "encloses")
_USUAL_MODIFIERS = ("relevant", "stem", "word", "masked", "ignorecase", "ignoreaccents")
_DEEPEST = 32
_END = ""

Prefixes = dict[str, str]


def read_cql(text: str) -> Query:
    if len(text) > MOST_CHARACTERS:
        raise RefusalError(Sru.TOO_MANY_CHARACTERS_IN_QUERY, MOST_CHARACTERS)
    parser = _Parser(text)
    query = parser.query({prefix: known[0] for prefix, known in CONTEXT_SETS.items()}, 0)
    if parser.peek() == "sortby":
        raise RefusalError(Sru.SORT_NOT_SUPPORTED)
    parser.expect(_END)
    return query


class _Parser:
    def __init__(self, text: str) -> None:
        self._tokens: list[str] = _TOKEN.findall(text)[::-1]

    def peek(self) -> str:
        return self._tokens[-1].lower() if self._tokens else _END

    def skip(self, *tokens: str) -> str:
        """Takes the next token if it is one of these."""
        return self._tokens.pop().lower() if self.peek() in tokens else ""

    def expect(self, token: str) -> None:
        if self.peek() != token:
            raise self._unexpected()
        del self._tokens[-1:]

    def _unexpected(self) -> RefusalError:
        place = f"at {self._tokens[-1]}" if self._tokens else "the query ends too soon"
        return RefusalError(Sru.QUERY_SYNTAX_ERROR, place)

    def _at_string(self) -> bool:
        return self.peek() not in (*_COMPARISONS, "(", ")", "/", '"', _END)

    def _at_word(self) -> bool:
        return self._at_string() and self.peek() not in (*_BOOLEANS, "sortby")

    def string(self) -> str:
        if not self._at_string():
            raise self._unexpected()
        token = self._tokens.pop()
        return token[1:-1] if token.startswith('"') else token

    def query(self, prefixes: Prefixes, depth: int) -> Query:
        if depth > _DEEPEST:
            raise RefusalError(Sru.UNSUPPORTED_USE_OF_PARENTHESES, f"over {_DEEPEST} deep")
        while self.skip(">"):
            first = self.string()
            prefixes = prefixes | (
                {first.lower(): self.string()} if self.skip("=") else {"": first}
            )
        query = self._clause(prefixes, depth)
        while operator := self.skip(*_BOOLEANS):
            if operator == "prox":
                raise RefusalError(Sru.PROXIMITY_NOT_SUPPORTED)
            if self.skip("/"):
                raise RefusalError(Sru.UNSUPPORTED_BOOLEAN_MODIFIER, self.string())
            query = Join(cast(Operator, operator), query, self._clause(prefixes, depth))
        return query

    def _clause(self, prefixes: Prefixes, depth: int) -> Query:
        if self.skip("("):
            query = self.query(prefixes, depth + 1)
            self.expect(")")
            return query
        first = self.string()
        named = self.peek().removeprefix("cql.") in _NAMED_RELATIONS
        if not named and self.peek() not in _COMPARISONS:
            if "." in first and first.partition(".")[0].lower() in prefixes and self._at_word():
                raise RefusalError(Sru.UNSUPPORTED_RELATION, self.string())
            return _comparison(ANY, "=", self._words(first))
        relation = self._tokens.pop().lower().removeprefix("cql.")
        while self.skip("/"):
            modifier = self.string()
            if modifier.lower().removeprefix("cql.") not in _USUAL_MODIFIERS:
                raise RefusalError(Sru.UNSUPPORTED_RELATION_MODIFIER, modifier)
        text = self._words(self.string())
        return _comparison(_index(first, prefixes), relation, text)

    def _words(self, first: str) -> str:
        """People leave out the quotes around several words, and YAZ lets them."""
        words = [first]
        while self._at_word():
            words.append(self.string())
        return " ".join(words)


def _index(name: str, prefixes: Prefixes) -> str:
    prefix, _, bare = name.lower().rpartition(".")
    if not prefix and prefix not in prefixes:
        known = INDEXES
    elif (known := _NAMES.get(prefixes.get(prefix, ""), {})) == {}:
        raise RefusalError(Sru.UNSUPPORTED_CONTEXT_SET, prefix or prefixes[prefix])
    if bare not in known:
        raise RefusalError(Sru.UNSUPPORTED_INDEX, name)
    return known[bare]


def _comparison(index: str, relation: str, text: str) -> Query:
    if relation in _ORDERINGS:
        return years_query(index, relation, text)
    if relation == "within":
        first, _, last = text.strip().partition(" ")
        return Years(years_query(index, ">=", first).first, year_of(last))
    if relation not in _EXTENTS:
        raise RefusalError(Sru.UNSUPPORTED_RELATION, relation)
    extent = _EXTENTS[relation]
    if text.startswith("^") and extent in ("words", "phrase"):
        extent = "whole" if text.endswith("^") else "start"
    masks = {"*": MANY, "?": ONE}
    return Term(index, re.sub(r"\\(.)|[*?]", lambda mark: mark[1] or masks[mark[0]], text), extent)
