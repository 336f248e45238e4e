"""Media as the editions ask for it, and as the site then holds it."""

from typing import Literal

from msgspec import Struct


class Terms(Struct, frozen=True, array_like=True, gc=False):
    """What may be done with a file, and the notice that published pictures carry."""

    copy_allowed: bool = True
    holder: str = ""
    licence: str = ""
    licence_url: str = ""
    usage: str = ""


class MediaRequest(Struct, frozen=True, array_like=True, gc=False):
    """A file that an edition may show. Equal requests share their published files."""

    src: str  # Relative to content/media/, or a web address.
    poster: str = ""
    terms: Terms | None = None  # None where there is no notice and copying is allowed.
    marked: bool = True  # False for what is no exhibit, such as the logo: it gets no watermark.


class Picture(Struct, frozen=True, array_like=True, gc=False):
    """A picture in several sizes. A remote one has one size, and zero for every measure."""

    width: int  # Of the largest size.
    height: int
    sizes: tuple[tuple[int, str], ...]  # (width, path from the site's root), smallest first.


class Asset(Struct, frozen=True, array_like=True, gc=False):
    """What a request became. Paths run from the site's root, or are web addresses."""

    kind: Literal["picture", "audio", "video", "document", "captions", "link"]
    picture: Picture | None = None  # The picture itself, a film's poster or a document's cover.
    file: str = ""  # The sound, film, document, captions or page, unless copying is forbidden.
    mime: str = ""
    tiles: str = ""  # The folder of its IIIF tiles, if it has any.
    tiled_size: tuple[int, int] = (0, 0)  # The width and height that the tiles make up.
    inline: str = ""  # Captions as a data: address, since a page on file:// cannot load their file.
