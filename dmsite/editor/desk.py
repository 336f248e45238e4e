"""What the editor keeps at hand about its project. All of it follows the files on disk."""

import tempfile
import threading
from pathlib import Path

from dmsite.catalogue.schema import MuseumSchema
from dmsite.editor.pictures import Pictures
from dmsite.editor.preview import Previews
from dmsite.editor.records.form import Form
from dmsite.editor.records.index import Index
from dmsite.editor.tables import Drop
from dmsite.editor.work import Work
from dmsite.media.sources import stamp_of
from dmsite.problems import Problems
from dmsite.project import Project
from dmsite.settings import Settings, load_settings


class Desk:
    def __init__(self, project: Project, viewer: str) -> None:
        """`viewer` is the address under which previews and the built site are shown."""
        self.project, self.viewer = project, viewer
        self._scratch = tempfile.TemporaryDirectory(prefix="dmsite-", ignore_cleanup_errors=True)
        self.scratch = Path(self._scratch.name).resolve()
        self.index, self.pictures = Index(project), Pictures(project)
        self.previews = Previews(project, self.pictures)
        self.drops: dict[str, Drop] = {}
        self.work: dict[str, Work] = {}
        self._form: tuple[object, Form] | None = None
        self._lock = threading.Lock()

    @property
    def settings(self) -> Settings:
        return load_settings(self.project, Problems())

    @property
    def language(self) -> str:
        return self.settings.site_language

    @property
    def form(self) -> Form:
        paths = self.project.files(self.project.root / "schemas", ".xsd", Problems())
        stamps = [(path, stamp_of(path)) for path in paths]
        with self._lock:
            if not self._form or self._form[0] != stamps:
                self._form = stamps, Form(MuseumSchema(self.project))
            return self._form[1]

    def close(self) -> None:
        self.previews.close()
        self._scratch.cleanup()
