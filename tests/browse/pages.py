"""Makes objects for browsing, and reads the pages that result."""

import posixpath
from xml.sax.saxutils import escape

from lxml import html

from tests.support.projects import record


def thing(id, title="A thing", keywords=(), date="", places=(), description=""):
    """A place is (event, latitude, longitude, name)."""
    overview = "".join(f"<Keywords>{escape(word)}</Keywords>" for word in keywords)
    if date:
        description += f"<Date>{date}</Date>"
    for event, lat, lon, name in places:
        said = f'event="{event}"' if event else ""
        description += f'<Place {said} lat="{lat}" lon="{lon}">{escape(name)}</Place>'
    return record(str(id), escape(title), description, overview)


def texts(museum, path, xpath):
    return [
        found.text_content().strip() for found in html.fromstring(museum.page(path)).xpath(xpath)
    ]


def links(museum, path, xpath="//main//a"):
    """Where links lead, from the site's root."""
    found = html.fromstring(museum.page(path)).xpath(f"{xpath}/@href")
    folder = posixpath.dirname(path)
    return [path + to if to[0] == "#" else posixpath.normpath(f"{folder}/{to}") for to in found]


def objects_reached(museum, start, prefix):
    """The objects that can be reached from a page, by way of pages whose paths have a prefix."""
    seen, waiting = {start}, [start]
    while waiting:
        for path in {link.partition("#")[0] for link in links(museum, waiting.pop())} - seen:
            seen.add(path)
            if path.startswith(prefix):
                waiting.append(path)
    return {path for path in seen if path.startswith("objects/")}
