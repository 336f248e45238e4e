"""The date reader."""

import re
from collections.abc import Sequence

from dmsite.dates.periods import Period


class DateReader:
    """Reads dates; so far only four-digit years and the museum's own periods."""

    def __init__(self, extra: Sequence[Period] = ()) -> None:
        self._extra = {name: (p.start, p.end) for p in extra for name in p.names}

    def read(self, text: str) -> tuple[int, int] | None:
        years = [int(y) for y in re.findall(r"(?<!\d)(?:1\d|20)\d\d(?!\d)", text)]
        return (min(years), max(years)) if years else self._extra.get(text)
