"""The pictures of one row, from however many columns name them."""

import re
from collections.abc import Callable

from dmsite.importers.batch import Incoming, Pictured
from dmsite.importers.cells import hidden_field, says_something
from dmsite.importers.mapping import OF_RESOURCE
from dmsite.importers.sources import Row, Source
from dmsite.importers.text import as_plain
from dmsite.model.records import Resource, Value

#: For a picture's name as typed: its `src`, and whether there is such a file.
Locate = Callable[[str], tuple[str, bool]]
_ARTICLE = re.compile(r"https?://(?:www\.|dx\.)?doi\.org/")


class PictureReader:
    """A fallback column is used only for a row whose other columns name no file that exists.

    Whatever is passed over is kept as a field that pages leave out.
    """

    def __init__(self, sources: list[Source], language: str, locate: Locate) -> None:
        self._sources, self._language, self._locate = sources, language, locate

    def read(self, row: Row, found: Incoming) -> None:
        chosen: list[Pictured] = []
        has_file = False
        for source in self._sources:
            names = [" ".join(name.split()) for name in source.texts(row)]
            if not source.column.fallback:
                pictures, exists = self._pictures(source, source, names, row, found)
                chosen, has_file = chosen + pictures, has_file or exists
            elif has_file:
                public = source.column.public is not False
                self._set_aside(
                    [(source.origin, Resource(n, public=public)) for n in names if n], found
                )
            elif any(names):  # It takes over the captions of the picture that it stands in for.
                pictures, has_file = self._pictures(source, self._sources[0], names, row, found)
                chosen, spare = (pictures, chosen) if has_file or not chosen else (chosen, pictures)
                self._set_aside(spare, found)
        found.resources += chosen

    def _pictures(
        self, source: Source, described: Source, names: list[str], row: Row, found: Incoming
    ) -> tuple[list[Pictured], bool]:
        public, pictures, has_file = source.column.public is not False, [], False
        captions, details = [], {}
        for part in described.parts:
            if part.column.field not in OF_RESOURCE:
                details[part.column.field] = dict(enumerate(part.texts(row)))
                continue
            captions.append(values := part.reader.values(part.cell_of(row)))
            for spare in filter(
                says_something, values[len(names) :] if described is source else ()
            ):
                kept = hidden_field(
                    part.reader.header, spare.text, spare.lang, spare.public and public
                )
                found.values.append((source.origin, kept))
        for n, name in enumerate(names):
            if _ARTICLE.match(name):
                link = Value("Link", as_plain(name), self._language, public=public)
                found.values.append((source.origin, link))
            elif name:
                src, exists = self._locate(name)
                has_file |= exists
                view, poster = details.get("view", {}).get(n, ""), details.get("poster", {}).get(n)
                own = [v for values in captions for v in values[n : n + 1] if says_something(v)]
                poster = self._locate(poster)[0] if poster else ""
                resource = Resource(src, view, poster, source.column.priority, public, tuple(own))
                pictures.append((source.origin, resource))
        return pictures, has_file

    def _set_aside(self, pictures: list[Pictured], found: Incoming) -> None:
        for origin, resource in pictures:
            kept = hidden_field(origin, resource.src, self._language, resource.public)
            found.values.append((origin, kept))
