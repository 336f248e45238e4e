"""One client's Z39.50 session: a response to each request."""

from collections.abc import Sequence
from functools import cache
from importlib.metadata import version

from dmsite.z3950 import codec
from dmsite.z3950.ber import ProtocolError
from dmsite.z3950.codec import Choice, Fields
from dmsite.z3950.database import NAME, Database, is_database
from dmsite.z3950.diagnostics import Bib1, RefusalError
from dmsite.z3950.numbers import OIDS
from dmsite.z3950.records import ELEMENT_SETS
from dmsite.z3950.rpn import read_query
from dmsite.z3950.syntaxes import SYNTAXES

LARGEST_RESPONSE, LARGEST_RECORD, MOST_RESULT_SETS = 1 << 20, 4 << 20, 32
_OPTIONS = {codec.SEARCH, codec.PRESENT, codec.DELETE, codec.NAMED_SETS}
_SUCCESS, _NO_ROOM, _FAILURE = 0, 2, 5  # Of a Present.
_NO_RESULT_SET = 3
_DID_NOT_EXIST, _NOT_ALL_DELETED = 1, 9
_WRAPPING = 48  # At most the bytes that name a record's database and syntax.


def closing(reason: int, message: str) -> bytes:
    return codec.encode("Response", ("close", {"reason": reason, "message": message.encode()}))


@cache
def _identity() -> Fields:
    return {"id": b"dmsite", "name": b"dmsite", "version": version("dmsite").encode()}


class Session:
    def __init__(self, database: Database, origin: str) -> None:
        self.is_over = False
        self._database, self._origin = database, origin
        self._version = 0
        self._message_size = self._record_size = 0
        self._sets: dict[bytes, Sequence[int]] = {}  # The least recently used first.

    def answer(self, message: bytes) -> bytes:
        kind, request = codec.decode("Request", message)
        if kind is None:
            raise ProtocolError("the services here are Init, Search, Present, Delete and Close")
        if not self._version and kind not in ("init", "close"):
            raise ProtocolError("a session begins with Init")
        service = {
            "init": self._init,
            "search": self._search,
            "present": self._present,
            "delete": self._delete,
            "close": self._close,
        }[kind]
        response = service(request)
        if "reference" in request:
            response["reference"] = request["reference"]
        return codec.encode("Response", (kind, response))

    def _init(self, request: Fields) -> Fields:
        versions = codec.positions(request["versions"]) & codec.VERSIONS
        self._version, self.is_over = max(versions, default=-1) + 1, not versions
        self._message_size = _agreed(request["messageSize"], LARGEST_RESPONSE)
        self._record_size = max(_agreed(request["recordSize"], LARGEST_RECORD), self._message_size)
        self._sets.clear()
        return _identity() | {
            "versions": codec.bits(versions or codec.VERSIONS),
            "options": codec.bits(codec.positions(request["options"]) & _OPTIONS),
            "messageSize": self._message_size,
            "recordSize": self._record_size,
            "accepted": bool(versions),
        }

    def _close(self, _: Fields) -> Fields:
        self.is_over = True
        return {"reason": codec.FINISHED}

    def _search(self, request: Fields) -> Fields:
        try:
            found = self._find(request)
        except RefusalError as refusal:
            failed = {"hits": 0, "returned": 0, "next": 0, "succeeded": False}
            diagnostic = "diagnostic", self._diagnostic(refusal)
            return failed | {"setStatus": _NO_RESULT_SET, "records": diagnostic}
        if len(found) <= request["smallUpTo"]:
            count, elements = len(found), request.get("smallElements")
        else:
            count = request["mediumCount"] if len(found) < request["largeFrom"] else 0
            elements = request.get("mediumElements")
        response = {
            "hits": len(found),
            "returned": 0,
            "next": min(len(found), 1),
            "succeeded": True,
        }
        if found and count > 0:
            response |= self._present(request | {"start": 1, "count": count, "elements": elements})
        return response

    def _find(self, request: Fields) -> Sequence[int]:
        name = request["resultSet"]
        if name in self._sets and not request["replace"]:
            raise RefusalError(Bib1.RESULT_SET_EXISTS, name)
        try:
            for database in request["databases"]:
                if not is_database(database.decode(errors="replace")):
                    raise RefusalError(Bib1.NO_SUCH_DATABASE, database)
            query = read_query(request["query"], self._sets)
        finally:  # The query may name the set that it replaces; a failed one leaves none.
            self._sets.pop(name, None)
        found = self._sets[name] = self._database.find(query)
        if len(self._sets) > MOST_RESULT_SETS:
            del self._sets[next(iter(self._sets))]
        return found

    def _delete(self, request: Fields) -> Fields:
        if request["all"]:
            self._sets.clear()
            return {"status": _SUCCESS}
        each = [
            {"resultSet": name, "status": _DID_NOT_EXIST * (self._sets.pop(name, None) is None)}
            for name in request.get("resultSets", ())
        ]
        return {"status": _NOT_ALL_DELETED * any(one["status"] for one in each), "each": each}

    def _present(self, request: Fields) -> Fields:
        try:
            return self._retrieve(request)
        except RefusalError as refusal:
            diagnostic = "diagnostic", self._diagnostic(refusal)
            return {"returned": 0, "next": 0, "presentStatus": _FAILURE, "records": diagnostic}

    def _retrieve(self, request: Fields) -> Fields:
        name, start, count = request["resultSet"], request["start"], request["count"]
        if name not in self._sets:
            raise RefusalError(Bib1.NO_SUCH_RESULT_SET, name)
        found = self._sets[name] = self._sets.pop(name)
        if not 1 <= start <= len(found) or count < 0:
            raise RefusalError(Bib1.PRESENT_OUT_OF_RANGE, start)
        syntax, element_set = _form(request)
        wanted = found[start - 1 : start - 1 + count]
        records: list[Fields] = []
        room = self._message_size
        for number in wanted:
            content = SYNTAXES[syntax](self._database.record(number, element_set, self._origin))
            size = len(content[1]) + _WRAPPING
            record: Choice = "retrieved", {"syntax": syntax, "encoding": content}
            if size > self._record_size:
                refusal = RefusalError(Bib1.RECORD_TOO_LARGE, size)
                record, size = ("surrogate", ("usual", self._diagnostic(refusal))), _WRAPPING
            room -= size
            if room < 0 and records:
                break
            records.append({"database": NAME.encode(), "record": record})
        following = start + len(records)
        return {
            "returned": len(records),
            "next": following if following <= len(found) else 0,
            "presentStatus": _SUCCESS if len(records) == len(wanted) else _NO_ROOM,
            "records": ("records", records),
        }

    def _diagnostic(self, refusal: RefusalError) -> Fields:
        detail = "version3", refusal.detail.encode()
        if self._version < 3:
            detail = "version2", refusal.detail.encode("ascii", "replace")
        return {"set": OIDS["diagnostics"], "condition": int(refusal.bib1), "detail": detail}


def _agreed(asked: int, most: int) -> int:
    return asked if 0 < asked < most else most


def _form(request: Fields) -> tuple[str, str]:
    """The syntax and the element set that a Present asks for."""
    if "moreRanges" in request:
        raise RefusalError(Bib1.UNSUPPORTED_RANGES)
    if "specification" in request:
        raise RefusalError(Bib1.UNSUPPORTED_SPECIFICATION)
    syntax = request.get("syntax", OIDS["grs1"])
    if syntax not in SYNTAXES:
        raise RefusalError(Bib1.UNSUPPORTED_SYNTAX, "ask for GRS-1, SUTRS or XML")
    kind, name = request.get("elements") or ("generic", b"f")
    if kind != "generic":
        raise RefusalError(Bib1.ONLY_GENERIC_ELEMENT_SETS)
    if (element_set := name.decode(errors="replace").lower() or "f") not in ELEMENT_SETS:
        raise RefusalError(Bib1.UNSUPPORTED_ELEMENT_SET, name)
    return syntax, element_set
