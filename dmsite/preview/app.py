"""The preview's web application."""

import asyncio
import threading
from collections.abc import AsyncIterator, Collection, Iterable
from pathlib import Path

import msgspec
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, Response, StreamingResponse
from starlette.routing import Route

from dmsite.problems import Problem, folded
from dmsite.web.site_files import site_file

_LOOK_SECONDS = 0.03
_NO_SITE = '<!doctype html><html lang="en"><title>dmsite</title><link rel="icon" href="data:,">'


class Preview:
    """Serves a site, and tells its open pages how the latest build went."""

    def __init__(self, site: Path, allowed_origins: Collection[str] = ()) -> None:
        self.site, self._allowed_origins = site, allowed_origins
        self.stopping = threading.Event()
        self._version = 0
        self._errors: list[str] = []
        self.app = Starlette(
            routes=[
                Route("/.dmsite/reload.js", self._script),
                Route("/.dmsite/builds", self._builds),
                Route("/{path:path}", self._file),
            ]
        )

    def built(self, has_changed: bool) -> None:
        self._errors = []
        self._version += has_changed

    def failed(self, problems: Iterable[Problem]) -> None:
        self._errors = [str(problem) for problem in folded(problems) if problem.severity == "error"]

    def _file(self, request: Request) -> Response:
        script = f'<script src="/.dmsite/reload.js" data-version="{self._stamp()}"></script>'
        if not (self.site / "index.html").is_file():
            return HTMLResponse(f"{_NO_SITE}<body>{script}", 503)
        response = site_file(self.site, request.path_params["path"], script.encode())
        if (origin := request.headers.get("origin", "")) in self._allowed_origins:
            response.headers["Access-Control-Allow-Origin"] = origin
        return response

    def _stamp(self) -> str:
        return f"{id(self):x}-{self._version}"  # A page left open across a restart reloads too.

    def _script(self, _: Request) -> Response:
        return FileResponse(Path(__file__).with_name("reload.js"), media_type="text/javascript")

    async def _builds(self, _: Request) -> Response:
        return StreamingResponse(self._events(), media_type="text/event-stream")

    async def _events(self) -> AsyncIterator[bytes]:
        sent = b""
        while not self.stopping.is_set():
            state = msgspec.json.encode({"version": self._stamp(), "errors": self._errors})
            if state != sent:
                yield b"data: %s\n\n" % (sent := state)
            await asyncio.sleep(_LOOK_SECONDS)
