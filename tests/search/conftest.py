import pytest

from dmsite.files import bundled
from tests.search.catalogues import invented
from tests.support.projects import Museum

ENGINE = ("analysis", "reader", "matching", "ranking", "engine")


@pytest.fixture
def scripts(page):
    """A blank page with the engine's scripts, and nothing of the search page."""
    page.add_script_tag(path=bundled("templates") / "vendor" / "lunr.js")
    for name in ENGINE:
        page.add_script_tag(path=bundled("templates") / "scripts" / "search" / f"{name}.js")
    return page


@pytest.fixture(scope="session")
def large(tmp_path_factory):
    """An invented catalogue, large enough to be indexed in parts, with its files out of order."""
    museum = Museum(tmp_path_factory.mktemp("large")).settings()
    records = invented(1100)
    museum.records(*records[::2], file="a.xml").records(*records[1::2], file="b.xml")
    museum.build("--jobs", "1")
    return museum


@pytest.fixture
def engine(scripts):
    """Opens a built site's index as `index`, as another site would: as text, never run."""

    def opener(museum):
        folder = museum.site / "search"
        scripts.expose_function("textOf", lambda name: (folder / f"{name}.js").read_text("utf-8"))
        scripts.evaluate("""async () => {
            window.load = async (name) => dmsiteSearch.parse(await textOf(name));
            window.index = dmsiteSearch.open(await load("index"), load);
        }""")
        return scripts

    return opener
