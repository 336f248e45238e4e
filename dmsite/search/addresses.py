"""Addresses of searches. Published pages and visitors' bookmarks depend on their form."""

from urllib.parse import quote, urlencode

PAGE = "search.html"


def address(q: str = "", *, years: tuple[int, int] | None = None, **filters: str) -> str:
    """A search, from the root of its edition: `address(maker="Hiroshige", years=(1850, 1859))`.

    A filter is a facet with a term's plain text, or `collection` with an id.
    """
    span = {"from": years[0], "to": years[1]} if years else {}
    state = urlencode(({"q": q} if q else {}) | filters | span, quote_via=quote)
    return f"{PAGE}?{state}" if state else PAGE
