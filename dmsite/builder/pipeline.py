"""One run of the stages, for a build or for a check."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from dmsite.builder import output
from dmsite.builder.bench import Outcome, Places, Stamp
from dmsite.builder.cache import name_for
from dmsite.builder.choice import Choice, choose_editions
from dmsite.builder.ledger import Ledger
from dmsite.builder.options import Options
from dmsite.builder.plan import Plan, plan_site
from dmsite.builder.results import BuildResult, CheckResult
from dmsite.builder.store import FileStore
from dmsite.builder.survey import Held, Survey, gaps_of, survey
from dmsite.builder.workers import Progress, Workers
from dmsite.crosswalks import load_crosswalk
from dmsite.jobs import Task
from dmsite.media import Prepared, cluster_runner, prepare
from dmsite.model.writings import Writings
from dmsite.problems import Problems
from dmsite.project import SETTINGS_FILE, Project
from dmsite.render.draft import Draft


@dataclass
class Pipeline:
    project: Project
    options: Options
    cache: Path
    today: date
    workers: Workers
    progress: Progress
    problems: Problems

    def __post_init__(self) -> None:
        self.places = Places(self.project, self.cache / "store")
        self.store = FileStore(self.places.store)
        self.tasks = Ledger(self.cache / "tasks", self.workers, self.problems)

    def check(self, strict: bool) -> CheckResult:
        found, plan = self._plan(encode=False)
        if plan.has_own_templates and not self.problems.failed():
            trial = Ledger(self.cache / "trial", self.workers, self.problems)
            trial.run(plan.jobs, self.places, "Trying the templates")
            trial.save()
        self._tidy()
        summaries = tuple(held.summary() for held in found.held)
        gaps = tuple(gaps_of(found.held))
        is_ok = not self.problems.failed(strict)
        return CheckResult(is_ok, tuple(self.problems), summaries, gaps, found.rebuild_on)

    def build(
        self, site: Path, present: dict[str, Stamp], strict: bool, scheduler: str | None
    ) -> tuple[BuildResult, dict[str, Stamp]]:
        """The result, and the site's files as they now are."""
        found, plan = self._plan(encode=True, scheduler=scheduler)
        self._tidy()
        self.problems.raise_errors(strict)

        def is_in_place(outcome: Outcome) -> bool:
            return outcome.files.items() <= present.items()

        jobs = Ledger(self.cache / f"jobs-{name_for(site)}", self.workers, self.problems)
        with output.staging_for(site, self.cache) as staging:
            # What lies behind a link is not the site's, and goes when the link is removed.
            has_links = any(size == output.LINK for size, _ in present.values())
            places = replace(self.places, site=None if has_links else site, staging=staging)
            outcomes = jobs.run(plan.jobs, places, "Writing the site", is_in_place)
            self.problems.raise_errors(strict)
            files = {path: stamp for outcome in outcomes for path, stamp in outcome.files.items()}
            jobs.save()
            removed = output.commit(site, staging, present, files)
        summaries = tuple(held.summary() for held in found.held)
        counts = len(files), sum(size for size, _ in files.values()), jobs.staged, removed
        return BuildResult(site, tuple(self.problems), summaries, found.rebuild_on, *counts), files

    def _plan(self, encode: bool, scheduler: str | None = None) -> tuple[Survey, Plan]:
        choice = choose_editions(self.project, self.options, self.problems)
        found = survey(self.project, choice, self.today, self._compute, self.store, self.problems)
        # After an error nothing is published, so no picture is worth encoding.
        media = self._media(choice, found, encode and not self.problems.failed(), scheduler)
        published = [held for held in found.held if held.published or not held.edition.folder]
        drafts = [self._draft(choice, held, media, found.writings) for held in published]
        plan = plan_site(drafts, choice.themes)
        return found, replace(plan, jobs=plan.jobs + (list(media.jobs) if encode else []))

    def _media(
        self, choice: Choice, found: Survey, encode: bool, scheduler: str | None
    ) -> Prepared:
        project, settings = self.project, choice.settings
        with (
            cluster_runner(scheduler, shared=project.root / SETTINGS_FILE, progress=self.progress)
            if scheduler and encode
            else nullcontext(self.workers)
        ) as runner:
            base_url = settings.base_url or ""
            return prepare(
                project, settings.media, found.uses, runner, self.problems, encode, base_url
            )

    def _draft(self, choice: Choice, held: Held, media: Prepared, writings: Writings) -> Draft:
        edition, holdings, settings = held.edition, held.holdings, choice.settings
        holdings.add_pictures(media.assets)
        base_url = settings.base_url or ""
        return Draft(
            project=self.project,
            settings=settings,
            edition=edition,
            holdings=holdings,
            assets=media.assets,
            crosswalk=load_crosswalk(self.project, holdings, self.problems, edition, base_url),
            store=self.store,
            problems=self.problems,
            today=self.today,
            compute=self._compute,
            writings=writings,
        )

    def _compute(self, tasks: Sequence[Task], doing: str) -> list[str]:
        return [outcome.stored[-1] for outcome in self.tasks.run(tasks, self.places, doing)]

    def _tidy(self) -> None:
        """Remembers this run's tasks, and forgets whatever it did not use."""
        self.tasks.save()
        stored = (key for outcome in self.tasks.present.values() for key in outcome.stored)
        self.store.keep_only({*stored, *self.store.added})
