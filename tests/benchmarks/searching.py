"""A visitor's first search, beside Pagefind's on the same records, in Chromium.

    python -m tests.benchmarks.searching [TABLE] [--keep DIR] [--runs N] [--megabits N]

Each run opens the search page with nothing cached, and ends when 24 results are drawn. Bytes are
all that the server has been asked for by then, compressed as a static host would. Pictures are left
out on both sides. The exit status is 1 if a target is missed.
"""

import argparse
import contextlib
import functools
import gzip
import json
import mimetypes
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote, urlsplit

import psutil

from tests.support import browsing
from tests.support.projects import REPOSITORY

TATE = REPOSITORY.parent / "shared" / "data" / "tate" / "artworks.csv"
QUERIES = ("gondola", "snow", "venice", "river thames", "portrait of a lady", "horse", "turner")
MOST_BYTES = 250_000
ROUND_TRIP = 0.03  # Seconds, on a line of limited speed.
SHARES = {"turner": 0.1}  # Of Pagefind's time; a half for any other query.

# The least that a page can do with Pagefind: no styles, no interface and no filters.
PAGEFIND_PAGE = """<!doctype html><html lang="en"><meta charset="utf-8">
<link rel="icon" href="data:,"><ul></ul><script type="module">
const pagefind = await import("./pagefind/pagefind.js");
const { results } = await pagefind.search(new URLSearchParams(location.search).get("q"));
const list = document.querySelector("ul");
for (const hit of await Promise.all(results.slice(0, 24).map((result) => result.data()))) {
  list.appendChild(document.createElement("li")).innerHTML = hit.excerpt;
}
list.dataset.total = results.length;
</script>"""
WATCH = """window.drawn = new Promise((resolve) => new MutationObserver(([{ target }]) =>
  resolve([performance.now(), Date.now() / 1000, Number(target.dataset.total)])
).observe(document, { subtree: true, attributeFilter: ["data-total"] }));"""


def run(*arguments):
    command = [sys.executable, "-m", *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def build_ours(table, project):
    if not project.exists():
        run("dmsite", "init", project)
        run("dmsite", "import", table, "-C", project)
    run("dmsite", "build", "-C", project)
    return project / "site"


def build_pagefind(project, site):
    """From bare pages with the same fields, less the web addresses that we do not index either."""
    if not (site / "search.html").exists():
        (site / "objects").mkdir(parents=True, exist_ok=True)
        for line in run("dmsite", "export", "jsonl", "-C", project).split("\n")[:-1]:
            row = json.loads(line)
            values = [row["id"], *(value for values in row["fields"].values() for value in values)]
            texts = (text for text in values if text != row["title"] and "://" not in text)
            body = f"<h1>{escape(row['title'])}</h1>" + "".join(
                f"<p>{escape(t)}</p>" for t in texts
            )
            page = f'<html lang="en"><meta charset="utf-8"><body>{body}</body></html>'
            (site / row["url"]).write_text(page, encoding="utf-8")
        run("pagefind", "--site", site)
        (site / "search.html").write_text(PAGEFIND_PAGE, encoding="utf-8")
    return site


@contextlib.contextmanager
def compressing_host(folder, megabits=0):
    """Yields its address, and a list of when it was asked for how many bytes."""
    sent, line = [], threading.Lock()
    compressed = functools.cache(lambda path: gzip.compress(path.read_bytes(), 6))

    class Handler(BaseHTTPRequestHandler):
        protocol_version, disable_nagle_algorithm = "HTTP/1.1", True

        def do_GET(self):
            path = folder / urlsplit(self.path).path[1:]
            if not path.is_file():
                return self.send_error(404)
            kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
            if not kind.startswith("image/"):
                sent.append((time.time(), len(compressed(path))))
            if megabits:
                time.sleep(ROUND_TRIP)
                with line:
                    time.sleep(len(compressed(path)) * 8 / megabits / 1e6)
            self.send_response(200)
            self.send_header("Content-Type", kind)
            self.send_header("Content-Encoding", "gzip")
            self.send_header("Content-Length", str(len(compressed(path))))
            self.end_headers()
            return self.wfile.write(compressed(path))

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/", sent
        server.shutdown()


def first_search(browser, host, query):
    """Milliseconds, bytes and hits."""
    address, sent = host
    page = browsing.new_page(browser, viewport={"width": 1440, "height": 900})
    page.add_init_script(WATCH)
    while psutil.cpu_percent(0.3) > 10:  # The new window's own start is no part of a search.
        page.wait_for_timeout(1)
    sent.clear()
    page.goto(f"{address}search.html?q={quote(query)}", wait_until="commit")
    elapsed, moment, hits = page.evaluate("window.drawn")
    page.context.close()
    return elapsed, sum(size for asked, size in sent if asked <= moment), hits


def compare(sites, runs, megabits):
    """Prints a row a query, and says whether every target was met."""
    print(f"{'':20}{'dmsite':>24}{'Pagefind':>24}\n{'query':20}", end="")
    print(f"{'hits':>8}{'KB':>8}{'ms':>8}" * 2 + f"{'ratio':>8}{'target':>8}")
    all_met = True
    with browsing.chromium() as browser, contextlib.ExitStack() as stack:
        hosts = [stack.enter_context(compressing_host(site, megabits)) for site in sites]
        for query in QUERIES:
            # In turn, so that both meet the same load. The first round only warms the servers.
            rounds = [[first_search(browser, h, query) for h in hosts] for _ in range(runs + 1)]
            sides = zip(*rounds[1:], strict=True)
            ours, theirs = (list(map(statistics.median, zip(*s, strict=True))) for s in sides)
            ratio, target = ours[0] / theirs[0], SHARES.get(query, 0.5)
            is_met = ratio <= target and ours[1] <= MOST_BYTES
            cells = (f"{n:8,.0f}{size / 1000:8,.0f}{ms:8,.0f}" for ms, size, n in (ours, theirs))
            print(
                f"{query:20}{''.join(cells)}{ratio:8.2f}{target:8.2f}", "" if is_met else "MISSED"
            )
            all_met &= is_met
    return all_met


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("table", nargs="?", type=Path, default=TATE, help="Tate's artworks as CSV")
    parser.add_argument("--keep", type=Path, help="build both sites here, and reuse them")
    parser.add_argument("--runs", type=int, default=5, help="of each query; the median is shown")
    parser.add_argument(
        "--megabits", type=float, default=0, help="a second, as on a visitor's line"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)).resolve()
        ours = build_ours(options.table.resolve(), folder / "dmsite")
        theirs = build_pagefind(folder / "dmsite", folder / "pagefind")
        return 0 if compare([ours, theirs], options.runs, options.megabits) else 1


if __name__ == "__main__":
    sys.exit(main())
