"""Values kept on disk under the hash of their content, so that damage always shows."""

import hashlib
import os
from collections.abc import Container
from pathlib import Path
from typing import TypeVar

import msgspec

T = TypeVar("T")
_SEAL = 32  # Characters of a hash.


class DamagedCacheError(Exception):
    """Something in the cache is missing or is not what was put there."""


def digest(*parts: bytes) -> str:
    hasher = hashlib.sha256()
    for part in parts:
        hasher.update(b"%d:" % len(part))
        hasher.update(part)
    return hasher.hexdigest()[:_SEAL]


def encode(value: object) -> bytes:
    return msgspec.msgpack.encode(value, enc_hook=_encode_other)


def _encode_other(value: object) -> object:
    if isinstance(value, str):  # Markup.
        return str.__str__(value)
    raise NotImplementedError(f"a job cannot hold a {type(value).__name__}")


class FileStore:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.added: dict[str, None] = {}  # The keys put through this object.

    def put(self, value: object) -> str:
        data = encode(value)
        key = digest(data)
        if key not in self.added and not (self.folder / key).is_file():
            _replace(self.folder / key, data)
        self.added[key] = None
        return key

    def get(self, key: str, kind: type[T]) -> T:
        try:
            data = (self.folder / key).read_bytes()
        except (FileNotFoundError, IsADirectoryError) as error:
            raise DamagedCacheError(key) from error
        if digest(data) != key:
            raise DamagedCacheError(key)
        return msgspec.msgpack.decode(data, type=kind)

    def keep_only(self, keys: Container[str]) -> None:
        for path in self.folder.glob("*"):
            if path.name not in keys and path.is_file():
                path.unlink()


def save_sealed(path: Path, value: object) -> None:
    data = encode(value)
    _replace(path, digest(data).encode() + data)


def load_sealed(path: Path, kind: type[T]) -> T | None:
    """What `save_sealed` wrote; None if it is absent, damaged or of another shape."""
    try:
        data = path.read_bytes()
        is_whole = digest(data[_SEAL:]).encode() == data[:_SEAL]
        return msgspec.msgpack.decode(data[_SEAL:], type=kind) if is_whole else None
    except (OSError, msgspec.DecodeError):
        return None


def _replace(path: Path, data: bytes) -> None:
    """No flush to disk: the hash catches whatever a power cut leaves."""
    draft = path.with_name(f"{path.name}.{os.getpid()}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(data)
        draft.replace(path)
    except (FileExistsError, NotADirectoryError, IsADirectoryError) as error:
        raise DamagedCacheError(path.name) from error
