"""A comparison of mappings as an SVG bar chart."""

import math
from html import escape

from rich.cells import cell_len

from dmsite.comparison.variance import Comparison

_ROW, _BARS, _MARGIN, _LETTER = 24, 420, 24, 7.5
_LONGEST_LABEL = 40
_INK, _GRID, _BAR = "#26221e", "#d9d4cc", "#9c3d2e"


def chart(comparison: Comparison) -> str:
    """Two panels on one scale, the greatest disagreement first."""
    panels = {"By field": comparison.by_field, "By element": comparison.by_element}
    labels = [_label(name) for values in panels.values() for name in values]
    left = _MARGIN + math.ceil(max(map(cell_len, labels)) * _LETTER) + 10
    greatest = max(value for values in panels.values() for value in values.values())
    step = 0.25
    while greatest > step * 6:
        step *= 2
    ticks = [step * n for n in range(max(1, math.ceil(greatest / step)) + 1)]
    title = f"Variance between {comparison.people} mappings to Dublin Core"
    parts = [f'<text x="{_MARGIN}" y="38" font-size="19" font-weight="600">{title}</text>']
    top = 76
    for heading, values in panels.items():
        parts += _panel(heading, values, ticks, left, top)
        top += _ROW * len(values) + 76
    width, height = left + _BARS + 60 + _MARGIN, top - 24
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
            f' viewBox="0 0 {width} {height}" role="img" fill="{_INK}"'
            ' font-family="system-ui, sans-serif" font-size="13">',
            f"<title>{title}</title>",
            '<rect width="100%" height="100%" fill="#fff"/>',
            *parts,
            "</svg>\n",
        ]
    )


def _panel(
    heading: str, values: dict[str, float], ticks: list[float], left: int, top: int
) -> list[str]:
    scale, bottom = _BARS / ticks[-1], top + 12 + _ROW * len(values)
    parts = [f'<text x="{_MARGIN}" y="{top}" font-size="15" font-weight="600">{heading}</text>']
    for tick in ticks:
        x = round(left + tick * scale, 1)
        parts.append(f'<path d="M{x} {top + 12}V{bottom}" stroke="{_GRID}"/>')
        parts.append(f'<text x="{x}" y="{bottom + 16}" text-anchor="middle">{tick:g}</text>')
    for row, (name, value) in enumerate(sorted(values.items(), key=lambda item: -item[1])):
        y, length = top + 16 + _ROW * row, round(value * scale, 1)
        parts.append(
            f'<g><text x="{left - 10}" y="{y + 12}" text-anchor="end">{escape(_label(name))}</text>'
            f'<rect x="{left}" y="{y}" width="{length}" height="16" fill="{_BAR}"/>'
            f'<text x="{left + length + 6:.1f}" y="{y + 12}" stroke="#fff" stroke-width="4"'
            f' paint-order="stroke">{value:.4f}</text></g>'
        )
    return parts


def _label(name: str) -> str:
    name = "".join(letter if letter.isprintable() else " " for letter in name)
    return name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"
