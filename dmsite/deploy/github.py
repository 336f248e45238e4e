"""GitHub Pages: the site alone, as the one commit of a gh-pages branch."""

import re
import time
from collections.abc import Iterator
from pathlib import Path

from dmsite.deploy.git import Git, without_passwords
from dmsite.deploy.site import DOMAIN_FILE, Site
from dmsite.problems import InputError
from dmsite.project import Project

BRANCH = "refs/heads/gh-pages"
_OLD = "refs/remotes/host/gh-pages"
_TRAILER = "Dmsite-Edition: "
_GITHUB = re.compile(r"github\.com[:/]([\w-]+)/([\w.-]+?)(?:\.git)?/?$", re.IGNORECASE)
_REMEDY = "Check the repository's address, and that your account may push to it."


def pages_address(remote: str) -> str:
    """Where GitHub serves a repository's site, unless it has a domain of its own."""
    if not (match := _GITHUB.search(remote)):
        return ""
    host = f"{match[1].lower()}.github.io"
    return f"https://{host}/" if match[2].lower() == host else f"https://{host}/{match[2]}/"


class GitHubPages:
    """Works in a scratch repository, so the museum's files, index and branches stay as they are."""

    def __init__(self, project: Project, remote: str, scratch: Path) -> None:
        own = Git(project.root)
        named = own.ask("remote", "get-url", "--push", "--", remote)
        top = Path(own.ask("rev-parse", "--show-toplevel") or project.root)
        self._address = _located(named, top) if named else _located(remote, project.root)
        self._holds_content = bool(named and own.ask("ls-files", "--", "content/objects"))
        self.place = f"the gh-pages branch of {without_passwords(self._address)}"
        self._git = Git(scratch)
        self._git.run("init", "--quiet", "--bare", "--template=")
        self._git.connect_as(own)
        self._git.run("remote", "add", "--", "host", self._address)
        self._old = ""

    def present(self) -> str | None:
        if not self._git.run("ls-remote", "host", BRANCH, remedy=_REMEDY):
            return None
        # The old site's list of files, without their contents: enough to send only what is new.
        lightly = "--quiet", "--no-tags", "--depth=1", "--filter=blob:none"
        self._git.run("fetch", *lightly, "host", f"{BRANCH}:{_OLD}", remedy=_REMEDY)
        self._old = self._git.run("rev-parse", _OLD)
        message = self._git.run("cat-file", "commit", self._old)
        return message.partition(f"\n{_TRAILER}")[2].strip()

    def send(self, site: Site, edition: str) -> list[str]:
        # GitHub keeps a custom domain in the branch, and drops the domain if that file goes.
        domain = self._old and self._git.ask("cat-file", "blob", f"{self._old}:{DOMAIN_FILE}")
        self._git.run("fast-import", "--quiet", "--done", feed=_commit(site, edition, domain))
        lease = f"--force-with-lease={BRANCH}:{self._old}"
        self._git.run("push", "--quiet", lease, "host", f"{BRANCH}:{BRANCH}", remedy=_REMEDY)
        advice = []
        if not self._old:
            advice.append(
                "This once, open the repository's Settings, then Pages, "
                "and choose to deploy from the branch gh-pages."
            )
        if address := f"https://{domain.strip()}/" if domain else pages_address(self._address):
            advice.append(f"In a few minutes the site will be at {address}")
        if self._holds_content:
            advice.append(
                "content/ is committed in this repository, with its private fields and originals. "
                "If the repository is public, do not push that: give the site one of its own."
            )
        return advice


def _located(remote: str, base: Path) -> str:
    """An address that means the same from any folder."""
    if remote and "\0" not in remote and not remote.startswith("-"):
        if re.match(r"[^/\\]{2,}:", remote):
            return remote
        if (base / remote).is_dir():
            return str((base / remote).resolve())
    message = (
        f"there is no repository “{remote}” to publish to. Make an empty one on GitHub, and give "
        'its address with --remote, or in site.toml as remote = "ADDRESS" under [deploy].'
    )
    raise InputError.at("github-pages", None, message)


def _commit(site: Site, edition: str, domain: str) -> Iterator[bytes]:
    """For fast-import, which takes bytes as they are, whatever git ignores or converts."""

    def data(content: bytes) -> bytes:
        return b"data %d\n%s\n" % (len(content), content)

    def file(path: str, content: bytes) -> bytes:
        quoted = re.sub(rb'["\\\n]', lambda c: b"\\%03o" % c[0][0], path.encode())
        return b'M 100644 inline "%s"\n%s' % (quoted, data(content))

    yield f"commit {BRANCH}\ncommitter dmsite <dmsite@invalid> {int(time.time())} +0000\n".encode()
    yield data(f"Publish the site\n\n{_TRAILER}{edition}\n".encode())
    if domain:  # One in the site's folder comes later, and so wins.
        yield file(DOMAIN_FILE, f"{domain}\n".encode())
    for path in site.files:
        yield file(path, (site.folder / path).read_bytes())
    yield b"done\n"
