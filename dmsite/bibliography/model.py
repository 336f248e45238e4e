"""An entry of the bibliography, whatever format it came in. All text is plain Unicode."""

import re
from collections.abc import Iterable

from msgspec import Struct, structs

from dmsite.bibliography.vocabulary import ISSUERS, STAND_INS

PARAGRAPH = "\n\n"
_UNTIDY = re.compile(r"[\x00-\x1f\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff\ud800-\udfff]|  ")
_BLANK_LINE = re.compile(r"\n[ \t]*\n")
_SPACES = re.compile(r"[\x00-\x20\x7f-\xa0\u2028\u2029]+")
_NOT_TEXT = re.compile(r"[\ufeff\ufffe\uffff\ud800-\udfff]")
_RANGE_DASH = re.compile(r" ?[-‐–—−]+ ?")
_YEAR = re.compile(r"(?<!\d)\d{4}(?!\d)")
_JOINED_BY = {"keywords": "; ", "note": PARAGRAPH, "affiliation": PARAGRAPH, "abstract": PARAGRAPH}
_ASIAN = re.compile(
    "[\u3005\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af\uf900-\ufaff\U00020000-\U0003ffff]"
)


def is_asian(text: str) -> bool:
    """Whether it has Chinese, Japanese or Korean letters."""
    return not text.isascii() and _ASIAN.search(text) is not None


class Name(Struct, frozen=True, array_like=True, gc=False):
    """A person, or a body whose whole name is `family`."""

    family: str
    given: str = ""
    particle: str = ""  # The "van" of "van Marle": shown, but not sorted by.
    suffix: str = ""
    corporate: bool = False

    @property
    def surname(self) -> str:
        return f"{self.particle} {self.family}" if self.particle else self.family

    def __str__(self) -> str:
        if self == OTHERS:
            return "et al."
        between = " " if is_asian(self.family) else ", "
        return between.join(filter(None, (self.surname, self.given, self.suffix)))


OTHERS = Name("others")


class Field(Struct, frozen=True, array_like=True, gc=False):
    """An empty field is kept, since it stops a value from being inherited by `crossref`."""

    name: str
    text: str = ""
    names: tuple[Name, ...] = ()  # In place of text, for authors and the like.
    public: bool = True

    @property
    def shown(self) -> str:
        return self.text or "; ".join(map(str, self.names))


class Entry(Struct, frozen=True, array_like=True, gc=False):
    key: str
    type: str
    fields: dict[str, Field]
    public: bool = True
    file: str = ""
    line: int = 0

    def get(self, name: str) -> str:
        """A field as text, or else what biblatex has in its place."""
        for candidate in (name, *STAND_INS.get(name, ())):
            if (field := self.fields.get(candidate)) and (text := field.shown):
                return text
        return ""

    def names(self, role: str) -> tuple[Name, ...]:
        return self.fields[role].names if role in self.fields else ()

    def same_as(self, other: "Entry") -> bool:
        return (self.type, self.fields, self.public) == (other.type, other.fields, other.public)

    @property
    def makers(self) -> tuple[Name, ...]:
        return self.names("author") or self.names("editor") or self.names("translator")

    @property
    def title(self) -> str:
        return ": ".join(filter(None, (self.get("title"), self.get("subtitle"))))

    @property
    def container(self) -> str:
        return self.get("journal") or self.get("booktitle")

    @property
    def issuer(self) -> str:
        return next(filter(None, map(self.get, ISSUERS)), "")

    @property
    def year(self) -> str:
        """The year as it was typed, or those of a biblatex `date`."""
        if "year" in self.fields and self.fields["year"].text:
            return self.fields["year"].text
        return "–".join(dict.fromkeys(_YEAR.findall(self.get("date")))) or self.get("date")

    @property
    def subject_place(self) -> str:
        """The place that it is about. To biblatex, `location` is where the publisher is."""
        is_imprint = "address" not in self.fields and self.issuer
        return self.get("place") or ("" if is_imprint else self.get("location"))

    @property
    def keywords(self) -> list[str]:
        text = self.get("keywords")
        return [word for part in text.split(";" if ";" in text else ",") if (word := part.strip())]


def tidy(text: str) -> str:
    """One space between words, a blank line between paragraphs, and nothing that XML forbids."""
    if not _UNTIDY.search(text):
        return text.strip()
    paragraphs = _BLANK_LINE.split(_NOT_TEXT.sub("", text))
    return PARAGRAPH.join(filter(None, (_SPACES.sub(" ", part).strip() for part in paragraphs)))


def one_line(text: str) -> str:
    return tidy(text).replace(PARAGRAPH, " ")


def gathered(fields: Iterable[Field]) -> dict[str, Field]:
    """Each name once, as BibTeX needs: a repeat joins the first where it can, or is NAME-2."""
    found: dict[str, Field] = {}
    repeats: dict[str, int] = {}
    for field in fields:
        if field.name == "pages":
            field = structs.replace(field, text=tidy(_RANGE_DASH.sub("-", field.text)))
        first = found.get(field.name)
        if first is None or not (first.text or first.names):
            found[field.name] = field
        elif first.public == field.public and field.names:
            found[field.name] = structs.replace(first, names=first.names + field.names)
        elif field.shown in ("", first.text):
            continue
        elif first.public == field.public and field.name in _JOINED_BY:
            text = first.text + _JOINED_BY[field.name] + field.text
            found[field.name] = structs.replace(first, text=text)
        elif field.public and not first.public:  # The public one keeps the name that pages use.
            found[field.name] = field
            _add_repeat(found, repeats, first)
        else:
            _add_repeat(found, repeats, field)
    return found


def _add_repeat(found: dict[str, Field], repeats: dict[str, int], field: Field) -> None:
    name = field.name
    while name in found:
        repeats[field.name] = repeats.get(field.name, 1) + 1
        name = f"{field.name}-{repeats[field.name]}"
    found[name] = Field(name, field.shown, public=field.public)
