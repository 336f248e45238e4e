"""PDF, which usually holds its photographs just as the camera wrote them."""

import re
from collections.abc import Iterator

from dmsite.media.scrub.patches import Data, Patch, blank

_JPEG_TAGS = re.compile(rb"\xff\xe1(..)(?:Exif\0\0|http://ns\.adobe\.com/xap/1\.0/\0)", re.DOTALL)
_XMP_POSITION = re.compile(rb"""exif:GPS\w{1,30}(?:=["']|>)([^"'<]{1,100})""")


def photographs(data: Data) -> Iterator[Patch]:
    # Spans, and no matches, are kept: a match would stop the file from being closed.
    for start, end in [match.span(1) for match in _JPEG_TAGS.finditer(data)]:
        yield blank(end, max(end, start + int.from_bytes(data[start:end])))
    for start, end in [match.span(1) for match in _XMP_POSITION.finditer(data)]:
        yield Patch(start, end, b" " * (end - start))
