"""How to cite an object. Every object's page asks, so this is kept cheap."""

import re
from functools import lru_cache
from typing import NamedTuple

from dmsite.bibliography.bibtex import address
from dmsite.bibliography.latex import escaped
from dmsite.bibliography.model import is_asian, one_line
from dmsite.editions.views import View
from dmsite.model.text import plain

_SURNAME_FIRST = re.compile(r"(?!.* and )[^,;(\d]+, [^,;(\d]+")
_MOST_MAKERS = 10


class Citation(NamedTuple):
    text: str
    bibtex: str
    ris: str


def cite_object(view: View, museum: str, url: str = "") -> Citation:
    """`url` is the page's full address, where the site has a base URL."""
    makers: list[str] = []
    date = ""
    for fact in view.facts:
        if fact.element == "Creator" and fact.displayed:
            makers += [value.text for value in fact.values]
        elif (
            fact.element == "Date"
            and not date
            and fact.displayed
            and fact.qualifier in ("", "made")
        ):
            date = fact.values[0].text
    title, number = one_line(plain(view.title.text)), one_line(view.id)
    who, when, holder = _who(tuple(makers[:_MOST_MAKERS])), _when(date, view.years), _holder(museum)
    if is_asian(title):
        text = "、".join(filter(None, (f"{who.text}《{title}》{when.text}", holder.text, number)))
    else:
        start = f"{who.text.removesuffix('.')}. " if who.text else ""
        work = f"{title}, {when.text}" if when.text else title
        text = f"{start}{work.removesuffix('.')}. {holder.text}, {number}."
    bibtex = (
        f"@misc{{{view.slug},\n{who.bibtex} title = {{{escaped(title)}}},\n{when.bibtex}"
        f"{holder.bibtex} number = {{{escaped(number)}}},\n"
    )
    ris = f"TY  - ART\n{who.ris}TI  - {title}\n{when.ris}{holder.ris}AN  - {number}\n"
    if url:
        text = f"{text} {url}"
        bibtex += f" url = {{{address(url)}}},\n"
        ris += f"UR  - {url}\n"
    return Citation(text, bibtex + "}", ris + "ER  - ")


@lru_cache(4096)
def _who(makers: tuple[str, ...]) -> Citation:
    """A catalogue's names come in any order, so only "Surname, Given" is taken apart."""
    names = list(dict.fromkeys(filter(None, (one_line(plain(maker)) for maker in makers))))
    whole = [not _SURNAME_FIRST.fullmatch(name) for name in names]
    pairs = list(zip(names, whole, strict=True))
    bibtex = " and ".join(f"{{{escaped(n)}}}" if kept else escaped(n) for n, kept in pairs)
    ris = "".join(f"AU  - {n.replace(',', ',,') + ',' if kept else n}\n" for n, kept in pairs)
    return Citation("; ".join(names), f" author = {{{bibtex}}},\n" if names else "", ris)


@lru_cache(4096)
def _when(date: str, years: tuple[int, int] | None) -> Citation:
    date = one_line(plain(date))
    if not date:
        return Citation("", "", "")
    year = f"{years[0]:04}" if years and years[0] == years[1] > 0 else ""
    ris = f"PY  - {year}\n" if year else ""
    ris += "" if date == year else f"DA  - {date}\n"
    return Citation(date, f" year = {{{escaped(date)}}},\n", ris)


@lru_cache(16)
def _holder(museum: str) -> Citation:
    name = one_line(plain(museum))
    return Citation(name, f" howpublished = {{{escaped(name)}}},\n", f"PB  - {name}\n")
