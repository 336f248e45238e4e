"""Fits a table's columns together into a mapping."""

import re
from collections import Counter

from msgspec.structs import replace

from dmsite.importers.guessing.columns import free_field, guess_column
from dmsite.importers.guessing.headers import Meaning, as_label, meaning_of, words_of
from dmsite.importers.guessing.identity import choose_id
from dmsite.importers.guessing.makers import join_names, leave_out_lives
from dmsite.importers.guessing.sensitive import share
from dmsite.importers.mapping import DETAILS, OF_RESOURCE, SWITCHES, Column, Mapping
from dmsite.importers.tables.table import NULLS, Table
from dmsite.importers.text import language_of
from dmsite.model.headings import AS_EXPORTED, PUBLIC, Heading, parse_heading

Columns = dict[str, Column]
_REMOTE = re.compile("^https?://")
_NAME = re.compile("(?:name|title|名|名称)$|^nameof|^(?:object|item|objeto|objet|資料)$")
_WORDY = re.compile(r"^(?!https?:)(?=.*[^\W\d]).{2,200}$")
# Several columns of one of these simply add to one list.
_POOLED = ("Keywords", "InCollection", "Related", "Resource", "Question", "Answer", "Statement")
_NEVER_WORDS = ("Resource", "InCollection", "Related", "Link", "lat", "lon", "point", "from", "to")
_NOTHING = ("NA", "N/A", "n/a", "None", "none", "-", "–", "—", "－", "なし", "無")
_SIZES = ("web", "medium", "large", "print", "full", "original")  # The fittest for a page first.


def guess_mapping(table: Table, language: str, needs_title: bool = True) -> Mapping:
    """A mapping with an entry for every column but the id."""
    if exported := exported_mapping(table):
        return exported
    id = choose_id(table)
    parent = next((h for h in table.headers if _is_parent(table, h, id)), "")
    columns = guess_columns(table, [h for h in table.headers if h not in (id, parent)], id)
    if needs_title and not has_title(table, columns):
        _find_title(table, columns)
    return Mapping(id=id, parent=parent, language=_own_language(table, language), columns=columns)


def guess_columns(table: Table, headers: list[str], id: str) -> Columns:
    columns = {header: guess_column(table, header) for header in headers}
    for header, column in columns.items():
        if column.field == "Related" and not _names_rows(table, header, column, id):
            columns[header] = free_field(header)
        elif _meaning(header).target == "parent" and _names_rows(table, header, column, id):
            columns[header] = Column("Related") if table.counts[header] else column
    leave_out_lives(table, columns)
    join_names(columns)
    _order_pictures(table, columns)
    _separate_rivals(table, columns)
    _follow_originals(columns)
    for header, column in columns.items():
        if column.field in DETAILS or column.field in OF_RESOURCE:
            columns[header] = _attached(table, header, columns)
    return {header: _with_blanks(table, header, column) for header, column in columns.items()}


def _with_blanks(table: Table, header: str, column: Column) -> Column:
    """NULL is no value. Nor is "n/a" a file, a collection or a latitude."""
    counts = table.counts[header]
    marks = (*NULLS, *_NOTHING) if column.field in _NEVER_WORDS else NULLS
    least = 2 if column.field == "Title" else 1  # One work may well be called that.
    blanks = {mark: "" for mark in marks if counts[mark] >= least and column.field not in SWITCHES}
    return replace(column, replace=blanks | column.replace) if blanks else column


def has_title(table: Table, columns: Columns) -> bool:
    titles = (h for h, c in columns.items() if c.field == "Title" and not c.priority and not c.drop)
    return any(table.counts.get(header) or columns[header].value for header in titles)


def _meaning(header: str) -> Meaning:
    return meaning_of(header) or Meaning(stem=header)


def exported_mapping(table: Table) -> Mapping | None:
    """The mapping of a table that `dmsite export csv` wrote, whose headers spell it out."""
    headings = {header: found for header in table.headers if (found := parse_heading(header))}
    titled = any(heading.field == "Title" and heading.language for heading in headings.values())
    if (
        "id" not in table.headers
        or not titled
        or len(headings) * 2 < len(set(table.headers) - {"id", PUBLIC, AS_EXPORTED})
    ):
        return None
    others = [h for h in table.headers if h not in ("id", PUBLIC, AS_EXPORTED, *headings)]
    columns = guess_columns(table, others, "id") | {PUBLIC: Column("public")}
    for header, heading in headings.items():
        columns[header] = _column_of(header, heading)
    known = {h: columns[h] for h in table.headers if h in columns}
    return Mapping(id="id", columns={h: c for h, c in known.items() if not c.of or c.of in known})


def _column_of(header: str, heading: Heading) -> Column:
    if heading.detail:
        return Column(heading.detail, of=header.rpartition(" @")[0], verbatim=True)
    return Column(
        heading.field,
        of=heading.of or ("Resource" if heading.field in OF_RESOURCE else ""),
        name=heading.name,
        event=heading.qualifier if heading.field != "Creator" else "",
        role=heading.qualifier if heading.field == "Creator" else "",
        label=heading.label,
        language=heading.language or None,
        priority=heading.priority,
        verbatim=True,
        display=heading.display,
        public=heading.public,
    )


def _own_language(table: Table, site: str) -> str | None:
    """The language of figures and codes, where the table is plainly not in the site's."""
    texts = (text for header in table.headers for text in table.sample(header, 30))
    found = Counter(language_of(text, site) for text in texts if _WORDY.match(text))
    language = max(sorted(found), key=found.__getitem__, default=site)
    return language if language != site else None


def _is_parent(table: Table, header: str, id: str) -> bool:
    """Rows with accession numbers of their own are objects, and no mere views of their parents."""
    if _meaning(header).target != "parent" or _meaning(id).target == "number":
        return False
    return any(value in table.counts.get(id, ()) for value in table.counts[header])


def _names_rows(table: Table, header: str, column: Column, id: str) -> bool:
    ids, cells = table.counts.get(id, ()), table.sample(header)
    named = [part.strip() for cell in cells for part in cell.split(column.split or "\0")]
    return sum(name in ids for name in named) > len(named) / 2


def _order_pictures(table: Table, columns: Columns) -> None:
    """Files of the museum's own lead; a web address for the same objects only stands in."""
    pictures = [h for h, c in columns.items() if c.field == "Resource" and table.counts[h]]
    own = [h for h in pictures if not columns[h].fallback and share(table.sample(h), _REMOTE) < 1]
    for header in pictures:
        if own and header not in own and not any(map(str.isdigit, header)):
            columns[header] = replace(columns[header], fallback=True)
    sized = [h for size in _SIZES for h in pictures if h not in own and size in words_of(h)]
    for header in list(dict.fromkeys(sized))[1:]:
        columns[header] = replace(columns[header], fallback=True)


def _separate_rivals(table: Table, columns: Columns) -> None:
    """Of several columns for one field, the best known is the field, and the rest are named."""
    taken: dict[tuple[object, ...], str] = {}
    for header in sorted(columns, key=lambda h: (not table.counts[h], _meaning(h).rank)):
        column = columns[header]
        if column.field in ("Field", "reading", "role", *_POOLED, *OF_RESOURCE):
            continue
        key = (column.field, column.name, column.event or column.role, column.language)
        first = taken.setdefault((*key, column.priority), header)
        is_numbered = re.sub(r"\d+$", "", _meaning(header).stem) == _meaning(first).stem.rstrip("1")
        if first == header or (is_numbered and column.field == "Creator"):
            continue
        if column.field in DETAILS or column.field in SWITCHES:
            columns[header] = free_field(header, display=False)
        else:
            columns[header] = replace(column, name=header, label=free_field(header).label)
    for header, column in columns.items():
        if column.field == "Keywords" and (column.field, column.language) in taken:
            columns[header] = replace(column, name=header, label=free_field(header).label)
        elif column.field == "Keywords" and table.counts[header] and not header[-1].isdigit():
            taken[column.field, column.language] = header


def _follow_originals(columns: Columns) -> None:
    """`Local name (ja)` is the same field as `Local name`."""
    plain = {_stem(h): c for h, c in columns.items() if not _meaning(h).has_affix}
    for header, column in columns.items():
        meaning = _meaning(header)
        if not meaning.has_affix or meaning.is_reading:
            continue
        original = plain.get(meaning.stem)
        if original and original.field == column.field:
            public = False if original.public is False else column.public
            label = original.label if column.field == "Field" else ""
            columns[header] = replace(column, name=original.name, label=label, public=public)
        elif column.field == "Field":
            plain[meaning.stem] = column


def _stem(header: str) -> str:
    meaning = meaning_of(f"{header} (kids)")
    return meaning.stem if meaning else header


def _attached(table: Table, header: str, columns: Columns) -> Column:
    """A column that describes another, with that other named; or a plain field if there is none."""
    column = columns[header]
    fields = ("Resource",) if column.field in OF_RESOURCE else DETAILS[column.field]
    owners = [h for h, c in columns.items() if c.field in fields and table.counts[h]]
    if column.field == "reading":
        stem = _meaning(header).stem
        texts = [h for h, c in columns.items() if c.field not in (*DETAILS, *SWITCHES)]
        texts = [h for h in texts if not _meaning(h).has_affix]
        owners = [h for h in texts if _stem(h) == stem]
        target = _meaning(header).target or ("" if stem else "Title")
        owners += [h for h in texts if target and _meaning(h).target == target]
    else:
        owners = [
            h
            for h in owners
            if columns[h].event in ("", "made") or column.field in ("lat", "lon", "point")
        ]
        owners.sort(
            key=lambda h: (columns[h].fallback, bool(columns[h].name), columns[h].event != "made")
        )
    if owners:
        owner = columns[owners[0]]
        if column.field in OF_RESOURCE:
            return replace(column, of=owners[0], split=owner.split if owner.split == "|" else "")
        return Column(
            column.field, of=owners[0], split=owner.split if column.field != "point" else ""
        )
    if column.field in ("lat", "lon", "point", "from", "to"):
        return Column(column.field)
    return replace(free_field(header), public=column.public)


def _find_title(table: Table, columns: Columns) -> None:
    """With no column called a title, objects go by their names, or by the first words there are."""

    def merit(header: str) -> tuple[int, int]:
        column, sample = columns[header], table.sample(header)
        if column.public is False or column.priority or not column.display or not sample:
            return 0, 0
        if share(sample, _WORDY) < 0.8 or table.counts[header].total() < len(table.rows) / 2:
            return 0, 0
        is_varied = len(table.counts[header]) > len(table.rows) / 2
        is_name = _NAME.search(_meaning(header).stem.lower())
        if column.field in ("Type", "Field") and is_name:
            return 3, len(table.counts[header])
        # A table none of whose headers are known most likely starts with what things are called.
        is_unknown = sum(map(bool, map(meaning_of, columns))) < len(columns) / 3
        is_first = column.field == "Field" and is_varied and is_unknown
        return int(is_first), -table.headers.index(header)

    best = max(columns, key=merit, default="")
    if best and merit(best)[0]:
        columns[best] = Column("Title", label="" if best in table.unnamed else as_label(best))
        for header, column in columns.items():
            if column.field == "Field" and _meaning(header) == Meaning(is_reading=True):
                columns[header] = Column("reading", of=best)
