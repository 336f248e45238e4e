"""`dmsite serve` as a partner, for a trial."""

import contextlib
import re
import subprocess
import sys

import pytest

from dmsite.web.loopback import origin_of
from tests.partners.hosts import Visitor, partner
from tests.support.browsing import static_host
from tests.support.projects import Museum, record

LOADS = """src => new Promise((resolve) => {
    window.dmsiteShard = () => {};
    const handlers = { onload: () => resolve(true), onerror: () => resolve(false) };
    document.head.append(Object.assign(document.createElement("script"), handlers, { src }));
})"""


@contextlib.contextmanager
def previewing(museum, *options):
    command = [sys.executable, "-m", "dmsite", "-C", museum.root, "serve", "--port", "0", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.mark.parametrize("is_allowed", [False, True])
def test_only_a_site_that_is_named_can_read_the_preview(museum, page, tmp_path, is_allowed):
    museum.records(record("a", "Ladle"))
    home = Museum(tmp_path / "home")
    with (
        static_host(home.site) as url,
        previewing(museum, *["--allow-origin", url] * is_allowed) as preview,
    ):
        home.settings(partner("Trial", preview)).records(record("b", "Pot")).build()
        counts = Visitor(page, url).search("q=ladle").counts
        assert counts["Trial"] == (1 if is_allowed else "closed")

        # To a browser, this other name of the same server is another site.
        stranger = Visitor(page, url.replace("127.0.0.1", "localhost"))
        assert stranger.search("q=ladle").ids == []
        assert page.evaluate(LOADS, f"{url}search/index.js")
        assert not page.evaluate(LOADS, f"{preview}search/index.js")


@pytest.mark.parametrize("address", ["*", "null", "", "https://*.example/", "file:///"])
def test_the_preview_cannot_be_opened_to_every_site(museum, address):
    run = museum.run("serve", "--port", "0", "--allow-origin", address)
    assert (run.code, "is not one site's address" in run.err) == (1, True)


def test_an_address_is_read_as_a_browser_would_send_it():
    assert origin_of("HTTPS://Museum.example:443/folk/") == "https://museum.example"
