"""The public bibliography, in each of its formats."""

from collections.abc import Iterator

from dmsite.bibliography.checks import published
from dmsite.bibliography.formats import WRITERS
from dmsite.bibliography.shelf import Shelf
from dmsite.exports import Request


def write(request: Request) -> Iterator[bytes]:
    entries = published(Shelf.open(request.project).complete())
    if not entries:
        message = "holds no public entries. Add some with `dmsite import`."
        request.problems.note("content/bibliography", None, message)
    return (text.encode() for text in WRITERS[request.format](entries))
