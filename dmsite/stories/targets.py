"""What the address of a link or picture names."""

import posixpath
import re
from typing import cast
from urllib.parse import unquote

from dmsite.media.formats import SUFFIXES
from dmsite.model.writings import FOLDERS, Aim, Kind, Target, Writing
from dmsite.render.markup import safe_address
from dmsite.stories.names import name_of

_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]*):(.*)", re.DOTALL)
_TELEPHONE = re.compile(r"tel:\+?[0-9().-]+")
_REST = re.compile(r"([^?#]*)(.*)", re.DOTALL)
_MEDIA_FOLDER = re.compile(r"^(?:\.{0,2}/)*(?:content/)?media/")
_KINDS: dict[str, Kind] = {folder: kind for kind, folder in FOLDERS.items()}


def target_of(address: str, writing: Writing, is_picture: bool = False) -> Target | None:
    """None for an address of a kind that a page may not use."""
    address = address.strip()
    if web := safe_address(address):
        return Target("file" if is_picture else "web", web)
    if scheme := _SCHEME.fullmatch(address):
        return None if is_picture else _named(scheme[1].lower(), scheme[2])
    path, rest = _split(address.replace("\\", "/"))
    if is_picture or is_media(path):
        return file_target(path) if path else None
    if not path:
        return Target(writing.kind, writing.name, rest) if rest.startswith("#") else None
    start = "" if path.startswith("/") else FOLDERS[writing.kind]
    path = posixpath.normpath(posixpath.join(start, path.lstrip("/"), _index(path)))
    if path.lower().endswith(".md"):
        kind = _KINDS.get(path.partition("/")[0], writing.kind)
        return Target(kind, name_of(posixpath.basename(path)), rest)
    return Target("path", path, rest)


def is_media(name: str) -> bool:
    return posixpath.splitext(name)[1][1:].lower() in SUFFIXES


def file_target(path: str) -> Target:
    """A file of content/media, whether or not its name starts with that folder."""
    return Target("file", _MEDIA_FOLDER.sub("", path))


def _named(scheme: str, name: str) -> Target | None:
    if scheme in ("object", "collection"):  # An id may hold # and ?.
        return Target(cast(Aim, scheme), unquote(name).strip().strip('"“”'))
    if scheme in FOLDERS:
        name, rest = _split(name)
        return Target(cast(Aim, scheme), name_of(name), rest)
    number = f"{scheme}:{name}".replace(" ", "-")
    return Target("web", number) if _TELEPHONE.fullmatch(number) else None


def _split(address: str) -> tuple[str, str]:
    parts = _REST.fullmatch(address)
    assert parts
    return unquote(parts[1]), unquote(parts[2]) if parts[2].startswith("#") else parts[2]


def _index(path: str) -> str:
    """A folder's address must name its file, to work from a USB stick."""
    return "index.html" if path.endswith("/") else ""
