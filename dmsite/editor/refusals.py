"""Why something was not done, in terms that the browser puts into the curator's language."""

from collections.abc import Iterable

from msgspec import Struct


class Fault(Struct, frozen=True):
    """`word` is a key of the editor's words, and `values` fill it in."""

    word: str
    place: str = ""  # The control that is to show it.
    values: dict[str, str] = {}


class RefusedError(Exception):
    """Nothing was changed. In a conflict, `current` is what the disk holds now."""

    def __init__(self, faults: Iterable[Fault], status: int = 422, current: object = None) -> None:
        super().__init__()
        self.faults, self.status, self.current = list(faults), status, current


def refusal(word: str, status: int = 422, place: str = "", **values: str) -> RefusedError:
    return RefusedError([Fault(word, place, values)], status)


def conflict(current: object = None) -> RefusedError:
    return RefusedError([Fault("changed_on_disk")], 409, current)
