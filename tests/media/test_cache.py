"""Pictures are encoded once, and the cache never changes what is published."""

import os
import shutil
import subprocess
import sys

import pytest

import dmsite
from dmsite.media import packs, sources
from dmsite.model.assets import MediaRequest, Terms
from tests.media.support import Published, Serial, near
from tests.support.projects import record


def cached(museum):
    return sorted(path for path in museum.project.cache.rglob("*") if path.is_file())


@pytest.fixture
def settled(monkeypatch):
    monkeypatch.setattr(sources, "_SETTLING_NS", -1)


def test_an_unchanged_file_is_neither_read_nor_encoded_again(museum, settled):
    museum.picture("a.png")
    first, second = Published(museum, "a.png"), Published(museum, "a.png")
    assert (first.encoded, second.runner.done) == (1, {})
    assert first.files == second.files


def test_a_file_too_new_to_trust_its_time_is_read_again(museum):
    museum.picture("a.png")
    Published(museum, "a.png")
    assert Published(museum, "a.png").runner.done == {"Reading media": 1}


def test_a_picture_replaced_with_the_same_name_size_and_time_is_the_new_picture(museum, settled):
    path = museum.picture("a.tif")
    old, before = Published(museum, "a.tif"), path.stat()
    museum.picture("b.tif", colour=(0, 0, 200)).replace(path)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert path.stat().st_size == before.st_size
    new = Published(museum, "a.tif")
    assert near(new.image()(5, 5), (0, 0, 200))
    assert not old.files.keys() & new.files.keys()


def test_a_copy_a_new_name_and_new_terms_encode_nothing(museum):
    path = museum.picture("a.png")
    shutil.copy(path, path.with_name("copy.png"))
    site = Published(museum, "a.png", "copy.png")
    assert (site.encoded, len(site.files)) == (1, 1)
    path.rename(path.with_name("b.png"))
    assert Published(museum, MediaRequest("b.png", terms=Terms(holder="Us"))).encoded == 0


def test_pictures_that_one_build_leaves_out_stay_cached(museum):
    museum.picture("a.png")
    museum.picture("b.png", 50)
    Published(museum, "a.png", "b.png")
    assert len(Published(museum, "a.png").files) == 1
    Published(museum)
    assert Published(museum, "a.png", "b.png").encoded == 0


def test_what_can_never_be_used_again_is_pruned(museum):
    museum.picture("a.png")
    gone = museum.picture("b.png", 50)
    Published(museum, "a.png", "b.png", watermark="Old")
    left = museum.write(".dmsite/media/scratch/killed/pack", "x")
    os.utime(left.parent, (0, 0))
    gone.unlink()
    Published(museum, "a.png", watermark="New")
    assert sorted(path.suffix for path in cached(museum)) == ["", ".png", ".zip"]


def _flip(path):
    data = bytearray(path.read_bytes())
    data[len(data) // 3] ^= 1
    path.write_bytes(data)


def _folder_to_file(path):
    if path.parent.is_dir():
        shutil.rmtree(path.parent)
        path.parent.write_bytes(b"x")


DAMAGE = {
    "deleted": lambda path: path.unlink(),
    "emptied": lambda path: path.write_bytes(b""),
    "cut short": lambda path: path.write_bytes(path.read_bytes()[:-30]),
    "one bit": _flip,
    "now a folder": lambda path: (path.unlink(), path.mkdir()),
    "its folder a file": _folder_to_file,
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_cache_mends_itself(museum, settled, damage):
    museum.picture("a.png", 600, 20)
    good = Published(museum, "a.png", tiles=True, watermark="Us")
    for path in cached(museum):
        DAMAGE[damage](path)
        again = Published(museum, "a.png", tiles=True, watermark="Us")
        assert (again.files, again.said) == (good.files, ""), path


def test_a_stopped_build_keeps_what_it_finished(museum):
    class Stopped(Serial):
        def map(self, function, items, doing):
            yield from map(function, items[: 1 if function is packs.make else None])
            if function is packs.make:
                raise KeyboardInterrupt

    museum.picture("a.png")
    museum.picture("b.png", 50)
    with pytest.raises(KeyboardInterrupt):
        Published(museum, "a.png", "b.png", runner=Stopped())
    assert Published(museum, "a.png", "b.png").encoded == 1


def test_a_picture_replaced_during_a_build_is_not_kept_under_the_old_hash(museum):
    class Meddling(Serial):
        def map(self, function, items, doing):
            if function is packs.make:
                museum.picture("a.png", colour=(0, 0, 200))
            return map(function, items)

    museum.picture("a.png")
    assert "changed while" in Published(museum, "a.png", runner=Meddling()).said
    museum.picture("a.png")
    assert near(Published(museum, "a.png").image()(5, 5), (200, 60, 40))


def test_a_server_knows_the_paths_and_bytes_without_a_build(museum):
    museum.picture("a.png", 700, 30)
    museum.write("content/media/a.vtt", "WEBVTT\n")
    options = {"tiles": True, "watermark": "Us"}
    dry = Published(museum, "a.png", "a.vtt", encode=False, **options)
    assert not museum.project.cache.exists()
    read = dry.prepared.read(dry.asset.picture.sizes[0][1])
    built = Published(museum, "a.png", "a.vtt", **options)
    assert dry.assets == built.assets
    assert read == built.files[dry.asset.picture.sizes[0][1]]
    assert {path: dry.prepared.read(path) for path in built.files} == built.files
    assert dry.prepared.read("../content/media/a.png") is None


def test_importing_the_stage_loads_no_picture_library():
    code = "import sys, dmsite.media; sys.exit(bool({'pyvips', 'PIL'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.slow
def test_a_site_holds_only_public_pictures_and_other_builds_encode_nothing(museum):
    museum.settings('[editions.kids]\npriorities = [1, 0]\nobjects = "all"')
    for width, name in enumerate(("shown", "private", "of-private", "unused"), 10):
        museum.picture(f"{name}.png", width)
    both = '<Resource src="shown.png"/><Resource src="private.png" public="false"/>'
    hidden = '<Resource src="of-private.png"/>'
    museum.records(
        record("A", description=both), record("B", description=hidden, attributes='public="false"')
    )
    assert "Encoding pictures" in stages_of(museum)
    (published,) = (path for path in museum.published() if path.startswith("media/"))
    assert published.endswith("-10.webp")
    for options in ({"theme": "kids"}, {"edition": "kids"}, {}):
        assert "Encoding pictures" not in stages_of(museum, **options)


def stages_of(museum, **options):
    heard = set()
    dmsite.build(museum.root, progress=lambda doing, *_: heard.add(doing), **options)
    return heard
