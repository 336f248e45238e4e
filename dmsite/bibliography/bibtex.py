"""BibTeX and biblatex files."""

import logging
import re
from collections.abc import Iterable, Iterator
from typing import Any

from dmsite.bibliography import latex
from dmsite.bibliography.model import Entry, Field, gathered, one_line
from dmsite.bibliography.names import parse_names, spelled
from dmsite.bibliography.vocabulary import NAME_FIELDS
from dmsite.model.slugs import slug
from dmsite.problems import Problems

MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July", "August"),
    *("September", "October", "November", "December"),
)
_VERBATIM = re.compile(r"(?:url|doi|file|pdf|eprint|crossref|xref|local-url|bdsk-\w+)(?:-\d+)?")
_FIELD_NAME = re.compile(r"""[^\s"#%'(),={}\\@]+""")
_PLAIN_KEY = re.compile(r"""[^\s"#%,={}\\]+""")
_PIECE = re.compile(r"""\s*(?:([{"])|([^\s"#%,={}]+))""")
_AFTER_PIECE = re.compile(r"\s*(?:%[^\n]*\s*)*(#|\Z)")
_COMMENTED_OUT = re.compile(r"^[ \t]*%+[ \t]*(?:@\w+[ \t]*[{(].*|[\w-]+[ \t]*=.*|\}[ \t]*)$", re.M)
_INNER_CAPITALS = re.compile(r"(?<![\w\\])[A-Za-z]+[A-Z][A-Za-z0-9]*\b")
_LONGEST_VALUE = 1_000_000
_SYNTAX = "Check that its braces and quotes close, and that a comma follows the key and each field."


def read(text: str, shown: str, problems: Problems) -> list[Entry]:
    from bibtexparser import model
    from bibtexparser.splitter import Splitter

    logging.getLogger("bibtexparser").setLevel(logging.CRITICAL)  # Its faults become problems.
    blocks: list[Any] = [
        getattr(block, "ignore_error_block", None) or block  # Repeated keys and fields.
        for block in Splitter(_COMMENTED_OUT.sub("", text)).split().blocks
    ]
    source = _Source(shown, problems)
    for block in blocks:  # First, so that a @string may stand below its use.
        if isinstance(block, model.String):
            source.define(block)
        elif isinstance(block, model.Preamble):
            source.macros |= latex.definitions(block.value)
    entries = []
    for block in blocks:
        line = block.start_line + 1
        if isinstance(block, model.String):
            source.define(block)
        elif isinstance(block, model.Entry):
            fields = gathered(filter(None, (source.field(block.key, f) for f in block.fields)))
            kind = block.entry_type.lower() or "misc"
            entries.append(Entry(one_line(block.key), kind, fields, file=shown, line=line))
        elif isinstance(block, model.ParsingFailedBlock):
            problems.error(shown, line, f"this entry cannot be read. {_SYNTAX}")
        elif isinstance(block, model.ImplicitComment) and (
            stray := re.search(
                r"^[ \t,]*(?:[\w-]+ *= *[{\"]|@\w+\s+\S*[,{])", block.raw or "", re.M
            )
        ):
            line += (block.raw or "").count("\n", 0, stray.start())
            problems.error(shown, line, f"this line is outside the entry above. {_SYNTAX}")
    return entries


class _Source:
    """One file's abbreviations and commands."""

    def __init__(self, shown: str, problems: Problems) -> None:
        self.shown, self.problems = shown, problems
        self.strings = {month[:3].lower(): month for month in MONTHS}
        self.macros: dict[str, tuple[int, str]] = {}

    def define(self, block: Any) -> None:
        value = self.joined(block.value.rstrip().removesuffix(","), block.start_line + 1)
        self.strings[block.key.lower()] = value or ""

    def field(self, key: str, raw: Any) -> Field | None:
        line = raw.start_line + 1
        name = one_line(re.sub(r"%.*", "", raw.key)).lower()
        if not _FIELD_NAME.fullmatch(name):
            message = f"in “{key}”, “{name[:40]}” is not a field's name. {_SYNTAX}"
            self.problems.error(self.shown, line, message, "field name")
        elif (value := self.joined(raw.value, line)) is not None:
            if name in NAME_FIELDS:
                return Field(name, names=parse_names(value, self.macros))
            plain = _VERBATIM.fullmatch(name)
            return Field(
                name, latex.verbatim(value) if plain else latex.decoded(value, self.macros)
            )
        return None

    def joined(self, value: str, line: int) -> str | None:
        """A value's pieces, {braced}, "quoted" or abbreviated, which # joins."""
        text, position = "", 0
        while len(text) < _LONGEST_VALUE and (piece := _PIECE.match(value, position)):
            end = piece.end() if piece[2] else _closing(value, piece.start(1))
            if end is None or not (after := _AFTER_PIECE.match(value, end)):
                break
            text += self.abbreviated(piece[2], line) if piece[2] else value[piece.end() : end - 1]
            if not after[1] and len(text) < _LONGEST_VALUE:
                return text
            position = after.end()
        if not value.strip():
            return ""
        self.problems.error(self.shown, line, f"this value cannot be read. {_SYNTAX}")
        return None

    def abbreviated(self, word: str, line: int) -> str:
        if word.lower() not in self.strings and not word[0].isdigit():
            message = (
                f"no @string defines “{word}”, so it is kept as a word. Define it, or brace it."
            )
            self.problems.warning(self.shown, line, message, "undefined @string")
        return self.strings.get(word.lower(), word)


def _closing(value: str, start: int) -> int | None:
    if value[start] == "{":
        return latex.group_end(value, start)
    depth = 0
    for mark in re.compile(r'(?<!\\)["{}]').finditer(value, start + 1):
        if mark[0] == '"' and depth == 0:
            return mark.end()
        depth += {"{": 1, "}": -1}.get(mark[0], 0)
    return None


def write(entries: Iterable[Entry]) -> Iterator[str]:
    for entry in entries:
        fields = "".join(f"  {_name(name)} = {_value(f)},\n" for name, f in entry.fields.items())
        kind = re.sub(r"\W|^(?=(?:string|comment|preamble))", "_", entry.type)
        yield f"@{kind}{{{legal_key(entry.key)},\n{fields}}}\n\n"


def legal_key(key: str) -> str:
    return key if _PLAIN_KEY.fullmatch(key) else slug(key)


def _name(name: str) -> str:
    return name if _FIELD_NAME.fullmatch(name) else slug(name)


def _value(field: Field) -> str:
    if field.names:
        text = " and ".join(map(spelled, field.names))
    elif field.name == "month" and field.text in MONTHS:
        return field.text[:3].lower()
    elif field.name == "crossref" and field.text:
        text = legal_key(field.text)
    elif _VERBATIM.fullmatch(field.name):
        text = address(field.text)
    else:
        text = latex.escaped(field.text)
        if field.name == "title":  # Styles lower the case of whatever is not braced.
            text = _INNER_CAPITALS.sub(r"{\g<0>}", text)
    return f"{{{text}}}"


def address(text: str) -> str:
    """A verbatim value that cannot end its field early."""
    return re.sub(r"[{}\\]", lambda mark: f"%{ord(mark[0]):02X}", one_line(text))
