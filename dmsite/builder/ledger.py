"""Runs only the jobs and tasks whose fields have changed since the last build."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import overload

from dmsite.builder.bench import Order, Outcome, Places, carry_out
from dmsite.builder.store import digest, encode, load_sealed, save_sealed
from dmsite.builder.versions import program_version
from dmsite.builder.workers import Workers
from dmsite.jobs import Job, Task
from dmsite.problems import Problems

Outcomes = dict[str, Outcome]  # By the fingerprint of the job or task.


class Ledger:
    """What was done last time, and what has been done or reused this time."""

    def __init__(self, path: Path, workers: Workers, problems: Problems) -> None:
        self._path, self._workers, self._problems = path, workers, problems
        self._past = load_sealed(path, Outcomes) or {}
        self.present: Outcomes = {}
        self.staged = 0

    def run(
        self,
        work: Sequence[Job | Task],
        places: Places,
        doing: str,
        still_holds: Callable[[Outcome], bool] = lambda _: True,
    ) -> list[Outcome]:
        prints = [digest(program_version(), _name(item), encode(item)) for item in work]
        due: dict[str, Job | Task] = {}
        for fingerprint, item in zip(prints, work, strict=True):
            past = self._past.get(fingerprint)
            if fingerprint in self.present:
                continue
            if past and still_holds(past):
                self.present[fingerprint] = past
            else:
                due[fingerprint] = item
        outcomes = self._workers.map(carry_out, _Orders(list(due.values()), places), doing)
        for fingerprint, outcome in zip(due, outcomes, strict=True):
            self.present[fingerprint] = outcome
            self.staged += outcome.staged
        for fingerprint in prints:
            self._problems.extend(self.present[fingerprint].problems)
        return [self.present[fingerprint] for fingerprint in prints]

    def save(self) -> None:
        # A failure may have a cause that its fields do not show, such as a file's permissions.
        sound = {key: outcome for key, outcome in self.present.items() if not outcome.failed}
        save_sealed(self._path, sound)


def _name(item: Job | Task) -> bytes:
    return f"{type(item).__module__}.{type(item).__qualname__}".encode()


class _Orders(Sequence[Order]):
    """Encodes each order as it is sent, so that they are never all in memory."""

    def __init__(self, work: list[Job | Task], places: Places) -> None:
        self._work, self._places = work, places

    def __len__(self) -> int:
        return len(self._work)

    @overload
    def __getitem__(self, index: int) -> Order: ...

    @overload
    def __getitem__(self, index: slice) -> "_Orders": ...

    def __getitem__(self, index: int | slice) -> "Order | _Orders":
        if isinstance(index, slice):
            return _Orders(self._work[index], self._places)
        item = self._work[index]
        return Order(self._places, type(item), encode(item))
