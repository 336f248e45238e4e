"""Receives dropped files, within limits and under names that stay in their folder."""

import filecmp
import itertools
import re
import shutil
import unicodedata
from pathlib import Path

from starlette.requests import Request

from dmsite.editor.pictures import source_of
from dmsite.editor.refusals import refusal
from dmsite.editor.saving import confined, exclusively
from dmsite.files import writing_atomically
from dmsite.media.finder import Finder
from dmsite.media.formats import SUFFIXES
from dmsite.project import Project

MOST_BYTES = 500 << 20
_LONGEST_STEM = 76  # Characters of three bytes each, where a name may have 255.
_ILLEGAL = re.compile(r'[\0-\x1f\x7f<>:"|?*#%\ud800-\udfff]')
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")


def legal_name(typed: str) -> str:
    """A file's name without its folders, as Windows too allows it."""
    name = re.split(r"[/\\]", unicodedata.normalize("NFC", typed))[-1]
    name = " ".join(_ILLEGAL.sub("_", name).split()).strip(". ") or "file"
    stem, dot, suffix = name.rpartition(".") if "." in name else (name, "", "")
    return "_" * bool(_DEVICE.match(name)) + stem[:_LONGEST_STEM] + dot + suffix[:10]


async def receive(request: Request, target: Path) -> None:
    """Leaves either the whole file or none."""
    too_large = refusal("too_large", 413, name=target.name, limit=str(MOST_BYTES >> 20))
    if int(request.headers.get("content-length", 0)) > MOST_BYTES:
        raise too_large
    with writing_atomically(target) as stream:
        async for chunk in request.stream():
            stream.write(chunk)
            if stream.tell() > MOST_BYTES:
                raise too_large


def add_medium(project: Project, received: Path) -> str:
    """Puts a file in content/media, never over another, and returns its name there."""
    source = source_of(received)
    if isinstance(source, str):
        raise refusal("unusable_file", 415, name=received.name)
    is_named_so = received.suffix[1:].lower() in SUFFIXES
    stem, suffix = received.stem, received.suffix if is_named_so else f".{source.format}"
    with exclusively(project):
        finder = Finder(confined(project, project.media), project.root)
        for number in itertools.count(1):
            name = f"{stem}-{number}{suffix}" if number > 1 else stem + suffix
            held, target = finder.find(name), project.media / name
            if held and filecmp.cmp(held, received, shallow=False):
                return held.name
            if not held and not target.exists() and not target.is_symlink():
                break
        with received.open("rb") as original, writing_atomically(target) as stream:
            shutil.copyfileobj(original, stream)
    return name
