"""The [media] table of site.toml."""

from typing import Annotated

from msgspec import Meta, Struct

Megapixels = Annotated[int, Meta(ge=1, description="a whole number of megapixels, 1 or more")]
Mark = Annotated[str, Meta(max_length=120, description="text in quotes, up to 120 characters")]


class MediaSettings(Struct, frozen=True):
    tiles: bool = False
    watermark: Mark = ""
    watermark_font: str = ""  # A font file, from the project's folder.
    max_megapixels: Megapixels = 200
