"""Reads every page and story, checks what they name, and chooses each edition's variants."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence

from msgspec import structs

from dmsite.catalogue.references import Outline
from dmsite.editions.choose import choose
from dmsite.files import read_text
from dmsite.jobs import Store, Task
from dmsite.media import Use
from dmsite.media.finder import loose, steps
from dmsite.model.assets import MediaRequest
from dmsite.model.text import natural_key
from dmsite.model.writings import FOLDERS, Target, Writing, Writings
from dmsite.problems import InputError, Problems, nearest
from dmsite.project import Project
from dmsite.settings import Edition, Settings, editions_of
from dmsite.stories.names import name_of, variant_of
from dmsite.stories.reading import Read
from dmsite.stories.targets import file_target, is_media

_MOST_SUGGESTIONS = 10  # Each one compares with every id.


def read_writings(
    project: Project,
    settings: Settings,
    compute: Callable[[Sequence[Task], str], list[str]],
    store: Store,
    problems: Problems,
) -> list[Writing]:
    tasks = list(_tasks(project, editions_of(settings), problems))
    return [store.get(key, Writing) for key in compute(tasks, "Reading pages and stories")]


def _tasks(project: Project, editions: Mapping[str, Edition], problems: Problems) -> Iterator[Read]:
    files: dict[tuple[str, str, str, int], str] = {}
    for kind, folder in FOLDERS.items():
        for path in project.files(project.content / folder, ".md", problems):
            file, name = project.shown(path), name_of(path.name)
            try:
                file.encode()
                lang, priority = variant_of(path.name, editions)
                text = read_text(path, file)
            except UnicodeEncodeError:
                shown = file.encode(errors="replace").decode()
                problems.error(shown, None, "this name is in an old encoding. Rename the file.")
            except ValueError as error:
                message = (
                    f"this file is not published: in its name, “{error}” is neither a language, "
                    "“kids” nor an edition. Name it NAME.md, NAME.ja.md or NAME.ja.kids.md."
                )
                problems.warning(file, None, message)
            except InputError as error:
                problems.extend(error.problems)
            else:
                first = files.setdefault((kind, name, lang.lower(), priority), file)
                if first != file:
                    message = f"this is the same {kind} for the same readers as {first}."
                    problems.error(file, None, f"{message} Rename or remove one.")
                yield Read(
                    Writing(kind=kind, name=name, file=file, lang=lang, priority=priority), text
                )


def check_writings(
    writings: list[Writing],
    records: Sequence[Outline],
    citable: Collection[str] | None,
    problems: Problems,
) -> list[Writing]:
    """Private records and entries may be named. With no `citable`, citations go unchecked.

    In the result, a cover that names no object but a picture is a file.
    """
    if not writings:
        return []
    known: dict[str, Collection[str]] = {
        "object": {record.id for record in records if not record.is_collection},
        "collection": {record.id for record in records if record.is_collection},
    }
    for kind in FOLDERS:
        known[kind] = {writing.name for writing in writings if writing.kind == kind}
    if citable is not None:
        known["entry"] = citable
    writings = [_with_cover_file(writing, known["object"]) for writing in writings]
    wrong = 0
    for writing in writings:
        for target, line in writing.mentions:
            if target.aim in known and target.name not in known[target.aim]:
                wrong += 1
                names = sorted(known[target.aim]) if wrong <= _MOST_SUGGESTIONS else ()
                match = nearest(target.name, names)
                remedy = f"Did you mean “{match}”?" if match else "Add it, or correct the name."
                what = "bibliography entry" if target.aim == "entry" else target.aim
                message = f"there is no {what} “{target.name}”. {remedy}"
                problems.error(writing.file, line, message)
    return writings


def _with_cover_file(writing: Writing, ids: Collection[str]) -> Writing:
    cover = writing.cover
    if not cover or cover.name in ids or not is_media(cover.name):
        return writing
    file: Target = file_target(cover.name)
    mentions = ((file, writing.mentions[0][1]), *writing.mentions[1:])
    return structs.replace(writing, cover=file, mentions=mentions)


def choose_writings(
    writings: list[Writing],
    editions: Iterable[Edition],
    uses: dict[MediaRequest, Use],
    closed: Iterable[str],
    problems: Problems,
) -> Writings:
    """Adds to `uses` the files that the chosen variants show, unless their records close them."""
    variants: dict[tuple[str, str], list[Writing]] = {}
    for writing in writings:
        if writing.public:
            variants.setdefault((writing.kind, writing.name), []).append(writing)
    groups = sorted(variants.values(), key=_position)
    chosen = {
        edition.name: [best[0] for group in groups if (best := choose(group, edition))]
        for edition in editions
    }
    wanted: dict[str, Use] = {}
    for writing in (writing for listed in chosen.values() for writing in listed):
        for target, line in writing.mentions:
            if target.aim == "file":
                use = Use(f"the {writing.kind} {writing.name}", writing.file, line)
                wanted.setdefault(target.name, use)
    files = _requests(wanted, uses)
    withheld = set(map(_key, closed)) if files else set()
    withheld -= {_key(request.src) for request in uses} if withheld else set()
    for name, request in files.items():
        use = wanted[name]
        if _key(name) in withheld:
            message = f"“{name}” is left out, since its record keeps it private or withholds it."
            problems.note(use.file, use.line, message)
        else:
            uses.setdefault(request, use)
    return Writings(chosen, files)


def _position(variants: list[Writing]) -> tuple[float, str]:
    """Any variant may give the order of all."""
    orders = (variant.order for variant in variants if variant.order is not None)
    return min(orders, default=float("inf")), natural_key(variants[0].name)


def _requests(names: Collection[str], uses: Iterable[MediaRequest]) -> dict[str, MediaRequest]:
    """A file that is also an object's keeps that object's terms, the strictest if several."""
    governed: dict[str, MediaRequest] = {}
    for request in uses if names else ():
        if request.terms and (not request.terms.copy_allowed or _key(request.src) not in governed):
            governed[_key(request.src)] = request
    return {name: governed.get(_key(name)) or MediaRequest(name, marked=False) for name in names}


def _key(src: str) -> str:
    return loose("/".join(steps(src) or [src]))
