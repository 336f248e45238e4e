"""The project's XML files as an import sees them: which holds what, and where new records go."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from lxml import etree

from dmsite.catalogue import write
from dmsite.catalogue.explain import OURS, faults
from dmsite.catalogue.read import RECORD_TAGS, record_of
from dmsite.catalogue.safe_xml import parse_xml
from dmsite.catalogue.schema import MuseumSchema
from dmsite.importers.storing.ledger import Ledger
from dmsite.importers.storing.transaction import Transaction
from dmsite.model.records import Record
from dmsite.model.text import plain
from dmsite.problems import InputError, Problems

# Builds are cached and shared among workers by the file, so files stay small.
FILE_RECORDS = 500
FILE_CHARACTERS = 900_000
# Other elements take any text, and validating them all would add half to an import's time.
_MAY_BE_INVALID = re.compile("<(?:CopyPermission|LastUpdated|Period|Hash|Related|Cites)")
NewRecord = tuple[str, int]  # Its XML, and its line in the source.


class Catalogue:
    def __init__(self, transaction: Transaction, language: str) -> None:
        """Raises InputError if a file cannot be read, as its ids would then be unknown."""
        self._transaction, self._project = transaction, transaction.project
        self._schema = MuseumSchema(self._project)
        self.objects: dict[str, Path] = {}
        self.titles: dict[str, str] = {}
        self.collections: dict[str, Record] = {}
        problems = Problems()
        for path in transaction.files(self._project.objects, ".xml", problems):
            try:
                for element in self._parsed(path).iter(*RECORD_TAGS):
                    id = element.get("id", "").strip()
                    if element.tag == RECORD_TAGS[1]:
                        self.collections[id] = record_of(
                            element, language, self._project.shown(path)
                        )
                    else:
                        self.objects[id] = path
                        title = next(element.iter(f"{OURS}Title"), None)
                        self.titles[id] = plain(title.text or "") if title is not None else ""
            except InputError as error:
                problems.extend(error.problems)
        problems.raise_errors()

    def file_of(self, id: str, is_collection: bool) -> Path | None:
        if not is_collection:
            return self.objects.get(id)
        return self._project.root / self.collections[id].file if id in self.collections else None

    def elements(self, path: Path) -> dict[tuple[str, bool], etree._Element]:
        """A file's records, by id and whether each is a collection."""
        records = self._parsed(path).iter(*RECORD_TAGS)
        return {(e.get("id", "").strip(), e.tag == RECORD_TAGS[1]): e for e in records}

    def save(self, path: Path, element: etree._Element) -> None:
        """Writes the file that an element from `elements` is part of."""
        self._transaction.write(path, write.tree_xml(element.getroottree().getroot()))

    def faults(self, element: etree._Element) -> list[str]:
        return [fault.message for fault in faults(element, self._schema)]

    def add(self, records: list[NewRecord], ledger: Ledger, shown: str, problems: Problems) -> None:
        """Fills the import's last file, then makes more. No record ever moves."""
        files, folder = ledger.head.files, self._project.objects
        if records and files and self._transaction.exists(last := folder / files[-1]):
            is_full = len(self._transaction.read(last)) > FILE_CHARACTERS
            if not is_full and len(self.elements(last)) + len(records) <= FILE_RECORDS:
                self.append(last, records, shown, problems)
                return
        chunks = list(_chunks(records))
        names = (f"{ledger.name}/{number:03}.xml" for number in range(len(files) + 1, 10**6))
        for chunk in chunks:
            name = f"{ledger.name}.xml" if len(chunks) == 1 and not files else next(names)
            while self._transaction.exists(folder / name):
                name = next(names)
            files.append(name)
            self.append(folder / name, chunk, shown, problems)

    def append(self, path: Path, records: list[NewRecord], shown: str, problems: Problems) -> None:
        data = write.file_xml(xml for xml, _ in records)
        if any(_MAY_BE_INVALID.search(xml) or " xmlns=" in xml for xml, _ in records):
            for element, (_, line) in zip(parse_xml(data, shown), records, strict=True):
                for fault in self.faults(element):
                    problems.error(shown, line, f"in “{element.get('id')}”, {fault}")
        if not self._transaction.exists(path):
            self._transaction.write(path, data)
            return
        root, fresh = self._parsed(path), parse_xml(data, shown)
        if root.tag != fresh.tag:
            message = "has no Exhibition root, so nothing can be added to it. Rename the file."
            raise InputError.at(self._project.shown(path), None, message)
        for element in list(fresh):
            write.insert(root, element)
        self.save(path, root)

    def _parsed(self, path: Path) -> etree._Element:
        return parse_xml(self._transaction.read(path), self._project.shown(path))


def _chunks(records: Iterable[NewRecord]) -> Iterator[list[NewRecord]]:
    chunk: list[NewRecord] = []
    size = 0
    for record in records:
        if chunk and (len(chunk) == FILE_RECORDS or size + len(record[0]) > FILE_CHARACTERS):
            yield chunk
            chunk, size = [], 0
        chunk.append(record)
        size += len(record[0])
    if chunk:
        yield chunk
