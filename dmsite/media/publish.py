"""The jobs that put media into the site."""

import functools
import hashlib
import json
from collections.abc import Iterable, Iterator

import msgspec

from dmsite.jobs import Job, Workbench
from dmsite.media import notice, packs
from dmsite.media.captions import web_vtt
from dmsite.media.formats import UnusableError
from dmsite.media.packs import Order
from dmsite.media.scrub import scrubbed
from dmsite.media.sizes import TILE, tile_scales
from dmsite.media.sources import Source, change_in
from dmsite.model.assets import Picture, Terms
from dmsite.project import Project

Files = Iterator[tuple[str, Iterable[bytes]]]
_NAME_LENGTH = 16


@functools.lru_cache(256)
def _terms_key(terms: Terms | None) -> bytes:
    return msgspec.json.encode(terms)


def published_name(content: str, terms: Terms | None) -> str:
    """Spread over 256 folders, since hosts and file managers limit the files in one."""
    digest = hashlib.sha256(content.encode() + _terms_key(terms)).hexdigest()
    return f"{digest[:2]}/{digest[2:_NAME_LENGTH]}"


class MediaJob(Job, frozen=True):
    stem: str  # How the path of each of its files begins.

    @property
    def original(self) -> str:
        raise NotImplementedError

    def files(self, project: Project) -> Files:
        raise NotImplementedError

    def run(self, bench: Workbench) -> None:
        try:
            for path, chunks in self.files(bench.project):
                bench.write(path, chunks)
        except UnusableError as error:
            bench.problems.error(f"content/media/{self.original}", None, str(error))


class PackJob(MediaJob, frozen=True):
    order: Order
    terms: Terms | None

    @property
    def original(self) -> str:
        return self.order.name


class PictureJob(PackJob, frozen=True):
    def picture(self) -> Picture:
        sizes = self.order.sizes
        return Picture(*sizes[-1], tuple((w, f"{self.stem}-{w}.webp") for w, _ in sizes))

    def files(self, project: Project) -> Files:
        sizes = {f"{size[0]}.webp": size for size in self.order.sizes}
        for name, data in packs.contents(project, self.order):
            yield f"{self.stem}-{name}", [notice.in_webp(data, sizes[name], notice.xmp(self.terms))]


class TilesJob(PackJob, frozen=True):
    base_url: str

    def files(self, project: Project) -> Files:
        for name, data in packs.contents(project, self.order):
            yield f"{self.stem}/{name}", [notice.in_jpeg(data, notice.xmp(self.terms))]
        yield f"{self.stem}/info.json", [json.dumps(self._information()).encode()]

    def _information(self) -> dict[str, object]:
        size, largest = self.order.source.size, self.order.sizes[-1]
        return {
            "@context": "http://iiif.io/api/image/3/context.json",
            "id": f"{self.base_url.rstrip('/')}/{self.stem}" if self.base_url else ".",
            "type": "ImageService3",
            "protocol": "http://iiif.io/api/image",
            "profile": "level0",
            "width": size[0],
            "height": size[1],
            "maxWidth": max(largest[0], TILE),
            "maxHeight": max(largest[1], TILE),
            "tiles": [{"width": TILE, "height": TILE, "scaleFactors": tile_scales(size)}],
        }


class FileJob(MediaJob, frozen=True):
    """Sound, film, a document or captions."""

    name: str
    source: Source

    @property
    def original(self) -> str:
        return self.name

    @property
    def path(self) -> str:
        return f"{self.stem}.{self.source.format}"

    def files(self, project: Project) -> Files:
        path, format = project.media / self.name, self.source.format
        if complaint := change_in(path, self.source):
            raise UnusableError(complaint)
        yield self.path, [web_vtt(path)] if format == "vtt" else scrubbed(path, format)
