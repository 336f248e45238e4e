"""_headers: asks Netlify, and hosts that read the same file, to let other sites read the index."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase

from dmsite.files import read_text
from dmsite.problems import InputError, Problems
from dmsite.project import Project

HEADERS = "_headers"
_ALLOW = "Access-Control-Allow-Origin"
_HEADING = (
    "# These let other museums' sites search this one.\n"
    f"# Each build writes this file again, so put lines of your own in content/{HEADERS}.\n"
)
_RULE = re.compile(r"(?:https?://[^/\s]+)?(/\S*)")
_PLACEHOLDER = re.compile(r":\w+")


def headers_file(project: Project, readable: list[str], problems: Problems) -> str:
    """The museum's own lines, then a rule for each path about which those say nothing.

    Hosts join the values of a header that is set twice, and browsers refuse `*, *`.
    """
    own = _own_lines(project, problems)
    decided = list(_patterns_that_decide(own))
    rules = [
        f"{path}\n  {_ALLOW}: *\n"
        for path in readable
        if not any(fnmatchcase(path, pattern) for pattern in decided)
    ]
    return (f"{own}\n\n" if own else "") + _HEADING + "".join(rules)


def _own_lines(project: Project, problems: Problems) -> str:
    path = project.content / HEADERS
    if not path.exists():
        return ""
    if not project.holds(path):
        message = "is a link that leaves the project, so it is not read. Put a copy there."
        problems.warning(project.shown(path), None, message)
        return ""
    try:
        return read_text(path, project.shown(path)).strip()
    except InputError as error:
        problems.extend(error.problems)
        return ""


def _patterns_that_decide(text: str) -> Iterator[str]:
    """The patterns under which the header is set, or with `!` taken away."""
    pattern = ""
    for line in map(str.strip, text.split("\n")):
        if rule := _RULE.fullmatch(line):
            pattern = _PLACEHOLDER.sub("*", rule[1])
        elif line.lstrip("! ").partition(":")[0].strip().lower() == _ALLOW.lower():
            yield pattern
