"""Against real git and a bare repository in a scratch folder."""

import io
import subprocess

import pytest

from dmsite.builder.output import OWNED
from dmsite.deploy.git import without_passwords
from dmsite.deploy.github import pages_address
from tests.support.projects import record

slow = pytest.mark.slow


def git(folder, *arguments):
    someone = ["-c", "user.name=Curator", "-c", "user.email=curator@example.org"]
    command = ["git", "-C", folder, *someone, *arguments]
    return subprocess.run(command, check=True, capture_output=True).stdout.decode()


@pytest.fixture
def host(museum, tmp_path):
    git(tmp_path, "init", "--bare", "host.git")
    git(tmp_path / "host.git", "config", "uploadpack.allowFilter", "true")
    return tmp_path / "host.git"


def deploy(museum, host, *arguments):
    return museum.run("deploy", "github-pages", "--remote", host, *arguments)


def listed(host):
    return set(git(host, "ls-tree", "-rz", "--name-only", "gh-pages").split("\0")[:-1])


def snapshot(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    made = {folder / "site", folder / ".dmsite"}
    return {path: path.read_bytes() for path in files if not made & set(path.parents)}


@slow
def test_the_site_alone_goes_to_origin_and_the_working_tree_is_untouched(museum, host, monkeypatch):
    git(museum.root, "init")
    git(museum.root, "remote", "add", "origin", "../host.git")
    git(museum.root, "add", "content")
    git(museum.root, "commit", "-m", "Catalogue")
    museum.records(record("A.1", "Not committed"))
    ignored = museum.write("ignored", "*.html\n")
    git(museum.root, "config", "--global", "core.excludesFile", ignored)
    git(museum.root, "config", "--global", "core.autocrlf", "input")
    museum.write('templates/styles/a "b".css', "a {}\r\n")
    before = snapshot(museum.root)
    with monkeypatch.context() as patch:
        patch.setenv("GIT_DIR", str(museum.root / ".git"))
        run = museum.run("deploy", "github-pages")
    assert run.code == 0, run.err
    assert snapshot(museum.root) == before
    assert git(host, "for-each-ref", "--format=%(refname)") == "refs/heads/gh-pages\n"
    assert listed(host) == museum.published().keys() - {OWNED}
    assert git(host, "show", 'gh-pages:assets/styles/a "b".css') == "a {}\r\n"
    assert "Settings, then Pages" in run.out
    assert "private fields" in run.out


@slow
@pytest.mark.parametrize("filters", ["true", "false"])
def test_what_is_withdrawn_is_gone_from_the_history(museum, host, filters):
    git(host, "config", "uploadpack.allowFilter", filters)
    deploy(museum, host)
    assert "Withdrawn" in git(host, "log", "-p", "--all")
    run = deploy(museum.records(record("A.1", "Kettle")), host)
    assert run.code == 0, run.err
    assert git(host, "rev-list", "--all", "--count") == "1\n"
    assert "Withdrawn" not in git(host, "log", "-p", "--all")
    git(host, "fsck", "--full")


@slow
def test_unchanged_files_are_not_sent_again(museum, host):
    git(host, "config", "receive.unpackLimit", "1")
    deploy(museum, host)
    (first,) = host.glob("objects/pack/*.pack")
    deploy(museum.records(record("A.1", "Pot"), record("A.2", "Withdrawn mask")), host)
    (second,) = set(host.glob("objects/pack/*.pack")) - {first}
    assert second.stat().st_size < first.stat().st_size / 3


@slow
def test_replacing_another_edition_is_asked_first(museum, host, monkeypatch):
    deploy(museum, host)
    run = deploy(museum, host, "--edition", "kids")
    assert run.code == 1
    assert "holds the whole site, which would be replaced by the edition kids alone" in run.err
    assert "kids/index.html" in listed(host)
    monkeypatch.setattr("sys.stdin", io.StringIO("y\n"))
    assert deploy(museum, host, "--edition", "kids").code == 0
    assert "kids/index.html" not in listed(host)
    assert deploy(museum, host, "--edition", "kids").code == 0
    assert deploy(museum, host).code == 1
    assert deploy(museum, host, "--yes").code == 0


@slow
def test_someone_elses_branch_is_asked_about_and_its_domain_kept(museum, host, tmp_path):
    git(tmp_path, "init", "old")
    (tmp_path / "old/CNAME").write_text("museum.example\n", encoding="utf-8")
    git(tmp_path / "old", "add", ".")
    git(tmp_path / "old", "commit", "-m", "By hand")
    git(tmp_path / "old", "push", host, "HEAD:refs/heads/gh-pages")
    assert "something that dmsite did not make" in deploy(museum, host).err
    assert "https://museum.example/" in deploy(museum, host, "--yes").out
    assert git(host, "show", "gh-pages:CNAME") == "museum.example\n"


@slow
def test_the_setting_and_the_repositorys_own_way_of_connecting_are_used(museum, host):
    git(museum.root, "init")
    git(museum.root, "config", f"url.{host.parent.as_uri()}/.insteadOf", "ours:")
    run = museum.settings('[deploy]\nremote = "ours:host.git"').run("deploy", "github-pages")
    assert run.code == 0, run.err
    assert "index.html" in listed(host)


@slow
def test_a_refused_push_is_explained(museum, host):
    hook = host / "hooks/pre-receive"
    hook.parent.mkdir(exist_ok=True)
    hook.write_text("#!/bin/sh\necho No entry\nexit 1\n", encoding="utf-8")
    hook.chmod(0o755)
    run = deploy(museum, host)
    assert run.code == 1
    assert "git: error: push failed: remote: No entry" in run.err


@pytest.mark.parametrize("remote", ["origin", "--upload-pack=x:y"])
def test_without_a_repository_the_way_to_name_one_is_given(museum, remote):
    run = museum.run("deploy", "github-pages", f"--remote={remote}")
    assert (run.code, "Make an empty one on GitHub" in run.err) == (1, True)


@pytest.mark.parametrize(
    ("remote", "address"),
    [
        ("https://github.com/Folk/Toys.git", "https://folk.github.io/Toys/"),
        ("git@github.com:folk/folk.github.io.git", "https://folk.github.io/"),
        ("ssh://git@github.com/folk/toys/", "https://folk.github.io/toys/"),
        ("/srv/toys.git", ""),
    ],
)
def test_the_public_address_follows_from_the_repositorys(remote, address):
    assert pages_address(remote) == address


def test_a_token_in_an_address_is_never_shown():
    assert without_passwords("to https://x:t@k@example.org/a") == "to https://example.org/a"
