"""Searches one Z39.50 database and retrieves some of what is found."""

import asyncio
import contextlib
from collections.abc import Sequence
from typing import Any, NamedTuple

from dmsite.settings.targets import Target
from dmsite.z3950 import codec
from dmsite.z3950.ber import MessageReader, ProtocolError
from dmsite.z3950.codec import Choice, Fields
from dmsite.z3950.diagnostics import Bib1

_LARGEST_MESSAGE, _PREFERRED_SIZE = 2 << 20, 1 << 20
_RESULT_SET = b"default"  # The one name that every server takes.


class DeclinedError(Exception):
    """The target has answered with a diagnostic, or with none (0) has refused the session."""

    def __init__(self, condition: int, detail: str) -> None:
        self.condition, self.detail = condition, detail[:200]
        super().__init__(condition, self.detail)


class Retrieved(NamedTuple):
    """A record, or with no syntax one that the target held back."""

    syntax: str = ""
    data: bytes = b""
    is_ber: bool = False


class Client:
    """Raises OSError, ProtocolError or DeclinedError. The caller limits its time."""

    def __init__(self, target: Target) -> None:
        self._target, self._messages = target, MessageReader(_LARGEST_MESSAGE)

    async def __aenter__(self) -> "Client":
        target = self._target
        self._reader, self._writer = await asyncio.open_connection(target.host, target.port)
        return self

    async def __aexit__(self, *_: object) -> None:
        with contextlib.suppress(OSError):
            self._writer.write(codec.encode("Request", ("close", {"reason": codec.FINISHED})))
        self._writer.close()

    async def exchange(self, kind: str, request: Fields) -> Fields:
        self._writer.write(codec.encode("Request", (kind, request)))
        while (message := self._messages.message()) is None:
            if not (data := await self._reader.read(1 << 16)):
                raise ConnectionResetError
            self._messages.feed(data)
        answered, response = codec.decode("Response", message)
        if answered == "close" and kind != "close":
            raise DeclinedError(0, self._text(response.get("message", b"")))
        if answered != kind:
            raise ProtocolError("the response is to another request")
        return dict(response)

    async def init(self) -> None:
        request = {
            "versions": codec.bits(codec.VERSIONS),
            "options": codec.bits({codec.SEARCH, codec.PRESENT}),
            "messageSize": _PREFERRED_SIZE,
            "recordSize": _PREFERRED_SIZE,
            "name": b"dmsite",
        }
        if not (await self.exchange("init", request))["accepted"]:
            raise DeclinedError(0, "")

    async def search(self, query: Choice) -> int:
        request = {"smallUpTo": 0, "largeFrom": 1, "mediumCount": 0, "replace": True} | {
            "resultSet": _RESULT_SET,
            "databases": [self._target.database.encode(self._target.encoding, "replace")],
            "query": query,
        }
        response = await self.exchange("search", request)
        if not response["succeeded"]:
            raise self._declined(response.get("records"))
        return max(0, int(response["hits"]))

    async def retrieve(
        self, start: int, count: int, syntaxes: Sequence[str], element_sets: Sequence[str]
    ) -> list[Retrieved]:
        """In the first syntax and the first element set that the target has."""
        records: list[Retrieved] = []
        while len(records) < count:
            wanted = count - len(records)
            try:
                more = await self._present(
                    start + len(records), wanted, syntaxes[0], element_sets[0]
                )
            except DeclinedError as error:
                if records:
                    break
                if error.condition == Bib1.UNSUPPORTED_ELEMENT_SET and element_sets[1:]:
                    element_sets = element_sets[1:]
                elif error.condition and syntaxes[1:]:  # Targets have many ways of saying so.
                    syntaxes = syntaxes[1:]
                else:
                    raise
            else:
                records += more[:wanted]
        return records

    async def _present(self, start: int, count: int, syntax: str, elements: str) -> list[Retrieved]:
        request = {"resultSet": _RESULT_SET, "start": start, "count": count, "syntax": syntax}
        response = await self.exchange(
            "present", request | {"elements": ("generic", elements.encode())}
        )
        kind, content = response.get("records", ("", None))
        if kind != "records" or not content:
            raise self._declined(response.get("records"))
        records = [named["record"] for named in content]
        if all(form == "surrogate" for form, _ in records):
            raise self._declined(("diagnostics", [records[0][1]]))
        return [_retrieved(body) if form == "retrieved" else Retrieved() for form, body in records]

    def _declined(self, records: Any) -> DeclinedError:
        match records:
            case ("diagnostic", diagnostic) | ("diagnostics", [("usual", diagnostic), *_]):
                detail = diagnostic.get("detail", ("", b""))[1]
                return DeclinedError(diagnostic["condition"], self._text(detail))
        return DeclinedError(0, "")

    def _text(self, data: bytes) -> str:
        return data.decode(self._target.encoding, "replace")


def _retrieved(external: Fields) -> Retrieved:
    form, data = external["encoding"]
    return Retrieved(external.get("syntax", ""), data, form == "value")
