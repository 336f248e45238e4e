"""Encodes a picture's WebP sizes or its IIIF tiles. No metadata of the original comes along."""

from collections.abc import Iterator

import pyvips

from dmsite.media import decode
from dmsite.media.packs import Order, mark_path
from dmsite.media.sizes import TILE, Size, tile_scales
from dmsite.project import Project

_QUALITY = 76
# Larger sizes get the least effort, which saves two fifths of the time for a tenth more bytes.
_HURRIED_PIXELS = 1_200_000
_MARK_WIDTH, _MARK_HEIGHT, _MARK_MARGIN = 0.6, 0.06, 0.025  # As parts of the picture.
_MARK_LEAST_HEIGHT = 14


def encoded(project: Project, order: Order) -> Iterator[tuple[str, bytes]]:
    source = order.source
    largest = source.size if order.cut == "tiles" else order.sizes[-1]
    mark = mark_path(project, order.mark).read_bytes() if order.mark else None
    with decode.decoding():
        image = decode.pixels(project.media / order.name, source.format, source.size, largest)
        image = image.copy_memory()
        if image.hasalpha() and image[3].min() == 255:
            image = image[:3].copy_memory()
        elif image.hasalpha() and order.cut == "tiles":
            image = image.flatten(background=255).copy_memory()
    if mark:
        image = _marked(image, pyvips.Image.pngload_buffer(mark)).copy_memory()
    if order.cut == "tiles":
        yield from _tiles(image, order.sizes[-1])
        return
    for size in reversed(order.sizes):
        image = decode.resized(image, size).copy_memory()
        effort = 0 if size[0] * size[1] > _HURRIED_PIXELS else 2
        yield f"{size[0]}.webp", image.webpsave_buffer(Q=_QUALITY, effort=effort, keep="none")


def _tiles(image: pyvips.Image, largest: Size) -> Iterator[tuple[str, bytes]]:
    """Every address that a client derives from info.json, as Image API 3 spells it."""
    width, height = image.width, image.height
    yield "full/max/0/default.jpg", _jpeg(decode.resized(image, largest))
    for scale in tile_scales((width, height)):
        image = decode.resized(image, (-(-width // scale), -(-height // scale))).copy_memory()
        span = TILE * scale
        for y in range(0, height, span):
            for x in range(0, width, span):
                across, down = min(span, width - x), min(span, height - y)
                size = -(-across // scale), -(-down // scale)
                whole = (across, down) == (width, height)
                region = "full" if whole else f"{x},{y},{across},{down}"
                tile = image.crop(x // scale, y // scale, *size)
                yield f"{region}/{size[0]},{size[1]}/0/default.jpg", _jpeg(tile)


def _jpeg(image: pyvips.Image) -> bytes:
    return bytes(image.jpegsave_buffer(Q=82, optimize_coding=True, keep="none"))


def _marked(image: pyvips.Image, mark: pyvips.Image) -> pyvips.Image:
    """With the watermark in its lower right corner."""
    shorter = min(image.width, image.height)
    height = min(max(shorter * _MARK_HEIGHT, _MARK_LEAST_HEIGHT), image.height)
    scale = min(height / mark.height, image.width * _MARK_WIDTH / mark.width)
    size = max(1, round(mark.width * scale)), max(1, round(mark.height * scale))
    margin = round(shorter * _MARK_MARGIN)
    x, y = image.width - size[0] - margin, image.height - size[1] - margin
    marked = image.composite2(decode.resized(mark, size), "over", x=x, y=y)
    return marked[: image.bands].cast("uchar")
