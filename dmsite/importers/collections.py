"""Gives ids to the collections that a source names by their titles."""

import re
import unicodedata

from msgspec.structs import replace

from dmsite.importers.batch import WHOLE_SOURCE, Incoming
from dmsite.importers.text import as_plain, language_of, without_markup
from dmsite.media.finder import loose
from dmsite.model.records import Record, Value
from dmsite.model.text import plain

_INSIDE = re.compile(r"\s+>\s+|\s*＞\s*")


class Collections:
    """`Crafts > Toys` is a collection inside another. The project's own are used where they fit."""

    def __init__(self, existing: dict[str, Record], language: str) -> None:
        self._existing, self._language = existing, language
        self._by_title = {
            (record.parent, loose(plain(title.text))): record.id
            for record in reversed(existing.values())
            for title in record.all("Title")
        }
        self._anywhere = {title: id for (_, title), id in self._by_title.items()}
        self._named: dict[tuple[str, bool, int], Value] = {}
        self.missing: dict[str, Incoming] = {}

    def named(self, membership: Value) -> Value:
        """An InCollection whose `ref` is a title, as one whose `ref` is an id."""
        key = (membership.get("ref"), membership.public, membership.priority)
        if key not in self._named:
            id = ""
            for title in _INSIDE.split(key[0]):
                id = self._id_for(" ".join(without_markup(title).split()) or title, id, membership)
            self._named[key] = replace(membership, lang="", attributes={"ref": id})
        return self._named[key]

    def ensure(self, id: str, title: str, membership: Value, parent: str = "") -> None:
        if id in self._existing:
            return
        name = Value("Title", title, language_of(title, membership.lang or self._language))
        made = Incoming(id, [(WHOLE_SOURCE, name)], is_collection=True, parent=parent)
        known = self.missing.setdefault(id, made)
        known.public = known.public or membership.public
        if title < known.values[0][1].text:  # Of two spellings, the same one in any order of rows.
            known.values = made.values

    def _id_for(self, title: str, parent: str, membership: Value) -> str:
        found = self._by_title.get((parent, loose(title)))
        if not parent:
            found = found or (
                title if title in self._existing else self._anywhere.get(loose(title))
            )
        if found:
            return found
        bare = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFD", loose(title)))
        words = re.findall(r"[^\W_]+|[+#?]", unicodedata.normalize("NFC", bare)) or [title]
        id = "-".join([parent, *words] if parent else words)
        self.ensure(id, as_plain(title), membership, parent)
        return id
