"""Seals: the SHA-256 of each media file, kept in its record's SystemControl."""

from collections.abc import Iterable
from typing import NamedTuple

from dmsite.media import sources
from dmsite.media.finder import Finder, is_remote
from dmsite.media.packs import cache_of
from dmsite.model.records import Record
from dmsite.problems import Problems
from dmsite.project import Project


class Seal(NamedTuple):
    record: str
    file: str
    line: int
    src: str
    hash: str


def seals_of(record: Record) -> list[Seal]:
    """A Hash that names no file is the museum's own business, and is no seal."""
    return [
        Seal(record.id, record.file, value.line or record.line, value.get("src"), value.text)
        for value in record.values
        if value.element == "Hash" and value.get("src")
    ]


def digest_in(text: str) -> str:
    """The hexadecimal digits of a Hash, however another program wrote them."""
    return text.strip().lower().removeprefix("sha256:").removeprefix("sha-256:")


def check_seals(
    project: Project, seals: Iterable[tuple[str, str, int, str, str]], problems: Problems
) -> None:
    """Warns of each sealed file that has changed or gone."""
    local = [seal for seal in map(Seal._make, seals) if not is_remote(seal.src)]
    if not local:
        return
    finder, index = Finder(project.media, project.root), sources.load_index(cache_of(project))
    digests: dict[str, str] = {}
    for seal in local:
        name = finder.spelling(seal.src)
        fault = "is gone. Put it back, or take it out of the record and run `dmsite seal`."
        try:
            if name and name not in digests:
                path, known = project.media / name, index.get(name)
                unchanged = known and known.stamp and known.stamp == sources.stamp_of(path)
                digests[name] = (
                    known.source.sha256 if known and unchanged else sources.sha256_of(path)
                )
        except OSError as error:
            name, fault = None, sources.unreadable(error)
        if name:
            if digests[name] == digest_in(seal.hash):
                continue
            fault = (
                "has changed since it was sealed. "
                "Put the original back, or run `dmsite seal` to accept the new file."
            )
        message = f"“{seal.src}”, a sealed file of {seal.record}, {fault}"
        problems.warning(seal.file, seal.line, message, f"seal {fault}")
