"""Whatever stops a build, the last site stays, the message is clear and the next build is right."""

import errno
import os
import random
import shutil
import signal
import subprocess
import sys
import time

import psutil
import pytest

import dmsite
from dmsite.builder import bench, output
from tests.builder.test_incremental import built_cold
from tests.support.projects import record

# Draws for as long as anyone waits, so that a build can be caught in the middle.
ENDLESS = """{% extends "object.html" %}{% block scripts %}
{% for _ in range(10**5) %}{% for _ in range(10**5) %}{% endfor %}{% endfor %}{% endblock %}"""
# Dies at the Nth change to a folder, as if the power were cut there.
DIES_AT = """
import os, sys, dmsite
left = int(sys.argv[2])
def count(event, _):
    global left
    if event in ("os.rename", "os.remove", "os.mkdir", "os.rmdir") and (left := left - 1) == 0:
        os._exit(9)
sys.addaudithook(count)
dmsite.build(sys.argv[1], jobs=1)
print(int(sys.argv[2]) - left)
"""


def fill(museum, word, first=0):
    for file in range(2):
        numbers = range(first + file * 10, first + file * 10 + 6)
        museum.records(*(record(str(n), f"{word} {n}") for n in numbers), file=f"{file}.xml")
    return museum


def start(museum, *arguments):
    command = [sys.executable, "-m", "dmsite", "build", "-C", museum.root, *arguments]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    return subprocess.Popen(command, start_new_session=True, **pipes)


@pytest.fixture
def stuck(museum):
    """A second build whose workers are drawing pages, with the files of the first."""
    fill(museum, "Old").build()
    before = museum.published()
    museum.write("templates/object.html", ENDLESS)
    build = start(museum, "--jobs", "2")
    workers = []
    while not (len(workers) == 2 and list(museum.root.glob(".dmsite/build/.dmsite-staging-*"))):
        assert build.poll() is None, build.stderr.read()
        children = psutil.Process(build.pid).children()
        workers = [child for child in children if "popen_loky" in " ".join(child.cmdline())]
        time.sleep(0.05)
    yield build, workers
    build.kill()
    build.communicate()
    assert museum.published() == before
    shutil.rmtree(museum.root / "templates")
    museum.build()
    assert museum.published() == before
    assert not list(museum.root.glob(".dmsite/build/.dmsite-staging-*"))


def all_end(processes):
    def is_running(process):
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    for _ in range(600):
        if not any(map(is_running, processes)):
            return True
        time.sleep(0.05)
    return False


@pytest.mark.slow
def test_a_dead_worker_is_reported(stuck):
    build, workers = stuck
    workers[0].kill()
    _, err = build.communicate(timeout=60)
    assert build.returncode == 1
    assert "a worker process stopped" in err
    assert "Traceback" not in err


@pytest.mark.slow
def test_ctrl_c_does_not_wait_for_the_work_in_hand(stuck):
    build, workers = stuck
    os.killpg(build.pid, signal.SIGINT)
    _, err = build.communicate(timeout=60)
    assert build.returncode == 130
    assert "Traceback" not in err
    assert all_end(workers)


@pytest.mark.slow
def test_a_killed_build_leaves_no_worker(stuck):
    build, workers = stuck
    build.kill()
    assert all_end(workers)


@pytest.mark.slow
def test_the_build_after_a_kill_at_any_point_is_right(museum, tmp_path):
    def killed_at(step):
        command = [sys.executable, "-B", "-c", DIES_AT, museum.root, str(step)]
        return subprocess.run(command, capture_output=True, check=False)

    fill(museum, "Old").build()
    old = museum.published()
    new = built_cold(fill(museum, "New", first=3), tmp_path / "cold")
    shutil.copytree(museum.root, tmp_path / "start")
    steps = int(killed_at(10**6).stdout)
    seen = set()
    for step in range(2, steps, steps // 7):
        shutil.rmtree(museum.root)
        shutil.copytree(tmp_path / "start", museum.root)
        assert killed_at(step).returncode == 9
        seen.add(is_whole := output.is_complete(museum.site))
        assert not is_whole or museum.published() in (old, new)
        museum.build()
        assert museum.published() == new
    assert seen == {True, False}


def test_a_full_disk_leaves_the_last_site(museum, monkeypatch):
    def write(self, path, data):
        if path == "objects/11.html":
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), path)
        usual(self, path, data)

    fill(museum, "Old").build()
    before, usual = museum.published(), bench.Bench.write
    with monkeypatch.context() as patch:
        patch.setattr(bench.Bench, "write", write)
        run = fill(museum, "New").run("build", "--jobs", "1")
    assert (run.code, "the disk is full" in run.err) == (1, True)
    assert museum.published() == before
    museum.build()
    assert "New 11" in museum.page("objects/11.html")


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_a_damaged_cache_mends_itself(museum, tmp_path, seed):
    chance = random.Random(seed)
    museum.picture("a.png")
    museum.records(record("a", description='<Resource src="a.png"/>'))
    fill(museum, "Old").build()
    for path in sorted(path for path in (museum.root / ".dmsite").rglob("*") if path.is_file()):
        data = path.read_bytes()
        damages = [
            data,
            b"",
            data[: len(data) // 2],
            data.replace(b"Old", b"Odd"),
            bytes(len(data)),
        ]
        path.write_bytes(chance.choice(damages))
        if chance.random() < 0.2:
            path.unlink()
    shutil.rmtree(museum.site)
    museum.build()
    assert museum.published() == built_cold(museum, tmp_path / "cold")


@pytest.mark.slow
def test_two_builds_at_once_do_not_mix(museum, tmp_path):
    fill(museum, "Thing")
    builds = [start(museum, "--theme", theme) for theme in ("gallery", "kids")]
    for build in builds:
        _, err = build.communicate(timeout=120)
        assert build.returncode == 0, err
    either = [built_cold(museum, tmp_path / theme, theme=theme) for theme in ("gallery", "kids")]
    assert museum.published() in either


def test_another_build_may_make_the_cache_at_the_same_moment(museum, monkeypatch):
    cache = museum.project.cache

    def overtaken(step):
        def after_the_other(path, *arguments, **options):
            if path == cache and not cache.exists():
                os.mkdir(cache)  # noqa: PTH102
            return step(path, *arguments, **options)

        return after_the_other

    for name in ("mkdir", "unlink"):
        monkeypatch.setattr(type(cache), name, overtaken(getattr(type(cache), name)))
    assert museum.run("build").code == 0


def test_a_failed_build_leaves_the_last_site(museum):
    fill(museum, "Old").build()
    before = museum.published()
    failing = '{% extends "object.html" %}{% block scripts %}{{ 1 // (object.id|int - 11) }}'
    fill(museum, "New").write("templates/object.html", failing + "{% endblock %}")
    with pytest.raises(dmsite.InputError, match=r"templates/object\.html:1: error"):
        dmsite.build(museum.root)
    assert museum.published() == before


@pytest.mark.parametrize(
    "folder", [".", "..", "content", "content/new", "letters", "letters/a.txt"]
)
def test_a_folder_that_dmsite_did_not_make_is_left_alone(museum, folder):
    letter = museum.write("letters/a.txt", "Dear curator")
    run = museum.run("build", "--output", museum.root / folder)
    assert (run.code, "--output" in run.err) == (1, True)
    assert letter.read_text(encoding="utf-8") == "Dear curator"
    assert not (museum.root / folder / "index.html").exists()


def test_a_repository_and_a_domain_name_in_the_site_are_kept(museum):
    museum.write("site/.git/HEAD", "kept")
    museum.write("site/CNAME", "kept")
    museum.build()
    museum.build("--theme", "kids")
    assert museum.page(".git/HEAD") == museum.page("CNAME") == "kept"


def test_a_link_in_the_site_is_removed_and_not_followed(museum, tmp_path):
    fill(museum, "Thing").build()
    shutil.move(museum.site / "objects", tmp_path / "elsewhere")
    (museum.site / "objects").symlink_to(tmp_path / "elsewhere")
    museum.records(record("0", "Other"), file="0.xml").build()
    assert len(list((tmp_path / "elsewhere").iterdir())) == 12
    assert len(list((museum.site / "objects").iterdir())) == 7
