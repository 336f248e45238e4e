"""Puts one question to a target, in the attributes of its kind."""

import asyncio
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import msgspec

from dmsite.crosswalks import DUBLIN_CORE
from dmsite.gateway.items import Item
from dmsite.gateway.reading import read_item
from dmsite.settings.targets import Target
from dmsite.z3950.ber import ProtocolError
from dmsite.z3950.client import Client, DeclinedError
from dmsite.z3950.codec import Choice
from dmsite.z3950.diagnostics import Bib1
from dmsite.z3950.numbers import OIDS, TRUNCATION, USE, USES

Question = Mapping[str, Sequence[str]]  # The words of each field: "any", an aspect or an element.
_RIGHT = 1
_FAULTS: dict[int, str] = {
    0: "gateway_refused",
    Bib1.UNSUPPORTED_USE: "gateway_no_field",
    Bib1.UNSUPPORTED_ATTRIBUTE_SET: "gateway_wrong_kind",
    Bib1.DATABASE_UNAVAILABLE: "gateway_no_database",
    Bib1.NO_SUCH_DATABASE: "gateway_no_database",
}


class _Kind(msgspec.Struct):
    attribute_set: str
    syntaxes: list[str]
    brief: list[str]
    full: list[str]
    has_dublin_core: bool
    fields: dict[str, list[str]]

    def uses(self, name: str) -> list[int]:
        is_own = self.has_dublin_core and name in DUBLIN_CORE
        rows = [f"dc-{name}"] if is_own else self.fields.get(name, [])
        return [USES[self.attribute_set][row] for row in rows]


_KINDS = msgspec.toml.decode(
    Path(__file__).with_name("kinds.toml").read_bytes(), type=dict[str, _Kind]
)


@dataclass
class Answer:
    hits: int | None = None  # None where the search failed.
    items: list[Item] = field(default_factory=list)
    fault: str = ""  # The key of the words that say what went wrong.
    detail: str = ""  # The target's own diagnostic.


async def ask(target: Target, question: Question, start: int, count: int, full: bool) -> Answer:
    """Whatever the target does, there is an answer within its time."""
    kind, answer = _KINDS[target.kind], Answer()
    if not all(map(kind.uses, question)):
        return Answer(fault="gateway_no_field")
    try:
        query = query_for(target, question)
        async with asyncio.timeout(target.timeout), Client(target) as client:
            await client.init()
            answer.hits = await client.search(query)
            count, syntaxes = min(count, answer.hits - start + 1), [OIDS[n] for n in kind.syntaxes]
            records = await client.retrieve(
                start, count, syntaxes, kind.full if full else kind.brief
            )
        answer.items = [read_item(record, target.encoding) for record in records]
    except UnicodeEncodeError:
        answer.fault = "gateway_no_characters"
    except TimeoutError:
        answer.fault = "partners_state_late"
    except (OSError, UnicodeError):  # The second is from a host's name that cannot be spelt.
        answer.fault = "partners_state_down"
    except ProtocolError:
        answer.fault = "gateway_malformed"
    except DeclinedError as error:
        usual = "gateway_declined" if answer.hits is None else "gateway_no_records"
        answer.fault = _FAULTS.get(error.condition, usual)
        answer.detail = ": ".join(str(part) for part in (error.condition, error.detail) if part)
    return answer


def query_for(target: Target, question: Question) -> Choice:
    """Each word is a term, since targets differ on what several words in one term mean."""
    kind = _KINDS[target.kind]
    needs = [
        _joined("or", [_term(use, word, target.encoding) for use in kind.uses(name)])
        for name, words in question.items()
        for word in words
    ]
    return "type1", {"attributeSet": OIDS[kind.attribute_set], "root": _joined("and", needs)}


def _term(use: int, word: str, encoding: str) -> Choice:
    given = {USE: use, TRUNCATION: _RIGHT} if word.endswith("*") else {USE: use}
    attributes = [{"type": kind, "value": ("number", value)} for kind, value in given.items()]
    term = "general", word.rstrip("*").encode(encoding)
    return "operand", ("term", {"attributes": attributes, "term": term})


def _joined(operator: str, nodes: list[Choice]) -> Choice:
    if len(nodes) == 1:
        return nodes[0]
    half = len(nodes) // 2
    left, right = _joined(operator, nodes[:half]), _joined(operator, nodes[half:])
    return "join", {"left": left, "right": right, "operator": (operator, None)}
