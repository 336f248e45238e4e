"""The elements that rules may fill."""

import tomllib
from pathlib import Path
from typing import Literal

from msgspec import Struct

Vocabulary = Literal["dc", "cimi"]
_NAMES = tomllib.loads(Path(__file__).with_name("elements.toml").read_text(encoding="utf-8"))

DUBLIN_CORE: tuple[str, ...] = tuple(_NAMES["dublin_core"])
#: Each refinement, with the element that it narrows.
REFINEMENTS: dict[str, str] = _NAMES["refinements"]
CIMI: tuple[str, ...] = tuple(_NAMES["cimi"])
#: For searching only.
ASPECTS: tuple[str, ...] = tuple(_NAMES["aspects"])
#: In the order of output: each refinement follows its element.
QUALIFIED = tuple(
    name
    for element in DUBLIN_CORE
    for name in (element, *(narrow for narrow, broad in REFINEMENTS.items() if broad == element))
)
VOCABULARIES: dict[Vocabulary, tuple[str, ...]] = {"dc": QUALIFIED, "cimi": CIMI}
ELEMENTS = (*QUALIFIED, *ASPECTS, *CIMI)


class Statement(Struct, frozen=True, array_like=True, gc=False):
    """One value of one element, as plain text. Numbers and addresses have no language."""

    element: str
    text: str
    lang: str = ""

    @property
    def simple(self) -> str:
        """The element, or for a refinement the one of the fifteen that it narrows."""
        return REFINEMENTS.get(self.element, self.element)

    @property
    def meta_name(self) -> str:
        """Its name in the head of a page."""
        return f"{'DCTERMS' if self.element in REFINEMENTS else 'DC'}.{self.element}"
