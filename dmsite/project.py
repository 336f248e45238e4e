"""Where a project keeps things."""

import os
from dataclasses import dataclass
from datetime import UTC, date, datetime
from pathlib import Path

from dmsite.problems import InputError, Problems

SETTINGS_FILE = "content/site.toml"


@dataclass(frozen=True)
class Project:
    root: Path

    @classmethod
    def open(cls, folder: str | os.PathLike[str]) -> "Project":
        root = Path(folder).resolve()
        if not (root / SETTINGS_FILE).is_file():
            remedy = "Name the project's folder with -C, or start one with `dmsite init`."
            shown = str(Path(folder, SETTINGS_FILE))
            raise InputError.at(shown, None, f"not found, so this is not a project. {remedy}")
        return cls(root)

    @property
    def content(self) -> Path:
        return self.root / "content"

    @property
    def objects(self) -> Path:
        return self.content / "objects"

    @property
    def media(self) -> Path:
        return self.content / "media"

    @property
    def cache(self) -> Path:
        return self.root / ".dmsite"

    @property
    def site(self) -> Path:
        return self.root / "site"

    def shown(self, path: Path) -> str:
        """A path as problems name it: from the project's folder, with forward slashes."""
        inside = path.is_relative_to(self.root)
        return path.relative_to(self.root).as_posix() if inside else str(path)

    def holds(self, path: Path) -> bool:
        """Whether a path stays inside the project once links and `..` are followed."""
        return Path(os.path.realpath(path)).is_relative_to(self.root)

    def files(self, folder: Path, suffix: str, problems: Problems) -> list[Path]:
        """The files below a folder, in a fixed order, without hidden ones or links that leave."""
        found = []
        for parent, folders, names in os.walk(folder):
            folders[:] = [name for name in folders if not name.startswith(".")]
            linked = [name for name in folders if Path(parent, name).is_symlink()]
            wanted = [name for name in names if name.lower().endswith(suffix)]
            inside = self.holds(Path(parent))
            for name in linked + wanted:
                path = Path(parent, name)
                if name.startswith((".", "~$")):
                    continue
                if name in linked or not inside or (path.is_symlink() and not self.holds(path)):
                    message = "is a link to another place. Put the real files in the project."
                    problems.error(self.shown(path), None, message)
                else:
                    found.append(path)
        return sorted(found, key=Path.as_posix)


def today() -> date:
    """The date of the build: SOURCE_DATE_EPOCH where it is set, so that builds can be repeated."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return date.today()
    try:
        return datetime.fromtimestamp(int(epoch), UTC).date()
    except (ValueError, OverflowError, OSError) as error:
        message = f"{epoch!r} is not a time. Give whole seconds since 1970, or unset it."
        raise InputError.at("SOURCE_DATE_EPOCH", None, message) from error
