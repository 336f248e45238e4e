"""Takes the tags out of sound, film and documents, since they can tell where a recording was made.

Nothing is encoded again. Where a format holds offsets, a tag is blanked in place so that they stay.
"""

import contextlib
import mmap
import struct
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from dmsite.media.formats import UnusableError
from dmsite.media.scrub import film, pdf, sound
from dmsite.media.scrub.patches import Data, Patch

_CHUNK = 1 << 20
_SCRUBBERS: dict[str, Callable[[Data], Iterable[Patch]]] = {
    "mp4": film.mp4,
    "m4a": film.mp4,
    "webm": film.webm,
    "weba": film.webm,
    "mp3": sound.mpeg,
    "aac": sound.mpeg,
    "wav": sound.wav,
    "flac": sound.flac,
    "ogg": sound.ogg,
    "ogv": sound.ogg,
    "pdf": pdf.photographs,
}


@contextlib.contextmanager
def _opened(path: Path) -> Iterator[Data]:
    try:
        with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
            yield data
    except (struct.error, IndexError, ValueError, OverflowError, RecursionError) as error:
        raise UnusableError.damaged() from error


def settled_format(path: Path, format: str) -> str:
    """Checks the file's structure, and tells sound from film where one format can hold either."""
    with _opened(path) as data:
        list(_SCRUBBERS[format](data))
        if format == "mp4" and not film.mp4_has_picture(data):
            return "m4a"
        if format == "webm" and not film.webm_has_picture(data):
            return "weba"
    return format


def scrubbed(path: Path, format: str) -> Iterator[bytes]:
    with _opened(path) as data:
        place = 0
        for patch in (*sorted(_SCRUBBERS[format](data)), Patch(len(data), len(data))):
            if patch.start < place or patch.end > len(data):
                continue
            for start in range(place, patch.start, _CHUNK):
                yield data[start : min(start + _CHUNK, patch.start)]
            yield patch.new
            for start in range(0, patch.zeros, _CHUNK):
                yield bytes(min(_CHUNK, patch.zeros - start))
            place = patch.end
