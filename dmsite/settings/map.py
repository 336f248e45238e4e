"""The [map] table of site.toml."""

from msgspec import Struct


class MapSettings(Struct, frozen=True):
    tiles: str = ""
    attribution: str = ""
