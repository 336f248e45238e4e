"""The sizes in which a picture is published. They follow from its own size alone."""

import math

Size = tuple[int, int]
EDGES = (480, 960, 1920)
TILE = 512
_WEBP_LIMIT = 16383
_WORTH_A_FILE = 1.15  # How much wider than the last size the next must be.


def _scaled(size: Size, scale: float) -> Size:
    scale = min(scale, 1, _WEBP_LIMIT / max(size))
    return max(1, round(size[0] * scale)), max(1, round(size[1] * scale))


def small_size(size: Size) -> Size:
    """The one size of a picture that may not be copied."""
    return _scaled(size, EDGES[0] / max(size))


def usual_sizes(size: Size) -> list[Size]:
    """Smallest first. A scroll gets the area of a 2:1 picture, or it would be a mere line."""
    extent = min(max(size), math.sqrt(2 * size[0] * size[1]))
    sizes: list[Size] = []
    for edge in reversed(EDGES):
        scaled = _scaled(size, edge / extent)
        if not sizes or scaled[0] * _WORTH_A_FILE <= sizes[0][0]:
            sizes.insert(0, scaled)
    return sizes


def drawn_size(width: float, height: float) -> Size:
    """The size in pixels at which a drawing or a page is taken: its own, if that is large."""
    edge = max(width, height)
    scale = min(max(edge, EDGES[1]), EDGES[-1]) / edge
    return max(1, round(width * scale)), max(1, round(height * scale))


def tile_scales(size: Size) -> list[int]:
    """The reductions at which tiles are cut, down to that at which one tile holds the picture."""
    scales = [1]
    while max(size) > TILE * scales[-1]:
        scales.append(scales[-1] * 2)
    return scales
