"""Query times of `dmsite z3950`, with one client and with twenty at once. None may fail.

python -m tests.benchmarks.serving [TABLE or PROJECT]

A query is a search and the retrieval of its first ten records. The clients never pause, so with
twenty the times are mostly those of waiting for the other nineteen.
"""

import argparse
import asyncio
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlencode

import psutil

from dmsite.gateway.asking import query_for
from dmsite.settings.targets import Target
from dmsite.z3950.ber import ProtocolError
from dmsite.z3950.client import Client, DeclinedError
from dmsite.z3950.numbers import OIDS
from tests.benchmarks.building import TATE
from tests.benchmarks.measuring import DMSITE, measure, verdict
from tests.z3950.support import fetch

CLIENTS, ROUNDS, RECORDS = 20, 3, 10
QUESTIONS = (
    {"any": ["turner"]},
    {"any": ["river", "bridge"]},
    {"any": ["paper"]},
    {"any": ["zeppelin"]},
    {"any": ["land*"]},
    {"who": ["blake"]},
    {"what": ["portrait"], "when": ["1800-1850"]},
    {"title": ["study"]},
    {"title": ["castle"], "creator": ["turner"]},
    {"format": ["oil", "canvas"]},
)


def turns(client):
    """Each client begins at another question."""
    return [(client + turn) % len(QUESTIONS) for turn in range(ROUNDS * len(QUESTIONS))]


def z3950_client(port, number):
    async def session():
        target, results = Target("", "127.0.0.1", port), []
        async with Client(target) as client:
            await client.init()
            for turn in turns(number):
                started = time.perf_counter()
                hits = await client.search(query_for(target, QUESTIONS[turn]))
                records = await client.retrieve(1, min(hits, RECORDS), [OIDS["grs1"]], ["mb"])
                results.append((turn, (hits, len(records)), time.perf_counter() - started))
        return results

    return asyncio.run(asyncio.wait_for(session(), 600))


def sru_client(port, number):
    results = []
    for turn in turns(number):
        fields = QUESTIONS[turn].items()
        query = " and ".join(f'{name} = "{" ".join(words)}"' for name, words in fields)
        started = time.perf_counter()
        address = f"http://127.0.0.1:{port}/museum?{urlencode({'query': query})}"
        with fetch(address, timeout=60) as response:
            body = response.read()
        found = int(re.search(rb"numberOfRecords>(\d+)", body)[1]), body.count(b"<zs:record>")
        results.append((turn, found, time.perf_counter() - started))
    return results


def run(name, client, count, port, expected):
    """Prints a row, and gives how many queries were lost or differ from their first answer."""

    def attempt(number):
        try:
            return client(port, number)
        except (OSError, ProtocolError, DeclinedError) as error:
            print(f"client {number}: {error!r}")
            return []

    started = time.perf_counter()
    with ThreadPoolExecutor(count) as pool:
        results = [result for results in pool.map(attempt, range(count)) for result in results]
    rate = len(results) / (time.perf_counter() - started)
    times = [1000 * taken for turn, got, taken in results if expected.setdefault(turn, got) == got]
    if len(times) > 1:
        middle, slow = statistics.median(times), statistics.quantiles(times, n=20)[-1]
        print(f"{name:<8}{count:7}{middle:11.1f}{slow:11.1f}{max(times):11.1f}{rate:11.0f}")
    return count * len(turns(0)) - len(times)


def serve(project):
    started = time.perf_counter()
    command = [*DMSITE, "-C", str(project), "z3950", "--port", "0"]
    with psutil.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            port = int(re.search(r"127\.0\.0\.1:(\d+)", server.stdout.readline())[1])
            print(f"Ready in {time.perf_counter() - started:.1f} s")
            print("        clients  median ms     95% ms slowest ms  queries/s")
            expected = {}
            failed = sum(
                run(name, client, count, port, expected)
                for name, client in (("Z39.50", z3950_client), ("SRU", sru_client))
                for count in (1, CLIENTS)
            )
            print("Hits:", ", ".join(f"{hits:,}" for hits, _ in expected.values()))
            print(f"Memory: {server.memory_info().rss / 1e6:,.0f} MB")
        finally:
            server.terminate()
    return verdict("Queries that failed", failed, 0)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("catalogue", nargs="?", type=Path, default=TATE)
    catalogue = parser.parse_args().catalogue
    if catalogue.is_dir():
        return serve(catalogue)
    with tempfile.TemporaryDirectory() as scratch:
        project = Path(scratch, "museum")
        measure(*DMSITE, "init", project)
        measure(*DMSITE, "-C", project, "import", catalogue.resolve())
        return serve(project)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
