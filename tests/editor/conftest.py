import shutil

import pytest

from tests.editor.running import editing
from tests.support.projects import Museum


@pytest.fixture(scope="package")
def _running(tmp_path_factory):
    museum = Museum(tmp_path_factory.mktemp("editor") / "資料 館").settings()
    with editing(museum.project) as client:
        yield museum, client


@pytest.fixture
def museum(_running):
    """One editor serves every test, since it must follow whatever happens to the files."""
    museum = _running[0]
    for folder in museum.root.iterdir():
        shutil.rmtree(folder)
    return museum.settings()


@pytest.fixture
def editor(_running, museum):
    return _running[1]


@pytest.fixture
def visit(open_page, editor):
    """Opens a screen of the editor. No page may log an error but for a refused request."""
    pages = []

    def opener(screen="", **options):
        page = open_page(**{"viewport": {"width": 1440, "height": 900}, **options})
        pages.append(page)
        page.goto(f"{editor.address}#/{screen}")
        page.wait_for_selector("main h1")
        return page

    yield opener
    assert [e for page in pages for e in page.errors if "Failed to load resource" not in e] == []
