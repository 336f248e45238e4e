"""What is known of each original file, remembered so that an unchanged one is not read again."""

import hashlib
import os
import time
import zlib
from pathlib import Path

import msgspec
from msgspec import Struct

from dmsite.media.captions import web_vtt
from dmsite.media.formats import FORMATS, HEAD_BYTES, UnusableError, sniff
from dmsite.media.scrub import settled_format
from dmsite.media.sizes import Size

Stamp = tuple[int, int, int, int]
INDEX = "index"
_INDEX_VERSION = 2
_LONGEST_SIDE = 250_000  # Decoders hold many whole rows, however few pixels there are in all.
# Some file systems keep time in steps of two seconds, so a newer file could change unnoticed.
_SETTLING_NS = 2_100_000_000


class Source(Struct, frozen=True, array_like=True, gc=False):
    sha256: str
    format: str
    size: Size = (0, 0)  # Upright, of a picture or a document's cover.


class Known(Struct, frozen=True, array_like=True, gc=False):
    stamp: Stamp | None  # None where the file was too new for its stamp to be trusted.
    source: Source


def stamp_of(path: str | Path) -> Stamp | None:
    try:
        status = os.stat(path)  # noqa: PTH116 - several times faster, and run for every file
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino % 2**63


def sha256_of(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def unreadable(error: OSError) -> str:
    return f"cannot be read ({error.strerror}). Check its permissions."


def change_in(path: Path, source: Source) -> str:
    """A complaint, if the file is no longer what it was when it was examined."""
    try:
        same = sha256_of(path) == source.sha256
    except OSError as error:
        return unreadable(error)
    return "" if same else "changed while it was being read. Build again."


def examine(item: tuple[str, Source | None]) -> Known | str:
    """Reads a file, given what it was last time. A text says why it is of no use."""
    path, before = Path(item[0]), item[1]
    started, stamp = time.time_ns(), stamp_of(path)
    try:
        digest = sha256_of(path)
        source = before if before and before.sha256 == digest else _identify(path, digest)
    except OSError as error:
        return unreadable(error)
    except UnusableError as error:
        return str(error)
    settled = stamp and all(abs(started - moment) > _SETTLING_NS for moment in stamp[1:3])
    return Known(stamp if settled else None, source)


def _identify(path: Path, digest: str) -> Source:
    with path.open("rb") as stream:
        format = sniff(stream.read(HEAD_BYTES), path.suffix[1:].lower())
    kind = FORMATS[format].kind
    if kind in ("picture", "document"):
        from dmsite.media import decode

        with decode.decoding():
            size = decode.measure(path, format)
        if max(size) > _LONGEST_SIDE:
            limit = f"is over the limit of {_LONGEST_SIDE:,} pixels a side. Save a smaller copy."
            raise UnusableError(limit)
        return Source(digest, format, size)
    if kind == "captions":
        web_vtt(path)
        return Source(digest, format)
    return Source(digest, settled_format(path, format))


def load_index(folder: Path) -> dict[str, Known]:
    """By name in the media folder. A missing or damaged index is an empty one."""
    try:
        data = (folder / INDEX).read_bytes()
        if data[:4] == _checksum(data[4:]):
            return msgspec.msgpack.decode(data[4:], type=dict[str, Known])
    except (OSError, msgspec.DecodeError):
        pass
    return {}


def packed_index(index: dict[str, Known]) -> bytes:
    data = msgspec.msgpack.encode(index)
    return _checksum(data) + data


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data, _INDEX_VERSION).to_bytes(4)
