"""What the server answers over HTTP: SRU by GET, POST or SOAP, and the records' pictures."""

import re
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from io import BufferedReader
from urllib.parse import parse_qsl, unquote

from dmsite.exports.xml_text import DECLARATION
from dmsite.problems import InputError
from dmsite.z3950.connection import LARGEST_REQUEST, Connection
from dmsite.z3950.database import Database
from dmsite.z3950.foreign_xml import local_name, parse_foreign
from dmsite.z3950.sru import respond

_SOAP = "http://schemas.xmlsoap.org/soap/envelope/"
_HOST = re.compile(r"([A-Za-z0-9.-]+|\[::1\])(:(6[0-4]|[1-5]?\d)?\d{1,3})?")
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
_PROXY_FORM = re.compile(r"^https?://[^/?]*")


class WebExchange(BaseHTTPRequestHandler):
    """Answers the requests of one connection."""

    protocol_version = "HTTP/1.1"
    default_request_version = "HTTP/1.0"
    server_version, sys_version = "dmsite", ""

    def __init__(self, connection: Connection, database: Database) -> None:
        self._connection, self._database = connection, database
        self.rfile, self.wfile = BufferedReader(connection), connection  # type: ignore[assignment]
        self.handle()

    def log_message(self, format: str, *args: object) -> None:
        """What people search for is not recorded."""

    def parse_request(self) -> bool:
        """Some clients send UTF-8 unescaped, and some of its bytes would pass for spaces."""
        line: bytes = self.raw_requestline
        self.raw_requestline: bytes = _NOT_ASCII.sub(lambda byte: b"%%%02X" % ord(byte[0]), line)
        return super().parse_request()

    def do_GET(self) -> None:
        path, query = self._address()
        if not path.startswith("media/"):
            self._send_xml(self._respond(dict(parse_qsl(query))))
            return
        try:
            picture = self._database.picture(path)
        except (InputError, OSError):  # The original has gone since the server started.
            picture = None
        if picture is None:
            self.send_error(HTTPStatus.NOT_FOUND)
        else:
            self._send("image/webp", picture)

    def do_HEAD(self) -> None:
        self.do_GET()

    def do_POST(self) -> None:
        length = self.headers.get("Content-Length", "")
        if not length.isdecimal():
            self.send_error(HTTPStatus.LENGTH_REQUIRED)
        elif len(length) > 9 or int(length) > LARGEST_REQUEST:
            self.send_error(HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
        elif "xml" in self.headers.get("Content-Type", ""):
            self._soap(self.rfile.read(int(length)))
        else:
            form = f"{self._address()[1]}&{self.rfile.read(int(length)).decode(errors='replace')}"
            self._send_xml(self._respond(dict(parse_qsl(form))))

    def _soap(self, body: bytes) -> None:
        envelope = parse_foreign(body)
        request = None if envelope is None else envelope.find(f"{{{_SOAP}}}Body/*")
        if request is None:
            self.send_error(HTTPStatus.BAD_REQUEST)
            return
        parameters = {local_name(child): child.text or "" for child in request}
        parameters["operation"] = local_name(request).removesuffix("Request")
        response = self._respond(parameters)
        self._send_xml(f'<s:Envelope xmlns:s="{_SOAP}"><s:Body>{response}</s:Body></s:Envelope>')

    def _address(self) -> tuple[str, str]:
        path, _, query = _PROXY_FORM.sub("", self.path).partition("?")
        return unquote(path).strip("/"), query

    def _respond(self, parameters: dict[str, str]) -> str:
        host = self.headers.get("Host", "")
        origin = f"http://{host}/" if _HOST.fullmatch(host) else self._connection.origin
        return respond(self._database, self._address()[0], parameters, origin)

    def _send_xml(self, element: str) -> None:
        self._send("text/xml; charset=utf-8", f"{DECLARATION}{element}\n".encode())

    def _send(self, content_type: str, body: bytes) -> None:
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", content_type)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("X-Content-Type-Options", "nosniff")
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)
