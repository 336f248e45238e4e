"""The main edition, one object a line."""

from collections.abc import Iterator
from typing import Any

import msgspec

from dmsite.crosswalks.values import plain_text
from dmsite.editions.publication import open_publication
from dmsite.editions.views import View
from dmsite.exports import Request
from dmsite.model.slugs import object_path
from dmsite.model.text import plain


def write(request: Request) -> Iterator[bytes]:
    for view in open_publication(request.project).objects:
        yield one_line(row_of(view)) + b"\n"


def one_line(row: dict[str, Any]) -> bytes:
    """JSON without the characters that some readers take for the end of a line."""
    data = msgspec.json.encode(row)
    for mark in "\x85\u2028\u2029":
        data = data.replace(mark.encode(), b"\\u%04x" % ord(mark))
    return data


def row_of(view: View) -> dict[str, Any]:
    fields: dict[str, list[str]] = {}
    for fact in view.facts:
        for value in fact.values:
            if text := plain_text(value):
                fields.setdefault(plain(fact.label), []).append(text)
    return {
        "id": view.id,
        "url": object_path(view.slug),
        "title": plain(view.title.text),
        "years": view.years,
        "point": (view.points[0].lat, view.points[0].lon) if view.points else None,
        "collections": view.collections,
        "media": [medium.request.src for medium in view.media],
        "fields": fields,
    }
