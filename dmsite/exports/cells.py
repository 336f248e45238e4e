"""Cells that a spreadsheet shows as text, and never runs."""

import re

# Apostrophes already before a formula get one more, so that a reader can always remove one.
_FORMULA = re.compile(r"'*(?:\s*[=+@＝＋－＠]|\s*-(?![0-9]+(?:\.[0-9]+)?\Z)|[\t\r])")


def safe_cell(text: str) -> str:
    """An apostrophe goes before whatever could start a formula; a negative number needs none."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguarded(cell: str) -> str:
    """The text that `safe_cell` was given."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell[1:]) else cell
