"""Records as the museum wrote them: every language, priority and private value."""

from msgspec import Struct

NAMESPACE = "urn:dmsite:exhibition:1"
XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


class Value(Struct, frozen=True, array_like=True, gc=False):
    """One element that holds a fact. Language, priority and privacy are already inherited."""

    element: str  # "Title", or "{namespace}name" for the museum's own elements.
    text: str
    lang: str
    name: str = ""
    qualifier: str = ""  # Its `event` or `role`.
    priority: int = 0
    public: bool = True
    reading: str = ""
    label: str = ""
    attributes: dict[str, str] | None = None  # The rest: ref, href, lat, lon, from, to...
    line: int = 0

    def get(self, attribute: str) -> str:
        return self.attributes.get(attribute, "") if self.attributes else ""


class Resource(Struct, frozen=True, array_like=True, gc=False):
    """A picture, sound, film or document, with its Alt, Caption, Credit, Transcript and Track."""

    src: str
    view: str = ""
    poster: str = ""
    priority: int = 0
    public: bool = True
    values: tuple[Value, ...] = ()
    line: int = 0


class Record(Struct, frozen=True, array_like=True, gc=False):
    """An object, or a collection of objects."""

    id: str
    values: tuple[Value, ...]
    resources: tuple[Resource, ...] = ()
    public: bool = True
    is_collection: bool = False
    parent: str = ""
    file: str = ""
    line: int = 0

    def all(self, element: str) -> list[Value]:
        return [value for value in self.values if value.element == element]


def is_true(text: str) -> bool:
    """An XML Schema boolean. Anything unclear is false, the safe side for privacy and rights."""
    return text.strip() in ("true", "1")
