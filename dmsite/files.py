"""Reading and writing the user's small text files, however they were saved."""

import codecs
import os
import re
import tempfile
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from dmsite.problems import InputError

PACKAGE = Path(__file__).resolve().parent
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def bundled(folder: str) -> Path:
    """A built-in data folder (templates, themes, schemas, content), in a wheel or a checkout."""
    in_wheel = PACKAGE / "bundled"
    return (in_wheel if in_wheel.is_dir() else PACKAGE.parent) / folder


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark announces."""
    return next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)


def read_bytes(path: Path, shown: str) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        message = f"cannot be read ({error.strerror}). Check its name and permissions."
        raise InputError.at(shown, None, message) from error


def read_text(path: Path, shown: str) -> str:
    """A hand-written file: UTF-8, or what its byte-order mark says, with any line ends."""
    data = read_bytes(path, shown)
    try:
        text = data.decode(marked_encoding(data) or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = "this is not UTF-8 text. Save the file again with the encoding UTF-8."
        raise InputError.at(shown, line, message) from error
    if "\0" in text:
        message = "this is not plain UTF-8 text. Save the file again with the encoding UTF-8."
        raise InputError.at(shown, None, message)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def parse_toml(text: str, shown: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except RecursionError as error:
        raise InputError.at(shown, None, "brackets are nested too deeply. Remove some.") from error
    except ValueError as error:
        place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)", str(error))
        line = int(place[1]) if place and place[1] else text.count("\n") or 1
        reason = str(error)[: place.start()] if place else str(error)
        remedy = 'Write each setting once, as name = "text" with straight quotes.'
        if re.search("[\u00a0\u3000]", "".join(text.split("\n")[line - 1 : line])):
            remedy += " This line has a no-break or full-width space: type a plain one."
        raise InputError.at(shown, line, f"not valid TOML: {reason}. {remedy}") from error


def toml_line(text: str, *keys: str | int) -> int | None:
    """The line of a key, as nearly as a scan can tell; a number picks one of `[[tables]]`."""
    lines = text.split("\n")
    found, start, pattern = None, 0, None
    for key in keys:
        if isinstance(key, str):
            pattern = re.compile(rf"^[^#]*?(?<![\w-])[\"']?{re.escape(key)}[\"']?\s*[=.\]]")
        matches = [n for n in range(start, len(lines)) if pattern and pattern.match(lines[n])]
        wanted = key if isinstance(key, int) else 0
        if wanted < len(matches):
            start = matches[wanted]
            found = start + 1
    return found


@contextmanager
def writing_atomically(path: Path) -> Iterator[BinaryIO]:
    """Leaves either the old file or the whole new one, whenever the program is stopped."""
    if path.exists() and not path.is_file():  # A device or pipe must not be replaced.
        with path.open("wb") as stream:
            yield stream
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".writing-") as scratch:
        draft = Path(scratch, "draft")
        with draft.open("wb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(path)


def write_atomically(path: Path, data: bytes) -> None:
    with writing_atomically(path) as stream:
        stream.write(data)
