"""Stories and pages: their Markdown files, with the front matter as the fields of a form."""

import re
from collections.abc import Iterator
from pathlib import Path

from msgspec import Struct, structs

from dmsite.bibliography.library import load_library
from dmsite.catalogue.references import Outline
from dmsite.editor import trash
from dmsite.editor.desk import Desk
from dmsite.editor.refusals import Fault, RefusedError, conflict, refusal
from dmsite.editor.saving import confined, contents, exchange, exclusively, revision_of
from dmsite.editor.uploads import legal_name
from dmsite.files import read_text
from dmsite.model.text import plain
from dmsite.model.writings import FOLDERS, Aim, Kind, Writing
from dmsite.problems import InputError, Problems
from dmsite.settings import editions_of
from dmsite.stories.front_matter import split_front_matter
from dmsite.stories.gathering import check_writings
from dmsite.stories.names import name_of, variant_of
from dmsite.stories.reading import read_writing

_FRONT = re.compile(r"\s*-{3,}[ \t]*\n(.*?)^-{3,}[ \t]*$\n*", re.DOTALL | re.MULTILINE)
_KEYS = ("title", "summary", "cover", "order", "menu", "public")


class Paper(Struct):
    """One file. A new one has no `file`, and takes its name from `name` and `readers`."""

    kind: Kind
    file: str = ""  # From its folder.
    name: str = ""
    readers: str = ""  # Such as ".ja.kids".
    settings: dict[str, str] = {}
    body: str = ""
    revision: str = ""


def list_writings(desk: Desk) -> object:
    return [
        {
            "kind": each.kind,
            "name": each.name,
            "file": each.file.split("/", 2)[2],
            "title": plain(each.title),
            "lang": each.lang,
            "priority": each.priority,
            "public": each.public,
        }
        for each in _writings(desk)
    ]


def writings_naming(desk: Desk, aim: Aim, name: str) -> list[str]:
    """The titles of the other stories and pages that name this."""
    others = (each for each in _writings(desk) if (each.kind, each.name) != (aim, name))
    return [plain(each.title) for each in others if name in each.named(aim)]


def open_writing(desk: Desk, kind: Kind, file: str) -> Paper:
    path = _path(desk, Paper(kind, file))
    revision, text = revision_of(contents(desk.project, path)), _text(desk, path)
    if not revision:
        raise refusal("no_such_record", 404, id=file)
    front = _FRONT.match(text)
    values = split_front_matter(text, kind, file, Problems())[0]
    settings = {key: str(v).lower() if key == "public" else str(v) for key, v in values.items()}
    body = text[front.end() :] if front else text
    return Paper(kind, file, name_of(path.name), "", settings, body, revision)


def save_writing(desk: Desk, paper: Paper) -> Paper:
    with exclusively(desk.project):
        if not paper.file and not _stem(paper):
            raise refusal("required", place="name")
        path, problems = _path(desk, paper), Problems()
        old = _as_seen(desk, paper) if paper.file else None
        writing, others = read_paper(desk, paper, problems), list(_writings(desk))
        readers = [(each.kind, each.name, each.lang, each.priority) for each in others]
        is_repeat = (writing.kind, writing.name, writing.lang, writing.priority) in readers
        if not paper.file and (is_repeat or path.exists()):
            raise refusal("name_taken", place="name")
        _check_names(desk, writing, others, problems)
        text = _composed(desk, paper)
        above = text.count("\n") - paper.body.rstrip().count("\n") - 1
        if errors := [problem for problem in problems if problem.severity == "error"]:
            lines = ((max((e.line or 0) - above, 1), e.message) for e in errors)
            raise RefusedError(
                Fault("at_line", "body", {"line": str(line), "why": why}) for line, why in lines
            )
        newline = "\r\n" if old and b"\r\n" in old else "\n"
        exchange(desk.project, path, old, text.replace("\n", newline).encode())
    return open_writing(desk, paper.kind, path.relative_to(_folder(desk, paper.kind)).as_posix())


def delete_writing(desk: Desk, kind: Kind, file: str, revision: str) -> str:
    with exclusively(desk.project):
        paper = Paper(kind, file, revision=revision)
        path, old = _path(desk, paper), _as_seen(desk, paper)
        name, shown = name_of(path.name), desk.project.shown(path)
        variants = {w.file: w for w in _writings(desk) if (w.kind, w.name) == (kind, name)}
        if len(variants) == 1 and (titles := writings_naming(desk, kind, name)):
            raise refusal("used_in_writing", title=titles[0])
        title = plain(variants[shown].title) if shown in variants else name
        deleted = trash.Deleted(kind, file, title, [trash.Former.of(shown, old, None)])
        kept = trash.keep(desk.project, deleted)
        exchange(desk.project, path, old, None)
        return kept


def read_paper(desk: Desk, paper: Paper, problems: Problems) -> Writing:
    try:
        blank = _blank(desk, paper.kind, _path(desk, paper))
    except ValueError:
        raise refusal("give_line", place="name") from None
    return read_writing(blank, _composed(desk, paper), problems)


def _check_names(desk: Desk, writing: Writing, others: list[Writing], problems: Problems) -> None:
    held = desk.index.current().of
    records = [
        Outline(id, "", 0, kind == "collection", "", (), "")
        for kind in held
        for id in writing.named(kind)
        if id in held[kind]
    ]
    citable = load_library(desk.project, Problems()).keys if writing.named("entry") else None
    silent = [structs.replace(other, mentions=(), cover=None) for other in others]
    check_writings([writing, *silent], records, citable, problems)


def _as_seen(desk: Desk, paper: Paper) -> bytes:
    data = contents(desk.project, _path(desk, paper))
    if data is None or revision_of(data) != paper.revision:
        raise conflict(None if data is None else open_writing(desk, paper.kind, paper.file))
    return data


def _composed(desk: Desk, paper: Paper) -> str:
    """The file's text. Lines of the front matter that say what they said are left alone."""
    old = _text(desk, _path(desk, paper)) if paper.file else ""
    lines = front[1].splitlines() if (front := _FRONT.match(old)) else []
    before = open_writing(desk, paper.kind, paper.file).settings if old else {}
    for key in _KEYS:
        value = " ".join(paper.settings.get(key, "").split())
        if value != before.get(key, ""):
            if value.startswith(('"', "'")):
                value = '"' + value.replace('"', '\\"') + '"'
            own = (n for n, line in enumerate(lines) if re.match(rf"(?i)\s*{key}\s*[:：]", line))
            place = next(own, len(lines))
            lines[place : place + 1] = [f"{key}: {value}"] if value else []
    body = paper.body.replace("\0", "").rstrip() + "\n"
    has_front = lines or body.lstrip().startswith("---")
    return "\n".join(["---", *lines, "---", "", body]) if has_front else body


def _writings(desk: Desk) -> Iterator[Writing]:
    for kind in FOLDERS:
        for path in desk.project.files(_folder(desk, kind), ".md", Problems()):
            try:
                yield read_writing(_blank(desk, kind, path), _text(desk, path), Problems())
            except (ValueError, InputError):  # The to-do list tells of these.
                continue


def _blank(desk: Desk, kind: Kind, path: Path) -> Writing:
    lang, priority = variant_of(path.name, editions_of(desk.settings))
    file = desk.project.shown(path)
    return Writing(kind=kind, name=name_of(path.name), file=file, lang=lang, priority=priority)


def _text(desk: Desk, path: Path) -> str:
    return read_text(path, desk.project.shown(path)) if path.exists() else ""


def _folder(desk: Desk, kind: Kind) -> Path:
    return desk.project.content / FOLDERS[kind]


def _stem(paper: Paper) -> str:
    return re.sub(r"[\W_]+", "-", paper.name or paper.settings.get("title", "")).strip("-")[:60]


def _path(desk: Desk, paper: Paper) -> Path:
    file = paper.file or legal_name(f"{name_of(_stem(paper)) or 'new'}{paper.readers}.md")
    is_strange = any(
        not s or s.startswith(".") or re.search(r"[\\:\0]", s) for s in file.split("/")
    )
    if is_strange or not file.lower().endswith(".md"):
        raise refusal("outside_project", 403, name=file)
    return confined(desk.project, _folder(desk, paper.kind) / file)
