"""Columns that are about an object's maker."""

from itertools import pairwise

from msgspec.structs import replace

from dmsite.importers.guessing.columns import free_field
from dmsite.importers.guessing.headers import meaning_of, words_of
from dmsite.importers.mapping import Column
from dmsite.importers.tables.table import Table

_OF_A_PERSON = {"nationality", "gender", "bio", "biography"}
_OF_AN_OBJECT = {"object", "production", "creation", "made"}


def leave_out_lives(table: Table, columns: dict[str, Column]) -> None:
    """A first and last year that follow the maker's nationality are the maker's own."""
    lives: list[str] = []
    for before, header in pairwise(table.headers):
        is_year = header in columns and columns[header].field in ("from", "to")
        follows_person = before in lives or _OF_A_PERSON & set(words_of(before))
        if is_year and follows_person and not _OF_AN_OBJECT & set(words_of(header)):
            lives.append(header)
    # With no other date in the table, these are more likely the object's.
    if any(column.field == "Date" and column.event in ("", "made") for column in columns.values()):
        columns.update({header: free_field(header) for header in lives})


def join_names(columns: dict[str, Column]) -> None:
    """Makes a maker of a forename and a surname, if no column has the whole name."""
    found = {meaning.target: h for h in columns if (meaning := meaning_of(h))}
    if "Creator" in found or not {"forename", "surname"} <= found.keys():
        return
    first, last = found["forename"], found["surname"]
    if not {"{", "}"} & set(first + last):
        columns[first] = replace(columns[first], display=False)
        columns[last] = Column("Creator", value=f"{{{first}}} {{{last}}}")
