"""The bibliography as a build needs it, worked out once for each state of its files."""

import hashlib
import re
from contextlib import suppress
from functools import cache
from pathlib import Path

import msgspec
from msgspec import Struct

from dmsite.bibliography import style
from dmsite.bibliography.checks import published, warn_of_gaps
from dmsite.bibliography.model import Entry
from dmsite.bibliography.shelf import Shelf, stored_files
from dmsite.files import bundled, write_atomically
from dmsite.model.slugs import slug
from dmsite.problems import Problem, Problems
from dmsite.project import Project

_PAIR = re.compile(r"(.*?)[\s(\[]*(?<![\d.])(-?\d+\.\d+)[,;\s]+(-?\d+\.\d+)[)\]]?")


class Listing(Struct, frozen=True, array_like=True, gc=False):
    """A public entry, ready to be shown."""

    key: str
    anchor: str
    type: str
    label: str  # "Smith 1990a": no two entries have the same.
    styled: style.Styled
    initial: str
    names: str
    title: str
    year: str
    subjects: str  # Searched, though not shown.
    lang: str
    link: str
    abstract: str
    place: str
    point: tuple[float, float] | None


class Library(Struct, frozen=True):
    #: Private ones too, since citing them is no error. None where errors may hide some.
    keys: frozenset[str] | None = frozenset()
    public: tuple[Listing, ...] = ()  # In the order of the bibliography.
    problems: tuple[Problem, ...] = ()


def load_library(project: Project, problems: Problems) -> Library:
    files = stored_files(project, problems)
    if not files:
        return Library()
    state = hashlib.sha256(_program())
    for path, data in files.items():
        state.update(msgspec.msgpack.encode((project.shown(path).encode(errors="replace"), data)))
    cached = project.cache / "bibliography.msgpack"
    library = _recalled(cached, state.digest())
    if library is None:
        library = _library(project, files)
        with suppress(OSError):  # A project that cannot be written to can still be checked.
            data = msgspec.msgpack.encode(library)
            write_atomically(cached, _seal(state.digest(), data) + data)
    problems.extend(library.problems)
    return library


@cache
def _program() -> bytes:
    """Changes with whatever shapes a library, so that an upgrade starts afresh."""
    sources = [*Path(__file__).parent.glob("*.*"), *(bundled("schemas") / "bibtexml").iterdir()]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(sources))).digest()


def _recalled(path: Path, state: bytes) -> Library | None:
    with suppress(OSError, ValueError, msgspec.DecodeError):
        sealed = path.read_bytes()
        data = sealed[len(state) :]
        if sealed.startswith(_seal(state, data)):
            return msgspec.msgpack.decode(data, type=Library)
    return None


def _seal(state: bytes, data: bytes) -> bytes:
    """Holds only for undamaged data that was made from these files."""
    return hashlib.sha256(state + data).digest()


def _library(project: Project, files: dict[Path, bytes]) -> Library:
    problems = Problems()
    shelf = Shelf(project, files, problems)
    entries = shelf.complete()
    warn_of_gaps(entries, shelf.entries, problems)
    ordered = sorted(((style.order(e), e) for e in published(entries)), key=lambda pair: pair[0])
    alike: dict[str, list[str]] = {}
    for _, entry in ordered:
        alike.setdefault(style.label(entry), []).append(entry.key)
    letters = {
        key: _letter(n) for keys in alike.values() if len(keys) > 1 for n, key in enumerate(keys)
    }
    listings = [_listing(e, order[0], letters.get(e.key, ""), problems) for order, e in ordered]
    keys = None if problems.failed() else frozenset(shelf.entries)
    return Library(keys, tuple(listings), tuple(problems))


def _letter(number: int) -> str:
    return (_letter(number // 26 - 1) if number >= 26 else "") + chr(ord("a") + number % 26)


def _listing(entry: Entry, sorted_by: str, letter: str, problems: Problems) -> Listing:
    place, point = _place(entry, problems)
    people = (entry.get(role) for role in ("author", "editor", "translator", "yomi"))
    return Listing(
        key=entry.key,
        anchor=f"ref-{slug(entry.key)}",
        type=entry.type,
        label=style.label(entry, letter),
        styled=style.styled(entry, letter),
        initial=sorted_by[:1].upper() if "a" <= sorted_by[:1] <= "z" else "",
        names="; ".join(filter(None, people)),
        title=entry.title,
        year=entry.year,
        subjects=" ".join((*entry.keywords, place)).strip(),
        lang=style.language(entry),
        link=style.link(entry),
        abstract=entry.get("abstract"),
        place=place,
        point=point,
    )


def _place(entry: Entry, problems: Problems) -> tuple[str, tuple[float, float] | None]:
    place = entry.subject_place
    lat = entry.get("latitude") or entry.get("lat")
    lon = entry.get("longitude") or entry.get("lon") or entry.get("lng")
    for name in ("coordinates", "place", "location"):
        if not (lat or lon) and (pair := _PAIR.fullmatch(entry.get(name)[:200])):
            lat, lon = pair[2], pair[3]
            place = place if name == "coordinates" else pair[1].rstrip(",;: ")
    if not (lat or lon):
        return place, None
    with suppress(ValueError):
        point = float(lat.replace(",", ".")), float(lon.replace(",", "."))
        if abs(point[0]) <= 90 and abs(point[1]) <= 180:
            return place or entry.get("location"), point if any(point) else None
    message = f"“{entry.key}” is left off the map: “{lat}, {lon}” is no place."
    remedy = "Give latitude and longitude in degrees, such as 35.01 and 135.77."
    problems.warning(entry.file, entry.line, f"{message} {remedy}", "place of an entry")
    return place, None
