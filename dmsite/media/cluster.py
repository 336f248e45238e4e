"""Runs the picture jobs on a Dask cluster whose workers see the project at the same path."""

import contextlib
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from dmsite.jobs import Runner
from dmsite.problems import InputError

T = TypeVar("T")
R = TypeVar("R")
Progress = Callable[[str, int, int], None]
_OPTION = "--scheduler"
_BATCH = 8  # Items to a task: a second or two of work.
_TASKS_AHEAD = 2000  # A million tasks at once would fill the scheduler's memory.
PATIENCE_SECONDS = 20


@contextlib.contextmanager
def cluster_runner(
    address: str, shared: Path | None = None, progress: Progress | None = None
) -> Iterator[Runner]:
    """`shared` is a file that every worker must see; `progress` hears (doing, done, total)."""
    try:
        from distributed import Client
    except ImportError as error:
        message = 'needs Dask. Install dmsite with its extra: pip install "dmsite[cluster]".'
        raise InputError.at(_OPTION, None, message) from error
    try:
        client: Any = Client(address, timeout=PATIENCE_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, TypeError) as error:
        remedy = "Give the address that `dask scheduler` printed, such as tcp://HOST:8786."
        raise InputError.at(
            _OPTION, None, f"no scheduler answers at {address}. {remedy}"
        ) from error
    with client:
        _check_workers(client, shared)
        yield _ClusterRunner(client, progress)


def _check_workers(client: Any, shared: Path | None) -> None:
    try:
        client.wait_for_workers(1, timeout=PATIENCE_SECONDS)
    except TimeoutError as error:
        message = "the cluster has no workers. Start some with `dask worker ADDRESS`."
        raise InputError.at(_OPTION, None, message) from error
    ours = _abilities(shared)
    try:
        theirs = client.run(_abilities, shared)
    except Exception as error:  # Whatever a worker raises when it cannot import dmsite.
        message = f"a worker cannot run dmsite ({error}). Install the same dmsite on each."
        raise InputError.at(_OPTION, None, message) from error
    for worker, (style, sees_project) in theirs.items():
        if style != ours[0]:
            message = "would encode differently. Give it the same dmsite and pyvips-binary."
            raise InputError.at(_OPTION, None, f"the worker {worker} {message}")
        if not sees_project:
            message = f"cannot see {shared}. Share the project's folder with it, at the same path."
            raise InputError.at(_OPTION, None, f"the worker {worker} {message}")


def _abilities(shared: Path | None) -> tuple[str, bool]:
    from dmsite.media.packs import style

    return style(""), shared is None or shared.exists()


def _run_batch(function: Callable[[T], R], items: list[T]) -> list[R]:
    return [function(item) for item in items]


class _ClusterRunner:
    def __init__(self, client: Any, progress: Progress | None) -> None:
        self._client, self._progress = client, progress

    def map(self, function: Callable[[T], R], items: list[T], doing: str) -> Iterator[R]:
        threads = sum(self._client.nthreads().values()) or 1
        size = max(1, min(_BATCH, len(items) // (4 * threads)))
        running: deque[Any] = deque()
        sent = done = 0
        while done < len(items):
            while sent < len(items) and len(running) < _TASKS_AHEAD:
                # Closed over, so that Dask does not look for tasks of its own among the items.
                task = partial(_run_batch, function, items[sent : sent + size])
                running.append(self._client.submit(task, pure=False))
                sent += size
            results = self._result(running.popleft())
            done += len(results)
            if self._progress:
                self._progress(doing, done, len(items))
            yield from results

    @staticmethod
    def _result(future: Any) -> list[Any]:
        from concurrent.futures import CancelledError

        from distributed import KilledWorker
        from distributed.comm.core import CommClosedError

        try:
            return list(future.result())
        except (KilledWorker, CancelledError, CommClosedError) as error:
            message = (
                "the cluster stopped, or lost its workers, perhaps for lack of memory. "
                "Build again: the pictures that were finished are kept."
            )
            raise InputError.at(_OPTION, None, message) from error
