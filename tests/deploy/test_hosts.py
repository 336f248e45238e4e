"""The hosts' limits, and their programs as stand-ins that only note how they were called."""

import json
import os
import shutil
import sys
from pathlib import Path

import pytest

from dmsite.deploy import TARGETS, limits
from dmsite.deploy.site import Site

STAND_IN = """import json, os, sys
with open(os.environ["CALLS"], "a") as calls:
    print(json.dumps([sys.argv[1:], os.path.isfile("site/index.html")]), file=calls)
sys.exit(int(os.environ.get("STATUS", 0)))
"""


@pytest.fixture
def calls(tmp_path, monkeypatch):
    """PATH holds the stand-ins alone, so no real program of a host can be reached."""
    folder, log = tmp_path / "bin", tmp_path / "calls"
    folder.mkdir()
    log.touch()
    (folder / "stand_in.py").write_text(STAND_IN, encoding="utf-8")
    command = f'"{sys.executable}" "{folder / "stand_in.py"}"'
    script = f"@{command} %*" if os.name == "nt" else f'#!/bin/sh\nexec {command} "$@"\n'
    for name in ("wrangler", "netlify"):
        program = folder / (f"{name}.cmd" if os.name == "nt" else name)
        program.write_text(script, encoding="utf-8")
        program.chmod(0o755)
    monkeypatch.setenv("PATH", str(folder))
    monkeypatch.setenv("CALLS", str(log))
    return lambda: [json.loads(line) for line in log.read_text(encoding="utf-8").splitlines()]


@pytest.mark.slow
def test_each_hosts_program_is_given_the_built_site(museum, calls):
    museum.settings('[deploy]\nname = "folk"')
    assert museum.run("deploy", "cloudflare").code == 0
    assert museum.run("deploy", "netlify", "--name", "toys").code == 0
    assert [(" ".join(arguments), is_built) for arguments, is_built in calls()] == [
        ("pages deploy site --branch main --commit-dirty=true --project-name folk", True),
        ("deploy --dir site --prod --no-build --site toys", True),
    ]


@pytest.mark.slow
def test_the_edition_at_each_place_is_remembered_without_the_cache(museum, calls):
    museum.run("deploy", "netlify", "--name", "folk")
    shutil.rmtree(museum.project.cache)
    assert museum.run("deploy", "netlify", "--name", "folk", "--edition", "kids").code == 1
    assert museum.run("deploy", "netlify", "--name", "folk-kids", "--edition", "kids").code == 0
    assert len(calls()) == 2


@pytest.mark.slow
def test_a_failure_of_the_hosts_program_is_no_deployment(museum, calls, monkeypatch):
    monkeypatch.setenv("STATUS", "3")
    run = museum.run("deploy", "cloudflare")
    assert (run.code, "wrangler: error: stopped with status 3" in run.err) == (1, True)
    assert not (museum.root / "deployed.json").exists()


@pytest.mark.parametrize(
    ("target", "advice"),
    [
        ("cloudflare", "npm install -g wrangler"),
        ("netlify", "npm install -g netlify-cli"),
        ("github-pages", "git-scm.com"),
    ],
)
def test_a_missing_program_is_named_with_the_way_to_get_it(museum, monkeypatch, target, advice):
    monkeypatch.setenv("PATH", str(museum.root))
    run = museum.run("deploy", target)
    assert (run.code, advice in run.err) == (1, True)


def test_a_name_cannot_be_a_command(museum, calls):
    assert "cannot be a site's name" in museum.run("deploy", "netlify", "--name", "a & b").err
    assert calls() == []


@pytest.mark.slow
def test_nothing_is_sent_over_a_limit(museum, calls, monkeypatch):
    monkeypatch.setitem(TARGETS, "cloudflare", limits.Host("Cloudflare Pages", files=5))
    run = museum.run("deploy", "cloudflare")
    assert run.code == 1
    assert "Publish the edition kids elsewhere" in run.err
    assert "nothing was sent. As it is, it fits GitHub Pages" in run.err
    assert calls() == []


def site_of(**folders):
    files = {
        f"{name}/{n}.html": size for name, (count, size) in folders.items() for n in range(count)
    }
    return Site(Path("site"), files)


def test_the_limits_are_exact_and_say_what_to_turn_off():
    assert not list(limits.excesses(site_of(objects=(20_000, 1)), limits.CLOUDFLARE))
    (excess,) = limits.excesses(site_of(objects=(5_001, 1), iiif=(15_000, 1)), limits.CLOUDFLARE)
    assert excess == (
        "has 20,001 files, and Cloudflare Pages takes 20,000. "
        "Set tiles = false under [media] to save 15,000 files."
    )
    (excess,) = limits.excesses(site_of(iiif=(12, 10**8)), limits.GITHUB)
    assert "is 1,200 MB, and GitHub Pages takes 1,000 MB. Set tiles = false" in excess


@pytest.mark.parametrize(
    ("path", "advice"), [("media/ab/c.mp4", "the MP4 file"), ("data/a.json", "downloads = false")]
)
def test_a_large_file_is_named(path, advice):
    assert not list(limits.excesses(Site(Path(), {path: 25 * 2**20}), limits.CLOUDFLARE))
    (excess,) = limits.excesses(Site(Path(), {path: 25 * 2**20 + 1}), limits.CLOUDFLARE)
    assert path in excess
    assert advice in excess


def test_a_large_catalogue_is_told_which_hosts_fit():
    fit = limits.fitting(site_of(objects=(69_202, 8_000)))
    assert [host.name for host in fit] == ["GitHub Pages", "GitLab Pages"]
