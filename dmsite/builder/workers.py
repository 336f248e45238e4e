"""Spreads work over processes, once there is enough of it to pay for starting them."""

import gc
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future
from contextlib import contextmanager
from typing import Any, TypeVar

from dmsite.problems import InputError

T = TypeVar("T")
R = TypeVar("R")
#: Told what is being done, how many steps are finished, and of how many.
Progress = Callable[[str, int, int], None]

_ALONE_SECONDS = 0.6  # Of processor, spent in this process, to learn how long the rest will take.
_WORTH_SECONDS = 1.5
_QUEUED_A_WORKER = 24
_MOST_WORKERS = 8  # Unasked. Each holds up to a few hundred megabytes while it encodes.


class Workers:
    """A Runner. With no number of jobs it judges for itself when to use every core."""

    def __init__(self, jobs: int | None, progress: Progress) -> None:
        self._jobs, self._progress = jobs, progress
        self._pool: Any = None
        self._size = 0

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        if self._pool:
            self._pool.shutdown(wait=True, kill_workers=True)

    def map(self, function: Callable[[T], R], items: Sequence[T], doing: str) -> Iterator[R]:
        if items:
            self._progress(doing, 0, len(items))
        for done, result in enumerate(self._results(function, items), 1):
            self._progress(doing, done, len(items))
            yield result

    def _results(self, function: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
        started = time.process_time()
        for done, item in enumerate(items):
            if self._should_spread(done, len(items) - done, time.process_time() - started):
                yield from self._spread(function, items[done:])
                return
            yield function(item)

    def _should_spread(self, done: int, left: int, seconds: float) -> bool:
        if self._pool or self._jobs:
            return left > 1 and self._jobs != 1
        is_worth_it = seconds > _ALONE_SECONDS and seconds * left > _WORTH_SECONDS * done
        return left > 1 and done > 0 and is_worth_it and _cores() > 1

    def _spread(self, function: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
        # Unlike the standard pool, loky starts fresh processes without running the caller's script.
        from loky import ProcessPoolExecutor

        if not self._pool:
            self._size = self._jobs or min(_cores(), _MOST_WORKERS)
            self._pool = ProcessPoolExecutor(
                self._size, initializer=_start, initargs=(os.getpid(),)
            )
            with _deaf_to_ctrl_c():
                self._pool.submit(int)  # The first order starts them all.
        waiting: deque[Future[R]] = deque()
        try:
            for item in items:
                waiting.append(self._pool.submit(function, item))
                if len(waiting) >= _QUEUED_A_WORKER * self._size:
                    yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()
        except BrokenExecutor as error:
            message = (
                "a worker process stopped unexpectedly, perhaps for lack of memory. "
                "The last site is as it was. Build again, with --jobs 1 if it happens twice."
            )
            raise InputError.at("dmsite", None, message) from error


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """Processes started meanwhile inherit this, so are not interrupted while they load."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    usual = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)


def _cores() -> int:
    from loky import cpu_count

    return int(cpu_count())


def _start(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C for all.
    gc.set_threshold(50_000, 20, 100)
    if os.name == "posix":
        threading.Thread(target=_leave_with, args=(parent,), daemon=True).start()


def _leave_with(parent: int) -> None:
    """A killed build leaves no worker behind."""
    while os.getppid() == parent:
        time.sleep(0.2)
    os._exit(1)
