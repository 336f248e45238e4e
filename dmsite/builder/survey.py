"""Joins the workers' readings into what each edition holds, and checks them as a whole."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

from dmsite.bibliography.library import load_library
from dmsite.builder.choice import Choice
from dmsite.builder.reading import Reading, reading_tasks
from dmsite.builder.results import EditionSummary, Gap
from dmsite.catalogue.references import Outline, check_references
from dmsite.editions.holdings import Holdings
from dmsite.editions.publication import museum_periods
from dmsite.editions.rights import next_turn
from dmsite.jobs import Store, Task
from dmsite.media import Use, check_seals
from dmsite.model.assets import MediaRequest
from dmsite.model.writings import Writings
from dmsite.problems import Problems, nearest
from dmsite.project import SETTINGS_FILE, Project
from dmsite.settings import Edition
from dmsite.settings.load import setting_line
from dmsite.stories.gathering import check_writings, choose_writings, read_writings

Compute = Callable[[Sequence[Task], str], list[str]]


@dataclass(frozen=True)
class Held:
    edition: Edition
    holdings: Holdings
    unwritten: list[str]

    @property
    def published(self) -> bool:
        return bool(self.holdings.cards) or not self.edition.only_written

    def summary(self) -> EditionSummary:
        edition, holdings = self.edition, self.holdings
        counts = len(holdings), len(holdings.collections)
        described = edition.name, edition.folder, edition.language, edition.theme
        return EditionSummary(*described, *counts, self.published)


@dataclass(frozen=True)
class Survey:
    held: list[Held]
    uses: dict[MediaRequest, Use]
    rebuild_on: date | None
    writings: Writings


def survey(
    project: Project,
    choice: Choice,
    today: date,
    compute: Compute,
    store: Store,
    problems: Problems,
) -> Survey:
    periods = museum_periods(project, problems)
    tasks = list(reading_tasks(project, choice.editions, periods, today, problems))
    readings = [store.get(key, Reading) for key in compute(tasks, "Reading the catalogue")]
    outlines = [outline for reading in readings for outline in reading.outlines]
    citable = load_library(project, problems).keys
    check_references(outlines, citable, problems)
    written = read_writings(project, choice.settings, compute, store, problems)
    written = check_writings(written, outlines, citable, problems)
    check_seals(project, [seal for reading in readings for seal in reading.seals], problems)
    uses: dict[MediaRequest, Use] = {}
    for reading in reversed(readings):  # So that a problem names a file's first use.
        uses.update(reading.uses)
    held = []
    for position, edition in enumerate(choice.editions):
        shares = [reading.shares[position] for reading in readings]
        holdings = Holdings(
            (batch for share in shares for batch in share.batches),
            (view for share in shares for view in share.collections),
        )
        held.append(Held(edition, holdings, [id for share in shares for id in share.unwritten]))
        _check_edition(project, held[-1], outlines, problems)
        if edition.logo:
            line = setting_line(project, edition.name, "logo")
            uses.setdefault(logo_request(edition), Use("logo", SETTINGS_FILE, line or 0))
    days = (day for reading in readings for day in reading.turning_days)
    closed = (src for reading in readings for src in reading.closed_files)
    published = (one.edition for one in held if one.published)
    writings = choose_writings(written, published, uses, closed, problems)
    return Survey(held, uses, next_turn(days, today), writings)


def logo_request(edition: Edition) -> MediaRequest:
    return MediaRequest(edition.logo, marked=False)


def _check_edition(
    project: Project, held: Held, outlines: list[Outline], problems: Problems
) -> None:
    edition = held.edition
    if not held.published:
        whom = "children's text" if edition.for_children else "text for its audience"
        cause = (
            f"no object has {whom} in its language ({edition.language}) yet. Write some, as in "
            f'<Title priority="{edition.priorities[0]}">, or set objects = "all" for the edition.'
        )
        line = setting_line(project, edition.name, "priorities")
        if edition.folder:
            problems.note(SETTINGS_FILE, line, f"the edition “{edition.name}” is left out: {cause}")
        else:
            problems.error(SETTINGS_FILE, line, f"the edition “{edition.name}” is empty: {cause}")
    if edition.featured and edition.featured not in held.holdings.number:
        ids = [outline.id for outline in outlines if not outline.is_collection]
        if edition.featured not in ids:
            match = nearest(edition.featured, ids)
            remedy = f"Did you mean “{match}”?" if match else "Give an object's id, or remove it."
            message = f"featured names the object “{edition.featured}”, which does not exist."
            line = setting_line(project, edition.name, "featured")
            problems.warning(SETTINGS_FILE, line, f"{message} {remedy}")


def gaps_of(held: Sequence[Held]) -> list[Gap]:
    """What the curator could still add. Editions share pictures, so the first speaks for all."""
    gaps = []
    for one in held:
        lacking = "children's text" if one.edition.for_children else "text"
        gaps.append(Gap(one.edition.name, lacking, tuple(one.unwritten)))
    name, entries = held[0].edition.name, held[0].holdings.entries
    pictured = [entry for entry in entries if entry.card.picture]
    undescribed = (e.card.id for e in pictured if not all(alt for _, alt in e.media))
    gaps.append(Gap(name, "alt text", tuple(undescribed)))
    gaps.append(Gap(name, "picture", tuple(e.card.id for e in entries if not e.card.picture)))
    return [gap for gap in gaps if gap.ids]
