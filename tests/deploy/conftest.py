import io
import os

import pytest

from tests.support.projects import record


@pytest.fixture
def museum(museum, monkeypatch, tmp_path):
    """With two editions, nobody at the keyboard, and a git that can reach only local folders."""
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_ALLOW_PROTOCOL", "file")
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "gitconfig"))
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    monkeypatch.setattr("sys.stdin", io.StringIO())
    museum.settings('[editions.kids]\npriorities = [1, 0]\nobjects = "all"')
    return museum.records(record("A.1", "Kettle"), record("A.2", "Withdrawn mask"))
