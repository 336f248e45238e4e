"""The media stage: from what the editions ask for to assets, and the jobs that publish them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec import structs

from dmsite.files import read_text, toml_line
from dmsite.jobs import Job, Runner
from dmsite.media import packs, sources, watermark
from dmsite.media.captions import data_address
from dmsite.media.finder import Finder, is_remote
from dmsite.media.formats import FORMATS
from dmsite.media.packs import Cut, Order
from dmsite.media.publish import FileJob, MediaJob, PackJob, PictureJob, TilesJob, published_name
from dmsite.media.remote import remote_asset, remote_picture
from dmsite.media.sizes import TILE
from dmsite.media.sources import Known, Source
from dmsite.model.assets import Asset, MediaRequest, Picture
from dmsite.problems import Problems
from dmsite.project import SETTINGS_FILE, Project
from dmsite.settings.media import MediaSettings


class Use(NamedTuple):
    """Where a file is first asked for."""

    record: str
    file: str
    line: int


@dataclass
class Prepared:
    project: Project
    assets: dict[MediaRequest, Asset] = field(default_factory=dict)
    by_stem: dict[str, MediaJob] = field(default_factory=dict)
    mark: watermark.Mark | None = None

    @property
    def jobs(self) -> list[Job]:
        return [self.by_stem[stem] for stem in sorted(self.by_stem)]

    def read(self, path: str) -> bytes | None:
        """The bytes that a build publishes at a path, encoded now if the cache lacks them."""
        if self.mark:
            packs.store_mark(self.project, self.mark)
        stem = "/".join(path.split("/")[:3]).partition("-")[0].partition(".")[0]
        files = self.by_stem[stem].files(self.project) if stem in self.by_stem else ()
        return next((b"".join(chunks) for name, chunks in files if name == path), None)


def prepare(
    project: Project,
    settings: MediaSettings,
    uses: Mapping[MediaRequest, Use],
    runner: Runner,
    problems: Problems,
    encode: bool = True,
    base_url: str = "",
) -> Prepared:
    """A missing or broken file gets a warning and no asset.

    Without `encode` the assets and the warnings are the same, but nothing is written.
    """
    prepared = Prepared(project)
    local = []
    for request in uses:
        if is_remote(request.src) and not request.poster:
            prepared.assets[request] = remote_asset(request.src, _may_copy(request))
        else:
            local.append(request)
    if local or (encode and packs.cache_of(project).exists()):
        stage = _Stage(prepared, settings, runner, problems, encode, base_url)
        stage.run({request: uses[request] for request in local})
    return prepared


def _may_copy(request: MediaRequest) -> bool:
    return request.terms is None or request.terms.copy_allowed


def _local_files(request: MediaRequest) -> Iterator[str]:
    return (src for src in (request.src, request.poster) if src and not is_remote(src))


class _Stage:
    def __init__(
        self,
        prepared: Prepared,
        settings: MediaSettings,
        runner: Runner,
        problems: Problems,
        encode: bool,
        base_url: str,
    ) -> None:
        self.prepared, self.project, self.settings = prepared, prepared.project, settings
        self.runner, self.problems, self.encode, self.base_url = runner, problems, encode, base_url
        self.names: dict[str, str] = {}  # From a src to the name of its file.
        self.index: dict[str, Known] = {}
        self.faults: dict[str, str] = {}  # From a src to why it is of no use.
        self.mark = ""

    def run(self, uses: dict[MediaRequest, Use]) -> None:
        can_mark = self._draw_mark()
        self._find({src for request in uses for src in _local_files(request)})
        self._examine()
        if can_mark:  # Or else nothing is offered, rather than pictures without their mark.
            self._make_assets(uses)
        for request, use in uses.items() if self.faults else ():
            for src in _local_files(request):
                if fault := self.faults.get(src):
                    message = f"“{src}”, a file of {use.record}, {fault}"
                    self.problems.warning(use.file, use.line, message, f"media {fault[:20]}")

    def _make_assets(self, uses: dict[MediaRequest, Use]) -> None:
        self._plan(uses)
        stored = packs.stored_packs(self.project)
        if self._encode(stored):
            self._plan(uses)
        if self.encode:
            originals = (known.source for known in self.index.values())
            packs.prune(self.project, stored, originals, self.mark)

    def _draw_mark(self) -> bool:
        if not self.settings.watermark.strip():
            return True
        try:
            mark = self.prepared.mark = watermark.drawn_mark(self.project, self.settings)
        except watermark.NoFontError as error:
            text = read_text(self.project.root / SETTINGS_FILE, SETTINGS_FILE)
            line = toml_line(text, "media", "watermark")
            self.problems.error(SETTINGS_FILE, line, f"media.watermark {error}")
            return False
        self.mark = mark.digest
        if self.encode:
            packs.store_mark(self.project, mark)
        return True

    def _find(self, wanted: set[str]) -> None:
        finder = Finder(self.project.media, self.project.root)
        for src in wanted:
            if name := finder.spelling(src):
                self.names[src] = name
            elif finder.leaves(src):
                self.faults[src] = (
                    "is outside content/media/, so it is not read. "
                    "Put the file itself there, and give its name from there."
                )
            else:
                self.faults[src] = "is not in content/media/. Put it there, or correct its name."

    def _examine(self) -> None:
        """Brings the index up to date. Files that this run does not use stay, while they exist."""
        cache, folder = packs.cache_of(self.project), f"{self.project.media}/"
        before, used = sources.load_index(cache), set(self.names.values())
        for name, known in before.items():
            stamp = sources.stamp_of(folder + name)
            if stamp and (stamp == known.stamp or name not in used):
                self.index[name] = known
        unread = sorted(used - self.index.keys())
        items = [(folder + n, before[n].source if n in before else None) for n in unread]
        results = self.runner.map(sources.examine, items, "Reading media") if items else ()
        faults = {}
        for name, result in zip(unread, results, strict=True):
            if isinstance(result, str):
                faults[name] = result
            else:
                self.index[name] = result
        limit = self.settings.max_megapixels
        for name in used - faults.keys():
            width, height = self.index[name].source.size
            if width * height > limit * 1_000_000:
                faults[name] = (
                    f"is over the limit of {limit:,} megapixels ({width:,} x {height:,} pixels). "
                    "Save a smaller copy, or raise max_megapixels under [media] in site.toml."
                )
        self.faults |= {src: faults[name] for src, name in self.names.items() if name in faults}
        if self.encode and self.index != before:
            packs.store(self.project, cache / sources.INDEX, sources.packed_index(self.index))

    def _encode(self, stored: set[str]) -> bool:
        """Makes the packs that are lacking, and tells whether any original proved broken."""
        jobs = self.prepared.by_stem.values()
        orders = {job.order.pack: job.order for job in jobs if isinstance(job, PackJob)}
        lacking = [orders[pack] for pack in sorted(orders.keys() - stored)]
        if not lacking:
            return False
        work = packs.make if self.encode else packs.rehearse
        doing = "Encoding pictures" if self.encode else "Checking pictures"
        results = self.runner.map(work, [(self.project, order) for order in lacking], doing)
        broken = {o.source: fault for o, fault in zip(lacking, results, strict=True) if fault}
        for src in self.names.keys() - self.faults.keys() if broken else ():
            if fault := broken.get(self._source(src)):
                self.faults[src] = fault
        return bool(broken)

    def _plan(self, uses: dict[MediaRequest, Use]) -> None:
        self.prepared.by_stem.clear()
        for request in uses:
            if request.src in self.faults:
                self.prepared.assets.pop(request, None)
            else:
                self.prepared.assets[request] = self._asset(request)

    def _source(self, src: str) -> Source:
        return self.index[self.names[src]].source

    def _asset(self, request: MediaRequest) -> Asset:
        src = request.src
        if is_remote(src):
            asset = remote_asset(src, _may_copy(request))
            return structs.replace(asset, picture=asset.picture or self._poster(request))
        source = self._source(src)
        kind, mime = FORMATS[source.format]
        if kind == "picture":
            picture = self._picture(src, request)
            if not (self.settings.tiles and _may_copy(request) and self._is_tiled(source)):
                return Asset(kind, picture)
            order = self._order(src, "tiles", request)
            stem = f"iiif/{published_name(order.pack, request.terms)}"
            self._add(TilesJob(stem, order, request.terms, self.base_url))
            return Asset(kind, picture, tiles=stem, tiled_size=source.size)
        cover = self._poster(request) or (self._picture(src, request) if any(source.size) else None)
        if not _may_copy(request):
            return Asset(kind, cover, "", mime)
        job = FileJob(f"media/{published_name(source.sha256, None)}", self.names[src], source)
        self._add(job)
        inline = data_address(self.project.media / job.name) if kind == "captions" else ""
        return Asset(kind, cover, job.path, mime, inline=inline)

    @staticmethod
    def _is_tiled(source: Source) -> bool:
        return max(source.size) > TILE

    def _poster(self, request: MediaRequest) -> Picture | None:
        src = request.poster
        if not src or src in self.faults:
            return None
        if is_remote(src):
            return remote_picture(src)
        if not any(self._source(src).size):
            self.problems.warning(
                f"content/media/{self.names[src]}",
                None,
                f"is the poster of “{request.src}”, but is no picture. Name a picture instead.",
            )
            return None
        return self._picture(src, request)

    def _picture(self, src: str, request: MediaRequest) -> Picture:
        order = self._order(src, "sizes" if _may_copy(request) else "small", request)
        job = PictureJob(f"media/{published_name(order.pack, request.terms)}", order, request.terms)
        self._add(job)
        return job.picture()

    def _order(self, src: str, cut: Cut, request: MediaRequest) -> Order:
        return Order(self.names[src], self._source(src), cut, self.mark if request.marked else "")

    def _add(self, job: MediaJob) -> None:
        self.prepared.by_stem.setdefault(job.stem, job)
