"""Runs every benchmark in turn, or the one that is named, with its arguments."""

import subprocess
import sys
from pathlib import Path


def run(name, *arguments):
    print(f"\n== {name}", flush=True)
    return subprocess.call([sys.executable, "-m", f"{__package__}.{name}", *arguments])


if sys.argv[1:]:
    sys.exit(run(*sys.argv[1:]))
files = sorted(Path(__file__).parent.glob("[a-z]*.py"))
sys.exit(max([run(path.stem) for path in files if b'"__main__"' in path.read_bytes()]))
