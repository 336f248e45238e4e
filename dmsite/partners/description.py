"""dmsite.json: what a site tells other sites of itself.

Sites built by other releases read this, so within a version keys are added and never changed.
"""

from collections.abc import Sequence

import msgspec
from msgspec import Struct

from dmsite.model.text import plain
from dmsite.partners.headers import HEADERS, headers_file
from dmsite.render.draft import Draft
from dmsite.render.statics import Files
from dmsite.search import shards

FILE = "dmsite.json"
FORMAT, VERSION = "dmsite-site", 1


class Index(Struct, frozen=True):
    format: str
    version: int
    path: str


class Described(Struct, frozen=True):
    """An edition. Its paths are folders, from the one that holds the description."""

    name: str
    path: str
    language: str
    priority: int
    title: str
    description: str
    objects: int
    indexes: list[Index]  # A list, so that a new format can be published beside an old one.


def describe_site(drafts: Sequence[Draft]) -> Files:
    """The root describes every edition, and an edition's own folder that edition alone."""
    contents = {FILE: _encoded([_described(draft, draft.edition.folder) for draft in drafts])}
    folders = [draft.edition.folder for draft in drafts]
    for folder, draft in zip(folders, drafts, strict=True):
        contents.setdefault(folder + FILE, _encoded([_described(draft, "")]))
    readable = [f"/{folder}{name}" for folder in folders for name in (FILE, f"{shards.FOLDER}*")]
    contents[HEADERS] = headers_file(drafts[0].project, readable, drafts[0].problems).encode()
    return Files(contents)


def _described(draft: Draft, path: str) -> Described:
    edition = draft.edition
    return Described(
        name=edition.name,
        path=path,
        language=edition.language,
        priority=edition.priorities[0],
        title=plain(edition.title),
        description=plain(edition.description),
        objects=len(draft.holdings),
        indexes=[Index(shards.FORMAT, shards.VERSION, path + shards.FOLDER)],
    )


def _encoded(editions: list[Described]) -> bytes:
    data = msgspec.json.encode({"format": FORMAT, "version": VERSION, "editions": editions})
    return msgspec.json.format(data) + b"\n"
