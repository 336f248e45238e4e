"""Named periods."""

from pathlib import Path

import msgspec


class Period(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A named stretch of years."""

    names: tuple[str, ...]
    start: int
    end: int


def load_periods(path: Path, shown: str, problems: object) -> tuple[Period, ...]:
    """Read a museum's own periods."""
    if not path.is_file():
        return ()
    text = path.read_text(encoding="utf-8-sig")
    return tuple(msgspec.toml.decode(text, type=dict[str, list[Period]]).get("period", ()))
