"""Makes docs/images/THEME.webp from the sample: python -m tests.themes.screenshots [PROJECT]

PROJECT is a copy of the sample to build in, which saves encoding its pictures each time.
"""

import shutil
import sys
import tempfile

import pyvips

from tests.support import browsing
from tests.support.projects import REPOSITORY, Museum

PAGES = {
    "gallery": "index.html",
    "archive": "collections/toys.html",
    "night": "objects/2001.2.1.html",
    "kids": "kids/browse/all.html",
}
DECODED = """Promise.all([...document.images].map(image => {
    image.loading = "eager";
    return image.decode();
}))"""


def photograph(museum):
    with browsing.chromium() as browser:
        page = browsing.new_page(browser, viewport={"width": 1360, "height": 850})
        for theme, path in PAGES.items():
            museum.build("--theme", theme)
            page.goto((museum.site / path).as_uri())
            page.evaluate(DECODED)
            picture = pyvips.Image.thumbnail_buffer(page.screenshot(), 880)
            picture.write_to_file(str(REPOSITORY / f"docs/images/{theme}.webp"), Q=82)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(REPOSITORY / "content", f"{scratch}/content")
        photograph(Museum(sys.argv[1] if sys.argv[1:] else scratch))
