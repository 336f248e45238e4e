"""Runs git, in the museum's own repository only to read, and otherwise in a scratch one."""

import contextlib
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterable
from pathlib import Path

from dmsite.problems import InputError

# A git hook or a shell may have set these, and they would lead into the museum's repository.
_REDIRECTIONS = re.compile(
    r"GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|NAMESPACE|(ALTERNATE_)?OBJECT_DIRECTOR(Y|IES))"
)
_CONNECTION_SETTINGS = r"^(http\.|credential\.|url\.|core\.sshcommand$)"


def without_passwords(text: str) -> str:
    return re.sub(r"(https?://)[^/\s]*@", r"\1", text)


class Git:
    def __init__(self, folder: Path) -> None:
        program = shutil.which("git")
        if not program:
            message = (
                "is not installed. Get it from https://git-scm.com/downloads, "
                "or run `dmsite deploy zip`, which needs nothing."
            )
            raise InputError.at("git", None, message)
        self._start = [program, "-C", str(folder)]
        self._environment = {k: v for k, v in os.environ.items() if not _REDIRECTIONS.fullmatch(k)}

    def connect_as(self, other: "Git") -> None:
        """Reaches hosts as another repository does. No secret goes into a file or a command."""
        listed = other.ask(
            "config", "--local", "--includes", "-z", "--get-regexp", _CONNECTION_SETTINGS
        )
        count = int(self._environment.get("GIT_CONFIG_COUNT") or 0)
        for number, entry in enumerate(filter(None, listed.split("\0")), count):
            key, has_value, value = entry.partition("\n")
            self._environment |= {
                f"GIT_CONFIG_KEY_{number}": key,
                f"GIT_CONFIG_VALUE_{number}": value if has_value else "true",
                "GIT_CONFIG_COUNT": str(number + 1),
            }

    def ask(self, *arguments: str) -> str:
        """The answer, or nothing if there is none."""
        try:
            return self.run(*arguments)
        except InputError:
            return ""

    def run(self, *arguments: str, feed: Iterable[bytes] = (), remedy: str = "") -> str:
        with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
            command = [*self._start, *arguments]
            with (
                contextlib.suppress(BrokenPipeError),  # Its status and message tell why.
                subprocess.Popen(
                    command, env=self._environment, stdin=subprocess.PIPE, stdout=out, stderr=err
                ) as process,
            ):
                assert process.stdin
                process.stdin.writelines(feed)
            out.seek(0)
            err.seek(0)
            if process.wait():
                said = " ".join(without_passwords(err.read().decode(errors="replace")).split())
                raise InputError.at("git", None, f"{arguments[0]} failed: {said} {remedy}".strip())
            return out.read().decode(errors="surrogateescape").rstrip("\n")
