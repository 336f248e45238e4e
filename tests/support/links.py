"""Follows every link of a built site on disk."""

import os
import posixpath
from urllib.parse import unquote, urlsplit

import lxml.html


def addresses_in(page):
    root = lxml.html.fromstring(page, parser=lxml.html.HTMLParser(encoding="utf-8"))
    yield from root.xpath("//@href | //@src | //@action | //@poster")
    for choice in root.xpath("//@srcset"):
        yield from (candidate.split()[0] for candidate in choice.split(","))


def broken_links(site):
    """(page, address) for each link that is not relative or names no file, in its exact case."""
    files = {
        os.path.relpath(f"{parent}/{name}", site).replace(os.sep, "/")
        for parent, _, names in os.walk(site)
        for name in names
    }
    broken = []
    for page in sorted(name for name in files if name.endswith(".html")):
        for address in set(addresses_in((site / page).read_bytes())):
            parts = urlsplit(address)
            if not parts.scheme and (parts.path or parts.netloc):
                target = posixpath.join(posixpath.dirname(page), unquote(parts.path))
                if parts.netloc or posixpath.normpath(target) not in files:
                    broken.append((page, str(address)))
    return broken
