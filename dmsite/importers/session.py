"""One run of the importer: what its sources share."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from dmsite.importers.mapping import Layout
from dmsite.importers.pictures import Shelf
from dmsite.importers.storing.catalogue import Catalogue
from dmsite.importers.storing.ledger import ledger_names
from dmsite.importers.storing.transaction import Transaction
from dmsite.media.finder import loose
from dmsite.problems import Problems
from dmsite.project import Project
from dmsite.settings import load_settings


@dataclass(frozen=True)
class Options:
    media: Path | None = None
    mapping: Path | None = None
    collection: str = ""
    id: str | None = None
    layout: Layout = field(default_factory=Layout)
    overwrite: bool = False
    dry_run: bool = False


class Session:
    def __init__(self, project: Project, options: Options, problems: Problems) -> None:
        self.project, self.options, self.problems = project, options, problems
        if options.media and not options.media.is_dir():
            problems.error(str(options.media), None, "there is no such folder. Check --media.")
        self.transaction = Transaction(project)
        self.language = load_settings(project, Problems()).site_language
        self.used: set[Path] = set()  # The real paths of the media that records name.
        self._names: set[str] = set()

    @cached_property
    def given(self) -> Shelf | None:
        """The files of --media."""
        return self.shelf(self.options.media) if self.options.media else None

    def report_unused(self) -> None:
        given = self.given
        for name in given.names if given else ():
            if given and (path := given.folder / name).resolve() not in self.used:
                message = "belongs to no object, and was not copied. Name it after an object's"
                message += " number, or give its name in a column."
                self.problems.note(str(path), None, message)

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.transaction, self.language)

    def shelf(self, folder: Path) -> Shelf:
        """The files below a folder, without the site's own copies should the project be in it."""
        return Shelf(folder, {self.project.site, self.project.media})

    def name_for(self, wanted: str) -> str:
        """A name for an import's files that Windows allows, and no other source of this run has."""
        name = re.sub(r"[\W_]+", "-", loose(wanted)).strip("-")[:50] or "import"
        name += "-table" * bool(re.fullmatch(r"con|prn|aux|nul|com\d|lpt\d", name))
        numbered = (f"{name}-{number}" for number in range(2, 10**6))
        return (
            name if name not in self._names else next(n for n in numbered if n not in self._names)
        )

    def reserve(self, name: str) -> None:
        self._names.add(name)

    def other_imports(self) -> list[str]:
        return [name for name in ledger_names(self.transaction) if name not in self._names]
