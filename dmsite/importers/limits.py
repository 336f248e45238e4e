"""Sizes well above real use. Past them an import is refused before it fills the memory."""

from dmsite.problems import InputError

FILE_BYTES = 1 << 30  # Of a file, and of what a workbook unpacks to.
ROWS = 2_000_000
COLUMNS = 2_000
CELLS = 100_000_000
CELL_CHARACTERS = 1_000_000
NESTING = 64  # Of XML elements.


def check_file_size(size: int, shown: str) -> None:
    if size > FILE_BYTES:
        message = f"holds {size >> 20:,} MB, and the limit is {FILE_BYTES >> 20:,} MB."
        raise InputError.at(shown, None, f"{message} Divide it into several files.")


def check_extent(rows: int, columns: int, shown: str) -> None:
    sizes = ((columns, COLUMNS, "columns"), (rows, ROWS, "rows"), (rows * columns, CELLS, "cells"))
    for size, limit, noun in sizes:
        if size > limit:
            remedy = "Delete any stray cells far from the table, or divide it into several files."
            message = f"has more than the limit of {limit:,} {noun}. {remedy}"
            raise InputError.at(shown, None, message)
