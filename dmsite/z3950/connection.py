"""A client's socket, with limits on how long and how large a request may be."""

import socket
import time
from io import RawIOBase
from typing import Any

LARGEST_REQUEST = 64 << 10


def host_and_port(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


class Connection(RawIOBase):
    """Time runs from the last response, so a client cannot hold on by sending a byte at a time."""

    def __init__(self, client: socket.socket, idle_seconds: float) -> None:
        self.origin = f"http://{host_and_port(client)}/"
        self._client, self._idle_seconds = client, idle_seconds
        client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._await_request()

    def _await_request(self) -> None:
        self._deadline, self._received = time.monotonic() + self._idle_seconds, 0

    def first_byte(self) -> bytes:
        self._client.settimeout(self._idle_seconds)
        return self._client.recv(1, socket.MSG_PEEK)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if (left := self._deadline - time.monotonic()) <= 0:
            raise TimeoutError
        if self._received > 2 * LARGEST_REQUEST:  # HTTP's headers have room of their own.
            raise ConnectionAbortedError
        self._client.settimeout(left)
        count = self._client.recv_into(buffer)
        self._received += count
        return count

    def write(self, data: Any) -> int:
        self._client.settimeout(self._idle_seconds)
        self._client.sendall(data)
        self._await_request()
        return len(data)
