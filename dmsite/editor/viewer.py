"""Shows previews and the built site. It has a port of its own, and so another origin than the
editor's: no script of a theme or a page can read the token or call the editor."""

from pathlib import Path

from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import FileResponse, PlainTextResponse, Response
from starlette.routing import Route

from dmsite.editor.desk import Desk
from dmsite.editor.guard import is_secret
from dmsite.problems import InputError
from dmsite.web.site_files import site_file

_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".webp": "image/webp",
    ".svg": "image/svg+xml",
}
# Each change makes a new page, which should open where the curator was reading.
_KEEP_PLACE = (
    b"<script>{const at = location.pathname.split('/').slice(4).join('/');"
    b"addEventListener('load', () => { scrollTo(0, sessionStorage[at] ?? 0);"
    b"addEventListener('scroll', () => { sessionStorage[at] = scrollY; }); });}</script>"
)


def viewer_app(desk: Desk, key: str) -> Starlette:
    """Every address starts with `key`, which is not the editor's token."""

    def show(request: Request) -> Response:
        found = request.path_params
        if not is_secret(found["key"], key):
            return PlainTextResponse("Open this from the editor.", 403)
        if "name" in found:
            response = _preview(desk, found["name"], found["path"])
        else:
            response = site_file(desk.project.site, found["path"])
        response.headers["Referrer-Policy"] = "same-origin"
        return response

    paths = ("/{key}/site/{path:path}", "/{key}/preview/{name}/{path:path}")
    icon = Route("/favicon.ico", Response(status_code=204))
    return Starlette(routes=[icon, *(Route(path, show) for path in paths)])


def _preview(desk: Desk, name: str, path: str) -> Response:
    try:
        found = desk.previews.read(name, path)
    except InputError as error:  # Of one of the museum's own templates.
        return PlainTextResponse(str(error), 422)
    if found is None:
        return PlainTextResponse("This is not in the preview. / プレビューの範囲外です。", 404)
    if isinstance(found, Path):
        return FileResponse(found, filename=Path(path).name, content_disposition_type="inline")
    if path.endswith(".html"):
        found = found.replace(b"</body>", _KEEP_PLACE + b"</body>")
    return Response(found, media_type=_TYPES.get(Path(path).suffix, "application/octet-stream"))
