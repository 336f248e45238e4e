"""Long tasks, which go on while the browser asks how far they are."""

import logging
import threading
from collections.abc import Callable

from dmsite.builder.results import Gap
from dmsite.problems import InputError, Problem


class Work:
    def __init__(self, task: Callable[["Work"], object]) -> None:
        self.step: tuple[str, int, int] = ("", 0, 0)
        self.result: object = None  # Stays None if the task fails.
        self.problems: list[Problem] = []
        self.gaps: tuple[Gap, ...] = ()
        self._thread = threading.Thread(target=self._run, args=(task,), daemon=True)
        self._thread.start()

    @property
    def running(self) -> bool:
        return self._thread.is_alive()

    def progress(self, doing: str, done: int, total: int) -> None:
        self.step = doing, done, total

    def _run(self, task: Callable[["Work"], object]) -> None:
        try:
            self.result = task(self)
        except InputError as error:
            self.problems = list(error.problems)
        except OSError as error:
            self.problems = list(InputError.from_system(error).problems)
        except Exception as error:
            logging.getLogger(__name__).exception("A task of the editor failed")
            message = f"{error!r}. This is a fault of dmsite; please report it."
            self.problems = [Problem("error", "dmsite", None, message)]
