"""Times importing a large table, against reading it with the csv module and nothing else.

python -m tests.benchmarks.importing [TABLE.csv]
"""

import csv
import resource
import sys
import tempfile
import time
from pathlib import Path

from dmsite.importers import Options, import_files
from dmsite.problems import Problems
from tests.support.projects import REPOSITORY, Museum

TATE = REPOSITORY.parent / "shared/data/tate/artworks.csv"


def timed(work):
    """Seconds of the processor, and by the clock."""
    processor, clock = time.process_time(), time.perf_counter()
    work()
    return time.process_time() - processor, time.perf_counter() - clock


def main(table):
    def read():
        with table.open(encoding="utf-8-sig", newline="") as stream:
            return list(csv.reader(stream))

    with tempfile.TemporaryDirectory() as scratch:
        project = Museum(scratch).settings().project

        def take():
            import_files(project, [table], Options(), Problems())

        results = {"reading alone": timed(read), "import": timed(take), "import again": timed(take)}
    for name, (processor, clock) in results.items():
        ratio = processor / results["reading alone"][0]
        print(f"{name:14} {processor:5.1f} s CPU {clock:5.1f} s clock {ratio:5.1f} x reading")
    print(f"peak memory    {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10:,} MB")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else TATE)
