"""The first pass: workers validate the catalogue and keep each edition's views of it."""

import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

from msgspec import Struct, structs

from dmsite.builder.store import digest
from dmsite.catalogue.read import read_records
from dmsite.catalogue.references import Outline, outline, unread_outlines
from dmsite.catalogue.schema import MuseumSchema
from dmsite.dates import DateReader, Period
from dmsite.editions.gate import Gate
from dmsite.editions.holdings import Batch, batch_of
from dmsite.editions.rights import closed_files, turning_days
from dmsite.editions.views import View
from dmsite.files import read_bytes
from dmsite.jobs import Store, Task, Workbench
from dmsite.media import Seal, Use, seals_of
from dmsite.model.assets import MediaRequest
from dmsite.model.records import Record
from dmsite.problems import InputError, Problems
from dmsite.project import Project
from dmsite.settings import Edition

BATCH_SIZE = 500
_BYTES_A_TASK = 400_000


class Share(Struct, gc=False):
    """What one edition takes from some files."""

    batches: list[Batch] = []
    collections: list[View] = []
    unwritten: list[str] = []  # Public objects with no text for its first priority.


class Reading(Struct, gc=False):
    outlines: list[Outline] = []
    shares: list[Share] = []  # One for each edition asked for.
    uses: list[tuple[MediaRequest, Use]] = []
    closed_files: list[str] = []
    seals: list[Seal] = []
    turning_days: list[date] = []


class ReadFiles(Task, frozen=True):
    files: list[tuple[str, str]]  # Each as problems name it, with its hash.
    editions: list[Edition]
    schema: str
    periods: tuple[Period, ...]
    today: date | None  # None where no record has a distribution period.

    def run(self, bench: Workbench) -> Reading:
        schema, dates = _schema(bench.project, self.schema), _date_reader(self.periods)
        reading = Reading()
        takers = [
            _Taker(Gate(edition, schema.labels, dates, self.today or date.min), bench.store)
            for edition in self.editions
        ]
        uses: dict[MediaRequest, Use] = {}
        for record in self._records(bench, schema, reading):
            reading.outlines.append(outline(record))
            if record.resources:
                reading.closed_files += closed_files(record, self.today or date.min)
                reading.seals += seals_of(record)
                reading.turning_days += sorted(turning_days(record))
            for taker in takers:
                view = taker.take(record)
                for medium in view.media if view else ():
                    for request in (medium.request, *(file for _, file in medium.tracks)):
                        uses.setdefault(request, Use(record.id, record.file, medium.line))
        reading.shares = [taker.finish() for taker in takers]
        reading.uses = list(uses.items())
        return reading

    def _records(
        self, bench: Workbench, schema: MuseumSchema, reading: Reading
    ) -> Iterator[Record]:
        language = self.editions[0].site_language
        for shown, expected in self.files:
            data = read_bytes(bench.project.root / shown, shown)
            if digest(data) != expected:
                raise InputError.at(shown, None, "changed while it was being read. Build again.")
            problems = Problems()
            read: set[str] = set()
            for record in read_records(data, shown, schema, language, problems):
                read.add(record.id)
                yield record
            bench.problems.extend(problems)
            if problems.failed():
                reading.outlines += unread_outlines(data, shown, read)


@dataclass
class _Taker:
    """Gathers one edition's share."""

    gate: Gate
    store: Store
    share: Share = field(default_factory=Share)
    waiting: list[View] = field(default_factory=list)

    def take(self, record: Record) -> View | None:
        gate = self.gate
        view = gate.view(record)
        if record.is_collection:
            self.share.collections += [view] if view else []
            return view
        edition = gate.edition
        if edition.priorities[0] and record.public:
            is_written = bool(view) if edition.only_written else gate.is_written_for(record)
            if not is_written:
                self.share.unwritten.append(record.id)
        if view:
            self.waiting.append(view)
            if len(self.waiting) == BATCH_SIZE:
                self.finish()
        return view

    def finish(self) -> Share:
        if self.waiting:
            self.share.batches.append(batch_of(self.waiting, self.store.put(self.waiting)))
            self.waiting = []
        return self.share


def reading_tasks(
    project: Project,
    editions: Sequence[Edition],
    periods: tuple[Period, ...],
    today: date,
    problems: Problems,
) -> Iterator[ReadFiles]:
    """Small files are read together. Each ends its group by a lot that depends on it alone, so
    that adding or editing a file leaves the other groups as they were."""
    schema = digest(*MuseumSchema(project).sources)
    audiences = [_audience(edition) for edition in editions]
    group: list[tuple[str, str]] = []
    dated = False
    paths = project.files(project.objects, ".xml", problems)
    for path in paths:
        shown = project.shown(path)
        try:
            data = read_bytes(path, shown)
        except InputError as error:
            problems.extend(error.problems)
            continue
        group.append((shown, digest(data)))
        dated = dated or b"Period" in data or b"\0" in data[:8]  # UTF-16 hides the word.
        if zlib.crc32(shown.encode()) / 2**32 < len(data) / _BYTES_A_TASK:
            yield ReadFiles(group, audiences, schema, periods, today if dated else None)
            group, dated = [], False
    if group:
        yield ReadFiles(group, audiences, schema, periods, today if dated else None)


def _audience(edition: Edition) -> Edition:
    """The edition without what the gate ignores, so that a new theme or title reads nothing."""
    gated = ("language", "site_language", "priorities", "only_written")
    blanks = {name: "" for name in edition.__struct_fields__ if name not in gated}
    return structs.replace(edition, **blanks | {"navigation": None, "links": ()})


@lru_cache(maxsize=1)
def _schema(project: Project, _version: str) -> MuseumSchema:
    return MuseumSchema(project)


_date_reader = lru_cache(maxsize=1)(DateReader)
