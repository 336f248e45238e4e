"""Cuts a stream into BER messages, within limits, and gives every value a definite length.

Z39.50 has no framing but BER's own, and asn1tools cannot pass over a value of indefinite length.
"""

from typing import NamedTuple

DEEPEST = 100
_CONSTRUCTED, _MORE, _LONG_TAG = 0x20, 0x80, 0x1F
_INDEFINITE = -1
_OID, _LONGEST_OID = b"\x06", 64  # Reading a long one takes quadratic time.


class ProtocolError(Exception):
    """The other side has sent what is not Z39.50, or is over a limit."""


class _Open(NamedTuple):
    tag: bytes
    end: int  # In the stream, or _INDEFINITE.
    content: bytearray


class MessageReader:
    """Looks at each byte once, however the stream is cut up."""

    def __init__(self, largest: int) -> None:
        self._largest = largest
        self._data = bytearray()
        self._at = 0
        self._open: list[_Open] = []

    def feed(self, data: bytes) -> None:
        self._data += data

    def message(self) -> bytes | None:
        """The next whole message, or None until more is fed."""
        while True:
            if self._open and self._open[-1].end == self._at:
                value = self._close()
            elif (header := self._header()) is None:
                return None
            else:
                tag, length, start = header
                if tag[0] & _CONSTRUCTED:
                    self._enter(tag, length, start)
                    continue
                if start + length > len(self._data):
                    return None
                self._at = start + length
                if tag != b"\0":
                    value = _definite(tag, self._data[start : self._at])
                elif length == 0 and self._open and self._open[-1].end == _INDEFINITE:
                    value = self._close()
                else:
                    raise ProtocolError("a value ends where none began")
            if not self._open:
                del self._data[: self._at]
                self._at = 0
                return value
            if _INDEFINITE < self._open[-1].end < self._at:
                raise ProtocolError("a value is longer than the one that holds it")
            self._open[-1].content.extend(value)

    def _enter(self, tag: bytes, length: int, start: int) -> None:
        if len(self._open) == DEEPEST:
            raise ProtocolError(f"the message is nested more than {DEEPEST} deep")
        end = _INDEFINITE if length == _INDEFINITE else start + length
        self._open.append(_Open(tag, end, bytearray()))
        self._at = start

    def _close(self) -> bytes:
        tag, _, content = self._open.pop()
        return _definite(tag, content)

    def _header(self) -> tuple[bytes, int, int] | None:
        """The next value's tag and length, and where its content starts."""
        data, at = self._data, self._at
        try:
            if data[at] & _LONG_TAG == _LONG_TAG:
                at += 1
                while data[at] & _MORE:
                    at += 1
                    if at - self._at > 4:
                        raise ProtocolError("a tag is too long")
            tag, length, start = bytes(data[self._at : at + 1]), data[at + 1], at + 2
        except IndexError:
            return None
        if length == _MORE:
            if not tag[0] & _CONSTRUCTED:
                raise ProtocolError("a simple value has no length")
            length = _INDEFINITE
        elif length > _MORE:
            start += length - _MORE
            if start > len(data):
                return None
            length = int.from_bytes(data[at + 2 : start])
        if start + length > self._largest:
            raise ProtocolError(f"the message is longer than {self._largest:,} bytes")
        if tag == _OID and length > _LONGEST_OID:
            raise ProtocolError("an object identifier is too long")
        return tag, length, start


def _definite(tag: bytes, content: bytearray) -> bytes:
    length = len(content)
    if length < _MORE:
        return b"".join((tag, length.to_bytes(), content))
    size = (length.bit_length() + 7) // 8
    return b"".join((tag, (_MORE | size).to_bytes(), length.to_bytes(size), content))
