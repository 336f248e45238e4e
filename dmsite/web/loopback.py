"""Serves an application to this computer alone."""

import errno
import re
import socket
import threading
from types import FrameType

import uvicorn
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.types import ASGIApp

from dmsite.problems import InputError

HOST = "127.0.0.1"
_PORTS_TRIED = 20
_ORIGIN = re.compile(r"(https?)://([a-z\d.-]+|\[[a-f\d:]+\])(?::(\d{1,5}))?(?:/.*)?", re.ASCII)
_USUAL_PORTS = {"http": "80", "https": "443"}


def listen(port: int | None, usual: int, host: str = HOST) -> socket.socket:
    """The port asked for, or else the first free one from the usual on."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, 0), family=family).close()
    except (OSError, TypeError, ValueError) as error:
        message = f"“{host}” is not an address of this computer. Give 0.0.0.0 for all that it has."
        raise InputError.at("--host", None, message) from error
    for number in range(usual, usual + _PORTS_TRIED) if port is None else [port]:
        try:
            return socket.create_server((host, number), family=family)
        except OSError as error:
            reason = "is in use" if error.errno == errno.EADDRINUSE else "cannot be used"
    message = f"port {number} {reason}. Choose another, or 0 for any that is free."
    raise InputError.at("--port", None, message)


def address_of(listener: socket.socket) -> str:
    return f"http://{HOST}:{listener.getsockname()[1]}/"


def origin_of(address: str) -> str:
    """A site's address as a browser names it in the header Origin."""
    if not (parts := _ORIGIN.fullmatch(address.lower())):
        message = f"“{address}” is not one site's address. Write it as http://127.0.0.1:8000/."
        raise InputError.at("--allow-origin", None, message)
    scheme, host, port = parts.groups()
    return f"{scheme}://{host}" + ("" if port in (None, _USUAL_PORTS[scheme]) else f":{port}")


class Server(uvicorn.Server):
    """Runs until Ctrl-C or `stop`. Responses that stream for ever should end on `stopping`."""

    def __init__(self, app: ASGIApp, stopping: threading.Event | None = None) -> None:
        # Another site can point its own name at 127.0.0.1, but cannot forge the Host header.
        guarded = TrustedHostMiddleware(app, allowed_hosts=[HOST, "localhost"])
        quiet = uvicorn.Config(guarded, log_level="error", ws="none", timeout_graceful_shutdown=2)
        super().__init__(quiet)
        self.stopping = stopping or threading.Event()

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        self.stop()

    def stop(self) -> None:
        self.stopping.set()
        self.should_exit = True
