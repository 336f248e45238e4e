"""The sitemap, which needs a base URL."""

from collections.abc import Iterable, Iterator
from html import escape
from urllib.parse import urlsplit

from dmsite.jobs import Job, Workbench

_MOST_ADDRESSES = 50_000  # Of one file, by the sitemap protocol.


class Sitemap(Job, frozen=True):
    base_url: str
    pages: list[str]  # From the site's root.

    def run(self, bench: Workbench) -> None:
        starts = range(0, len(self.pages), _MOST_ADDRESSES)
        if len(starts) == 1:
            bench.write("sitemap.xml", self._xml("urlset", "url", self.pages))
        else:
            names = [f"sitemap_{n + 1}.xml" for n in range(len(starts))]
            bench.write("sitemap.xml", self._xml("sitemapindex", "sitemap", names))
            for name, start in zip(names, starts, strict=True):
                some = self.pages[start : start + _MOST_ADDRESSES]
                bench.write(name, self._xml("urlset", "url", some))
        if urlsplit(self.base_url).path == "/":  # Crawlers read it at a domain's root alone.
            bench.write(
                "robots.txt", f"User-agent: *\nAllow: /\nSitemap: {self.base_url}sitemap.xml\n"
            )

    def _xml(self, root: str, item: str, paths: Iterable[str]) -> Iterator[bytes]:
        base = escape(self.base_url)
        yield b'<?xml version="1.0" encoding="UTF-8"?>\n'
        yield f'<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n'.encode()
        yield "".join(f"<{item}><loc>{base}{path}</loc></{item}>\n" for path in paths).encode()
        yield f"</{root}>\n".encode()
