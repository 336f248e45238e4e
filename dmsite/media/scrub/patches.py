"""Changes to a file that is too large to hold in memory."""

import mmap
from typing import NamedTuple

Data = mmap.mmap


class Patch(NamedTuple):
    """What stands in place of the bytes from `start` to `end`: `new`, and then some zeros."""

    start: int
    end: int
    new: bytes = b""
    zeros: int = 0


def blank(start: int, end: int, new: bytes = b"") -> Patch:
    """A patch that keeps the length."""
    return Patch(start, end, new[: end - start], max(0, end - start - len(new)))
