"""Media that stay at their web address. Nothing is fetched, so the address alone must tell."""

import re

from dmsite.media.formats import FORMATS, Format
from dmsite.model.assets import Asset, Picture

_FILES = {name: format for name, format in FORMATS.items() if format.kind != "picture"}
_FILES |= {"m4v": FORMATS["mp4"], "mov": FORMATS["mp4"], "opus": FORMATS["ogg"]}
_PICTURES = (".jpg", ".jpeg", ".png", ".webp", ".JPG")
_PAGE = re.compile(
    r"\.html?$|^https?://[^/]*/?$"
    r"|^https?://(?:www\.|m\.|player\.)?"
    r"(?:youtube(?:-nocookie)?\.com|youtu\.be|vimeo\.com|soundcloud\.com|sketchfab\.com"
    r"|nicovideo\.jp)/"
)


def remote_picture(address: str) -> Picture:
    return Picture(0, 0, ((0, address),))


def remote_asset(address: str, copy_allowed: bool) -> Asset:
    """A picture, unless the address says that it is something else."""
    if not address.endswith(_PICTURES):
        path = address.partition("#")[0].partition("?")[0].lower()
        if _PAGE.search(path):
            return Asset("link", file=address)
        format: Format | None = _FILES.get(path.rpartition(".")[2])
        if format:
            return Asset(format.kind, None, address if copy_allowed else "", format.mime)
    return Asset("picture", remote_picture(address))
