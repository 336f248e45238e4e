"""The main edition, as the one database of the server."""

import threading
from functools import lru_cache

from dmsite.crosswalks import load_crosswalk
from dmsite.editions.publication import open_publication
from dmsite.jobs import InThisProcess
from dmsite.media import Use, prepare
from dmsite.problems import Problems
from dmsite.project import Project
from dmsite.z3950.finder import Finder
from dmsite.z3950.records import Describer, Record

NAME = "museum"
_PICTURES_KEPT = 256


def is_database(name: str) -> bool:
    """Clients that are given no name ask for Default, or over SRU for none."""
    return name.lower() in (NAME, "default", "")


class Database:
    """The catalogue as it was when this was made. Raises InputError if it has errors."""

    def __init__(self, project: Project, problems: Problems) -> None:
        publication = open_publication(project)
        self.edition, self.views = publication.edition, publication.objects
        self.crosswalk = load_crosswalk(project, publication.holdings, problems)
        uses = {
            medium.request: Use(view.id, view.file, medium.line)
            for view in reversed(self.views)
            for medium in view.media
        }
        settings = publication.settings
        self._media = prepare(
            project, settings.media, uses, InThisProcess(), problems, encode=False
        )
        problems.raise_errors()
        pictures = {
            key: asset.picture for key, asset in self._media.assets.items() if asset.picture
        }
        pictured = {
            number
            for number, view in enumerate(self.views)
            if any(medium.request in pictures for medium in view.media)
        }
        self.find = Finder(self.views, self.crosswalk, pictured).find
        self._describer = Describer(self.crosswalk, self._media.assets, settings.base_url or "")
        self._paths = {path for each in pictures.values() for width, path in each.sizes if width}
        self._read = lru_cache(_PICTURES_KEPT)(self._media.read)
        self._encoding = threading.Lock()

    def record(self, number: int, element_set: str, origin: str) -> Record:
        return self._describer.record(self.views[number], element_set, origin)

    def picture(self, path: str) -> bytes | None:
        """What the site would publish at a path, if that is a picture of a record."""
        if path not in self._paths:
            return None
        with self._encoding:
            return self._read(path)
