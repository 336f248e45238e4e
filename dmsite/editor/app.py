"""The editor's web application."""

import secrets
import socket
import tempfile
import threading
from collections.abc import Awaitable, Callable
from contextlib import suppress
from pathlib import Path

import msgspec
from starlette.applications import Starlette
from starlette.background import BackgroundTask
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route
from starlette.types import Receive, Scope, Send

from dmsite.deploy import write_zip
from dmsite.editor import uploads
from dmsite.editor.actions import perform
from dmsite.editor.desk import Desk
from dmsite.editor.guard import Guard
from dmsite.editor.importing import drop_named
from dmsite.editor.pictures import THUMBNAIL, small_copy
from dmsite.editor.publishing import explained
from dmsite.editor.refusals import RefusedError, refusal
from dmsite.editor.viewer import viewer_app
from dmsite.editor.wording import editor_words
from dmsite.files import bundled
from dmsite.media.formats import SUFFIXES
from dmsite.problems import InputError
from dmsite.project import Project
from dmsite.web.loopback import address_of
from dmsite.web.site_files import site_file

HERE = Path(__file__).parent
MOST_REQUEST_BYTES = 8 << 20
Endpoint = Callable[[Request], Awaitable[Response]]


class Editor:
    """Answers on two sockets: its own, and that of the viewer."""

    def __init__(self, project: Project, own: socket.socket, viewing: socket.socket) -> None:
        token, key = secrets.token_urlsafe(24), secrets.token_hex(12)
        self.address = f"{address_of(own)}?token={token}"
        self.desk = Desk(project, f"{address_of(viewing)}{key}/")
        self._port = own.getsockname()[1]
        routes = [
            Route("/", lambda _: site_file(HERE / "static", "index.html")),
            Route("/static/words.json", lambda _: _json(editor_words())),
            Route("/static/tokens.css", _tokens),
            Route(
                "/static/{path:path}", lambda r: site_file(HERE / "static", r.path_params["path"])
            ),
            Route("/thumbnail", self._thumbnail),
            Route("/site.zip", self._answering(self._zip)),
            Route("/api/{action}", self._answering(self._act), methods=["POST"]),
            Route("/upload", self._answering(self._upload), methods=["POST"]),
        ]
        self._own = Guard(Starlette(routes=routes), token, self._port, address_of(viewing)[:-1])
        self._viewer = viewer_app(self.desk, key)
        threading.Thread(target=self._warm, daemon=True).start()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        is_own = scope["type"] == "http" and scope["server"][1] == self._port
        await (self._own if is_own else self._viewer)(scope, receive, send)

    def _warm(self) -> None:
        with suppress(InputError, OSError):  # The screen that needs it will say what is wrong.
            self.desk.index.current()
            _ = self.desk.form

    def _answering(self, endpoint: Endpoint) -> Endpoint:
        async def answer(request: Request) -> Response:
            try:
                return await endpoint(request)
            except RefusedError as error:
                return _json({"faults": error.faults, "current": error.current}, error.status)
            except (InputError, OSError) as error:
                wrong = error if isinstance(error, InputError) else InputError.from_system(error)
                problems = await run_in_threadpool(explained, self.desk, wrong.problems)
                return _json({"problems": problems}, 422)
            except (msgspec.DecodeError, ValueError, RecursionError, ClientDisconnect) as error:
                return _json({"faults": refusal("bad_request", why=str(error)).faults}, 400)

        return answer

    async def _act(self, request: Request) -> Response:
        body = bytearray()
        async for chunk in request.stream():
            body += chunk
            if len(body) > MOST_REQUEST_BYTES:
                raise refusal("too_large", 413, name="…", limit=str(MOST_REQUEST_BYTES >> 20))
        action = request.path_params["action"]
        return _json(await run_in_threadpool(perform, self.desk, action, bytes(body)))

    async def _upload(self, request: Request) -> Response:
        """A file for content/media or, with `drop`, for an import."""
        typed = request.query_params.get("name", "")
        name = uploads.legal_name(typed)
        if "drop" in request.query_params:
            drop = drop_named(self.desk, request.query_params["drop"])
            is_medium = Path(name).suffix[1:].lower() in SUFFIXES
            folders = [uploads.legal_name(step) for step in typed.split("/")[:-1]]
            folder = drop.media.joinpath(*folders) if is_medium else drop.files
            await uploads.receive(request, folder / name)
            drop.forget(folder / name)
            return _json(name)
        with tempfile.TemporaryDirectory(dir=self.desk.scratch) as scratch:
            await uploads.receive(request, received := Path(scratch, name))
            return _json(await run_in_threadpool(uploads.add_medium, self.desk.project, received))

    def _thumbnail(self, request: Request) -> Response:
        path = self.desk.pictures.find(request.query_params.get("src", ""))
        data = small_copy(path, THUMBNAIL) if path else None
        if not data:
            return Response(status_code=204)
        return Response(data, 200, {"Cache-Control": "private, max-age=60"}, "image/webp")

    async def _zip(self, _: Request) -> Response:
        path = self.desk.scratch / f"{secrets.token_hex(8)}.zip"
        with path.open("wb") as stream:
            await run_in_threadpool(write_zip, self.desk.project.site, stream)
        return FileResponse(path, filename="site.zip", background=BackgroundTask(path.unlink))


def _tokens(_: Request) -> Response:
    """The themes' own colours, faces and measures."""
    return site_file(bundled("templates") / "styles" / "base", "0-tokens.css")


def _json(value: object, status: int = 200) -> Response:
    return Response(msgspec.json.encode(value), status, media_type="application/json")
