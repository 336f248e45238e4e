"""An editor on loopback, and a plain HTTP client for it."""

import contextlib
import http.client
import json
import threading
import time
from dataclasses import dataclass
from urllib.parse import parse_qs, urlencode, urlsplit

from dmsite.editor.app import Editor
from dmsite.editor.guard import TOKEN_HEADER
from dmsite.web.loopback import Server, listen


@dataclass
class Reply:
    status: int
    headers: http.client.HTTPMessage
    data: bytes

    @property
    def json(self):
        return json.loads(self.data)

    @property
    def faults(self):
        return [(fault["word"], fault["place"]) for fault in self.json["faults"]]


def fetch(address, method="GET", body=None, headers=None):
    parts = urlsplit(address)
    with contextlib.closing(http.client.HTTPConnection(parts.netloc, timeout=120)) as connection:
        connection.request(method, f"{parts.path}?{parts.query}", body, headers or {})
        response = connection.getresponse()
        return Reply(response.status, response.headers, response.read())


class Client:
    def __init__(self, address):
        self.address, self.origin = address, address.partition("/?")[0]
        self.token = parse_qs(urlsplit(address).query)["token"][0]

    def post(self, path, body, **headers):
        return fetch(self.origin + path, "POST", body, {TOKEN_HEADER: self.token, **headers})

    def ask(self, action, /, **values):
        return self.post(f"/api/{action}", json.dumps(values))

    def __call__(self, action, /, **values):
        """The result of an action, which must succeed."""
        reply = self.ask(action, **values)
        assert reply.status == 200, reply.data.decode()
        return reply.json

    def upload(self, name, data, **query):
        return self.post(f"/upload?{urlencode({'name': name, **query})}", data)

    def finished(self, task):
        while (work := self("follow_work", task=task))["running"]:
            time.sleep(0.02)
        return work


@contextlib.contextmanager
def editing(project):
    listeners = [listen(0, 0), listen(0, 0)]
    editor = Editor(project, *listeners)
    server = Server(editor)
    thread = threading.Thread(target=server.run, args=(listeners,), daemon=True)
    thread.start()
    try:
        yield Client(editor.address)
    finally:
        server.stop()
        thread.join()
        editor.desk.close()
