"""The steps that every source ends with: pictures, ids, titles and links, then the merge."""

from collections.abc import Container
from functools import cached_property
from pathlib import Path

from msgspec.structs import replace

from dmsite.bibliography.shelf import Shelf as References
from dmsite.bibliography.shelf import folder_of
from dmsite.importers.batch import BY_NUMBER, BY_OPTION, Batch, Incoming, Outcome
from dmsite.importers.cells import hidden_field
from dmsite.importers.collections import Collections
from dmsite.importers.pictures import Shelf
from dmsite.importers.session import Session
from dmsite.importers.storing.assign import assign_ids
from dmsite.importers.storing.ledger import Ledger
from dmsite.importers.storing.media import Media
from dmsite.importers.storing.update import Update
from dmsite.importers.text import language_of, tidy
from dmsite.media.finder import is_remote
from dmsite.model.records import Resource, Value
from dmsite.model.text import escape_ruby
from dmsite.problems import Problems
from dmsite.words import Words


class Intake:
    """One source on its way in. `own` is a folder of pictures that comes with it."""

    def __init__(self, session: Session, name: str, source: Path, own: Shelf | None = None) -> None:
        self._session, self._problems = session, session.problems
        session.reserve(name)
        self.ledger = Ledger(session.transaction, name)
        self.media = Media(session.transaction, self.ledger, own or session.given, source.parent)
        self.collections = Collections(session.catalogue.collections, session.language)

    def finish(self, batch: Batch, outcome: Outcome, has_numbers: bool = True) -> Outcome:
        session = self._session
        self._add_pictures_by_number(batch)
        assign_ids(batch, self.ledger, self._problems, has_numbers)
        self._add_titles(batch)
        self._add_to_collection(batch)
        self._check_links(batch)
        batch.collections = self.collections.missing
        shared = (session.transaction, session.catalogue, self.ledger)
        Update(*shared, batch, outcome, self._problems).run(
            session.language, session.options.overwrite
        )
        self._report_media(batch, outcome)
        del session.catalogue  # The next source must see this one's records.
        return outcome

    def _add_pictures_by_number(self, batch: Batch) -> None:
        batch.origins.add(BY_NUMBER)
        objects = [each for each in batch.objects if each.id and not each.is_collection]
        found = self.media.by_number({each.id.removeprefix(batch.id_prefix) for each in objects})
        named = {resource.src for each in objects for _, resource in each.resources if found}
        for each in objects:
            srcs = found.get(each.id.removeprefix(batch.id_prefix), ())
            if more := [Resource(src) for src in srcs if src not in named]:
                self._add_pictures(each, more, batch.language)

    def _add_pictures(self, each: Incoming, more: list[Resource], language: str) -> None:
        """The museum's own file takes the place of a web address, or of a file that is missing."""
        srcs = [resource.src for _, resource in each.resources]
        if (
            srcs
            and each.element is None
            and all(is_remote(s) or s in self.media.missing for s in srcs)
        ):
            origin, first = each.resources.pop(0)
            each.values.append(
                (origin, hidden_field(origin.strip(), first.src, language, first.public))
            )
            more[0] = replace(first, src=more[0].src)
            each.resources[:0] = [(BY_NUMBER, resource) for resource in more]
        else:
            each.resources += [(BY_NUMBER, resource) for resource in more]

    def _add_titles(self, batch: Batch) -> None:
        words, held = Words(batch.language), self._session.catalogue.objects
        for each in batch.objects:
            titles = (v for _, v in each.values if v.element == "Title" and not v.priority)
            if (
                any(titles)
                or each.element is not None
                or (each.id in held and not batch.title_origin)
            ):
                continue
            kinds = [
                v for _, v in each.values if v.element == "Type" and v.public and not v.priority
            ]
            id = escape_ruby(each.id)
            text = f"{kinds[0].text} ({id})" if kinds else words("untitled", id=id)
            title = Value("Title", text, language_of(text, batch.language))
            each.values.insert(0, (batch.title_origin or "\nstand-in", title))
            message = f"“{each.id}” has no title, and is called “{text}” until it is given one."
            self._problems.warning(batch.shown, each.line, message, "no title")

    def _add_to_collection(self, batch: Batch) -> None:
        title = " ".join(tidy(self._session.options.collection).split())
        if not title:
            batch.absent.add(BY_OPTION)
            return
        wanted = Value("InCollection", "", batch.language, attributes={"ref": title})
        membership = self.collections.named(wanted)
        batch.origins.add(BY_OPTION)
        for each in batch.objects:
            refs = (value.get("ref") for _, value in each.values if value.element == "InCollection")
            if not each.is_collection and membership.get("ref") not in refs:
                each.values.append((BY_OPTION, membership))

    def _check_links(self, batch: Batch) -> None:
        """A link to nothing would stop the build. A table's stays as words; XML's is reported."""
        ids = {each.id for each in batch.objects} | self._session.catalogue.objects.keys()
        for each in batch.objects:
            for n, (origin, value) in enumerate(each.values):
                if value.element not in ("Related", "Cites"):
                    continue
                ref = value.get("ref")
                if value.element == "Related" and batch.id_prefix + ref in ids:
                    each.values[n] = (
                        origin,
                        replace(value, attributes={"ref": batch.id_prefix + ref}),
                    )
                elif ref not in (ids if value.element == "Related" else self._citable):
                    message = f"“{each.id}” refers to “{ref}”, which is not in the project."
                    remedy = "Import that too, before you build."
                    if each.element is None:
                        remedy = "It is kept as words until that is imported, and then this again."
                        words = f"{ref} {value.text}".strip()
                        kept = Value(
                            "Field", words, batch.language, value.element, public=value.public
                        )
                        each.values[n] = origin, kept
                    self._problems.warning(batch.shown, each.line, f"{message} {remedy}", remedy)

    @cached_property
    def _citable(self) -> Container[str]:
        project, transaction = self._session.project, self._session.transaction
        paths = transaction.files(folder_of(project), ".xml", Problems())
        return References(project, {p: transaction.read(p) for p in paths}, Problems()).entries

    def _report_media(self, batch: Batch, outcome: Outcome) -> None:
        outcome.files = self.media.copied
        self._problems.extend(self.media.problems)
        self._session.used |= self.media.sources.keys()
        for each in batch.objects if self.media.missing else ():
            for src in (r.src for _, r in each.resources if r.src in self.media.missing):
                message = f"the file “{src}” of “{each.id}” was not found."
                remedy = "Name its folder with --media, or put it in content/media."
                self._problems.warning(batch.shown, each.line, f"{message} {remedy}", remedy)
