"""Bibliographies: BibTeX, BibTeXML, RIS and EndNote XML."""

from pathlib import Path

from dmsite.bibliography import bibtex, bibtexml, endnote, ris
from dmsite.bibliography.formats import NAMES, recognise
from dmsite.bibliography.merging import Merge
from dmsite.bibliography.model import Entry
from dmsite.bibliography.shelf import Shelf, folder_of
from dmsite.catalogue.safe_xml import parse_xml
from dmsite.files import read_bytes
from dmsite.importers.batch import Outcome
from dmsite.importers.session import Session
from dmsite.importers.tables.decoding import decode
from dmsite.problems import Problems


def import_references(session: Session, path: Path) -> Outcome:
    project, transaction, problems = session.project, session.transaction, Problems()
    shown, folder = str(path), folder_of(project)
    data = read_bytes(path, shown)
    format = recognise(data) or "bibtex"
    encoding = session.options.layout.encoding
    entries = read_entries(data, format, shown, problems, session.language, encoding)
    stored = transaction.files(folder, ".xml", problems)
    shelf = Shelf(project, {file: transaction.read(file) for file in stored}, problems)
    problems.raise_errors()
    if not entries:
        problems.warning(shown, None, "holds no entries. Export the references again.")
    merge = Merge(shelf, folder / f"{session.name_for(path.stem)}.xml", problems)
    merge.take(entries)
    for file, contents in shelf.changed_files().items():
        transaction.write(file, contents)
    session.problems.extend(problems)
    lists = {
        f"{NAMES[format]}, stored in": merge.files,
        "Private, and never published:": merge.private,
        "Kept, though the file lacks them:": merge.kept,
    }
    outcome = Outcome(shown, "reference", ("entry", "entries"), rows=len(entries))
    outcome.notes = [
        f"{what} {', '.join(sorted(names))}." for what, names in lists.items() if names
    ]
    outcome.added, outcome.changed, outcome.unchanged = merge.added, merge.changed, merge.unchanged
    if merge.repeats:
        outcome.skipped["repeated exactly"] = merge.repeats
    return outcome


def read_entries(
    data: bytes, format: str, shown: str, problems: Problems, language: str, encoding: str = ""
) -> list[Entry]:
    if format == "bibtexml":
        return bibtexml.read(bibtexml.parse(data, shown), shown, problems)
    if format == "endnote":
        return endnote.read(parse_xml(data, shown), shown)
    read = bibtex.read if format == "bibtex" else ris.read
    return read(decode(data, shown, language, encoding, problems), shown, problems)
