"""Nobody else gets in."""

import signal
import subprocess
import sys
from urllib.parse import quote, urlsplit

import pytest

from dmsite.editor import app, uploads
from dmsite.editor.actions import ACTIONS
from dmsite.web.loopback import listen
from tests.editor.examples import new_sheet
from tests.editor.running import Client, fetch

SVG = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>go()</script></svg>'


@pytest.mark.slow
def test_the_command_prints_a_loopback_address_with_a_new_token(editor, museum):
    command = [sys.executable, "-m", "dmsite", "edit", "--port", "0", "-C", museum.root]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as run:
        try:
            started = Client(run.stdout.readline().strip())
            assert urlsplit(started.address).hostname == "127.0.0.1"
            assert len(started.token) >= 32
            assert fetch(started.address).status == 200
            assert fetch(f"{started.origin}/?token={editor.token}").status == 403
        finally:
            run.send_signal(signal.SIGTERM)
        assert "Traceback" not in run.stderr.read()


def test_it_listens_on_loopback_alone():
    with listen(0, 0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_a_port_in_use_is_a_problem(editor, museum):
    run = museum.run("edit", "--port", urlsplit(editor.address).port)
    assert (run.code, "is in use" in run.err) == (1, True)


@pytest.mark.parametrize("token", ["", "wrong", "é"])
def test_nothing_is_answered_without_the_token(editor, token):
    for path in ("/", "/site.zip", "/thumbnail"):
        assert fetch(f"{editor.origin}{path}?token={quote(token)}").status == 403
    for path in ("/upload", "/static/words.json", *(f"/api/{name}" for name in ACTIONS)):
        assert editor.post(path, "{}", **{"x-dmsite-token": token}).status == 403


def test_a_change_needs_the_token_in_a_header(editor):
    assert (
        fetch(f"{editor.origin}/api/start_import?token={editor.token}", "POST", "{}").status == 403
    )


@pytest.mark.parametrize("host", ["museum.example", "127.0.0.1.example", "127.0.0.1:1"])
def test_another_host_is_refused(editor, host):
    assert editor.post("/api/describe_site", "{}", Host=host).status in (400, 403)


@pytest.mark.parametrize("origin", ["https://museum.example", "null", "http://127.0.0.1:1"])
def test_another_origin_is_refused_even_with_the_token(editor, origin):
    reply = editor.post("/api/describe_site", "{}", Origin=origin)
    assert (reply.status, reply.headers["Access-Control-Allow-Origin"]) == (403, None)
    assert editor.post("/api/describe_site", "{}", Origin=editor.origin).status == 200


def test_the_page_runs_only_its_own_scripts_and_cannot_be_framed(editor):
    headers = fetch(editor.address).headers
    assert "default-src 'self';" in headers["Content-Security-Policy"]
    assert "frame-ancestors 'none'" in headers["Content-Security-Policy"]
    assert (headers["Set-Cookie"], headers["Referrer-Policy"]) == (None, "same-origin")


@pytest.mark.slow
def test_previews_have_another_origin_and_a_key_of_their_own(editor):
    address = editor("preview_record", sheet=new_sheet("1"), edition="main")
    parts = urlsplit(address)
    key = parts.path.split("/")[1]
    assert parts.port != urlsplit(editor.address).port
    assert editor.token not in address + fetch(address).data.decode()
    assert fetch(address.replace(key, "0" * len(key))).status == 403
    assert fetch(f"{editor.origin}/?token={key}").status == 403
    assert fetch(f"http://{parts.netloc}/{key}/site/../content/site.toml").status == 404


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        ("../../out.svg", "out.svg"),
        ("C:\\photos\\a:b.svg", "a_b.svg"),
        ("CON.svg", "_CON.svg"),
        (".hidden.svg", "hidden.svg"),
        ("page.html", "page.svg"),
        ("壺" * 300 + ".svg", "壺" * 76 + ".svg"),
    ],
    ids=lambda name: name[:12],
)
def test_an_upload_lands_in_the_media_folder_whatever_it_is_called(editor, museum, typed, kept):
    assert editor.upload(typed, SVG).json == kept
    assert list(museum.root.parent.rglob("*.svg")) == [museum.project.media / kept]


def test_an_upload_never_replaces_another_file(editor, museum):
    names = [
        editor.upload(n, d).json for n, d in (("a.svg", SVG), ("A.svg", SVG + b" "), ("a.svg", SVG))
    ]
    assert names == ["a.svg", "A-2.svg", "a.svg"]
    assert (museum.project.media / "a.svg").read_bytes() == SVG


def test_a_file_that_is_no_medium_is_refused(editor, museum):
    assert editor.upload("a.jpg", b"<html><script>go()</script>").status == 415
    assert not museum.project.media.exists()


@pytest.mark.parametrize("is_announced", [True, False])
def test_uploads_and_requests_are_limited_in_size(editor, museum, monkeypatch, is_announced):
    monkeypatch.setattr(uploads, "MOST_BYTES", 50)
    monkeypatch.setattr(app, "MOST_REQUEST_BYTES", 50)
    assert editor.upload("a.svg", SVG if is_announced else iter([SVG])).status == 413
    assert editor.post("/api/describe_site", b"{}" + b" " * 50).status == 413
    assert not museum.project.media.exists()


def test_nothing_is_written_through_a_link_that_leaves_the_project(editor, museum, tmp_path):
    for folder in ("media", "objects", "stories"):
        (museum.project.content / folder).symlink_to(tmp_path)
    assert editor.upload("a.svg", SVG).status == 403
    assert editor.ask("save_record", sheet=new_sheet("1")).status == 403
    assert editor.ask("save_writing", paper={"kind": "story", "name": "a"}).status == 403
    assert list(tmp_path.iterdir()) == []


def test_no_name_reaches_a_file_outside_its_folder(editor, museum):
    museum.write("content/notes.md", "# Notes")
    museum.write("content/a.svg", SVG)
    museum.write("content/media/b.svg", SVG)
    assert editor.ask("open_writing", kind="page", file="../notes.md").status == 403
    assert editor.ask("restore", name="../content/site").status == 404
    assert fetch(f"{editor.origin}/static/../app.py").status == 404
    assert fetch(f"{editor.origin}/thumbnail?token={editor.token}&src=../a.svg").data == b""


def test_a_drawing_is_shown_as_pixels_and_never_as_its_markup(editor):
    reply = fetch(
        f"{editor.origin}/thumbnail?token={editor.token}&src={editor.upload('a.svg', SVG).json}"
    )
    assert (reply.headers["Content-Type"], reply.data[8:12]) == ("image/webp", b"WEBP")


@pytest.mark.parametrize("body", ["", "[]", '{"kind": "cat"}', '{"kind": "object", "x": 1}'])
def test_a_malformed_request_is_refused_politely(editor, body):
    assert editor.post("/api/record_form", body).faults == [("bad_request", "")]
