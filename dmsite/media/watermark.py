"""Draws the watermark's words, once a build, so that workers need no fonts."""

import hashlib
import io
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from dmsite.project import Project
from dmsite.settings.media import MediaSettings

if TYPE_CHECKING:
    from PIL.ImageFont import FreeTypeFont

_SIZE = 96
_NO_GLYPH = "\U0010fffd"
_FONT_FOLDERS = (
    "${WINDIR}/Fonts",
    "/System/Library/Fonts",
    "/Library/Fonts",
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    "~/Library/Fonts",
    "~/.local/share/fonts",
    "~/.fonts",
)
# Plain faces of Windows, macOS and Linux, tried before the rest. Japanese ones come first because
# a Chinese face has the same characters in other shapes.
_PREFERRED = re.compile(
    r"(yugothm|meiryo\.|msgothic|w4\.ttc|notosans(?:cjk|jp).*regular|ipa(?:ex)?g|gothic)"
    r"|(segoeui\.|arial\.|helvetica\.|dejavusans\.|notosans-regular|liberationsans-regular)"
)


class NoFontError(Exception):
    """The watermark cannot be drawn. The message follows the setting's name."""


class Mark(NamedTuple):
    digest: str
    png: bytes


def drawn_mark(project: Project, settings: MediaSettings) -> Mark:
    """White words on a dark, half-clear band, which shows on any picture."""
    from PIL import Image, ImageDraw

    text = " ".join(settings.watermark.split())
    font = _font_for(text, project, settings.watermark_font)
    left, top, right, bottom = map(int, font.getbbox(text))
    size = right - left + _SIZE, max(bottom - top, _SIZE) + _SIZE // 2
    band = Image.new("RGBA", size, (0, 0, 0, 130))
    corner = (size[0] - right - left) // 2, (size[1] - bottom - top) // 2
    ImageDraw.Draw(band).text(corner, text, font=font, fill=(255, 255, 255, 240))
    stream = io.BytesIO()
    band.save(stream, "PNG")
    return Mark(hashlib.sha256(band.tobytes()).hexdigest()[:16], stream.getvalue())


def _font_for(text: str, project: Project, named: str) -> "FreeTypeFont":
    from PIL import ImageFont

    if named:
        path = project.root / named.replace("\\", "/")
        font = _opened(path) if "\0" not in named and project.holds(path) else None
        if not font:
            raise NoFontError(
                f"cannot be drawn: “{named}” is not a font in the project. "
                "Give watermark_font the path of a .ttf, .otf or .ttc file in the project."
            )
        if lacking := _lacking(font, text):
            raise NoFontError(f"has “{lacking}”, which {named} lacks. Choose another font.")
        return font
    built_in = ImageFont.load_default(_SIZE)
    assert isinstance(built_in, ImageFont.FreeTypeFont)
    if not (lacking := _lacking(built_in, text)):
        return built_in
    for font in map(_opened, system_fonts()):
        if font and not _lacking(font, text):
            return font
    raise NoFontError(
        f"has “{lacking}”, and no font on this computer draws it all. "
        'Put one that does in the project, and name it: watermark_font = "fonts/NAME.ttf".'
    )


def system_fonts() -> Iterator[Path]:
    def rank(path: Path) -> tuple[int, str]:
        match = _PREFERRED.search(path.name.lower())
        return (match.lastindex or 0) if match else 3, str(path)

    folders = (Path(os.path.expandvars(folder)).expanduser() for folder in _FONT_FOLDERS)
    files = (path for folder in folders for path in folder.rglob("*"))
    yield from sorted((f for f in files if f.suffix.lower() in (".ttf", ".otf", ".ttc")), key=rank)


def _opened(path: Path) -> "FreeTypeFont | None":
    from PIL import ImageFont

    try:
        return ImageFont.truetype(io.BytesIO(path.read_bytes()), _SIZE)
    except OSError:
        return None


def _lacking(font: "FreeTypeFont", text: str) -> str:
    """The characters that would come out as the font's empty box."""

    def shape(character: str) -> bytes:
        return bytes(font.getmask(character))

    box = shape(_NO_GLYPH)
    return "".join(c for c in dict.fromkeys(text) if c != " " and shape(c) == box)
