"""Keeps text readable whatever colours a museum chooses, in light and in dark."""

import colorsys
import re
from collections.abc import Iterator, Mapping, Sequence

SCHEMES = ("light", "dark")
LEAST_CONTRAST = 4.5  # WCAG 2.2 AA, for text.
_GROUNDS = ("paper", "surface", "mat")
_STEPS = 200
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)", re.DOTALL)
_PIECE = re.compile(r"([^{};]*)([{};]|\Z)")
_TOKEN = re.compile(r"--([\w-]+)\s*:(.*)", re.DOTALL)
_HEX = re.compile(r"#(?:[0-9a-f]{3}){1,2}")

Palette = Mapping[str, str]  # Colours as #rgb or #rrggbb, by token without its dashes.


def palette_of(css: str, scheme: str) -> Palette:
    """The colours that a style sheet leaves on :root for a visitor who prefers this scheme."""
    applies = re.compile(rf"(@media(screenand)?\(prefers-color-scheme:{scheme}\))?:root")
    palette: dict[str, str] = {}
    within: list[str] = []
    for text, mark in _PIECE.findall(_COMMENT.sub("", css)):
        if mark == "{":
            within.append("".join(text.lower().split()))
            continue
        token = _TOKEN.match(text.strip())
        if token and applies.fullmatch("".join(within)):
            palette[token[1]] = token[2].strip().lower()
        if mark == "}":
            del within[-1:]
    return {name: value for name, value in palette.items() if _HEX.fullmatch(value)}


def contrast(one: str, other: str) -> float:
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def readable(colour: str, grounds: Sequence[str]) -> str:
    """The nearest lighter or darker shade of a colour that can be read on all these grounds."""

    def worst(shade: str) -> float:
        return min((contrast(shade, ground) for ground in grounds), default=LEAST_CONTRAST)

    hue, lightness, saturation = colorsys.rgb_to_hls(*_channels(colour))
    goal = 1 if worst("#fff") > worst("#000") else 0
    for step in range(_STEPS + 1):
        channels = colorsys.hls_to_rgb(
            hue, lightness + (goal - lightness) * step / _STEPS, saturation
        )
        shade = "#" + "".join(f"{round(channel * 255):02x}" for channel in channels)
        if worst(shade) >= LEAST_CONTRAST:
            break
    return shade


def accent_rules(accent: str, css: str) -> str:
    """Sets an accent for the grounds that `css` gives. --brand is the colour as it was chosen."""
    light, dark = (_accent_rule(accent, palette_of(css, scheme)) for scheme in SCHEMES)
    return light + (f"@media (prefers-color-scheme: dark) {{\n{dark}}}\n" if dark != light else "")


def _accent_rule(accent: str, palette: Palette) -> str:
    shade = readable(accent, [palette[name] for name in _GROUNDS if name in palette])
    on_it = max("#ffffff", "#000000", key=lambda text: contrast(text, shade))
    return f":root {{ --brand: {accent}; --accent: {shade}; --on-accent: {on_it}; }}\n"


def faint_pairs(palette: Palette) -> Iterator[tuple[str, str, float]]:
    """The tokens of text and ground that cannot be read together, and their contrast."""
    pairs = [(text, ground) for text in ("ink", "muted", "accent") for ground in _GROUNDS]
    for text, ground in [*pairs, ("on-accent", "accent")]:
        if text in palette and ground in palette:
            found = contrast(palette[text], palette[ground])
            if found < LEAST_CONTRAST:
                yield text, ground, found


def _channels(colour: str) -> list[float]:
    digits = colour[1:] if len(colour) == 7 else "".join(digit * 2 for digit in colour[1:])
    return [byte / 255 for byte in bytes.fromhex(digits)]


def _luminance(colour: str) -> float:
    red, green, blue = (
        channel / 12.92 if channel <= 0.04045 else ((channel + 0.055) / 1.055) ** 2.4
        for channel in _channels(colour)
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
