"""Checks and builds the site, and tells how any long task is going."""

import re
from collections.abc import Iterable
from typing import Literal

import dmsite
from dmsite.builder.output import is_complete
from dmsite.editor.desk import Desk
from dmsite.editor.wording import retold
from dmsite.editor.work import Work
from dmsite.problems import Problem, folded
from dmsite.settings import editions_of

_MOST_PROBLEMS = 100


def start_work(desk: Desk, task: Literal["check", "build"]) -> None:
    """A task that is running already is left to run."""
    if task not in desk.work or not desk.work[task].running:
        desk.work[task] = Work(lambda work: (_check if task == "check" else _build)(desk, work))


def follow_work(desk: Desk, task: str) -> object:
    if not (work := desk.work.get(task)):
        return None
    if work.running:
        return {"running": True, "step": work.step}
    return {"running": False, "result": work.result, "problems": explained(desk, work.problems)}


def built_editions(desk: Desk) -> object:
    """The address of each edition that the site holds."""
    site = desk.project.site
    editions = editions_of(desk.settings).values() if is_complete(site) else ()
    pages = {edition.name: f"{edition.folder}index.html" for edition in editions}
    return {n: f"{desk.viewer}site/{page}" for n, page in pages.items() if (site / page).is_file()}


def explained(desk: Desk, problems: Iterable[Problem]) -> list[object]:
    """Each with the screen on which it can be mended, where there is one."""
    shown = folded(problems)[::-1][:_MOST_PROBLEMS]
    files = {problem.file for problem in shown if problem.file.startswith("content/objects/")}
    held = desk.index.current().of.values() if files else ()
    rows = sorted((r for of in held for r in of.values() if r.file in files), key=lambda r: -r.line)
    scratch = re.compile(re.escape(str(desk.scratch)) + r"[/\\]\w+[/\\](?:content.)?\w+[/\\]")
    found: list[object] = []
    for problem in shown:
        above = (r for r in rows if r.file == problem.file and r.line <= (problem.line or 0))
        screen = next(([row.kind, row.id] for row in above), None)
        if writing := re.fullmatch(r"content/(stories|pages)/(.+)", problem.file):
            screen = ["story" if writing[1] == "stories" else "page", writing[2]]
        file, message = (scratch.sub("", text) for text in (problem.file, problem.message))
        said = {"severity": problem.severity, "file": file, "line": problem.line}
        found.append(said | {"message": message, "retold": retold(message), "screen": screen})
    return found


def _check(desk: Desk, work: Work) -> object:
    result = dmsite.check(desk.project.root, progress=work.progress)
    work.problems, work.gaps = list(result.problems), result.gaps
    return [{"edition": g.edition, "lacking": g.lacking, "count": len(g.ids)} for g in result.gaps]


def _build(desk: Desk, work: Work) -> object:
    result = dmsite.build(desk.project.root, progress=work.progress)
    work.problems = list(result.problems)
    counts = {"files": result.files, "size": result.size, "rebuild_on": result.rebuild_on}
    return counts | {"editions": result.editions}
