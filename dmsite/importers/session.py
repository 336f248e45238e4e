"""One run of the importer: what its sources share, and the steps that all of them end with."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from dmsite.importers.batch import BY_NUMBER, BY_OPTION, WHOLE_SOURCE, Batch, Incoming, Outcome
from dmsite.importers.cells import hidden_field
from dmsite.importers.collections import Collections
from dmsite.importers.mapping import Layout
from dmsite.importers.pictures import Shelf
from dmsite.importers.storing.assign import assign_ids
from dmsite.importers.storing.catalogue import Catalogue
from dmsite.importers.storing.ledger import Ledger, ledger_names
from dmsite.importers.storing.media import Media
from dmsite.importers.storing.transaction import Transaction
from dmsite.importers.storing.update import Update
from dmsite.importers.text import language_of, tidy
from dmsite.media.finder import is_remote, loose
from dmsite.model.records import Resource, Value
from dmsite.model.text import escape_ruby
from dmsite.problems import Problems
from dmsite.project import Project
from dmsite.settings import load_settings
from dmsite.words import Words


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
        self.transaction = Transaction(project)
        self.language = load_settings(project, Problems()).site_language
        self._names: set[str] = set()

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


class Intake:
    """One source on its way in."""

    def __init__(
        self, session: Session, name: str, source: Path, given: Shelf | None = None
    ) -> None:
        self._session, self._problems = session, session.problems
        session.reserve(name)
        self.ledger = Ledger(session.transaction, name)
        if not given and session.options.media:
            given = session.shelf(session.options.media)
        self.media = Media(session.transaction, self.ledger, given, source.parent)
        self.collections = Collections(session.catalogue.collections)

    def finish(self, batch: Batch, outcome: Outcome, has_numbers: bool = True) -> Outcome:
        session = self._session
        self._add_pictures_by_number(batch)
        assign_ids(batch, self.ledger, self._problems, has_numbers)
        self._add_titles(batch)
        self._add_to_collection(batch)
        self._drop_loose_links(batch)
        batch.collections = self.collections.missing
        update = Update(
            session.transaction, session.catalogue, self.ledger, batch, outcome, self._problems
        )
        update.run(session.language, session.options.overwrite)
        self._report_media(batch, outcome)
        del session.catalogue  # The next source must see this one's records.
        return outcome

    def _add_pictures_by_number(self, batch: Batch) -> None:
        batch.origins.add(BY_NUMBER)
        objects = [each for each in batch.objects if each.id and not each.is_collection]
        numbers = {each.id.removeprefix(batch.id_prefix) for each in objects}
        found = self.media.by_number(numbers)
        named = (
            {resource.src for each in objects for _, resource in each.resources} if found else ()
        )
        for each in objects:
            srcs = found.get(each.id.removeprefix(batch.id_prefix), ())
            more = [(BY_NUMBER, Resource(src)) for src in srcs if src not in named]
            if not more or each.xml:
                continue
            own = [
                p
                for p in each.resources
                if not is_remote(p[1].src) and p[1].src not in self.media.missing
            ]
            if not own:  # The museum's own file stands for a web address or a file that is missing.
                for origin, picture in each.resources[:1]:
                    each.values.append(
                        (
                            origin,
                            hidden_field(
                                origin.strip(), picture.src, batch.language, picture.public
                            ),
                        )
                    )
                    more[0] = (
                        BY_NUMBER,
                        Resource(more[0][1].src, public=picture.public, values=picture.values),
                    )
                each.resources = more + each.resources[1:]
            else:
                each.resources += more

    def _add_titles(self, batch: Batch) -> None:
        words, held = Words(batch.language), self._session.catalogue.objects
        for each in batch.objects:
            titles = (v for _, v in each.values if v.element == "Title" and not v.priority)
            if any(titles) or each.is_collection or (each.id in held and not batch.title_origin):
                continue
            text = words("untitled", id=escape_ruby(each.id))
            title = Value("Title", text, language_of(text, batch.language))
            each.values.insert(0, (batch.title_origin or "\nstand-in", title))
            message = f"“{each.id}” has no title, and is called “{text}” until it is given one."
            self._problems.warning(batch.shown, each.line, message, "no title")

    def _add_to_collection(self, batch: Batch) -> None:
        if title := " ".join(tidy(self._session.options.collection).split()):
            language = language_of(title, batch.language)
            membership = Value("InCollection", "", language, attributes={"ref": title})
            membership = self.collections.named(membership)
            batch.origins.add(BY_OPTION)
            for each in batch.objects:
                if not each.is_collection and (BY_OPTION, membership) not in each.values:
                    each.values.append((BY_OPTION, membership))
        else:
            batch.absent.add(BY_OPTION)

    def _drop_loose_links(self, batch: Batch) -> None:
        """A link to an object that is nowhere would stop the build, so it stays as words."""
        ids = {each.id for each in batch.objects} | self._session.catalogue.objects.keys()
        for each in batch.objects if WHOLE_SOURCE not in batch.origins else ():
            for n, (origin, value) in enumerate(each.values):
                if value.element == "Related":
                    ref = value.get("ref")
                    if batch.id_prefix and batch.id_prefix + ref in ids:
                        link = {"ref": batch.id_prefix + ref}
                        each.values[n] = (
                            origin,
                            Value("Related", "", "", public=value.public, attributes=link),
                        )
                    elif ref not in ids:
                        words = Value("Field", ref, batch.language, origin, public=value.public)
                        each.values[n] = origin, words

    def _report_media(self, batch: Batch, outcome: Outcome) -> None:
        outcome.files = self.media.copied
        self._problems.extend(self.media.problems)
        for each in batch.objects if self.media.missing else ():
            for src in (r.src for _, r in each.resources if r.src in self.media.missing):
                message = (
                    f"the file “{src}” of “{each.id}” was not found. Name its folder with --media."
                )
                self._problems.warning(batch.shown, each.line, message, "file not found")
        if self.media.given and (unused := self.media.unused()):
            some = ", ".join(unused[:3]) + ", ..." * (len(unused) > 3)
            outcome.notes.append(
                f"Files that match no object, and were not copied: {len(unused):,} ({some})."
            )
