"""Rules that map the museum's fields to Dublin Core and CIMI, for display and for searching."""

from dmsite.crosswalks.crosswalk import Crosswalk
from dmsite.crosswalks.elements import ASPECTS, CIMI, DUBLIN_CORE, REFINEMENTS, Statement
from dmsite.crosswalks.load import load_crosswalk

__all__ = [
    "ASPECTS",
    "CIMI",
    "DUBLIN_CORE",
    "REFINEMENTS",
    "Crosswalk",
    "Statement",
    "load_crosswalk",
]
