"""What an import last brought, kept in content/imports for the next one.

The first line of a ledger is its `Head`. Each further line is an id with a digest of each of the
record's values, which is enough to tell later who changed what.
"""

from collections.abc import Iterable
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

import msgspec
from msgspec import Struct

from dmsite.importers.storing.transaction import Transaction
from dmsite.model.records import Resource, Value
from dmsite.problems import InputError, Problems

SUFFIX = ".jsonl"


class Key(NamedTuple):
    """The values of a record that stand or fall together."""

    element: str
    name: str = ""
    qualifier: str = ""
    language: str = ""
    priority: int = 0


class Mark(NamedTuple):
    origin: str
    key: Key
    digest: str
    within: str = ""  # For a caption, the digest of its picture's name.


class Assigned(Struct, array_like=True):
    wanted: str  # The number in the source: none, or one that other rows have too.
    traits: str  # Digests of its texts, by which the row is known again.


class Head(Struct, omit_defaults=True):
    slots: list[tuple[str, Key]] = []
    files: list[str] = []  # The XML files that it made, from content/objects.
    media: dict[str, str] = {}  # The files that it copied to content/media, with their hashes.
    assigned: dict[str, Assigned] = {}


def key_of(item: Value | Resource) -> Key:
    if isinstance(item, Resource):
        return Key("Resource")
    return Key(
        item.element, item.name, item.qualifier, item.lang if item.text else "", item.priority
    )


class Ledger:
    def __init__(self, transaction: Transaction, name: str) -> None:
        self.name, self._transaction = name, transaction
        self._path = folder_of(transaction) / f"{name}{SUFFIX}"
        self.head = Head()
        self.entries: dict[str, str] = {}
        if transaction.exists(self._path):
            first, _, rest = transaction.read(self._path).partition(b"\n")
            try:
                self.head = msgspec.json.decode(first, type=Head)
                self.entries = dict(msgspec.json.Decoder(tuple[str, str]).decode_lines(rest))
            except (msgspec.DecodeError, UnicodeError) as error:
                raise self._damaged() from error
        self._numbers = {slot: number for number, slot in enumerate(self.head.slots)}

    def number(self, origin: str, key: Key) -> int:
        number = self._numbers.setdefault((origin, key), len(self._numbers))
        if number == len(self.head.slots):
            self.head.slots.append((origin, key))
        return number

    def marks(self, id: str) -> list[Mark]:
        try:
            fields = (word.split(":") for word in self.entries.get(id, "").split())
            return [Mark(*self.head.slots[int(slot)], *rest) for slot, *rest in fields]
        except (ValueError, IndexError, TypeError) as error:
            raise self._damaged() from error

    def spelt(self, mark: Mark) -> tuple[int, str]:
        number = self.number(mark.origin, mark.key)
        return number, f"{number}:{mark.digest}:{mark.within}".removesuffix(":")

    @staticmethod
    def entry(spelt: Iterable[tuple[int, str]]) -> str:
        """In the order of the slots, so that moving a column changes nothing."""
        return " ".join([word for _, word in sorted(spelt, key=itemgetter(0))])

    def save(self) -> None:
        self.head.media = dict(sorted(self.head.media.items()))
        self.head.assigned = dict(sorted(self.head.assigned.items()))
        lines = [self.head, *sorted(self.entries.items())]
        self._transaction.write(self._path, msgspec.json.Encoder().encode_lines(lines))

    def _damaged(self) -> InputError:
        message = (
            "is damaged. Restore it, or delete it: differences are then reported, not applied."
        )
        return InputError.at(self._transaction.project.shown(self._path), None, message)


def folder_of(transaction: Transaction) -> Path:
    return transaction.project.content / "imports"


def ledger_names(transaction: Transaction) -> list[str]:
    return [path.stem for path in transaction.files(folder_of(transaction), SUFFIX, Problems())]
