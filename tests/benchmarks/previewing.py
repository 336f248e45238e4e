"""How long an edit of the sample takes to reach the screen under `dmsite serve`.

python -m tests.benchmarks.previewing
"""

import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.measuring import DMSITE, measure, verdict
from tests.support import browsing

TITLE = "Fox mask"
EDITS = 7
SHOWS = "title => document.querySelector('h1')?.textContent.includes(title)"


def waits(project, address, page):
    files = (project / "content/objects").glob("*.xml")
    path = next(path for path in files if f">{TITLE}<" in path.read_text(encoding="utf-8"))
    original = path.read_text(encoding="utf-8")
    page.goto(f"{address}browse/all.html")
    page.get_by_text(TITLE).click()
    for number in range(EDITS):
        page.wait_for_timeout(500)
        title, started = f"{TITLE} {number}", time.perf_counter()
        path.write_text(original.replace(f">{TITLE}<", f">{title}<"), encoding="utf-8")
        page.wait_for_function(SHOWS, arg=title)
        yield time.perf_counter() - started


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, browsing.chromium() as browser:
        measure(*DMSITE, "init", folder, "--sample")
        print(f"The sample, cold {measure(*DMSITE, 'build', '-C', folder)}")
        command = [*DMSITE, "serve", "-C", folder, "--port", "0"]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "encoding": "utf-8"}
        with subprocess.Popen(command, **pipes) as server:
            try:
                address = re.search(r"http://\S+", server.stdout.readline())[0]
                seconds = list(waits(Path(folder), address, browsing.new_page(browser)))
            finally:
                server.terminate()
    print("Each edit:", ", ".join(f"{wait:.2f} s" for wait in seconds))
    sys.exit(
        not verdict("Seconds from saving to the screen, median", statistics.median(seconds), 1)
    )
