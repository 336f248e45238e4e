"""The [map] table of site.toml."""

from typing import Annotated

from msgspec import Meta, Struct

TileAddress = Annotated[
    str,
    Meta(
        pattern=r"^(?=.*\{z\})(?=.*\{x\})(?=.*\{-?y\})https?://([^\s<>\"{}]|\{([sxyzr]|-y)\})+\Z",
        description='an address such as "https://tiles.example.org/{z}/{x}/{y}.png"',
    ),
]


class MapSettings(Struct, frozen=True):
    tiles: TileAddress | None = None
    attribution: str = ""  # Markdown, since providers ask for a link.
