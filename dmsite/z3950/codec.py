"""Between BER and the values of protocol.asn: a SEQUENCE is a dict, and a CHOICE a pair."""

from functools import cache
from pathlib import Path
from typing import Any

import asn1tools

from dmsite.z3950.ber import ProtocolError

Fields = dict[str, Any]
Choice = tuple[str, Any]
Bits = tuple[bytes, int]
#: The bits of Init's options.
SEARCH, PRESENT, DELETE, NAMED_SETS = 0, 1, 2, 14
VERSIONS = {0, 1, 2}  # The bits of versions 1, 2 and 3.
#: The reasons of a Close.
FINISHED, NO_RESOURCES, PROTOCOL_ERROR, IDLE = 0, 4, 6, 7


@cache
def specification() -> Any:
    text = Path(__file__).with_name("protocol.asn").read_text(encoding="utf-8")
    return asn1tools.compile_string(text, "ber")


def encode(kind: str, value: object) -> bytes:
    return bytes(specification().encode(kind, value, check_types=False))


def decode(kind: str, data: bytes) -> Any:
    """`data` has come through a MessageReader."""
    compiled = specification()
    try:
        return _checked(compiled.decode(kind, data))
    except Exception as error:  # On bad input asn1tools lets out built-in errors of every kind.
        raise ProtocolError("the message is malformed") from error


def _checked(value: Any) -> Any:
    match value:
        case dict():
            return {name: _checked(member) for name, member in value.items()}
        case list() | tuple():
            return type(value)(map(_checked, value))
        case bytearray():
            return bytes(value)
        case int() if value.bit_length() > 64:
            raise OverflowError
        case None | bytes() | str() | int():
            return value
    raise TypeError  # The library's marker for a value of another type.


def bits(positions: set[int]) -> Bits:
    return sum(0x8000 >> position for position in positions).to_bytes(2), 16


def positions(string: Bits) -> set[int]:
    number = int.from_bytes(string[0][:2].ljust(2, b"\0"))
    return {position for position in range(min(string[1], 16)) if number & 0x8000 >> position}
