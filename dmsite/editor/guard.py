"""Lets in only the browser that was given the editor's address."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from dmsite.web.loopback import HOST

TOKEN_HEADER = "x-dmsite-token"
_LOCKED = (
    "Open the editor with the whole address that `dmsite edit` printed. It is new at each start.\n"
    "`dmsite edit` が表示したアドレスをそのまま開いてください。起動のたびに変わります。\n"
)


def is_secret(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())


class Guard:
    """The token is in no cookie, since browsers would send that to every port of this computer."""

    def __init__(self, app: ASGIApp, token: str, port: int, viewer: str) -> None:
        """`viewer` is the origin of the previews, which the editor's pages may frame."""
        self._app, self._token = app, token
        ending = "" if port == 80 else f":{port}"
        self._hosts = {HOST + ending, f"localhost{ending}"}
        self._headers = {
            # A record may name a picture on the web.
            "Content-Security-Policy": "default-src 'self'; img-src 'self' data: https: http:; "
            f"frame-src {viewer}; frame-ancestors 'none'; base-uri 'none'; form-action 'none'; "
            "object-src 'none'; require-trusted-types-for 'script'",
            "Cross-Origin-Opener-Policy": "same-origin",
            "Cross-Origin-Resource-Policy": "same-origin",
            "Referrer-Policy": "same-origin",
            "X-Content-Type-Options": "nosniff",
        }

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(self._headers)
                headers.setdefault("Cache-Control", "no-store")
            await send(message)

        app = self._app if self._admits(Request(scope)) else PlainTextResponse(_LOCKED, 403)
        await app(scope, receive, send_guarded)

    def _admits(self, request: Request) -> bool:
        host, origin = request.headers.get("host"), request.headers.get("origin")
        if host not in self._hosts or origin not in (None, f"http://{host}"):
            return False
        token = request.headers.get(TOKEN_HEADER, "")
        if request.method in ("GET", "HEAD"):
            if request.scope["path"].startswith("/static/"):  # The same for every project.
                return True
            token = token or request.query_params.get("token", "")
        return is_secret(token, self._token)
