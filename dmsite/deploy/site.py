"""A finished site, and what any destination must be able to do with one."""

from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from dmsite.builder.output import INCOMPLETE, OWNED, files_of, is_complete
from dmsite.problems import InputError

#: Stands for the site with all its editions, where otherwise one edition's name would.
WHOLE = "*"
DOMAIN_FILE = "CNAME"


@dataclass(frozen=True)
class Site:
    folder: Path
    files: dict[str, int]  # From a path in the site to its size, in order.

    @classmethod
    def at(cls, folder: Path) -> "Site":
        """What visitors need: no marks of the builder's, and no hidden files of the museum's."""
        found = {path: size for path, (size, _) in files_of(folder).items() if path != OWNED}
        if not is_complete(folder) or "index.html" not in found or min(found.values()) < 0:
            raise half_built(folder)
        domain = folder / DOMAIN_FILE
        if domain.is_file() and not domain.is_symlink():
            found[DOMAIN_FILE] = domain.stat().st_size
        return cls(folder, dict(sorted(found.items())))

    @property
    def size(self) -> int:
        return sum(self.files.values())


def half_built(folder: Path) -> InputError:
    message = "is not the whole result of one build, so nothing was sent. Run `dmsite build` first."
    return InputError.at(str(folder), None, message)


def refuse_if_interrupted(folder: Path) -> None:
    if (folder / INCOMPLETE).exists():
        raise half_built(folder)


class Destination(Protocol):
    @property
    def place(self) -> str:
        """As the curator is told it."""

    def present(self) -> str | None:
        """The edition that is there now, or WHOLE; empty for another's work; None for nothing."""

    def send(self, site: Site, edition: str) -> list[str]:
        """Returns what the curator should know or do next."""
