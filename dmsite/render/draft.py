"""One edition while its parts plan their pages."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Literal

from msgspec import Struct

from dmsite.crosswalks import Crosswalk
from dmsite.editions.cards import Text
from dmsite.editions.gate import within
from dmsite.editions.holdings import Holdings
from dmsite.editions.views import View
from dmsite.jobs import Store, Task
from dmsite.model.assets import Asset, MediaRequest, Picture
from dmsite.model.writings import Writings
from dmsite.problems import Problems
from dmsite.project import Project
from dmsite.render.site import Link, Reference, Teaser
from dmsite.settings import Edition, Settings
from dmsite.words import Words


class Findable(Struct, frozen=True, array_like=True, gc=False):
    """A page that search finds apart from the objects."""

    kind: Literal["story", "page", "collection"]
    path: str
    title: Text
    text: str  # Plain, though it may hold ruby.
    picture: Picture | None = None


class Pin(Struct, frozen=True, array_like=True, gc=False):
    """Something on the map that is not an object."""

    lat: float
    lon: float
    place: str
    link: Link


@dataclass
class Draft:
    """Paths run from the edition's root, and objects go by their numbers in the holdings."""

    project: Project
    settings: Settings
    edition: Edition
    holdings: Holdings
    assets: Mapping[MediaRequest, Asset]  # Lacks the files that could not be published.
    crosswalk: Crosswalk
    store: Store
    problems: Problems
    today: date
    #: Runs tasks, named for the progress bar, and gives the store key of each one's result.
    compute: Callable[[Sequence[Task], str], list[str]]
    writings: Writings = field(default_factory=Writings)

    # What one part leaves for those that are planned after it.
    paths: set[str] = field(default_factory=set)  # Its pages so far.
    menu: list[Link] = field(default_factory=list)
    footer: list[Link] = field(default_factory=list)
    scripts: list[str] = field(default_factory=list)
    findable: list[Findable] = field(default_factory=list)
    stories: list[Teaser] = field(default_factory=list)
    backlinks: dict[int, list[Teaser]] = field(default_factory=dict)  # An object's stories.
    references: dict[str, Reference] = field(default_factory=dict)
    cited_by: dict[str, list[Link]] = field(default_factory=dict)  # An entry's stories.
    pins: list[Pin] = field(default_factory=list)
    term_pages: dict[tuple[str, str], str] = field(default_factory=dict)  # By facet and text.
    related: list[tuple[int, ...]] = field(default_factory=list)  # For each object, if any.
    manifests: dict[int, str] = field(default_factory=dict)  # An object's IIIF manifest.
    printables: dict[str, list[Link]] = field(default_factory=dict)  # By collection id.

    _loaded: dict[str, list[View]] = field(default_factory=dict)

    @cached_property
    def words(self) -> Words:
        return Words(self.edition.language, self.edition.for_children, self.settings.words)

    def link(self, word: str, path: str, key: str = "") -> Link:
        """A link whose label is interface text."""
        return Link(Text(self.words(word), self.edition.language), path, key or word)

    def view(self, number: int) -> View:
        """All of one object. This loads its whole batch, so it suits a few objects only."""
        span = next(span for span in self.holdings.spans if number in span.numbers)
        if span.views not in self._loaded:
            self._loaded[span.views] = self.store.get(span.views, list[View])
        view = self._loaded[span.views][span.numbers.index(number)]
        return within(view, self.holdings.collections, self.holdings.number)
