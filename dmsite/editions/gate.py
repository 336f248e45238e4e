"""Decides, once, what of a record an edition shows: privacy, priority, language and rights."""

from collections.abc import Container, Sequence
from datetime import date

from msgspec import structs

from dmsite.catalogue.references import CONTENT_ID_PARTS
from dmsite.catalogue.schema import Labels
from dmsite.dates import DateReader
from dmsite.editions import rights
from dmsite.editions.choose import by_priority, choose
from dmsite.editions.views import Fact, Medium, Point, View
from dmsite.model.assets import MediaRequest, Terms
from dmsite.model.fields import field_spec, field_table, in_language
from dmsite.model.records import Record, Resource, Value, is_true
from dmsite.model.slugs import slug
from dmsite.model.text import escape_ruby, plain, primary_language
from dmsite.settings import Edition

FieldKey = tuple[str, str, str]  # Element, name, and event or role.
_ORDER = {key: position for position, key in enumerate(field_table())}
_LINKS = frozenset({"InCollection", "Related", "Cites", "Cover"})
# A hash names a file that may be private or withheld.
_NEVER_SHOWN = frozenset({"Hash", "Signature"})
_SYSTEM = frozenset(key for key, spec in field_table().items() if spec.section == "system")
_DATING_EVENTS = ("made", "", "used")  # Being collected or acquired does not date an object.


class Gate:
    def __init__(self, edition: Edition, labels: Labels, dates: DateReader, today: date) -> None:
        self.edition, self.today = edition, today
        self._extension_labels, self._dates = labels, dates
        self._language = primary_language(edition.language)
        self._labels: dict[tuple[FieldKey, str, str], str] = {}

    def is_written_for(self, record: Record) -> bool:
        """Whether the record has a text at the edition's first priority, in its language."""
        first = self.edition.priorities[0]
        media = (value for resource in record.resources for value in resource.values)
        return any(
            value.priority == first
            and value.public
            and value.text
            and primary_language(value.lang) == self._language
            for values in (record.values, media)
            for value in values
        )

    def view(self, record: Record) -> View | None:
        """The record for this edition, or None if it has no place there.

        Its links may still name records that the edition lacks: see `within`.
        """
        edition = self.edition
        if not record.public:
            return None
        if edition.only_written and not record.is_collection and not self.is_written_for(record):
            return None
        fields: dict[FieldKey, list[Value]] = {}
        links: dict[str, list[Value]] = {}
        for value in record.values:
            if value.public and value.priority in edition.priorities:
                if value.element in _LINKS:
                    links.setdefault(value.element, []).append(value)
                elif value.element not in _NEVER_SHOWN:
                    key = (value.element, value.name, value.qualifier)
                    fields.setdefault(key, []).append(value)
        _join_content_id(fields)
        facts = [fact for key, values in fields.items() for fact in self._facts(key, values)]
        facts.sort(key=_page_position)
        titles = [fact for fact in facts if fact.element == "Title" and fact.displayed]
        titles.sort(key=lambda fact: bool(fact.name))
        stand_in = Value("Title", escape_ruby(record.id), edition.language)
        may_copy = rights.copy_allowed(record)
        resources = by_priority([r for r in record.resources if r.public and r.src], edition)
        withheld = bool(resources) and not rights.in_period(record, self.today)
        terms = rights.terms_of(record, edition, may_copy) if resources else None
        parent = (record.parent,) if record.parent else ()
        return View(
            id=record.id,
            slug=slug(record.id),
            title=titles[0].values[0] if titles else stand_in,
            titles=self._titles(fields),
            facts=tuple(facts),
            years=self._years(fields),
            points=self._points(fields),
            media=() if withheld else tuple(self._medium(r, terms) for r in resources),
            copy_allowed=may_copy,
            withheld=withheld,
            collections=parent or self._refs(links.get("InCollection")),
            related=self._refs(links.get("Related") or links.get("Cover")),
            cites=tuple(by_priority(links["Cites"], edition)) if "Cites" in links else (),
            file=record.file,
            line=record.line,
        )

    def _choose(self, values: list[Value]) -> list[Value]:
        """Like `choose`, for values whose priorities are known to be listed."""
        first = values[0]
        for value in values:
            if value.lang != first.lang or value.priority != first.priority:
                return choose(values, self.edition)
        return values

    def _facts(self, key: FieldKey, values: list[Value]) -> list[Fact]:
        """One fact, or two where only some of the values are for display."""
        if key[0] in _SYSTEM:
            return [Fact(*key, self._label(key, values[0]), tuple(self._choose(values)), False)]
        if not any(value.attributes for value in values):
            chosen = self._choose(values)
            return [Fact(*key, self._label(key, chosen[0]), tuple(chosen))]
        facts = []
        for displayed in (True, False):
            alike = [
                v for v in values if _is_displayed(v) == displayed and (v.text or v.get("href"))
            ]
            if alike:
                chosen = self._choose(alike)
                facts.append(Fact(*key, self._label(key, chosen[0]), tuple(chosen), displayed))
        return facts

    def _label(self, key: FieldKey, value: Value) -> str:
        cache_key = (key, value.label, value.lang)
        if (label := self._labels.get(cache_key)) is None:
            label = self._labels[cache_key] = self._find_label(key, value)
        return label

    def _find_label(self, key: FieldKey, value: Value) -> str:
        element, name, qualifier = key
        languages = (self.edition.language, self.edition.site_language)
        readable = self._language in map(primary_language, (value.lang, languages[1]))
        if value.label and (readable or element == "Field"):
            return value.label
        if element.startswith("{"):
            documented = in_language(self._extension_labels.get(element, {}), *languages)
            return documented or element.rpartition("}")[2]
        label = in_language(field_spec(element, qualifier or name).label, *languages)
        if f"{element}:{qualifier or name}" in field_table():
            return label
        return name or (f"{label} ({qualifier})" if qualifier else label)

    def _titles(self, fields: dict[FieldKey, list[Value]]) -> tuple[Value, ...]:
        titles: list[Value] = []
        for key, values in fields.items():
            if key[0] == "Title":
                by_language: dict[str, list[Value]] = {}
                for value in filter(_is_displayed, values):
                    by_language.setdefault(primary_language(value.lang), []).append(value)
                for alike in by_language.values():
                    titles += by_priority(alike, self.edition)
        return tuple(titles)

    def _years(self, fields: dict[FieldKey, list[Value]]) -> tuple[int, int] | None:
        """From the best dated field: making before use, and a plain date before a named one."""
        keys = [key for key in fields if key[0] == "Date" and key[2] in _DATING_EVENTS]
        for key in sorted(keys, key=lambda key: (key[2] == "used", bool(key[1]), not key[2])):
            values = fields[key]
            stated = [value for value in values if value.get("from") or value.get("to")]
            # A translation or a children's "long ago" may not be readable where the original is.
            for candidates in (self._choose(values), values):
                if stated and not any(value in stated for value in candidates):
                    continue
                if spans := [span for value in candidates if (span := self._span(value))]:
                    return min(span[0] for span in spans), max(span[1] for span in spans)
        return None

    def _span(self, value: Value) -> tuple[int, int] | None:
        start, end = _integer(value.get("from")), _integer(value.get("to"))
        if start is not None and end is not None:
            return min(start, end), max(start, end)
        read = self._dates.read(plain(value.text))
        if start is not None:
            return start, max(start, read[1]) if read else start
        if end is not None:
            return min(end, read[0]) if read else end, end
        return read

    def _points(self, fields: dict[FieldKey, list[Value]]) -> tuple[Point, ...]:
        points = []
        for key, values in fields.items():
            if key[0] == "Place" and (located := [v for v in values if _coordinates(v)]):
                # Coordinates are usually written once, not on each translation.
                names, located = self._choose(values), self._choose(located)
                names = names if len(names) == len(located) else located
                for value, name in zip(located, names, strict=True):
                    lat, lon = _coordinates(value) or (0, 0)
                    points.append(Point(lat, lon, key[2], plain(name.text)))
        return tuple(points)

    def _medium(self, resource: Resource, terms: Terms | None) -> Medium:
        request = MediaRequest(resource.src, resource.poster, terms)
        if not resource.values:
            return Medium(request, resource.view, line=resource.line)

        def all_of(element: str) -> list[Value]:
            return [value for value in resource.values if value.element == element and value.public]

        alt, caption, credit, transcript = (
            next(iter(choose(all_of(element), self.edition)), None)
            for element in ("Alt", "Caption", "Credit", "Transcript")
        )
        is_played = terms is None or terms.copy_allowed
        listed = by_priority(all_of("Track"), self.edition) if is_played else []
        tracks = tuple((track.lang, MediaRequest(track.get("src"))) for track in listed)
        return Medium(
            request, resource.view, alt, caption, credit, transcript, tracks, resource.line
        )

    def _refs(self, values: Sequence[Value] | None) -> tuple[str, ...]:
        if not values:
            return ()
        return tuple(dict.fromkeys(value.get("ref") for value in by_priority(values, self.edition)))


def within(view: View, collections: Container[str], objects: Container[str]) -> View:
    """The view without its links to records that the edition does not hold."""
    return structs.replace(
        view,
        collections=tuple(id for id in view.collections if id in collections),
        related=tuple(id for id in view.related if id in objects and id != view.id),
    )


def _join_content_id(fields: dict[FieldKey, list[Value]]) -> None:
    if ("Number", "", "") in fields and ("ContentID", "", "") not in fields:
        parts = [fields[key][0] for name in CONTENT_ID_PARTS if (key := (name, "", "")) in fields]
        joined = "-".join(part.text for part in parts)
        fields["ContentID", "", ""] = [structs.replace(parts[0], element="ContentID", text=joined)]


def _page_position(fact: Fact) -> int:
    return _ORDER.get(fact.element, _ORDER["Field"])


def _is_displayed(value: Value) -> bool:
    return is_true(value.get("display") or "true")


def _integer(text: str) -> int | None:
    try:
        return max(-(10**10), min(int(text), 10**10)) if text else None
    except ValueError:  # Validation reports it.
        return None


def _coordinates(value: Value) -> tuple[float, float] | None:
    """0,0 is what a blank cell becomes, not a place."""
    try:
        point = float(value.get("lat")), float(value.get("lon"))
    except ValueError:
        return None
    return point if any(point) and abs(point[0]) <= 90 and abs(point[1]) <= 180 else None
