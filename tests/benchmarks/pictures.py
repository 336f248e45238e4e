"""Large photographs to three WebP sizes: a whole `dmsite build` beside a whole Hugo build.

python -m tests.benchmarks.pictures [--count N] [--photographs DIR]
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pyvips

from dmsite.media.sizes import EDGES
from tests.support.projects import REPOSITORY, Museum, record

TARGET = 0.2
LARGE_PIXELS = 6_000_000
HUGO_HOME = """{{ range $picture := resources.Match "*.jpg" }}{{ range slice EDGES }}
<img src="{{ ($picture.Fit (printf "%dx%d webp" . .)).RelPermalink }}">{{ end }}{{ end }}"""


def invented_photograph():
    """Ten megapixels with detail at every scale, so that it compresses as a photograph does."""
    width, height = 3840, 2600
    bands = [pyvips.Image.perlin(width, height, cell_size=700, seed=n) * 90 for n in range(3)]
    image = bands[0].bandjoin(bands[1:]) + pyvips.Image.gaussnoise(width, height, sigma=5, seed=0)
    for cell in (5, 20, 90):
        image += pyvips.Image.perlin(width, height, cell_size=cell, seed=cell) * 22
    return image.cast("uchar").copy(interpretation="srgb").jpegsave_buffer(Q=88)


def photographs(folder, count):
    if folder:
        images = {path: pyvips.Image.new_from_file(path) for path in sorted(folder.glob("*.jpg"))}
        found = [p.read_bytes() for p, i in images.items() if i.width * i.height >= LARGE_PIXELS]
    else:
        found = [invented_photograph()]
    if not found:
        sys.exit(f"{folder} has no .jpg file of {LARGE_PIXELS:,} pixels or more.")
    # Bytes after its end make each a file of its own, so that neither tool can skip one.
    return [found[n % len(found)] + str(n).encode() for n in range(count)]


def dmsite_project(root, files):
    museum = Museum(root).settings()
    for n, data in enumerate(files):
        museum.write(f"content/media/{n}.jpg", data)
    numbers = range(len(files))
    museum.records(*(record(f"P{n}", description=f'<Resource src="{n}.jpg"/>') for n in numbers))
    return [sys.executable, "-m", "dmsite", "build"], museum.site


def hugo_project(root, files):
    site = Museum(root)
    site.write("hugo.toml", 'timeout = "1h"\ndisableKinds = ["taxonomy", "term", "rss", "sitemap"]')
    site.write("layouts/home.html", HUGO_HOME.replace("EDGES", " ".join(map(str, EDGES))))
    for n, data in enumerate(files):
        site.write(f"assets/{n}.jpg", data)
    hugo = shutil.which("hugo", path=Path(sys.executable).parent) or "hugo"
    return [hugo, "--quiet", "--cacheDir", str(root / "cache")], root / "public"


def measure(project, root, files):
    """Seconds on the clock and of processor, and the bytes of the pictures made."""
    command, output = project(root, files)
    started, before = time.perf_counter(), os.times()
    run = subprocess.run(command, cwd=root, capture_output=True)
    assert run.returncode == 0, run.stderr.decode(errors="replace")
    clock, processor = time.perf_counter() - started, sum(os.times()[2:4]) - sum(before[2:4])
    made = [path.stat().st_size for path in output.rglob("*.webp")]
    assert len(made) == len(EDGES) * len(files), f"{root.name} made {len(made)} pictures"
    return clock, processor, sum(made)


def compare(count=36, folder=None):
    files = photographs(folder, count)
    with tempfile.TemporaryDirectory() as scratch:
        tools = {"dmsite": dmsite_project, "Hugo": hugo_project}
        results = {name: measure(tool, Path(scratch, name), files) for name, tool in tools.items()}
    print(f"{count} photographs to {len(EDGES)} WebP sizes, on {os.cpu_count()} cores")
    for name, (clock, processor, size) in results.items():
        print(f"{name:8}{clock:7.1f} s{processor:7.1f} s of processor{size / 1e6:7.1f} MB")
    ratio = results["dmsite"][0] / results["Hugo"][0]
    print(f"dmsite takes {ratio:.2f} of Hugo's time; the target is {TARGET}")
    return ratio


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=36)
    prints = REPOSITORY.parent / "shared/data/hiroshige/images"
    parser.add_argument(
        "--photographs",
        type=Path,
        default=prints if prints.is_dir() else None,
        help="a folder of large JPEG files; without any, a picture is invented",
    )
    arguments = parser.parse_args()
    compare(arguments.count, arguments.photographs)
