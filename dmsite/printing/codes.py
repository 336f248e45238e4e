"""QR codes, as paths for an SVG picture."""

import re

from msgspec import Struct

_QUIET_ZONE = 4  # The blank modules that the standard wants on each side.
# Trying all eight masks for the best takes six times as long, and readers accept any.
_MASK = 4
_DARK_RUN = re.compile(b"\x01+")


class Code(Struct, frozen=True):
    size: int
    path: str  # To be stroked one unit wide.


def code_for(address: str) -> Code:
    import segno

    rows = segno.make_qr(address, error="m", mask=_MASK, encoding="utf-8").matrix
    strokes = []
    for y, row in enumerate(rows, _QUIET_ZONE):
        strokes.append(f"M{_QUIET_ZONE} {y}.5")
        pen = 0
        for run in _DARK_RUN.finditer(bytes(row)):
            strokes.append(f"m{run.start() - pen} 0h{len(run[0])}")
            pen = run.end()
    return Code(len(rows) + 2 * _QUIET_ZONE, "".join(strokes))
