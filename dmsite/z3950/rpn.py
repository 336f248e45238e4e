"""Reads Z39.50's own kind of query, with Bib-1 and CIMI-1 attributes."""

import re
from collections.abc import Mapping, Sequence

from dmsite.search.analysis import typed_words
from dmsite.z3950.codec import Choice, Fields, decode
from dmsite.z3950.cql import read_cql
from dmsite.z3950.diagnostics import Bib1, RefusalError
from dmsite.z3950.numbers import (
    COMPLETENESS,
    OIDS,
    POSITION,
    RELATION,
    SEARCHED,
    STRUCTURE,
    TRUNCATION,
    USE,
)
from dmsite.z3950.query import (
    ALL,
    ANY,
    DATED,
    INDEXES,
    MANY,
    ONE,
    Extent,
    Found,
    Join,
    Query,
    Term,
    years_query,
)

ResultSets = Mapping[bytes, Sequence[int]]
_ORDERINGS = {1: "<", 2: "<=", 4: ">=", 5: ">"}
_EQUAL, _STEM, _RELEVANCE, _ALWAYS = 3, 101, 102, 103
_PHRASE, _YEAR = 1, 4
_RIGHT, _LEFT, _BOTH, _NONE, _HASH, _Z3958 = 1, 2, 3, 100, 101, 104
_SUPPORTED = {
    RELATION: ({*_ORDERINGS, _EQUAL, _STEM, _RELEVANCE, _ALWAYS}, Bib1.UNSUPPORTED_RELATION),
    POSITION: ({1, 2, 3}, Bib1.UNSUPPORTED_POSITION),
    STRUCTURE: ({*range(1, 7), 100, 101, 102, *range(104, 110)}, Bib1.UNSUPPORTED_STRUCTURE),
    TRUNCATION: ({_RIGHT, _LEFT, _BOTH, _NONE, _HASH, _Z3958}, Bib1.UNSUPPORTED_TRUNCATION),
    COMPLETENESS: ({1, 2, 3}, Bib1.UNSUPPORTED_COMPLETENESS),
}
_AUTHORITY_AND_CHARSET = (101, 103)  # CIMI-1's own types, which change nothing here.


def read_query(query: Choice, sets: ResultSets) -> Query:
    kind, body = query
    if kind in ("type1", "type101"):
        return _node(body["root"], _known_set(body["attributeSet"]), sets)
    if kind == "type104" and body.get("syntax") == OIDS["cql"]:
        form, data = body["encoding"]
        return read_cql(_text(decode("Text", data) if form == "value" else data))
    raise RefusalError(Bib1.UNSUPPORTED_QUERY_TYPE)


def _known_set(oid: str) -> str:
    if oid not in SEARCHED:
        raise RefusalError(Bib1.UNSUPPORTED_ATTRIBUTE_SET, oid)
    return oid


def _node(node: Choice, attribute_set: str, sets: ResultSets) -> Query:
    match node:
        case "join", {"operator": (operator, _), "left": left, "right": right}:
            if operator == "prox":
                raise RefusalError(Bib1.UNSUPPORTED_OPERATOR, operator)
            return Join(operator, *(_node(side, attribute_set, sets) for side in (left, right)))
        case _, ("resultSet", name):
            if name not in sets:
                raise RefusalError(Bib1.NO_SUCH_RESULT_SET, name)
            return Found(sets[name])
        case _, ("term", operand):
            return _term(*_attributes(operand["attributes"], attribute_set), operand["term"])
    raise RefusalError(Bib1.UNSUPPORTED_RESTRICTION)


def _attributes(attributes: list[Fields], usual_set: str) -> tuple[str, dict[int, int]]:
    """The index, and the other attributes by type."""
    index = ANY
    given: dict[int, int] = {}
    for attribute in attributes:
        oid, kind = _known_set(attribute.get("set", usual_set)), attribute["type"]
        form, value = attribute["value"]
        if form == "complex":
            value = value["list"][0][1] if value["list"] else b""
        if kind in given:
            raise RefusalError(Bib1.UNSUPPORTED_COMBINATION, f"type {kind} is given twice")
        given[kind] = value
        if kind == USE:
            index = _index(value, oid)
        elif kind in _SUPPORTED:
            values, condition = _SUPPORTED[kind]
            if value not in values:
                raise RefusalError(condition, value)
        elif oid != OIDS["cimi1"] or kind not in _AUTHORITY_AND_CHARSET:
            raise RefusalError(Bib1.UNSUPPORTED_ATTRIBUTE_TYPE, kind)
    return index, given


def _index(use: int | bytes, oid: str) -> str:
    if isinstance(use, int):
        index = SEARCHED[oid].get(use)
    else:
        name = use.decode(errors="replace").lower()
        index = INDEXES.get(re.sub(r"^(dc[.-]|cimi\.|_)", "", name))
    if index is None:
        raise RefusalError(Bib1.UNSUPPORTED_USE, use)
    return index


def _term(index: str, given: dict[int, int], term: Choice) -> Query:
    form, value = term
    if form is None:
        raise RefusalError(Bib1.UNSUPPORTED_TERM_TYPE)
    text = str(value) if form == "number" else _text(value)
    relation = given.get(RELATION, _EQUAL)
    if relation == _ALWAYS:
        return Term(ALL if index == ANY else index, MANY)
    if relation in _ORDERINGS:
        if index not in DATED:
            raise RefusalError(Bib1.UNSUPPORTED_RELATION, relation)
        return years_query(index, _ORDERINGS[relation], text)
    if given.get(STRUCTURE) == _YEAR:
        return years_query(index, "=", text)
    extent: Extent = "words"
    if given.get(COMPLETENESS, 1) > 1:
        extent = "whole"
    elif given.get(POSITION, 3) < 3:
        extent = "start"
    elif given.get(STRUCTURE) == _PHRASE and len(typed_words(text)) > 1:
        extent = "phrase"
    return Term(index, _masked(text.strip(), given.get(TRUNCATION, _NONE)), extent)


def _masked(text: str, truncation: int) -> str:
    if truncation == _HASH:
        return text.replace("#", MANY)
    if truncation == _Z3958:
        return re.sub(r"\?\d?", MANY, text).replace("#", ONE)
    return MANY * (truncation in (_LEFT, _BOTH)) + text + MANY * (truncation in (_RIGHT, _BOTH))


def _text(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        raise RefusalError(Bib1.MALFORMED_TERM, "the term is not UTF-8") from error
