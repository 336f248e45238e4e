"""dmsite works when it is installed away from this checkout."""

import os
import subprocess
import sys
import tarfile

import pytest

from tests.support.projects import REPOSITORY

pytestmark = pytest.mark.slow


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_a_wheel_made_from_the_source_archive_builds_the_sample(tmp_path, sample):
    run(sys.executable, "-m", "build", "--outdir", tmp_path, REPOSITORY)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as archive:
        assert not [name for name in archive.getnames() if "node_modules" in name]
    wheel, target = next(tmp_path.glob("*.whl")), tmp_path / "installed"
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--target", target, wheel)
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    where = "import dmsite.files as files; print(files.bundled('themes'))"
    assert run(sys.executable, "-c", where, **elsewhere).startswith(str(target))
    run(sys.executable, "-m", "dmsite", "init", "m", "--sample", **elsewhere)
    base_url = ("--base-url", "https://museum.example/folk/")
    run(sys.executable, "-m", "dmsite", "build", "-C", "m", "--strict", *base_url, **elsewhere)
    site = tmp_path / "m/site"
    files = {path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()}
    assert files == sample.published().keys()
