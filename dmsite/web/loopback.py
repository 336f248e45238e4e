"""Serves an application to this computer alone."""

import errno
import socket
import threading
from types import FrameType

import uvicorn
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.types import ASGIApp

from dmsite.problems import InputError

HOST = "127.0.0.1"
_PORTS_TRIED = 20


def listen(port: int | None, usual: int) -> socket.socket:
    """The port asked for, or else the first free one from the usual on."""
    for number in range(usual, usual + _PORTS_TRIED) if port is None else [port]:
        try:
            return socket.create_server((HOST, number))
        except OSError as error:
            reason = "is in use" if error.errno == errno.EADDRINUSE else "cannot be used"
    message = f"port {number} {reason}. Choose another, or 0 for any that is free."
    raise InputError.at("--port", None, message)


def address_of(listener: socket.socket) -> str:
    return f"http://{HOST}:{listener.getsockname()[1]}/"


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
