"""Records as one edition may show them."""

from msgspec import Struct

from dmsite.model.assets import MediaRequest
from dmsite.model.fields import FieldSpec, field_spec
from dmsite.model.records import Value


class Fact(Struct, frozen=True, array_like=True, gc=False):
    """A field (an element with its name, event or role) and the values chosen for it."""

    element: str
    name: str
    qualifier: str
    label: str  # In the edition's language, or the museum's own.
    values: tuple[Value, ...]
    displayed: bool = True  # False for system fields and display="false": not on pages.

    @property
    def spec(self) -> FieldSpec:
        return field_spec(self.element, self.qualifier or self.name)


class Medium(Struct, frozen=True, array_like=True, gc=False):
    request: MediaRequest
    view: str = ""
    alt: Value | None = None
    caption: Value | None = None
    credit: Value | None = None
    transcript: Value | None = None
    tracks: tuple[tuple[str, MediaRequest], ...] = ()  # (language, captions file)
    line: int = 0


class Point(Struct, frozen=True, array_like=True, gc=False):
    lat: float
    lon: float
    event: str  # made, used, collected, another, or none.
    place: str


class View(Struct, frozen=True, array_like=True, gc=False):
    """An object or collection with nothing in it that the edition may not publish."""

    id: str
    slug: str
    title: Value
    titles: tuple[Value, ...]  # In every language that it may show them in: for search.
    facts: tuple[Fact, ...]  # In page order, the title included and links to records left out.
    years: tuple[int, int] | None = None
    points: tuple[Point, ...] = ()
    media: tuple[Medium, ...] = ()
    copy_allowed: bool = True
    withheld: bool = False  # It has media, but today is outside its distribution period.
    collections: tuple[str, ...] = ()  # Of a collection: its parent.
    related: tuple[str, ...] = ()  # Of a collection: its cover object.
    cites: tuple[Value, ...] = ()
    file: str = ""  # For problems only.
    line: int = 0

    def values(self, element: str) -> list[Value]:
        """The displayed values of an element, whatever their name, event or role."""
        return [
            value
            for fact in self.facts
            if fact.element == element and fact.displayed
            for value in fact.values
        ]

    def first(self, element: str) -> Value | None:
        for fact in self.facts:
            if fact.element == element and fact.displayed:
                return fact.values[0]
        return None
