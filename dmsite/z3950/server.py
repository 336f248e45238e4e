"""Listens on one port for Z39.50 and for HTTP, with a thread for each connection."""

import contextlib
import select
import socket
import threading
import time

from dmsite.z3950 import codec
from dmsite.z3950.ber import MessageReader, ProtocolError
from dmsite.z3950.connection import LARGEST_REQUEST, Connection
from dmsite.z3950.database import Database
from dmsite.z3950.session import Session, closing
from dmsite.z3950.web import WebExchange

IDLE_SECONDS, MOST_CONNECTIONS = 600, 100
_WEB_IDLE_SECONDS = 30  # Also the wait for a first byte. HTTP has no session to keep.
_POLL_SECONDS, _LINGER_SECONDS = 0.2, 1
_MOST_REFUSED = 20  # Told so at one time. Others are just cut off.
_BUSY = b"HTTP/1.1 503 Service Unavailable\r\nConnection: close\r\nContent-Length: 0\r\n\r\n"


class Server:
    """`database` may be replaced at any time: sessions keep the one that they began with."""

    def __init__(
        self,
        database: Database,
        listener: socket.socket,
        idle_seconds: float = IDLE_SECONDS,
        most_connections: int = MOST_CONNECTIONS,
    ) -> None:
        self.database, self.stopping = database, threading.Event()
        self._listener, self._idle_seconds = listener, idle_seconds
        self._seats = threading.Semaphore(most_connections)
        self._threads = threading.Semaphore(most_connections + _MOST_REFUSED)
        codec.specification()

    def run(self) -> None:
        """Until `stopping` is set."""
        with self._listener:
            self._listener.setblocking(False)
            while not self.stopping.is_set():
                if select.select([self._listener], [], [], _POLL_SECONDS)[0]:
                    self._accept()

    def _accept(self) -> None:
        try:
            client, _ = self._listener.accept()
        except OSError:  # The client has gone, or the system has no socket to spare.
            self.stopping.wait(_POLL_SECONDS)
            return
        if self._threads.acquire(blocking=False):
            is_seated = self._seats.acquire(blocking=False)
            threading.Thread(target=self._attend, args=(client, is_seated), daemon=True).start()
        else:
            client.close()

    def _attend(self, client: socket.socket, is_seated: bool) -> None:
        try:
            with client, contextlib.suppress(OSError):
                (self._converse if is_seated else _turn_away)(client)
                _linger(client)
        finally:
            self._threads.release()
            if is_seated:
                self._seats.release()

    def _converse(self, client: socket.socket) -> None:
        connection = Connection(client, min(self._idle_seconds, _WEB_IDLE_SECONDS))
        if _is_web(connection):
            WebExchange(connection, self.database)
            return
        connection = Connection(client, self._idle_seconds)
        try:
            _hold_session(connection, Session(self.database, connection.origin))
        except ProtocolError as error:
            connection.write(closing(codec.PROTOCOL_ERROR, str(error)))
        except TimeoutError:
            client.settimeout(_LINGER_SECONDS)
            client.sendall(closing(codec.IDLE, "the session was idle for too long"))


def _is_web(connection: Connection) -> bool:
    """A method's name begins with a letter, and no Z39.50 message does."""
    return connection.first_byte().isalpha()


def _hold_session(connection: Connection, session: Session) -> None:
    reader = MessageReader(LARGEST_REQUEST)
    while not session.is_over:
        if (message := reader.message()) is not None:
            connection.write(session.answer(message))
        elif data := connection.read(16384):
            reader.feed(data)
        else:
            return


def _turn_away(client: socket.socket) -> None:
    connection = Connection(client, _LINGER_SECONDS)
    busy = closing(codec.NO_RESOURCES, "the server has too many connections")
    connection.write(_BUSY if _is_web(connection) else busy)


def _linger(client: socket.socket) -> None:
    """Closing with bytes unread would reset the connection, and lose the last response."""
    client.shutdown(socket.SHUT_WR)
    client.settimeout(_LINGER_SECONDS)
    deadline = time.monotonic() + _LINGER_SECONDS
    while time.monotonic() < deadline and client.recv(LARGEST_REQUEST):
        pass
