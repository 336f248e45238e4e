"""Makes one stretch of years from a text's terms: specifics narrow, and lists unite."""

from dataclasses import dataclass

from dmsite.dates.parser import Term
from dmsite.dates.spans import Precision, Span, Years, named_span, numbered_span

_BOUNDARY_SLACK = 15
"""Scholars differ on where periods end, so "Edo period, 1870" is one statement, not two."""


@dataclass(slots=True)
class _Statement:
    term: Term
    span: Span


def combine(terms: list[Term]) -> Years | None:
    statements = _apply_glosses(_join_ranges(_measure(terms)))
    spans = _narrow(_without_namesakes(statements))
    if not spans:
        return None
    return min(span.start for span in spans), max(span.end for span in spans)


def _measure(terms: list[Term]) -> list[_Statement]:
    readings = [_readings(term) for term in terms]
    certain = [spans[0] for spans in readings if len(spans) == 1]
    return [
        _Statement(term, _likeliest(term, spans, certain))
        for term, spans in zip(terms, readings, strict=True)
        if spans
    ]


def _readings(term: Term) -> list[Span]:
    if term.name is None:
        return [span] if (span := numbered_span(term)) else []
    spans = [span for meaning in term.name.meanings if (span := named_span(term, meaning))]
    return spans[:1] if term.name.value == "own" else spans


def _likeliest(term: Term, readings: list[Span], certain: list[Span]) -> Span:
    """Choose among namesakes: 嘉慶 is Chinese beside 清, and Japanese alone."""
    is_period = readings[0].precision == Precision.PERIOD and term.figure is None
    clues = [span for span in certain if span.precision > Precision.ERA or not is_period]
    fitting = (span for span in readings if any(span.overlaps(clue, 1) for clue in clues))
    return next(fitting, readings[0])


def _join_ranges(statements: list[_Statement]) -> list[_Statement]:
    joined: list[_Statement] = []
    for statement in statements:
        if joined and _continues(joined[-1], statement):
            left, right = joined[-1].span, statement.span
            start, end = min(left.start, right.start), max(left.end, right.end)
            if left.start <= right.end and left.start <= right.start:
                end = right.end  # "19th century - 1890" stops in 1890.
            elif left.overlaps(right):
                start = left.start
            joined[-1].span = Span(start, end, min(left.precision, right.precision))
        else:
            joined.append(statement)
    return joined


def _continues(left: _Statement, right: _Statement) -> bool:
    link = right.term.link
    # In "Edo period - 19th century" the hyphen only separates.
    separates = (
        link.text == "-"
        and left.term.figure is None
        and right.term.figure is not None
        and left.span.overlaps(right.span)
    )
    return link.value == "range" and not separates


def _apply_glosses(statements: list[_Statement]) -> list[_Statement]:
    """Prefer the curator's own years for a name: "Edo period (1615-1868)", 安政元年(1855)."""
    kept: list[_Statement] = []
    for statement in statements:
        term, gloss = statement.term, statement.span
        named = kept[-1] if kept and kept[-1].term.name else None
        if not named or term.link.value != "aside" or term.name or gloss.precision < Precision.YEAR:
            kept.append(statement)
        elif named.term.figure or gloss.start == gloss.end:
            named.span = gloss
        elif named.term.parts and _is_of_whole_period(gloss, named.span):
            named.span = _intersection(named.span, gloss)
        else:
            named.span = Span(gloss.start, gloss.end, named.span.precision)
    return kept


def _is_of_whole_period(gloss: Span, phase: Span) -> bool:
    return gloss.overlaps(phase) and gloss.end - gloss.start > 2 * (phase.end - phase.start)


def _without_namesakes(statements: list[_Statement]) -> list[_Statement]:
    """Kamakura is a town in "Kamakura, 1950"."""
    numbered = [statement.span for statement in statements if statement.term.figure]
    return [
        statement
        for statement in statements
        if not numbered
        or not _is_bare_name(statement.term)
        or any(statement.span.overlaps(span) for span in numbered)
    ]


def _is_bare_name(term: Term) -> bool:
    return bool(term.name and not term.name.is_cjk and not term.figure and not term.markers)


def _narrow(statements: list[_Statement]) -> list[Span]:
    spans = _without_enclosing_names(statements)
    for precision in Precision:
        broad = [span for span in spans if span.precision == precision]
        finer = [span for span in spans if span.precision > precision]
        slack = _BOUNDARY_SLACK if precision <= Precision.ERA else 0
        unexplained = [b for b in broad if not any(b.overlaps(f, slack) for f in finer)]
        coarser = [span for span in spans if span.precision < precision]
        spans = [*coarser, *unexplained, *(_clip(span, broad) for span in finer)]
    return spans


def _without_enclosing_names(statements: list[_Statement]) -> list[Span]:
    """近世(江戸時代後期) is the inner period, but bracketed items are a list."""
    spans: list[Span] = []
    for statement in statements:
        span = statement.span
        if spans and statement.term.link.value in ("", "list", "aside"):
            outer = spans[-1]
            both_named = outer.precision == span.precision <= Precision.ERA
            if both_named and outer.start <= span.start and span.end <= outer.end:
                spans.pop()
        spans.append(span)
    return spans


def _clip(span: Span, broad: list[Span]) -> Span:
    """Cut a span to the broader ones around it. Years that were written out are never cut."""
    around = [other for other in broad if other.overlaps(span)]
    if not around or span.precision == Precision.YEAR:
        return span
    start, end = min(other.start for other in around), max(other.end for other in around)
    return _intersection(span, Span(start, end, span.precision))


def _intersection(span: Span, other: Span) -> Span:
    return Span(max(span.start, other.start), min(span.end, other.end), span.precision)
