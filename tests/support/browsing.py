"""A real browser that reaches nothing but loopback and files, and a plain static host."""

import contextlib
import functools
import os
import shutil
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

from tests.support.projects import REPOSITORY

LOOPBACK = ("127.0.0.1", "localhost", "::1")
AXE = REPOSITORY / "node_modules" / "axe-core" / "axe.min.js"
WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]


@contextlib.contextmanager
def chromium():
    """The browser named by DMSITE_CHROMIUM or found on PATH, or else Playwright's own."""
    from playwright.sync_api import sync_playwright

    found = (shutil.which(name) for name in ("chromium", "chromium-browser", "google-chrome"))
    path = os.environ.get("DMSITE_CHROMIUM") or next(filter(None, found), None)
    offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=[offline, "--disable-quic"])
        try:
            yield browser
        finally:
            browser.close()


def is_remote(url):
    parts = urlsplit(url)
    return parts.scheme in ("http", "https", "ws", "wss") and parts.hostname not in LOOPBACK


def new_page(browser, **options):
    """A page in its own context; `errors` has its console errors, `blocked` its remote requests."""
    context = browser.new_context(**options)
    blocked = []

    def refuse(route):
        blocked.append(route.request.url)
        route.abort()

    context.route(is_remote, refuse)
    page = context.new_page()
    page.set_default_timeout(60_000)
    page.blocked, page.errors = blocked, []
    page.on("pageerror", lambda error: page.errors.append(str(error)))
    page.on("console", lambda line: line.type == "error" and page.errors.append(line.text))
    return page


def axe_violations(page):
    """What axe-core finds against WCAG 2.2 AA, as readable lines."""
    page.evaluate(AXE.read_text(encoding="utf-8"))
    found = page.evaluate("tags => axe.run({runOnly: tags})", WCAG_22_AA)["violations"]
    return [f"{rule['id']}: {node['html'][:200]}" for rule in found for node in rule["nodes"]]


@contextlib.contextmanager
def static_host(folder, prefix="/museum/", headers=None):
    """Serves a folder on loopback under a sub-path, and yields its address."""

    class Handler(SimpleHTTPRequestHandler):
        def translate_path(self, path):
            inside = path.startswith(prefix)
            return super().translate_path(path[len(prefix) - 1 :] if inside else "/outside")

        def end_headers(self):
            for name, value in (headers or {}).items():
                self.send_header(name, value)
            super().end_headers()

        def log_message(self, *_):
            pass

    handler = functools.partial(Handler, directory=str(folder))
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{prefix}"
        finally:
            server.shutdown()
