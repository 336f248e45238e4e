"""The plain texts that a view offers to rules: its fields' values, and generated ones."""

from msgspec import Struct

from dmsite.crosswalks.rules import COLLECTION_TITLES, Source
from dmsite.editions.cards import Text
from dmsite.editions.views import Fact, View
from dmsite.model.markdown import prose_text
from dmsite.model.records import Value
from dmsite.model.slugs import object_path
from dmsite.model.text import plain, primary_language, spoken

Found = list[tuple[str, str]]  # Texts, each with its language.
_UNSPACED = ("ja", "zh")


class Context(Struct, frozen=True):
    """What generated values need to know of the edition."""

    museum: str
    language: str
    address: str  # Of the edition's root, or "" without a base URL.
    collections: dict[str, tuple[Text, str]]  # By id: the title, and the parent's id.

    def trail(self, id: str) -> list[str]:
        """The ids from a collection out to its outermost one. None, if it is not published."""
        trail = []
        while id in self.collections:
            trail.append(id)
            id = self.collections[id][1]
        return trail

    def listed(self, texts: list[str]) -> str:
        return ("、" if primary_language(self.language) in _UNSPACED else "; ").join(texts)

    def labelled(self, label: str, text: str) -> str:
        return (
            f"{plain(label)}{'：' if primary_language(self.language) in _UNSPACED else ': '}{text}"
        )


def plain_text(value: Value) -> str:
    """A value without ruby or Markdown; a link with no words is its address."""
    text = prose_text(value.text) if value.element == "Explanation" else plain(value.text)
    return text or value.get("href")


def reading_of(value: Value | Text) -> str:
    if value.reading or "{" not in value.text:
        return value.reading
    said = spoken(value.text)
    return said if said != plain(value.text) else ""


def texts_of(fact: Fact, part: str) -> Found:
    found = []
    for value in fact.values:
        if part != "reading":
            found.append((plain_text(value), value.lang))
            if value.attributes and value.text and (address := value.get("href")):
                found.append((address, ""))
        if part != "text" and (reading := reading_of(value)):
            found.append((reading, value.lang))
    return found


def year_text(year: int) -> str:
    """Four digits or more, as XML Schema writes a year: 500 BCE is -0500."""
    return f"{year:05}" if year < 0 else f"{year:04}"


def generated(source: Source, view: View, context: Context) -> Found:
    name = source.element
    if name in COLLECTION_TITLES:
        return _collection_titles(source, view, context) if view.collections else []
    if source.part == "reading":
        return []
    if name == "id":
        return [(view.id, "")]
    if name == "museum":
        return [(plain(context.museum), context.language)]
    if name == "years":
        return [("/".join(map(year_text, view.years)), "")] if view.years else []
    if name == "url":
        return [(context.address + object_path(view.slug), "")] if context.address else []
    return [(id, "") for id in view.related]


def _collection_titles(source: Source, view: View, context: Context) -> Found:
    found = []
    for id in view.collections:
        trail = context.trail(id)[::-1]
        if source.element != "parents":
            trail = trail[-1:] if source.element == "collection" else trail[:1]
        for title in (context.collections[outer][0] for outer in trail):
            if source.part != "reading":
                found.append((plain(title.text), title.lang))
            if source.part != "text" and (reading := reading_of(title)):
                found.append((reading, title.lang))
    return list(dict.fromkeys(found))
