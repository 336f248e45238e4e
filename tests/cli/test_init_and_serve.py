import http.client
import re
import signal
import socket
import subprocess
import sys
from urllib.parse import urlsplit

import pytest

from dmsite import check
from tests.support.projects import Museum, dmsite, record


@pytest.mark.parametrize("language", ["en", "ja", "pt-BR"])
def test_a_new_project_builds_and_has_a_childrens_edition(tmp_path, language):
    assert dmsite("init", tmp_path / "m", "--language", language).code == 0
    museum = Museum(tmp_path / "m")
    museum.build("--strict")
    assert f'lang="{language}"' in museum.page("index.html")
    museum.records(record("a", overview='<Title priority="1">Look</Title>')).build()
    assert (museum.site / "kids/objects/a.html").is_file()


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "ja", "fr"])
def test_the_sample_is_whole_in_any_language(tmp_path, language):
    dmsite("init", tmp_path, "--sample", "--language", language)
    result = check(tmp_path, strict=True)
    assert result.ok, result.problems
    assert result.editions[0].language == language
    assert len(result.editions) >= 4
    assert min(edition.objects for edition in result.editions) >= 24


def test_init_keeps_what_is_there(tmp_path):
    (tmp_path / ".gitignore").write_text("notes", encoding="utf-8")
    assert dmsite("init", tmp_path).code == 0
    assert {"notes", "/site/"} <= set((tmp_path / ".gitignore").read_text("utf-8").split("\n"))
    again = dmsite("init", tmp_path, "--sample")
    assert (again.code, "already a project" in again.err) == (1, True)
    assert not any((tmp_path / "content/objects").iterdir())


@pytest.mark.parametrize(
    "call",
    [("init", "m", "--language", 'en"'), ("build", "--jobs", "0"), ("export", "pdf"), ("no",)],
)
def test_a_wrong_call_exits_with_2(museum, call):
    assert museum.run(*call).code == 2


def test_a_folder_that_is_no_project_is_told_so(tmp_path):
    run = dmsite("build", "-C", tmp_path)
    assert (run.code, "dmsite init" in run.err) == (1, True)


def test_a_port_in_use_is_an_error(museum):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = museum.run("serve", "--port", taken.getsockname()[1])
    assert (run.code, "is in use" in run.err) == (1, True)


@pytest.fixture
def served(museum):
    museum.records(record("a", "Ladle"))
    command = [sys.executable, "-m", "dmsite", "serve", "-C", museum.root, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.send_signal(signal.SIGINT)
        assert server.wait(60) == 0


def test_the_preview_follows_edits_and_shows_mistakes(museum, served, page):
    page.goto(f"{served}objects/a.html")
    museum.records(record("a", "Spoon"))
    page.get_by_role("heading", name="Spoon").wait_for()
    museum.records(record("a", "Spoon", overview="<Titel>x</Titel>"))
    assert "did you mean Title?" in page.locator("pre[role=alert]").inner_text()
    museum.records(record("a", "Spoon"))
    page.locator("pre[role=alert]").wait_for(state="detached")
    override = '{% extends "object.html" %}{% block scripts %}<p>Overridden</p>{% endblock %}'
    museum.write("templates/object.html", override)
    page.get_by_text("Overridden").wait_for()
    assert "reload.js" not in museum.page("objects/a.html")


@pytest.mark.slow
def test_the_preview_serves_the_site_alone_and_to_this_computer_alone(served):
    def status(path, **headers):
        connection = http.client.HTTPConnection(urlsplit(served).netloc)
        connection.request("GET", path, headers=headers)
        with connection.getresponse() as response:
            return response.status

    assert status("/") == 200
    assert status("/", Host="museum.example") == 400
    for path in ("/none.html", "/../content/site.toml", "/%2e%2e/content/site.toml", "/a%00b"):
        assert status(path) == 404
