"""MP4 (and QuickTime) and WebM."""

import re
import struct
from collections.abc import Iterator
from typing import NamedTuple

from dmsite.media.formats import UnusableError
from dmsite.media.scrub.patches import Data, Patch, blank

_PLAYED = {b"ftyp", b"styp", b"moov", b"mdat", b"moof", b"mfra", b"sidx"}
_TAGS = {b"udta", b"meta", b"uuid", b"XMP_", b"free", b"skip"}
_SEGMENT, _CLUSTER = 0x18538067, 0x1F43B675  # WebM elements whose size may be unknown.
_WEBM_TAGS = {0x1254C367, 0x1941A469}  # Tags and Attachments.
_VOID = b"\xec"


class _Box(NamedTuple):
    name: bytes
    start: int
    body: int
    end: int


def _boxes(data: Data, place: int, end: int) -> Iterator[_Box]:
    while place + 8 <= end:
        size, name = struct.unpack_from(">I4s", data, place)
        body = place + 8
        if size == 1:
            size, body = struct.unpack_from(">Q", data, body)[0], body + 8
        stop = place + size if size else end
        if not body <= stop <= end:
            if name in _PLAYED or end < len(data):
                raise UnusableError.damaged()
            # Some cameras append notes of their own, which are no box at all.
            yield _Box(b"", place, place, end)
            return
        yield _Box(name, place, body, stop)
        place = stop


def _within(data: Data, box: _Box, *path: bytes) -> Iterator[_Box]:
    for child in _boxes(data, box.body, box.end):
        if child.name == path[0]:
            yield from _within(data, child, *path[1:]) if path[1:] else (child,)


def _whole(data: Data) -> _Box:
    return _Box(b"", 0, 0, len(data))


def _handler(data: Data, track: _Box) -> bytes:
    boxes = _within(data, track, b"mdia", b"hdlr")
    return next((data[box.body + 8 : box.body + 12] for box in boxes), b"")


def mp4_has_picture(data: Data) -> bool:
    tracks = _within(data, _whole(data), b"moov", b"trak")
    return any(_handler(data, track) == b"vide" for track in tracks)


def mp4(data: Data) -> Iterator[Patch]:
    tracks = list(_within(data, _whole(data), b"moov", b"trak"))
    if not tracks:
        raise UnusableError.damaged()
    unwanted = [box for box in _boxes(data, 0, len(data)) if box.name not in _PLAYED]
    for parent in (*_within(data, _whole(data), b"moov"), *tracks):
        unwanted += (box for box in _boxes(data, parent.body, parent.end) if box.name in _TAGS)
    for box in unwanted:
        if box.name:
            yield blank(box.start + 4, box.start + 8, b"free")
            yield blank(box.body, box.end)
        else:
            yield Patch(box.start, box.end)
    # Action cameras, drones and phones log their position as a track of data or subtitles.
    for track in tracks:
        if _handler(data, track) not in (b"vide", b"soun"):
            for table in _within(data, track, b"mdia", b"minf", b"stbl"):
                yield from (blank(start, end) for start, end in _chunks(data, table))


def _chunks(data: Data, table: _Box) -> Iterator[tuple[int, int]]:
    """Where a track's samples lie."""
    bodies = {box.name: box.body for box in _boxes(data, table.body, table.end)}
    offsets_at = bodies.get(b"co64") or bodies.get(b"stco")
    if not (offsets_at and b"stsc" in bodies and b"stsz" in bodies):
        return

    def entries(place: int, code: str, each: int = 1) -> tuple[int, ...]:
        (count,) = struct.unpack_from(">I", data, place)
        return struct.unpack_from(f">{count * each}{code}", data, place + 4)

    offsets = entries(offsets_at + 4, "Q" if b"co64" in bodies else "I")
    runs = entries(bodies[b"stsc"] + 4, "I", 3)
    samples_from = dict(zip(runs[::3], runs[1::3], strict=True))
    (same_size,) = struct.unpack_from(">I", data, bodies[b"stsz"] + 4)
    sizes = () if same_size else entries(bodies[b"stsz"] + 8, "I")
    samples = done = 0
    for number, offset in enumerate(offsets, 1):
        samples = samples_from.get(number, samples)
        yield offset, offset + (same_size * samples or sum(sizes[done : done + samples]))
        done += samples


def webm_has_picture(data: Data) -> bool:
    """Whether a codec's name near the start is that of a video codec."""
    return re.search(rb"\x86[\x83-\xa0]V_", data[: 1 << 20]) is not None


def _number(data: Data, place: int) -> tuple[int, int]:
    """A number of varying length with its length marker, and that length."""
    length = 9 - data[place].bit_length()
    if length > 8:
        raise UnusableError.damaged()
    return int.from_bytes(data[place : place + length]), length


def webm(data: Data) -> Iterator[Patch]:
    place, has_frames = 0, False
    while place + 2 < len(data):
        name, length = _number(data, place)
        size, size_length = _number(data, place + length)
        size ^= 1 << 7 * size_length
        place += length + size_length
        if name in (_SEGMENT, _CLUSTER):
            has_frames |= name == _CLUSTER
            continue
        if place + size > len(data):
            raise UnusableError.damaged()
        if name in _WEBM_TAGS and size >= 9:
            yield blank(place, place + size, _VOID + (1 << 56 | size - 9).to_bytes(8))
        place += size
    if not has_frames:
        raise UnusableError.damaged()
