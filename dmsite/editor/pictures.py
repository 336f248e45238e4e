"""Small copies of the museum's pictures, for lists, forms and previews."""

import threading
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from dmsite.media.finder import Finder
from dmsite.media.formats import UnusableError
from dmsite.media.sizes import Size
from dmsite.media.sources import Source, Stamp, examine, stamp_of
from dmsite.project import Project

THUMBNAIL, LARGE = 320, 1000  # The longer side, in pixels.
_MOST_PIXELS = 500_000_000
_DECODERS = threading.Semaphore(2)  # A list asks for dozens at once.


class Pictures:
    def __init__(self, project: Project) -> None:
        self._project = project

    def finders(self, dropped: Path | None = None) -> list[Finder]:
        """`dropped` is a folder of files that are not imported yet."""
        own = Finder(self._project.media, self._project.root)
        return [Finder(dropped), own] if dropped else [own]

    def find(self, src: str, finders: Sequence[Finder] = ()) -> Path | None:
        return next(filter(None, (finder.find(src) for finder in finders or self.finders())), None)


def source_of(path: Path) -> Source | str:
    """What a file is, or why it is of no use."""
    return _source(path, stamp_of(path))


def fitted(size: Size, side: int) -> Size:
    scale = min(1, side / max(size))
    return max(1, round(size[0] * scale)), max(1, round(size[1] * scale))


def small_copy(path: Path, side: int) -> bytes | None:
    """WebP, whatever the original is: an SVG would run its scripts. None if it is no picture."""
    source = source_of(path)
    if isinstance(source, str) or not 0 < source.size[0] * source.size[1] <= _MOST_PIXELS:
        return None
    return _encoded(path, source, side)


@lru_cache(maxsize=4096)
def _source(path: Path, _stamp: Stamp | None) -> Source | str:
    known = examine((str(path), None))
    return known if isinstance(known, str) else known.source


@lru_cache(maxsize=512)
def _encoded(path: Path, source: Source, side: int) -> bytes | None:
    from dmsite.media import decode

    try:
        with _DECODERS, decode.decoding():
            image = decode.pixels(path, source.format, source.size, fitted(source.size, side))
            return bytes(image.webpsave_buffer(Q=80, effort=0, keep="none"))
    except UnusableError:
        return None
