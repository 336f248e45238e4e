"""Reads lines such as `::detail 1992.8.3 region=20,16,50,36 caption="Plum blossom"`."""

import re
import unicodedata

from dmsite.model.writings import Embed, Region
from dmsite.problems import did_you_mean

_MOST_IN_A_ROW = 24
#: How many ids each layout takes, and its options.
_LAYOUTS = {
    "object": (range(1, 2), "one id", ("caption", "view")),
    "row": (range(1, _MOST_IN_A_ROW + 1), f"up to {_MOST_IN_A_ROW} ids", ("caption", "view")),
    "pair": (range(2, 3), "two ids", ("caption", "view")),
    "detail": (range(1, 2), "one id", ("region", "caption", "view")),
}
# Word processors curl quotes, and people space a region's numbers.
_ARGUMENT = re.compile(
    r"""\s*(?:(?P<option>[A-Za-z]+)\s*=\s*)?
    (?:"(?P<straight>(?:[^"\\]|\\.)*)"|[“”](?P<curled>(?:[^“”]|“[^“”]*”)*)”
      |(?P<bare>(?:,\s+(?=[0-9])|[^\s"“”])+))(?=\s|\Z)""",
    re.VERBOSE,
)
_ROUNDING = 0.5


def read_embed(source: str, line: int) -> Embed:
    """Raises ValueError with what is wrong and how to mend it."""
    layout, *rest = source.strip().removeprefix("::").split(None, 1)
    layout = layout.lower()
    if layout not in _LAYOUTS:
        remedy = did_you_mean(f"::{layout}", [f"::{name}" for name in _LAYOUTS])
        raise ValueError(f"there is no ::{layout}. {remedy}")
    counts, expected, allowed = _LAYOUTS[layout]
    ids, options = _arguments("".join(rest))
    for option in options:
        if option not in allowed:
            raise ValueError(
                f"::{layout} has no option “{option}”. {did_you_mean(option, allowed)}"
            )
    if len(ids) not in counts:
        remedy = 'Put an id or a caption that has spaces in "quotes".' if ids else "Add the id."
        raise ValueError(f"::{layout} takes {expected}, and this has {len(ids)}. {remedy}")
    region = _region(options.get("region", "")) if layout == "detail" else None
    return Embed(layout, ids, line, options.get("caption", ""), options.get("view", ""), region)


def _arguments(text: str) -> tuple[tuple[str, ...], dict[str, str]]:
    ids: list[str] = []
    options: dict[str, str] = {}
    position = 0
    while position < len(text):
        if not (found := _ARGUMENT.match(text, position)):
            remedy = 'Close each "quotation", and write \\" for a quote inside one.'
            raise ValueError(f"the quotes on this line do not match. {remedy}")
        value = (found["straight"] or found["curled"] or found["bare"] or "").replace('\\"', '"')
        if found["option"]:
            options[found["option"].lower()] = value
        elif found["bare"]:
            ids += re.split(r",\s+", value.removesuffix(",") or value)
        else:
            ids.append(value)
        position = found.end()
    return tuple(ids), options


def _region(text: str) -> Region:
    remedy = "Give left, top, width and height in percent of the picture: region=25,10,50,40."
    try:
        left, top, width, height = (
            float(number.strip().removesuffix("%"))
            for number in unicodedata.normalize("NFKC", text).split(",")
        )
    except ValueError:
        fault = f"“{text}” is not a region." if text else "::detail has no region."
        raise ValueError(f"{fault} {remedy}") from None
    for start, extent in ((left, width), (top, height)):
        if not (start >= 0 and extent >= 1 and start + extent <= 100 + _ROUNDING):
            raise ValueError(f"the region {text} is empty or leaves the picture. {remedy}")
    return left, top, width, height
