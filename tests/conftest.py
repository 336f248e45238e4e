import shutil
import signal

import pytest
from hypothesis import HealthCheck, settings

from tests.support import browsing
from tests.support.projects import REPOSITORY, Museum

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# A run in the background ignores Ctrl-C, and so would the programs that tests stop with it.
if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.browser)
        if {"browser", "sample"} & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def shared():
    """The folder of other people's catalogues and schemas, which is not part of the project."""
    folder = REPOSITORY.parent / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("needs the third-party test data in ../shared")
    return folder


@pytest.fixture
def museum(tmp_path):
    """An empty project, in a folder whose name is not ASCII."""
    return Museum(tmp_path / "資料 館").settings()


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    """The sample exhibition, built once. Tests must not change it."""
    built = Museum(tmp_path_factory.mktemp("sample"))
    shutil.copytree(REPOSITORY / "content", built.root / "content")
    built.build("--base-url", "https://museum.example/folk/")
    return built


@pytest.fixture(scope="session")
def browser():
    with browsing.chromium() as running:
        yield running


@pytest.fixture
def open_page(browser):
    """Opens pages with Playwright's context options, such as java_script_enabled=False."""
    pages = []

    def opener(**options):
        pages.append(browsing.new_page(browser, **options))
        return pages[-1]

    yield opener
    for page in pages:
        page.context.close()


@pytest.fixture
def page(open_page):
    return open_page()
