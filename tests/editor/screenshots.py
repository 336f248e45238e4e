"""Makes the pictures of docs/editor.md: python -m tests.editor.screenshots"""

import shutil
import tempfile
from pathlib import Path

import pyvips

from tests.editor.running import editing
from tests.support import browsing
from tests.support.projects import REPOSITORY, Museum

IMAGES = REPOSITORY / "docs" / "images"
SIZE = {"width": 1360, "height": 800}
TABLE = """No.,Name,Kind,Made of,Where from,Date,Notes for the label,Photo,Valuation
2026.1,Spinning top,Toy,Wood,Sasebo,1950s,Thrown from a cord wound round it.,koma.svg,"4,000 yen"
2026.2,Iron kettle,Kitchenware,Iron,Morioka,c.1910,Kept warm on the hearth.,tetsubin.svg,"9,000 yen"
"""


def shoot(page, name):
    page.wait_for_timeout(8000)  # For the pictures in frames, which are made as they are asked for.
    image = pyvips.Image.new_from_buffer(page.screenshot(), "")
    image.webpsave(str(IMAGES / f"editor-{name}.webp"), Q=72, effort=6, keep="none")


def tour(page, address, museum):
    page.goto(f"{address}#/import")
    files = [museum.write("gifts.csv", TABLE), museum.project.media / "koma.svg"]
    page.set_input_files("input[type=file]", files)
    page.wait_for_selector("iframe:not(.loading)")
    page.locator("[data-target=Abstract] button").hover()
    shoot(page, "import")
    page.get_by_role("button", name="Start again").click()
    for name, screen, sign in (
        ("record", "object/1987.3.3", ".pictures img"),
        ("story", "story/new-year.md", "iframe:not(.loading)"),
        ("design", "site", ".theme:last-child iframe"),
    ):
        page.goto(f"{address}#/{screen}")
        page.wait_for_selector(sign, state="attached")
        shoot(page, name)
    page.goto(f"{address}#/publish")
    page.get_by_role("button", name="日本語").click()
    page.get_by_role("button", name="サイトを作る").click()
    page.wait_for_selector(".take-away", timeout=300_000)
    page.wait_for_selector(".working", state="detached", timeout=300_000)
    shoot(page, "publish")


def main():
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        museum = Museum(Path(scratch))
        shutil.copytree(REPOSITORY / "content", museum.root / "content")
        museum.run(
            "import", museum.write("loans.csv", "Number,Title\nL1,Straw cape\nL2,Snow boots\n")
        )
        with editing(museum.project) as editor, browsing.chromium() as browser:
            tour(browsing.new_page(browser, viewport=SIZE), editor.address, museum)


if __name__ == "__main__":
    main()
