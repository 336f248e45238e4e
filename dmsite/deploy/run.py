"""A deployment's steps: find the destination, build, check the limits, ask, send."""

import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from dmsite.builder.api import build
from dmsite.builder.cache import open_cache
from dmsite.builder.output import files_of
from dmsite.builder.results import BuildResult
from dmsite.builder.workers import Progress
from dmsite.deploy import limits
from dmsite.deploy.archive import Archive
from dmsite.deploy.github import GitHubPages
from dmsite.deploy.site import WHOLE, Destination, Site, half_built, refuse_if_interrupted
from dmsite.deploy.tools import NETLIFY_CLI, WRANGLER, Hosted
from dmsite.problems import InputError, Problems
from dmsite.project import Project
from dmsite.settings import load_settings

#: Each target, with the host whose limits it must keep.
TARGETS = {
    "zip": None,
    "github-pages": limits.GITHUB,
    "cloudflare": limits.CLOUDFLARE,
    "netlify": limits.NETLIFY,
}


@dataclass(frozen=True)
class Request:
    target: str
    edition: str | None = None
    theme: str | None = None
    base_url: str | None = None
    strict: bool = False
    output: Path | None = None
    remote: str | None = None
    name: str | None = None


@dataclass(frozen=True)
class Deployment:
    place: str
    files: int
    size: int
    advice: list[str]


def deploy(
    project: Project,
    request: Request,
    progress: Progress,
    built: Callable[[BuildResult], None],
    agrees: Callable[[str], bool],
) -> Deployment:
    """Always builds first, so that nothing withdrawn since the last build can be sent.

    `built` hears when the build is over. `agrees` is asked before something different is replaced.
    """
    refuse_if_interrupted(project.site)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        destination = _destination(project, request, Path(scratch))
        result = build(
            project.root,
            theme=request.theme,
            edition=request.edition,
            base_url=request.base_url,
            strict=request.strict,
            progress=progress,
        )
        with open_cache(project, result.output, progress):  # No other build may change it now.
            built(result)
            site = _as_built(result)
            _check_limits(project, site, TARGETS[request.target], result)
            edition = request.edition or WHOLE
            _ask_first(destination, edition, agrees)
            advice = destination.send(site, edition)
    return Deployment(destination.place, len(site.files), site.size, advice)


def _destination(project: Project, request: Request, scratch: Path) -> Destination:
    settings = load_settings(project, Problems()).deploy  # The build reports what is wrong there.
    if request.target == "github-pages":
        return GitHubPages(project, request.remote or settings.remote, scratch)
    if request.target != "zip":
        tool = WRANGLER if request.target == "cloudflare" else NETLIFY_CLI
        return Hosted(project, tool, request.name or settings.name)
    name = f"site-{request.edition}.zip" if request.edition else "site.zip"
    path = (request.output or project.root).resolve()
    path = path / name if path.is_dir() else path
    if path.is_relative_to(project.site.resolve()) or path.is_relative_to(project.content):
        message = "is inside the site or its content. Name another place with --output."
        raise InputError.at(project.shown(path), None, message)
    return Archive(path)


def _as_built(result: BuildResult) -> Site:
    """Another build may have come between this one and the lock."""
    sizes = [size for size, _ in files_of(result.output).values()]
    if (len(sizes), sum(sizes)) != (result.files, result.size):
        raise half_built(result.output)
    return Site.at(result.output)


def _check_limits(
    project: Project, site: Site, host: limits.Host | None, result: BuildResult
) -> None:
    problems, shown = Problems(), project.shown(site.folder)
    editions = tuple(edition.name for edition in result.editions if edition.folder)
    for excess in limits.excesses(site, host, editions) if host else ():
        problems.error(shown, None, excess)
    if problems.failed():
        others = ", ".join(other.name for other in limits.fitting(site))
        choice = (
            f"As it is, it fits {others}." if others else "It needs a web server with no limit."
        )
        problems.error(shown, None, f"nothing was sent. {choice}")
    problems.raise_errors()


def _ask_first(destination: Destination, edition: str, agrees: Callable[[str], bool]) -> None:
    present = destination.present()
    if present is None or present == edition:
        return
    change = f"holds {_worded(present)}, which would be replaced by {_worded(edition)}"
    if not agrees(f"{destination.place} {change}."):
        remedy = "Nothing was sent. To replace it, answer yes or add --yes."
        raise InputError.at(destination.place, None, f"{change}. {remedy}")


def _worded(edition: str) -> str:
    if not edition:
        return "something that dmsite did not make"
    return "the whole site" if edition == WHOLE else f"the edition {edition} alone"
