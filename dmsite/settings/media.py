"""The [media] table of site.toml."""

from msgspec import Struct


class MediaSettings(Struct, frozen=True):
    tiles: bool = False
    watermark: str = ""
