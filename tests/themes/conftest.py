import shutil

import pytest

from tests.support.projects import Museum, record
from tests.themes.sites import AWKWARD_TITLES, THEMES, in_theme


@pytest.fixture(scope="session")
def themed(sample, tmp_path_factory):
    """By theme, the sample and some awkward records, with every edition in that theme."""
    museum = Museum(tmp_path_factory.mktemp("themed"))
    for folder in ("content", ".dmsite"):
        shutil.copytree(sample.root / folder, museum.root / folder)
    records = (record(id, title) for id, title in AWKWARD_TITLES.items())
    museum.records(*records, file="awkward.xml")
    return {theme: in_theme(museum, theme) for theme in THEMES}


@pytest.fixture(params=THEMES)
def site(request, themed):
    return themed[request.param]
