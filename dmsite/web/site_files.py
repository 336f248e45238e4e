"""Answers from a built site as a static host would."""

import mimetypes
from pathlib import Path

from starlette.responses import FileResponse, PlainTextResponse, RedirectResponse, Response

# Windows takes types from its registry, where other programs often change them.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".webp": "image/webp", ".vtt": "text/vtt"}
_FRESH = {"Cache-Control": "no-store"}
# The index is made of scripts, which any web page could otherwise load from an unpublished site.
_SCRIPT = _FRESH | {"Cross-Origin-Resource-Policy": "same-origin"}


def site_file(site: Path, path: str, after_pages: bytes = b"") -> Response:
    """The file at a path from the site's root, or the 404 page. `after_pages` ends each page."""
    file, status = _find(site, path), 200
    if file and file.is_dir():
        if path and not path.endswith("/"):
            return RedirectResponse(f"./{file.name}/")
        file = _find(site, f"{path}index.html")
    if file is None:
        file, status = _find(site, "404.html"), 404
    if file is None:
        return PlainTextResponse("The site has not been built yet.", 404, _FRESH)
    if file.suffix == ".html":
        page = file.read_bytes().replace(b"</body>", after_pages + b"</body>")
        return Response(page, status, _FRESH, "text/html")
    kind = _TYPES.get(file.suffix) or mimetypes.guess_type(file.name)[0]
    headers = _SCRIPT if file.suffix == ".js" else _FRESH
    return FileResponse(file, headers=headers, media_type=kind or "application/octet-stream")


def _find(site: Path, path: str) -> Path | None:
    if any(step.startswith(".") or "\\" in step or ":" in step for step in path.split("/")):
        return None
    try:
        file = (site / path).resolve(strict=True)
    except (OSError, ValueError):
        return None
    return file if file.is_relative_to(site.resolve()) else None
