"""Hosts on loopback that serve a built site well or badly, and a visitor of the page."""

import contextlib
import socket
import threading
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

PREFIX = "/museum/"


@dataclass
class Host:
    """`files` are bytes by path. A path that starts with `held` waits until `released` is set."""

    files: dict[str, bytes]
    url: str = ""
    allows_others: bool = True
    status: int = 200
    held: str | None = None
    released: threading.Event = field(default_factory=threading.Event)
    asked: list[str] = field(default_factory=list)


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        host = self.server.host
        path = urlsplit(self.path).path.removeprefix(PREFIX)
        host.asked.append(path)
        if host.held is not None and path.startswith(host.held):
            host.released.wait()
        with contextlib.suppress(ConnectionError):
            self.send_response(host.status if path in host.files else 404)
            if host.allows_others:
                self.send_header("Access-Control-Allow-Origin", "*")
            self.end_headers()
            if self.command == "GET":
                self.wfile.write(host.files.get(path, b""))

    do_HEAD = do_GET

    def log_message(self, *_):
        pass


@contextlib.contextmanager
def serving(files):
    host = Host(files)
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.host, host.url = host, f"http://127.0.0.1:{server.server_port}{PREFIX}"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield host
        finally:
            host.released.set()
            server.shutdown()


@contextlib.contextmanager
def nobody_listening():
    """An address on a port that is ours, and refuses every connection."""
    with socket.socket() as taken:
        taken.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{taken.getsockname()[1]}{PREFIX}"


def partner(name, url, group=None):
    return f'[[partners]]\nname = "{name}"\nurl = "{url}"\n' + (
        f'group = "{group}"\n' if group else ""
    )


class Visitor:
    def __init__(self, page, home):
        self.page, self.home = page, home

    def open(self, query="", edition=""):
        self.page.goto(f"{self.home}{edition}partners.html?{query}")
        return self

    def settled(self):
        self.page.wait_for_selector("#find-results[data-total]:not([aria-busy])", state="attached")
        return self

    def search(self, query="", edition=""):
        return self.open(query, edition).settled()

    def row(self, name):
        return self.page.locator(f'.museum[data-name="{name}"]')

    def wait_for(self, name, state):
        self.page.wait_for_selector(f'.museum[data-name="{name}"][data-state="{state}"]')

    @property
    def counts(self):
        """By museum: its number of hits, or else its state."""
        rows = self.page.eval_on_selector_all(
            ".museum",
            """rows => rows.map((row) => [
                row.dataset.name, row.querySelector(".museum-count").textContent, row.dataset.state
            ])""",
        )
        return {name: int(count) if count else state for name, count, state in rows}

    @property
    def ids(self):
        return self.page.eval_on_selector_all(".hit", "hits => hits.map((hit) => hit.dataset.id)")

    def hit(self, id):
        return self.page.locator(f'.hit[data-id="{id}"]')

    @property
    def summary(self):
        return " ".join(self.page.inner_text("#find-summary").split())
