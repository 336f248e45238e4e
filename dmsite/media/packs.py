"""The cache of encoded pictures.

Everything encoded from one original in one way is one pack: an uncompressed zip file, named by the
original's hash. A pack appears whole or not at all, and its checksums show any damage.
"""

import contextlib
import functools
import hashlib
import importlib.metadata
import os
import shutil
import time
import uuid
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal

from msgspec import Struct

from dmsite.files import write_atomically
from dmsite.media.formats import UnusableError
from dmsite.media.sizes import Size, small_size, usual_sizes
from dmsite.media.sources import Source, change_in
from dmsite.media.watermark import Mark
from dmsite.project import Project

Cut = Literal["sizes", "small", "tiles"]
_ENCODING_VERSION = 3  # Raise it whenever the same original would come out differently.
_HASH_LENGTH = 24
_ABANDONED_SECONDS = 3600


class Order(Struct, frozen=True, array_like=True, gc=False):
    """All that settles a pack."""

    name: str  # The original's, in the media folder.
    source: Source
    cut: Cut
    mark: str  # The hash of the watermark's picture, if there is one.

    @property
    def pack(self) -> str:
        return f"{self.source.sha256[:_HASH_LENGTH]}-{style(self.mark)}-{self.cut}.zip"

    @property
    def sizes(self) -> list[Size]:
        size = self.source.size
        return [small_size(size)] if self.cut == "small" else usual_sizes(size)


def cache_of(project: Project) -> Path:
    return project.cache / "media"


@functools.cache
def style(mark: str) -> str:
    """Stands for the encoder and the watermark."""
    try:
        encoder = importlib.metadata.version("pyvips-binary")
    except importlib.metadata.PackageNotFoundError:  # The system's own libvips.
        encoder = ""
    return hashlib.sha256(f"{_ENCODING_VERSION} {encoder} {mark}".encode()).hexdigest()[:8]


def _path(project: Project, pack: str) -> Path:
    return cache_of(project) / "packs" / pack[:2] / pack


def mark_path(project: Project, digest: str) -> Path:
    return cache_of(project) / f"mark-{digest}.png"


def store_mark(project: Project, mark: Mark) -> None:
    store(project, mark_path(project, mark.digest), mark.png)


def store(project: Project, path: Path, data: bytes) -> None:
    """Writes a small file of the cache, unless it is there already."""
    with contextlib.suppress(OSError):
        if path.read_bytes() == data:
            return
    _make_folder(project, path.parent)
    _clear(path)
    write_atomically(path, data)


def stored_packs(project: Project) -> set[str]:
    return {name for _, _, names in os.walk(cache_of(project) / "packs") for name in names}


def make(item: tuple[Project, Order]) -> str:
    """Encodes a pack. Returns why the original is of no use, or nothing."""
    from dmsite.media.encode import encoded

    project, order = item
    target = _path(project, order.pack)
    scratch = cache_of(project) / "scratch" / uuid.uuid4().hex
    for folder in (scratch, target.parent):
        _make_folder(project, folder)
    try:
        with zipfile.ZipFile(scratch / "pack", "w") as pack:
            for name, data in encoded(project, order):
                pack.writestr(zipfile.ZipInfo(name), data)
        # A picture replaced meanwhile must not be kept under the old one's hash.
        if complaint := change_in(project.media / order.name, order.source):
            return complaint
        _clear(target)
        (scratch / "pack").replace(target)
    except UnusableError as error:
        return str(error)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    return ""


def rehearse(item: tuple[Project, Order]) -> str:
    """What `make` would return, without encoding or writing anything."""
    from dmsite.media import decode

    project, order = item
    path, source = project.media / order.name, order.source
    try:
        with decode.decoding():
            decode.pixels(path, source.format, source.size, small_size(source.size)).copy_memory()
    except UnusableError as error:
        return str(error)
    return ""


def contents(project: Project, order: Order) -> Iterator[tuple[str, bytes]]:
    """A pack's files. One that is missing or damaged is encoded again."""
    path = _path(project, order.pack)
    if not _is_sound(path) and (complaint := make((project, order))):
        raise UnusableError(complaint)
    with zipfile.ZipFile(path) as pack:
        for name in pack.namelist():
            yield name, pack.read(name)


def _is_sound(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as pack:
            return pack.testzip() is None
    except Exception:  # Damage shows as any of a dozen errors.
        return False


def _make_folder(project: Project, folder: Path) -> None:
    """Makes a folder of the cache, even where damage has left a file in the way."""
    for place in (folder, *folder.parents):
        if place.is_dir() or place == project.cache:
            break
        with contextlib.suppress(OSError):
            place.unlink()
    folder.mkdir(parents=True, exist_ok=True)


def _clear(path: Path) -> None:
    """Makes way for a file of the cache."""
    if path.is_dir():
        shutil.rmtree(path, ignore_errors=True)


def prune(project: Project, stored: set[str], sources: Iterable[Source], mark: str) -> None:
    """Removes the packs of originals that are gone and of old watermarks, and what kills left.

    A pack that this build does not use is kept, since another edition may.
    """
    hashes = {source.sha256[:_HASH_LENGTH] for source in sources}
    styles = {style(mark), style("")}
    for pack in stored:
        digest, _, rest = pack.partition("-")
        if digest not in hashes or rest.partition("-")[0] not in styles:
            with contextlib.suppress(OSError):
                _path(project, pack).unlink()
    cache = cache_of(project)
    for old in set(cache.glob("mark-*")) - {mark_path(project, mark)}:
        with contextlib.suppress(OSError):
            old.unlink()
    for left in (*cache.glob("scratch/*"), *cache.glob(".writing-*")):
        with contextlib.suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_SECONDS:
                shutil.rmtree(left)
