"""Fuzzes one parser, guided by coverage. Needs `pip install atheris`.

    python -m tests.hard_use.fuzz dates -max_total_time=300

Further options are libFuzzer's. Keep each finding in test_parsers.py.
"""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["dmsite"]):
    from tests.hard_use import parsers

if __name__ == "__main__":
    parser = getattr(parsers, sys.argv[1])
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(parsers.SEEDS[parser]):
            Path(corpus, str(number)).write_bytes(seed)
        atheris.Setup([sys.argv[0], corpus, "-timeout=20", *sys.argv[2:]], parser)
        atheris.Fuzz()
