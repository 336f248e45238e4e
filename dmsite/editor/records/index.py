"""A line about every record, for lists and search. Only files that change are read again."""

import threading
from contextlib import suppress
from operator import attrgetter
from pathlib import Path

from lxml import etree
from msgspec import Struct

from dmsite.builder.cache import name_for
from dmsite.builder.store import DamagedCacheError, load_sealed, save_sealed
from dmsite.catalogue.explain import OURS
from dmsite.catalogue.safe_xml import parse_xml
from dmsite.editor.records.files import Kind, id_of, kind_of, records_in
from dmsite.editor.records.nodes import LINKS, scope_of
from dmsite.files import read_bytes
from dmsite.media.sources import Stamp, stamp_of
from dmsite.model.text import natural_key, plain, primary_language, spoken
from dmsite.problems import InputError, Problem, Problems
from dmsite.project import Project
from dmsite.search.analysis import fold

_TITLE, _RESOURCE = f"{OURS}Title", f"{OURS}Resource"
_LINKS = {OURS + name: kind for name, kind in LINKS.items()}


#: The museum's named fields, each with the attributes that keep it private or off pages.
Named = dict[str, dict[str, str]]
_MOST_NAMED = 60


class Row(Struct, frozen=True, array_like=True, gc=False):
    kind: Kind
    id: str
    order: str
    file: str
    line: int
    titles: dict[str, str]  # By language; "" stands for the site's.
    picture: str
    public: bool
    links: tuple[tuple[Kind, str], ...]  # The records that it names.
    parent: str
    words: str  # All its text, folded.

    def title(self, language: str, site_language: str) -> str:
        unmarked = "" if language == primary_language(site_language) else language
        found = self.titles.get(language) or self.titles.get(unmarked)
        return found or next(iter(self.titles.values()), self.id)


class _Page(Struct, frozen=True):
    """What one file holds."""

    stamp: Stamp | None
    rows: list[Row]
    named: Named
    problems: tuple[Problem, ...] = ()


class Listing:
    """The catalogue at one moment."""

    def __init__(self, pages: dict[Path, _Page]) -> None:
        rows = [row for page in pages.values() for row in page.rows]
        self.problems = [problem for page in pages.values() for problem in page.problems]
        self.named: Named = {}
        for name, manner in (item for page in pages.values() for item in page.named.items()):
            if name in self.named or len(self.named) < _MOST_NAMED:
                self.named[name] = self.named.get(name, {}) | manner
        self.of: dict[Kind, dict[str, Row]] = {"object": {}, "collection": {}}
        for row in sorted(rows, key=attrgetter("order")):
            self.of[row.kind].setdefault(row.id, row)

    def search(self, kind: Kind, query: str) -> list[Row]:
        """Records that hold every word: that of this number first, then those so titled."""
        rows, words = list(self.of[kind].values()), [_folded(word) for word in query.split()]
        for word in words:
            rows = [row for row in rows if word in row.words]

        def rank(row: Row) -> tuple[bool, bool]:
            head = row.words.partition("\n")[0]
            return row.id.casefold() != query.strip().casefold(), not all(w in head for w in words)

        return sorted(rows, key=rank) if words else rows

    def naming(self, kind: Kind, id: str) -> list[Row]:
        wanted = (kind, id)
        rows = (row for held in self.of.values() for row in held.values())
        return [row for row in rows if wanted in row.links and (row.kind, row.id) != wanted]


class Index:
    def __init__(self, project: Project) -> None:
        self._project, self._lock = project, threading.Lock()
        self._pages: dict[Path, _Page] = {}
        self._listing = Listing({})

    def current(self) -> Listing:
        with self._lock:
            paths = self._project.files(self._project.objects, ".xml", Problems())
            pages = {path: self._page(path) for path in paths}
            if len(pages) != len(self._pages) or any(
                page is not self._pages.get(path) for path, page in pages.items()
            ):
                self._pages, self._listing = pages, Listing(pages)
            return self._listing

    def _page(self, path: Path) -> _Page:
        stamp, shown = stamp_of(path), self._project.shown(path)
        if (page := self._pages.get(path)) and page.stamp == stamp:
            return page
        kept = self._project.cache / "editor" / "index" / name_for(path)
        if (page := load_sealed(kept, _Page)) and page.stamp == stamp:
            return page
        try:
            root = parse_xml(read_bytes(path, shown), shown)
        except InputError as error:
            return _Page(stamp, [], {}, error.problems)
        page = _Page(stamp, [_row(record, shown) for record in records_in(root)], _named(root))
        with suppress(OSError, DamagedCacheError):  # The cache only makes the next start quicker.
            save_sealed(kept, page)
        return page


def _row(record: etree._Element, shown: str) -> Row:
    id, parent, picture = id_of(record), record.get("parent", "").strip(), ""
    titles: dict[str, str] = {}
    head: list[str] = [id]
    links: list[tuple[Kind, str]] = [("collection", parent)] if parent else []
    for element in record.iter(_TITLE, _RESOURCE, *_LINKS):
        if element.tag == _TITLE:
            text, scope = "".join(element.itertext()).strip(), scope_of(element, "")
            head += [plain(text), element.get("reading") or (spoken(text) if "{" in text else "")]
            if not scope.priority and not element.get("name"):
                titles.setdefault(primary_language(scope.lang), plain(text))
        elif element.tag == _RESOURCE:
            picture = picture or element.get("poster") or element.get("src", "")
        else:
            links.append((_LINKS[str(element.tag)], element.get("ref", "").strip()))
    words = f"{_folded(' '.join(head))}\n{_folded(plain(' '.join(record.itertext())))}"
    line, public = record.sourceline or 0, scope_of(record, "").public
    return Row(
        kind_of(record),
        id,
        natural_key(id),
        shown,
        line,
        titles,
        picture,
        public,
        tuple(links),
        parent,
        words,
    )


def _named(root: etree._Element) -> Named:
    named: Named = {}
    for field in root.iter(f"{OURS}Field"):
        manner = named.setdefault(field.get("name", "").strip(), {})
        for name in ("public", "display"):
            if field.get(name) in ("false", "0"):
                manner[name] = "false"
    named.pop("", None)
    return named


def _folded(text: str) -> str:
    return " ".join(fold(" ".join(text.split())).replace(".", " ").replace("'", "").split())
