"""Entries as a reader sees them: author and year first, and Japanese ones in Japanese style."""

import re
from urllib.parse import quote

from msgspec import Struct

from dmsite.bibliography.model import OTHERS, Entry, Name, is_asian, one_line
from dmsite.bibliography.vocabulary import broad_type
from dmsite.model.text import escape_ruby, is_web_address, natural_key, sort_key

_MOST_NAMES = 20
_LONGEST_NOTE = 200  # A note is shown only where it is all that says how to find the work.
_DOI = re.compile(r"10\.\d{4,}/\S+")
_KANA = re.compile("[\u3041-\u30ff]")


class Styled(Struct, frozen=True, array_like=True, gc=False):
    """A reference in four runs, each with its punctuation. `italic` is the book or periodical."""

    head: str
    before: str
    italic: str
    after: str

    def __str__(self) -> str:
        return (self.head + self.before + self.italic + self.after).strip()


def styled(entry: Entry, letter: str = "") -> Styled:
    """`letter` tells apart the works of one author and year."""
    names, year, title = _makers(entry), _year(entry, letter), one_line(entry.title)
    container, where, imprint = entry.container, _position(entry), _imprint(entry)
    if container == title:
        container = ""
    note = entry.get("note")
    if len(note) > _LONGEST_NOTE or container or entry.issuer:
        note = ""
    rest = [where, entry.get("howpublished"), imprint, one_line(note)]
    if not (names or title or container or any(rest)):
        title = entry.key
    if is_asian(title or container or names):
        work = f"「{title}」" if title and container else ""
        whole = f"『{container or title}』" if container or title else ""
        head = names + (f"（{year}）" if year else "")
        return Styled(head, work + whole, "", "、".join(filter(None, rest)))
    head = " ".join(filter(None, (names, year and f"({year})")))
    before = _sentence(title) if container else ""
    if container and not entry.get("journal"):
        editors = _list(entry.names("editor")) if entry.names("author") else ""
        before += f"In {editors} (ed.), " if editors else "In "
    italic = container or title
    after = "".join(map(_sentence, rest)).rstrip()
    if italic:
        after = (", " if where else _sentence(italic)[len(italic) :]) + after
    return Styled(_sentence(head), before, italic, after.rstrip())


def label(entry: Entry, letter: str = "") -> str:
    """Such as Smith & Jones 1990. The title stands in for an author."""
    names = [name.surname for name in entry.makers if name != OTHERS]
    asian = is_asian("".join(names))
    if len(entry.makers) > 2 or (names and OTHERS in entry.makers):
        who = names[0] + ("ほか" if asian else " et al.")
    elif names:
        who = ("・" if asian else " & ").join(names)
    else:
        who = entry.get("shorttitle") or entry.title or entry.key
        who = who if len(who) <= 40 else f"{who[:39].rstrip()}…"
    return one_line(f"{who} {_year(entry, letter)}")


def order(entry: Entry) -> tuple[str, ...]:
    """By family name or its reading, then by year, title and volume, with 2 before 10."""
    reading = entry.get("yomi") if _KANA.search(entry.get("yomi")) else ""
    names = ", ".join(f"{name.family} {name.given}" for name in entry.makers)
    title = entry.get("sorttitle") or entry.title
    who = entry.get("sortname") or reading or names or entry.get("key") or title or entry.key
    texts = (who, entry.year, title, entry.get("volume"), entry.get("number"))
    return *(sort_key(escape_ruby(t)).partition("\0")[0] for t in texts), natural_key(entry.key)


def source(entry: Entry) -> str:
    """Where in which book or periodical it stands."""
    return ", ".join(filter(None, (entry.container, _position(entry))))


def link(entry: Entry) -> str:
    """Its DOI as an address, or else its web address."""
    if doi := _DOI.search(entry.get("doi")):
        return f"https://doi.org/{quote(doi[0], safe='/:()')}"
    return entry.get("url") if is_web_address(entry.get("url")) else ""


def language(entry: Entry) -> str:
    """Japanese or Korean, where the text shows it; browsers pick the forms of kanji by this."""
    text = entry.title + entry.container + entry.issuer
    if re.search("[\uac00-\ud7af]", text):
        return "ko"
    stated = entry.get("language").lower() in ("ja", "jpn", "japanese", "日本語")
    return "ja" if _KANA.search(text) or (stated and is_asian(text)) else ""


def _year(entry: Entry, letter: str) -> str:
    return entry.year + letter if entry.year[-1:].isdigit() else f"{entry.year} {letter}".strip()


def _makers(entry: Entry) -> str:
    names = _list(entry.makers)
    if entry.names("editor") and not entry.names("author"):
        return names + ("編" if is_asian(names) else " (ed.)")
    return names


def _list(names: tuple[Name, ...]) -> str:
    named = [str(name) for name in names[:_MOST_NAMES] if name != OTHERS]
    asian = bool(named) and all(map(is_asian, named))
    more = ("ほか" if asian else " et al.") if len(named) < len(names) else ""
    return ("、" if asian else "; ").join(named) + more


def _position(entry: Entry) -> str:
    volume, number = entry.get("volume"), entry.get("number")
    issue = f"{volume}({number})" if volume and number else volume or number
    if not entry.get("journal"):
        issue = f"{entry.get('series')} {issue}".strip()
    return ", ".join(filter(None, (issue, entry.get("pages").replace("-", "–"))))


def _imprint(entry: Entry) -> str:
    if broad_type(entry.type) == "article":
        return ""
    edition = entry.get("edition")
    edition = f"{edition} ed" if re.fullmatch(r"[A-Za-z0-9]+", edition) else edition
    place = entry.get("address") if entry.issuer else ""
    return ". ".join(filter(None, (edition, ": ".join(filter(None, (place, entry.issuer))))))


def _sentence(text: str) -> str:
    return text and text + (" " if text[-1] in ".?!" else ". ")
