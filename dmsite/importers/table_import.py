"""Imports a table: its rows, the rows joined to them, and rows that are parts of others."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher

from msgspec.structs import replace

from dmsite.exports.cells import unguarded
from dmsite.importers.batch import Batch, Incoming, Kept, Outcome
from dmsite.importers.cells import hidden_field
from dmsite.importers.guessing.columns import why_private
from dmsite.importers.intake import Intake
from dmsite.importers.mapping import OF_RESOURCE, SWITCHES, Column, Join, column_faults
from dmsite.importers.mapping_file import mapping_text
from dmsite.importers.plans import Plan, ids_of, mapping_path
from dmsite.importers.rows import RowReader
from dmsite.importers.session import Session
from dmsite.importers.sources import getter, sources_of
from dmsite.importers.tables.table import Table
from dmsite.media.finder import loose
from dmsite.model.digests import home_mark
from dmsite.model.headings import AS_EXPORTED
from dmsite.model.records import Value
from dmsite.model.text import natural_key, plain
from dmsite.problems import InputError, Problem


def import_table(session: Session, plan: Plan) -> Outcome:
    intake, table = Intake(session, plan.name, plan.table.path), plan.table
    outcome = Outcome(f"{table.shown} ({table.sheet})" if table.sheet else table.shown)
    outcome.skipped.update(table.skipped)
    outcome.rows = len(table.rows) + table.skipped.total()
    batch = read_batch(session, intake, plan, outcome)
    if not intake.ledger.entries and not plan.written and _is_another_catalogue(session, batch):
        plan.mapping = replace(plan.mapping, id_prefix=f"{plan.name}-")
        message = "other objects of the project have these numbers, so each id starts with "
        message += (
            f"“{plan.name}-”. If they are the same objects, see id_prefix in docs/mappings.md."
        )
        session.problems.warning(table.shown, None, message)
    batch.id_prefix = plan.mapping.id_prefix
    for each in batch.objects if batch.id_prefix else ():
        each.id = each.id and batch.id_prefix + each.id
    outcome.columns = list(_columns_kept(plan))
    if withheld := sum(each.public is False for each in batch.objects):
        switches = " and ".join(h for h, c in plan.mapping.columns.items() if c.field in SWITCHES)
        outcome.notes.append(
            f"Not published, by {switches or 'a joined table'}: "
            f"{withheld:,} of {len(batch.objects):,} objects."
        )
    path = mapping_path(session, plan.name)
    text = mapping_text(plan.mapping, {"": table, **plan.joined}, plan.written)
    if not path.exists() or text != plan.written or session.options.mapping:
        session.transaction.write(path, text.encode())
    outcome.mapping = session.project.shown(path)
    return intake.finish(batch, outcome, has_numbers=bool(plan.mapping.id))


def read_batch(session: Session, intake: Intake, plan: Plan, outcome: Outcome) -> Batch:
    table, mapping = plan.table, plan.mapping
    every = (mapping.columns, *(join.columns for join in mapping.join))
    if faults := [fault for columns in every for _, fault in column_faults(columns)]:
        raise InputError(Problem("error", table.shown, None, fault) for fault in faults)
    language = mapping.language or session.language
    batch = Batch(table.shown, language, [], origins=set(), title_origin="")

    def reader(table: Table, columns: dict[str, Column], origin: str = "") -> RowReader:
        sources = sources_of(table.headers, columns, language, origin)
        present = {source.origin for source in sources}
        batch.origins |= present | {origin + h for h, column in columns.items() if column.drop}
        batch.absent |= {origin + header for header in columns} - batch.origins
        batch.unsaid |= {source.origin: source.unsaid for source in sources if source.unsaid}
        titles = [origin + h for h, c in columns.items() if c.field == "Title" and _is_main(c)]
        batch.title_origin = batch.title_origin or next((h for h in titles if h in present), "")
        shared = (intake.collections, intake.media.locate, session.problems)
        return RowReader(sources, table.shown, language, *shared)

    rows = reader(table, mapping.columns)
    is_export = any(column.verbatim for column in mapping.columns.values())
    for row, line, id in zip(table.rows, table.lines, ids_of(table, mapping), strict=True):
        batch.objects.append(incoming := rows.read(row, line))
        incoming.id = unguarded(id) if is_export else id
    if AS_EXPORTED in table.headers:
        home = home_mark(session.project.root)
        for incoming, cell in zip(batch.objects, table.column(AS_EXPORTED), strict=True):
            # Another project's digests say nothing of what this one took from it before.
            if cell.startswith(home) or incoming.id not in intake.ledger.entries:
                incoming.known = frozenset(cell.split()[1:])
    for join in mapping.join:
        other = plan.joined[join.file + join.sheet]
        rows = reader(other, join.columns, f"{join.file}{join.sheet}: ")
        _join(session, plan, join, rows, batch.objects, outcome)
    if mapping.parent in table.headers:
        batch.origins.add(mapping.parent)
        batch.objects = _with_parts(batch, plan, outcome)
    return batch


def _is_main(column: Column) -> bool:
    return not column.priority and not column.name and not column.language


def _join(
    session: Session,
    plan: Plan,
    join: Join,
    rows: RowReader,
    objects: list[Incoming],
    outcome: Outcome,
) -> None:
    other = plan.joined[join.file + join.sheet]
    keys = plan.table.column(join.on) if join.on else [each.id for each in objects]
    owners = defaultdict(list)
    for key, each in zip(keys, objects, strict=True):
        owners[key].append(each)
    ranks = other.column(join.order) if join.order else [""] * len(other.rows)
    entries = zip(ranks, other.rows, other.lines, other.column(join.key), strict=True)
    # By their contents, so that sorting the sheet changes nothing.
    ordered = sorted(entries, key=lambda entry: [natural_key(t) for t in (entry[0], *entry[1])])
    strays = 0
    for _, row, line, key in ordered:
        if not key or key not in owners:
            strays += 1
            message = f"no row of {plan.table.path.name} has the key “{key}”, so this was left out."
            session.problems.warning(other.shown, line, message, "joined to nothing")
            continue
        part = rows.read(row, line)
        for each in owners[key]:
            each.values += [said for said in part.values if said not in each.values]
            each.resources += part.resources
            each.public = False if part.public is False else each.public
    source = f"{other.path.name} ({other.sheet})" if other.sheet else other.path.name
    outcome.notes.append(
        f"Joined {len(other.rows) - strays:,} of {len(other.rows):,} rows of {source}."
    )


def _with_parts(batch: Batch, plan: Plan, outcome: Outcome) -> list[Incoming]:
    """A row with a parent and a file is one more view of that parent. Any other links to it."""
    header = plan.mapping.parent
    parents = plan.table.column(header)
    thumbnails = {name for name, column in plan.mapping.columns.items() if column.fallback}
    whole = {
        each.id: each for each, parent in zip(batch.objects, parents, strict=True) if not parent
    }
    kept = []
    pairs = zip(batch.objects, parents, strict=True)
    for each, parent in sorted(pairs, key=lambda pair: natural_key(pair[0].id)):
        if parent and parent in whole and each.resources:
            _fold(each, whole[parent], header, thumbnails, batch.language)
            outcome.skipped["shown as a view of its parent"] += 1
            continue
        if parent:
            each.values.append((header, Value("Related", "", "", attributes={"ref": parent})))
        kept.append(each)
    return kept


def _fold(
    part: Incoming, whole: Incoming, header: str, thumbnails: set[str], language: str
) -> None:
    """The part's title is the picture's caption, and its other cells are kept out of sight."""
    public = part.public is not False
    if whole.resources and whole.resources[0][0] in thumbnails:  # It only repeats a part's picture.
        origin, small = whole.resources.pop(0)
        whole.values.append((origin, hidden_field(origin, small.src, language, small.public)))
    titles = [v for _, v in part.values if v.element == "Title" and not v.name]
    for _, resource in part.resources:
        has_caption = any(value.element == "Caption" for value in resource.values)
        captions = [] if has_caption else [replace(t, element="Caption", label="") for t in titles]
        values = (*resource.values, *captions)
        whole.resources.append(
            (header, replace(resource, values=values, public=resource.public and public))
        )
    for origin, value in part.values:
        words = value.text or ", ".join((value.attributes or {}).values())
        if value.element != "private" and (value not in titles or has_caption):
            kept = hidden_field(
                f"{part.id} {origin.strip()}", "", value.lang, value.public and public
            )
            whole.values.append((header, replace(kept, text=words, priority=value.priority)))


def _is_another_catalogue(session: Session, batch: Batch) -> bool:
    """Whether the rows whose numbers the project has already are, by their titles, other things."""
    held, verdicts = session.catalogue.titles, Counter[bool]()
    for each in batch.objects:
        titles = [
            loose(plain(v.text)) for _, v in each.values if v.element == "Title" and not v.priority
        ]
        if each.id in held and titles and batch.title_origin and not each.known:
            old = loose(held[each.id])
            is_stand_in = old.endswith(f"({loose(each.id)})")
            verdicts[is_stand_in or any(_are_alike(old, title) for title in titles)] += 1
    return verdicts[False] > verdicts[True]


def _are_alike(one: str, other: str) -> bool:
    return one in other or other in one or SequenceMatcher(None, one[:80], other[:80]).ratio() > 0.7


def _columns_kept(plan: Plan) -> Iterator[Kept]:
    table, mapping = plan.table, plan.mapping
    for header in mapping.id_columns:
        yield Kept(header, "id", table.example(header), "public")
    if not mapping.id:
        yield Kept("(none)", "id, assigned from each row's contents", "", "public")
    if mapping.parent:
        yield Kept(mapping.parent, "parent row", table.example(mapping.parent), "not shown")
    joined = [(plan.joined[join.file + join.sheet], join.columns) for join in mapping.join]
    for source, columns in ((table, mapping.columns), *joined):
        for header, column in columns.items():
            name = header if source is table else f"{source.sheet or source.path.stem}: {header}"
            if cell_of := getter(source.headers, header, column):
                made = map(cell_of, source.rows)
                example = next(filter(None, made), "") if column.value else source.example(header)
                yield Kept(name, column.target, example, _status(source, header, columns))


def _status(table: Table, header: str, columns: dict[str, Column]) -> str:
    column = columns[header]
    owner = columns.get(column.of, column)
    if column.drop or owner.drop:
        return ""
    if owner.public is False or (
        column.public is False and (column is owner or column.field in OF_RESOURCE)
    ):
        return f"private ({why_private(table, header, column)})".removesuffix(" ()")
    return "public" if column.display else "public, not shown"
