"""File names for ids. Published addresses depend on this, so it never changes."""

import base64
import hashlib
import re
import unicodedata

_ORDINARY = re.compile(r"[a-z0-9]+(?:[.-][a-z0-9]+)*")
_RESERVED = re.compile(r"(?:con|prn|aux|nul|com[0-9]|lpt[0-9])(?:\..*)?|index|.*\.html")
_LONGEST = 60


def slug(id: str) -> str:
    """A lower-case ASCII name, legal on Windows, that no other id has.

    An ordinary id is its own slug, with `_u` added if it is in capitals. Any other keeps what is
    readable and adds a hash. An underscore appears nowhere else, so these kinds cannot collide,
    and `SLUG_2` is free for a list's second page.
    """
    lower = id.lower()
    ordinary = id.isascii() and len(id) <= _LONGEST and _ORDINARY.fullmatch(lower)
    if ordinary and not _RESERVED.fullmatch(lower):
        if id == lower:
            return id
        if id == id.upper():
            return f"{lower}_u"
    letters = unicodedata.normalize("NFKD", id).encode("ascii", "ignore").decode().lower()
    readable = "-".join(re.findall(r"[a-z0-9]+", letters))[:_LONGEST].strip("-")
    digest = base64.b32encode(hashlib.sha256(id.encode("utf-8", "replace")).digest())
    return f"{readable or 'id'}_{digest[:10].decode().lower()}"


def object_path(id_slug: str) -> str:
    """An object's page, from the root of its edition."""
    return f"objects/{id_slug}.html"


def collection_path(id_slug: str) -> str:
    return f"collections/{id_slug}.html"
