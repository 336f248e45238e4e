"""The optional libraries."""

from importlib.util import find_spec

from dmsite.problems import InputError


def require(command: str, *libraries: str) -> None:
    if lacking := [name for name in libraries if find_spec(name) is None]:
        message = (
            f"this command needs {' and '.join(lacking)}, which a plain installation lacks."
            ' Install dmsite again with [z3950], as in pip install ".[z3950]" in its folder,'
            f" or run pip install {' '.join(lacking)}."
        )
        raise InputError.at(f"dmsite {command}", None, message)
