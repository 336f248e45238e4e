import pytest

from dmsite.problems import Problems
from dmsite.z3950.database import Database
from tests.support.projects import Museum
from tests.z3950.support import CATALOGUE, Caller, serving


@pytest.fixture(scope="package")
def catalogue(tmp_path_factory):
    museum = Museum(tmp_path_factory.mktemp("served")).settings().records(*CATALOGUE)
    museum.picture("kite.png", 1000, 500)
    return museum


@pytest.fixture(scope="package")
def database(catalogue):
    return Database(catalogue.project, Problems())


@pytest.fixture(scope="package")
def port(database):
    with serving(database) as number:
        yield number


@pytest.fixture
def caller(port):
    with Caller(port) as connected:
        connected.init()
        yield connected
