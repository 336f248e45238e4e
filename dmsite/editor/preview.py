"""A small site in memory, planned and drawn by the builder's own parts, of a few records."""

import secrets
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

import msgspec
from msgspec import structs

from dmsite.builder.choice import choose_editions
from dmsite.builder.options import Options
from dmsite.builder.plan import plan_site
from dmsite.builder.store import digest, encode
from dmsite.builder.survey import logo_request
from dmsite.catalogue.schema import Labels
from dmsite.crosswalks import load_crosswalk
from dmsite.dates import DateReader
from dmsite.editions.gate import Gate
from dmsite.editions.holdings import Holdings, batch_of
from dmsite.editions.publication import museum_periods
from dmsite.editor.pictures import LARGE, Pictures, fitted, small_copy, source_of
from dmsite.jobs import Job, Task
from dmsite.media.finder import is_remote
from dmsite.media.formats import FORMATS
from dmsite.media.remote import remote_asset
from dmsite.model.assets import Asset, MediaRequest, Picture
from dmsite.model.records import Record
from dmsite.model.writings import Writing, Writings
from dmsite.problems import Problems
from dmsite.project import Project, today
from dmsite.render.draft import Draft
from dmsite.render.pages import PageJob
from dmsite.render.statics import Files

T = TypeVar("T")
_KEPT = 24


@dataclass(frozen=True)
class Subject:
    records: Sequence[Record]
    edition: str
    labels: Labels
    theme: str | None = None
    writing: Writing | None = None
    dropped: Path | None = None  # A folder of pictures that are not imported yet.


class _Store(dict[str, bytes]):
    def put(self, value: object) -> str:
        data = encode(value)
        self[key := digest(data)] = data
        return key

    def get(self, key: str, kind: type[T]) -> T:  # type: ignore[override]
        return msgspec.msgpack.decode(self[key], type=kind)


@dataclass
class _Site:
    """Its own workbench. A page is drawn when it is first asked for."""

    project: Project
    store: _Store = field(default_factory=_Store)
    problems: Problems = field(default_factory=Problems)
    files: dict[str, bytes | Path] = field(default_factory=dict)
    pictures: dict[str, Path] = field(default_factory=dict)
    waiting: list[Job] = field(default_factory=list)

    def write(self, path: str, data: str | bytes | Iterable[bytes]) -> None:
        data = data.encode() if isinstance(data, str) else data
        self.files[path] = data if isinstance(data, bytes) else b"".join(data)

    def copy(self, path: str, source: Path) -> None:
        self.files[path] = source

    def compute(self, tasks: Sequence[Task], _doing: str) -> list[str]:
        return [self.store.put(task.run(self)) for task in tasks]

    def draw(self, path: str) -> None:
        """Other files than pages do not tell their paths, so all such jobs are run."""
        for job in list(self.waiting):
            is_page = isinstance(job, PageJob) and path in job.paths()
            if path not in self.files and (is_page or not path.endswith(".html")):
                self.waiting.remove(job)
                job.run(self)

    def asset(self, path: Path, request: MediaRequest) -> Asset | None:
        if isinstance(source := source_of(path), str):
            return None
        (kind, mime), stem, picture = FORMATS[source.format], f"media/{source.sha256[:16]}", None
        if any(source.size):
            width, height = fitted(source.size, LARGE)
            picture = Picture(width, height, ((width, f"{stem}.webp"),))
            self.pictures[f"{stem}.webp"] = path
        if kind == "picture" or (request.terms and not request.terms.copy_allowed):
            return Asset(kind, picture, "", mime)
        self.copy(f"{stem}.{source.format}", path)
        return Asset(kind, picture, f"{stem}.{source.format}", mime)


class Previews:
    def __init__(self, project: Project, pictures: Pictures) -> None:
        self._project, self._pictures = project, pictures
        self._sites: dict[str, _Site] = {}
        # Compiled templates are kept by the thread, so one thread draws them all.
        self._drawer = ThreadPoolExecutor(1)

    def make(self, subject: Subject, path: str) -> str:
        """The address of one of its pages, from the viewer's."""
        return self._drawer.submit(self._make, subject, path).result()

    def read(self, name: str, path: str) -> bytes | Path | None:
        if not (site := self._sites.get(name)):
            return None
        if path in site.pictures:
            return small_copy(site.pictures[path], LARGE)
        if path not in site.files:
            self._drawer.submit(site.draw, path).result()
        return site.files.get(path)

    def close(self) -> None:
        self._drawer.shutdown(wait=False, cancel_futures=True)

    def _make(self, subject: Subject, path: str) -> str:
        site = _Site(self._project)
        options = Options(theme=subject.theme, edition=subject.edition)
        choice = choose_editions(self._project, options, site.problems)
        if not all(choice.themes.values()):
            site.problems.raise_errors()
        edition = structs.replace(choice.editions[0], only_written=False)
        dates = DateReader(museum_periods(self._project, site.problems))
        gate = Gate(edition, subject.labels, dates, today())
        views = [(r.is_collection, view) for r in subject.records if (view := gate.view(r))]
        objects = [view for is_collection, view in views if not is_collection]
        batches = [batch_of(objects, site.store.put(objects))] if objects else []
        holdings = Holdings(batches, [view for is_collection, view in views if is_collection])
        writings = [subject.writing] if subject.writing else []
        named = {name: MediaRequest(name) for each in writings for name in each.named("file")}
        requests = [medium.request for view in objects for medium in view.media]
        assets = self._assets(site, [*requests, *named.values(), logo_request(edition)], subject)
        holdings.add_pictures(assets)
        draft = Draft(
            project=self._project,
            settings=structs.replace(choice.settings, base_url=None),
            edition=edition,
            holdings=holdings,
            assets=assets,
            crosswalk=load_crosswalk(self._project, holdings, site.problems, edition, ""),
            store=site.store,
            problems=site.problems,
            today=today(),
            compute=site.compute,
            writings=Writings({edition.name: writings}, named),
        )
        for job in plan_site([draft], choice.themes).jobs:
            if isinstance(job, Files):
                job.run(site)
            else:
                site.waiting.append(job)
        site.draw(path)
        self._sites[name := secrets.token_hex(8)] = site
        for old in list(self._sites)[:-_KEPT]:
            del self._sites[old]
        return f"preview/{name}/{path if path in site.files else 'index.html'}"

    def _assets(
        self, site: _Site, requests: list[MediaRequest], subject: Subject
    ) -> dict[MediaRequest, Asset]:
        assets, finders = {}, self._pictures.finders(subject.dropped)
        for request in requests:
            if is_remote(request.src):
                may_copy = not request.terms or request.terms.copy_allowed
                assets[request] = remote_asset(request.src, may_copy)
            elif (path := self._pictures.find(request.src, finders)) and (
                asset := site.asset(path, request)
            ):
                assets[request] = asset
        return assets
