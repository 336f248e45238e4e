"""A small catalogue, servers on loopback, and a bare Z39.50 client."""

import contextlib
import socket
import socketserver
import threading
from urllib.request import ProxyHandler, build_opener

from dmsite.gateway.app import Gateway
from dmsite.problems import Problems
from dmsite.web import loopback
from dmsite.z3950 import codec
from dmsite.z3950.ber import MessageReader
from dmsite.z3950.numbers import OIDS
from dmsite.z3950.server import Server
from tests.support.projects import record

PATIENCE = 60
CATALOGUE = (
    record(
        "K1",
        "Red fighting kite",
        "<Date>1850s</Date><Place>Nagasaki</Place><Material>Paper</Material>"
        '<Explanation>Flown in *spring*.</Explanation><Material public="false">SECRET</Material>'
        '<Resource src="kite.png"/>',
        content="<Creator>Édouard O'Keeffe</Creator>",
        rest='<FreeArea><Field name="使用地">丘の上</Field>'
        '<Field name="Price" public="false">SECRET</Field></FreeArea>',
    ),
    record("K2", "Kite, red and white", "<Date>1901</Date><Place>Kyoto</Place>"),
    record("K3", "Kitchen knife", "<Date>500 BCE</Date><Place>Kite Hill</Place>"),
    record("民具-1", "{農業用民具|のうぎょうようミング}", attributes='xml:lang="ja"'),
    record("M1", "&lt;script&gt;alert(1)&lt;/script&gt; &amp; mask"),
    record("P1", "SECRET kite", attributes='public="false"'),
    *(record(f"T{n}", f"Spinning top {n}") for n in range(1, 26)),
)
fetch = build_opener(ProxyHandler({})).open


@contextlib.contextmanager
def serving(database, **limits):
    """Yields the port."""
    listener = loopback.listen(0, 0)
    server = Server(database, listener, **limits)
    threading.Thread(target=server.run, daemon=True).start()
    try:
        yield listener.getsockname()[1]
    finally:
        server.stopping.set()


@contextlib.contextmanager
def gateway(museum, *targets):
    """Yields its address. Each target is a name, a port and perhaps more lines of TOML."""
    tables = (
        f'[[targets]]\nname = "{name}"\nhost = "127.0.0.1"\nport = {port}\n' + "\n".join(more)
        for name, port, *more in targets
    )
    app = Gateway(museum.settings("\n".join(tables)).project, Problems()).app
    listener, server = loopback.listen(0, 0), loopback.Server(app)
    threading.Thread(target=server.run, args=([listener],), daemon=True).start()
    try:
        yield loopback.address_of(listener)
    finally:
        server.stop()


@contextlib.contextmanager
def dead_port(listening=False):
    """A port of our own that refuses connections, or takes them and never answers."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        if listening:
            held.listen()
        yield held.getsockname()[1]


@contextlib.contextmanager
def mock_target(answer):
    """`answer(kind, request)` gives a response's fields or raw bytes; None accepts an Init."""

    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            reader = MessageReader(1 << 20)
            while message := receive(self.request, reader):
                kind, request = codec.decode("Request", message)
                if kind == "close":
                    return
                response = answer(kind, request) or request | {"accepted": True}
                is_raw = isinstance(response, bytes)
                self.request.sendall(
                    response if is_raw else codec.encode("Response", (kind, response))
                )

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler) as server:
        server.daemon_threads = True
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server.server_address[1]
        finally:
            server.shutdown()


def receive(connection, reader):
    while (message := reader.message()) is None:
        if not (data := connection.recv(1 << 16)):
            return None
        reader.feed(data)
    return message


def term(text, attributes=None):
    listed = [{"type": t, "value": ("number", v)} for t, v in (attributes or {}).items()]
    data = text if isinstance(text, bytes) else text.encode()
    return "operand", ("term", {"attributes": listed, "term": ("general", data)})


def join(operator, left, right):
    return "join", {"left": left, "right": right, "operator": (operator, None)}


def init_request(**changes):
    sizes = {"messageSize": 1 << 20, "recordSize": 1 << 20}
    return (
        {"versions": codec.bits({0, 1, 2}), "options": codec.bits({0, 1, 7, 14})} | sizes | changes
    )


def search_request(root, attribute_set="bib1", **changes):
    query = "type1", {"attributeSet": OIDS.get(attribute_set, attribute_set), "root": root}
    bounds = {"smallUpTo": 0, "largeFrom": 1, "mediumCount": 0, "replace": True}
    return bounds | {"resultSet": b"1", "databases": [b"museum"], "query": query} | changes


def present_request(syntax="xml", element_set="b", **changes):
    form = {"syntax": OIDS[syntax], "elements": ("generic", element_set.encode())}
    return {"resultSet": b"1", "start": 1, "count": 100} | form | changes


class Caller:
    def __init__(self, port):
        self.socket = socket.create_connection(("127.0.0.1", port), PATIENCE)
        self._reader = MessageReader(1 << 24)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.socket.close()

    def hear(self):
        message = receive(self.socket, self._reader)
        return message and codec.decode("Response", message)

    def ask(self, kind, request):
        self.socket.sendall(codec.encode("Request", (kind, request)))
        return self.hear()[1]

    def init(self, **changes):
        return self.ask("init", init_request(**changes))

    def search(self, *arguments, **changes):
        return self.ask("search", search_request(*arguments, **changes))

    def present(self, *arguments, **changes):
        return self.ask("present", present_request(*arguments, **changes))


def contents(response):
    return [named["record"][1]["encoding"][1] for named in response["records"][1]]


def condition(response):
    kind, diagnostic = response["records"]
    assert kind == "diagnostic"
    return diagnostic["condition"]
