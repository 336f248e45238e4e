import io
import zipfile

import pytest

from dmsite.builder.output import INCOMPLETE, OWNED
from dmsite.deploy import write_zip
from dmsite.problems import InputError
from tests.support.projects import record

pytestmark = pytest.mark.slow


def unpacked(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_the_zip_is_the_site_and_nothing_else(museum):
    museum.build()
    expected = museum.published()
    del expected[OWNED]
    museum.write("site/.git/config", "private")
    museum.write("site/CNAME", "museum.example")
    run = museum.run("deploy", "zip")
    assert unpacked(museum.root / "site.zip") == expected | {"CNAME": b"museum.example"}
    assert {"index.html", ".nojekyll", "kids/index.html"} <= expected.keys()
    assert "It fits GitHub Pages, Cloudflare Pages" in run.out
    first = (museum.root / "site.zip").read_bytes()
    (museum.site / "index.html").unlink()
    museum.run("deploy", "zip")
    assert (museum.root / "site.zip").read_bytes() == first


def test_what_was_withdrawn_since_the_last_build_is_not_sent(museum):
    museum.build()
    museum.records(record("A.1", "Kettle")).run("deploy", "zip")
    assert not any(b"Withdrawn" in data for data in unpacked(museum.root / "site.zip").values())


def test_a_half_built_site_is_refused(museum):
    museum.build()
    (museum.site / INCOMPLETE).touch()
    run = museum.run("deploy", "zip")
    assert (run.code, "Run `dmsite build` first" in run.err) == (1, True)
    with pytest.raises(InputError, match="not the whole result"):
        write_zip(museum.site, io.BytesIO())
    assert not (museum.root / "site.zip").exists()


def test_nothing_is_sent_after_an_error_or_a_strict_warning(museum):
    museum.build()
    museum.records(record("A.1", description='<Resource src="absent.jpg"/>'))
    assert museum.run("deploy", "zip", "--strict").code == 1
    museum.write("content/objects/broken.xml", "<Exhibition>")
    assert "broken.xml:1: error" in museum.run("deploy", "zip").err
    assert not (museum.root / "site.zip").exists()


def test_one_edition_gets_its_own_file_and_replaces_another_only_if_told(museum, tmp_path):
    museum.run("deploy", "zip", "--edition", "kids")
    assert "kids/index.html" not in unpacked(museum.root / "site-kids.zip")
    to_file = "deploy", "zip", "--output", tmp_path / "out.zip"
    museum.run(*to_file)
    assert museum.run(*to_file, "--edition", "kids").code == 1
    assert "kids/index.html" in unpacked(tmp_path / "out.zip")


def test_the_date_of_the_next_change_of_rights_is_printed(museum, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    museum.picture("a.png")
    period = '<Distribution><Period to="2031-03-31"/></Distribution>'
    museum.records(record("A.1", description='<Resource src="a.png"/>', rest=period))
    assert "2031-04-01" in museum.run("deploy", "zip").out


def test_wrong_calls(museum):
    run = museum.run("deploy", "github")
    assert (run.code, "Did you mean github-pages?" in run.err) == (2, True)
    assert museum.run("deploy", "zip", "--name", "x").code == 2
    bare = museum.run("deploy")
    assert (bare.code, "github-pages" in bare.err) == (2, True)
    assert "is inside the site" in museum.run("deploy", "zip", "--output", museum.site / "a").err
