"""A progress bar on a terminal; elsewhere, one line for each long step."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from dmsite.builder.workers import Progress
from dmsite.cli import common

_LONG_SECONDS = 2.0


@contextmanager
def showing_progress() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield _Lines()
        return

    from rich import progress as rich
    from rich.console import Console

    columns = rich.TextColumn("{task.description}"), rich.BarColumn(), rich.TaskProgressColumn()
    with rich.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Starting", total=None)

        def show(doing: str, done: int, total: int) -> None:
            bar.update(task, description=doing, completed=done, total=total or 1)

        yield show


class _Lines:
    def __init__(self) -> None:
        self._since = time.monotonic()
        self._said: set[str] = set()

    def __call__(self, doing: str, done: int, total: int) -> None:
        is_long = not total or time.monotonic() - self._since > _LONG_SECONDS
        if is_long and doing not in self._said:
            common.tell(f"{doing}...")
            self._said.add(doing)
