"""The site as one zip file, for hosts that take it by drag and drop."""

import shutil
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from dmsite.deploy import limits
from dmsite.deploy.site import WHOLE, Site
from dmsite.files import writing_atomically

_COMMENT = b"dmsite edition: "
_COMPRESSED = (".webp", ".jpg", ".mp3", ".m4a", ".mp4", ".webm", ".ogg", ".flac")
_UNIX, _READABLE_FILE = 3, 0o100644 << 16


def write_zip(folder: Path, stream: BinaryIO, edition: str = WHOLE) -> None:
    """Packs a built site, with index.html at the top. The same site gives the same bytes."""
    site = Site.at(folder)
    with zipfile.ZipFile(stream, "w") as archive:
        archive.comment = _COMMENT + edition.encode()
        for path, size in site.files.items():
            entry = zipfile.ZipInfo(path)
            entry.create_system, entry.external_attr, entry.file_size = _UNIX, _READABLE_FILE, size
            if not path.endswith(_COMPRESSED):
                entry.compress_type = zipfile.ZIP_DEFLATED
            with (folder / path).open("rb") as source, archive.open(entry, "w") as target:
                shutil.copyfileobj(source, target)


@dataclass(frozen=True)
class Archive:
    path: Path

    @property
    def place(self) -> str:
        return str(self.path)

    def present(self) -> str | None:
        if not (self.path.is_file() and zipfile.is_zipfile(self.path)):
            return None
        try:
            with zipfile.ZipFile(self.path) as archive:
                comment = archive.comment
        except zipfile.BadZipFile:
            return None
        return comment[len(_COMMENT) :].decode(errors="replace") * comment.startswith(_COMMENT)

    def send(self, site: Site, edition: str) -> list[str]:
        with writing_atomically(self.path) as stream:
            write_zip(site.folder, stream, edition)
        fit = limits.fitting(site)
        over = [host.name for host in limits.HOSTS if host not in fit]
        return [
            *([f"It fits {', '.join(host.name for host in fit)}."] if fit else []),
            *([f"It is over the limits of {', '.join(over)}."] if over else []),
            "Drop it on a host's upload page, or unpack it on any web server or USB stick.",
        ]
