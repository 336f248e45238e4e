"""What one column is, taken alone."""

import re
from collections import Counter

from msgspec.structs import replace

from dmsite.importers.guessing.headers import (
    Meaning,
    as_label,
    meaning_of,
    reads_as_label,
    vocabulary,
    words_of,
)
from dmsite.importers.guessing.identity import ends_as_number
from dmsite.importers.guessing.sensitive import by_header, by_values, share
from dmsite.importers.mapping import DETAILS, OF_RESOURCE, SWITCHES, Column
from dmsite.importers.pictures import MEDIA_FILE
from dmsite.importers.tables.table import Table
from dmsite.importers.text import BRACKETED_LIST, flag_in, number_in
from dmsite.model.fields import field_spec
from dmsite.model.text import RUBY

_ADDRESS = re.compile(r"^https?://\S+$")
_PAGE_ABOUT_A_FILE = re.compile("/wiki/(?!Special:)")
_MIME = re.compile(r"^(?:image|audio|video|text|application)/[\w.+-]+$")
_NAMES_A_FILE = re.compile(MEDIA_FILE.pattern + r"|^https?://", re.IGNORECASE)
_STAGE = re.compile("^(?:(?:un)?published|draft)$", re.IGNORECASE)
_SHORT_CODE = re.compile(r"^[\w./\\-]+$", re.ASCII)
_MEASURE = re.compile("height|width|depth|length|diameter|weight|thickness|circumference")
_UNLABELLED = ("InCollection", "Resource", "Related", *OF_RESOURCE, *DETAILS, *SWITCHES)
# Fields that hold lists, each with the separators that it may use, the surest first.
_SEPARATORS = {
    "Keywords": "|;；\n、，,／",
    "Resource": "|;；\n、,",
    "Related": "|;；\n、,",
    "InCollection": "|;；\n",
    "Type": "|;；、",
    "Creator": "|;；、",
    "Material": "|、",
    "Link": "|\n",
    **dict.fromkeys(("Place", "Country", "RegionName", "Culture"), "|;；"),
    **dict.fromkeys(("Technique", "Field", "Date", "Dimensions", "OtherCode"), "|"),
}
# Only columns of these fields are judged by their values: a title may well name a sum of money.
_MAY_HIDE_SECRETS = ("Field", "DNotes", "Notes", "Place", "AcquisitionMethod", "AcquisitionPerson")
_WHEREABOUTS = {"location", "room", "position", "場所", "位置"}
_CREDIT = re.compile("©|courtesy|licen[cs]e|copyright|provided by", re.IGNORECASE)
_NO_FIELD = ("", "machine", "plain", "own", "parent", "forename", "surname")


def guess_column(table: Table, header: str) -> Column:
    sample = table.sample(header)
    meaning = meaning_of(header) if header not in table.unnamed else None
    meaning = meaning or Meaning()
    if not meaning.target and words_of(header)[-1:] == ["status"] and share(sample, _STAGE) == 1:
        meaning = Meaning("public")
    target = _borne_out(meaning.target, table, header) or _from_values(sample, header)
    column = _column_for(target, header, meaning)
    if column.field == "Field" and _is_for_machines(target, header, sample):
        column = replace(column, display=False)
    if column.field == "public" and sample and all(map(flag_in, sample)):
        column = replace(column, replace={"": "no"})  # Only the chosen rows have a mark.
    if meaning.is_reading:
        column = Column("reading")
    column = replace(column, split=_separator(column.field, table, header))
    if why_private(table, header, column):
        is_safe_as_is = column.field in (*_MAY_HIDE_SECRETS, "reading") and column.field != "Place"
        column = replace(column if is_safe_as_is else free_field(header), public=False)
    return column


def free_field(header: str, display: bool = True) -> Column:
    label = as_label(header)
    return Column(name=header, label=label if label != header else "", display=display)


def why_private(table: Table, header: str, column: Column) -> str:
    meaning, sample = meaning_of(header) or Meaning(), table.sample(header)
    if column.field in SWITCHES or meaning.target == "plain":
        return ""
    if meaning.target == "address" and _is_address_of_site(table, header):
        return ""
    if reason := by_header(header, sample):
        return reason
    if column.field in _MAY_HIDE_SECRETS and meaning.target not in ("number", "id"):
        is_place = column.field == "Place" or bool(_WHEREABOUTS & set(words_of(header)))
        return by_values(sample, is_place)
    return ""


def _is_address_of_site(table: Table, header: str) -> bool:
    """A bare "Address" is a monument's if the table has coordinates, and follows no person."""
    targets = [(meaning_of(name) or Meaning()).target for name in table.headers]
    position = table.headers.index(header)
    follows_person = position > 0 and (
        targets[position - 1] == "AcquisitionPerson"
        or by_header(table.headers[position - 1], []) == "personal details"
    )
    return bool({"lat", "point", "Date:designated"} & set(targets)) and not follows_person


def _borne_out(target: str, table: Table, header: str) -> str:
    """The target that a header names, unless the values say otherwise."""
    sample = table.sample(header)
    if not sample:
        return target
    is_address = share(sample, _ADDRESS) > 0.8
    match target:
        case "public" | "private":
            return target if sum(flag_in(t) is not None for t in sample) > len(sample) / 2 else ""
        case "Resource" | "thumbnail":
            is_bare_name = share(sample, _SHORT_CODE) > 0.8 and not _are_flags(sample)
            return target if share(sample, _NAMES_A_FILE) >= 0.3 or is_bare_name else ""
        case "from" | "to":
            return target if share(sample, re.compile(r"^-?\d")) >= 0.5 else ""
        case "lat" | "lon":
            return target if share(sample, re.compile(r"\d")) >= 0.5 else ""
        case "Link":
            return (
                ""
                if not share(sample, re.compile("https?://|www\\."))
                else _from_values(sample, header) or target
            )
        case "InCollection":
            counts = table.counts[header]
            is_list = any("|" in text or ";" in text for text in sample)
            is_own = len(counts) > 20 and len(counts) > counts.total() * 0.9 and not is_list
            is_prose = sum(map(len, sample)) / len(sample) > 90
            return "" if is_own or is_prose or is_address else target
        case "Creator" if share(sample, _CREDIT) > 0.3:
            return "CreditLine"
        case "Related" | "Statement" | "Holder" | "Transcript" | "machine" | "number" | "id":
            return target
    if target not in ("", "plain", "Title") and len(sample) > 1 and _are_flags(sample):
        return ""
    return "" if target != "Title" and (is_address or share(sample, MEDIA_FILE) > 0.8) else target


def _from_values(sample: list[str], header: str) -> str:
    if share(sample, MEDIA_FILE) > 0.6 and not share(sample, _PAGE_ABOUT_A_FILE):
        return "Resource"
    is_authority = ends_as_number(header) or {"url", "uri"} & set(words_of(header)[2:])
    return "Link" if share(sample, _ADDRESS) > 0.8 and not is_authority else ""


def _column_for(target: str, header: str, meaning: Meaning) -> Column:
    renamed = {
        "number": "OtherCode",
        "id": "OtherCode",
        "address": "Place",
        "thumbnail": "Resource",
    }
    field, _, name = renamed.get(target, target).partition("=")
    field, _, qualifier = field.partition(":")
    if field in _NO_FIELD:
        column = free_field(header)
    else:
        standard = field_spec(field, qualifier or name).label.values()
        is_own = (
            reads_as_label(header)
            and not meaning.has_affix
            and field not in _UNLABELLED
            and words_of(header) not in vocabulary("affixes")["unfit"]
        )
        # A bare figure means nothing under "Dimensions".
        is_measure = field == "Dimensions" and _MEASURE.search(header.lower())
        label = as_label(header) if is_own or is_measure else ""
        column = Column(
            field,
            name=name,
            event=qualifier if field != "Creator" else "",
            role=qualifier if field == "Creator" else "",
            label="" if label.casefold() in map(str.casefold, standard) else label,
            fallback=target == "thumbnail",
            display=target != "id" or (reads_as_label(header) and not header.isascii()),
        )
    return replace(column, language=meaning.language or None, priority=meaning.priority)


def _is_for_machines(target: str, header: str, sample: list[str]) -> bool:
    words = words_of(header)
    if (
        target in ("machine", "parent")
        or share(sample, _MIME) > 0.5
        or share(sample, _ADDRESS) > 0.8
    ):
        return True
    if words[-1:] in (["id"], ["ids"], ["qid"]) or header.endswith(("コード", "ID", "フラグ")):
        return True
    if words == ["language"]:
        return all(len(text) <= 3 for text in sample)
    is_plain_data = _are_flags(sample) or all(number_in(text) is not None for text in sample)
    return bool(sample) and is_plain_data and (words[:1] == ["is"] or not reads_as_label(header))


def _are_flags(sample: list[str]) -> bool:
    return all(flag_in(text) is not None for text in sample)


def _separator(field: str, table: Table, header: str) -> str:
    marks = _SEPARATORS.get(field, "")
    if not marks:
        return ""
    if share(table.sample(header), BRACKETED_LIST) > 0.8:
        return ","
    cells = "\0".join(table.counts[header])
    cells = RUBY.sub("", re.sub(r"&#?\w+;", "", cells))
    if "^^" in cells:  # As Omeka exports lists.
        return "^^"
    if field == "Resource":  # File names and addresses may hold any of them.
        between = r"\.[A-Za-z0-9]{3,4} ?%s"
        return next((m for m in marks if re.search(between % re.escape(m), cells)), "")
    if marks == "|":  # In fields that are seldom lists, a bar parts values only if they recur.
        items = Counter(item.strip() for cell in cells.split("\0") for item in set(cell.split("|")))
        return "|" if any(item and count > 1 for item, count in items.items()) else ""
    # A list that has one item in every row today may have more at the next import.
    usual = ";" if field in ("Keywords", "InCollection") else ""
    return next((mark for mark in marks if mark in cells), usual)
