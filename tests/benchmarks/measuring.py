"""Runs a program, and measures it together with every process that it starts."""

import contextlib
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import psutil

DMSITE = (sys.executable, "-m", "dmsite")
_SAMPLE_SECONDS = 0.25  # Sampling takes processor time from whatever uses every core.


@dataclass(frozen=True)
class Cost:
    seconds: float
    processor_seconds: float
    megabytes: float  # The peak of the processes' resident memory, summed.

    def __str__(self):
        times = f"{self.seconds:6.1f} s {self.processor_seconds:6.1f} s of processor"
        return f"{times} {self.megabytes:6,.0f} MB"


def installed(program):
    return shutil.which(program, path=Path(sys.executable).parent) or program


def measure(*command):
    if hasattr(os, "sync"):
        os.sync()  # So that one program does not pay for writing out another's files.
    with tempfile.TemporaryFile() as log:
        started, before, peak = time.perf_counter(), sum(os.times()[2:4]), 0
        program = psutil.Popen(list(map(str, command)), stdout=log, stderr=log)
        while True:
            try:
                status = program.wait(_SAMPLE_SECONDS)
                break
            except psutil.TimeoutExpired:
                with contextlib.suppress(psutil.NoSuchProcess):
                    family = [program, *program.children(recursive=True)]
                    peak = max(peak, sum(process.memory_info().rss for process in family))
        seconds = time.perf_counter() - started
        log.seek(0)
        if status:
            raise subprocess.SubprocessError(log.read().decode(errors="replace"))
    return Cost(seconds, sum(os.times()[2:4]) - before, peak / 1e6)


def count_files(folder):
    return sum(len(names) for _, _, names in os.walk(folder))


def verdict(name, figure, target):
    """Prints a figure beside the most that it may be, and says whether it is within that."""
    is_met = figure <= target
    print(f"{name:<52}{figure:9.3f}   at most {target:<6} {'met' if is_met else 'MISSED'}")
    return is_met
