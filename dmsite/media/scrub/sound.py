"""MP3, AAC, WAV, FLAC and Ogg."""

import re
import struct
import zlib
from collections import Counter
from collections.abc import Iterator

from dmsite.media.formats import UnusableError
from dmsite.media.scrub.patches import Data, Patch, blank

_FLAC_KEPT, _FLAC_PADDING = (0, 3), 1  # Kept: the stream's facts and its seek table.
_COMMENTS = re.compile(rb"OpusTags|\x03vorbis|\x81theora")
_MIRRORED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


def mpeg(data: Data) -> Iterator[Patch]:
    """ID3 and APE tags stand before and after the sound, and are simply left off."""
    start, end = 0, len(data)
    while data[start : start + 3] == b"ID3":
        size = sum(byte << 7 * n for n, byte in enumerate(data[start + 6 : start + 10][::-1]))
        start += size + (20 if data[start + 5] & 0x10 else 10)
    if end >= 128 and data[end - 128 : end - 125] == b"TAG":
        end -= 128
    if end >= 32 and data[end - 32 : end - 24] == b"APETAGEX":
        size, _, flags = struct.unpack_from("<III", data, end - 20)
        end -= size + (32 if flags >> 31 else 0)
    if start >= end or data.find(b"\xff", start, end) < 0:
        raise UnusableError.damaged()
    yield Patch(0, start)
    yield Patch(end, len(data))


def wav(data: Data) -> Iterator[Patch]:
    place, seen = 12, set()
    while place + 8 <= len(data):
        name, size = struct.unpack_from("<4sI", data, place)
        end = min(place + 8 + size, len(data))
        if name not in (b"fmt ", b"fact", b"data"):
            yield blank(place, end, b"JUNK" + struct.pack("<I", size))
        seen.add(name)
        place = end + size % 2
    if not seen >= {b"fmt ", b"data"}:
        raise UnusableError.damaged()


def flac(data: Data) -> Iterator[Patch]:
    place, last = 4, 0
    while not last:
        last, kind = data[place] & 0x80, data[place] & 0x7F
        size = data[place + 1 : place + 4]
        end = place + 4 + int.from_bytes(size)
        if end >= len(data):
            raise UnusableError.damaged()
        if kind not in _FLAC_KEPT:
            yield blank(place, end, bytes([last | _FLAC_PADDING]) + size)
        place = end


def ogg(data: Data) -> Iterator[Patch]:
    """The second packet of each stream holds its comments. It becomes an empty list."""
    place = 0
    packets: Counter[bytes] = Counter()  # How many each stream has finished.
    begun: set[bytes] = set()
    while data[place : place + 4] == b"OggS":
        stream, count = data[place + 14 : place + 18], data[place + 26]
        lengths = data[place + 27 : place + 27 + count]
        end = place + 27 + count + sum(lengths)
        if packets[stream] < 2:
            page, at = bytearray(data[place:end]), 27 + count
            for length in lengths:
                if packets[stream] == 1:
                    if match := _COMMENTS.match(page, at, at + length):
                        begun.add(stream)
                    if stream in begun:
                        page[at : at + length] = _emptied(match, length)
                packets[stream] += length < 255
                at += length
            page[22:26] = bytes(4)
            page[22:26] = _ogg_checksum(page)
            yield Patch(place, end, bytes(page))
        place = end
    if not packets or max(packets.values()) < 2:
        raise UnusableError.damaged()


def _emptied(opening: re.Match[bytes] | None, length: int) -> bytes:
    """A piece of the comments: no vendor, no entries, and the bit with which Vorbis ends them."""
    head = b""
    if opening:
        head = bytes(opening[0]) + bytes(8) + (b"\1" if opening[0] == b"\x03vorbis" else b"")
    return head.ljust(length, b"\0")[:length]


def _ogg_checksum(page: bytearray) -> bytes:
    """Ogg's CRC is zlib's with every bit mirrored, and without its inversions."""
    mirrored = zlib.crc32(page.translate(_MIRRORED), 0xFFFFFFFF) ^ 0xFFFFFFFF
    return mirrored.to_bytes(4).translate(_MIRRORED)
