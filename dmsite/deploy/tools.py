"""Cloudflare Pages and Netlify, through those hosts' own programs."""

import json
import re
import shutil
import subprocess
from dataclasses import dataclass

from dmsite.deploy.site import Site
from dmsite.files import write_atomically
from dmsite.problems import InputError
from dmsite.project import Project

#: Which edition went where. It is outside the cache because it cannot be worked out again.
RECORD = "deployed.json"
_NAME = re.compile(r"[a-z0-9][a-z0-9-]*")


@dataclass(frozen=True)
class Tool:
    host: str
    program: str
    package: str
    arguments: tuple[str, ...]
    name_option: str


# The folder is given from the project's, since Windows runs these programs through its shell.
WRANGLER = Tool(
    "Cloudflare Pages",
    "wrangler",
    "wrangler",
    # Left to itself, wrangler takes git's branch, and any but the production one is a preview.
    ("pages", "deploy", "site", "--branch", "main", "--commit-dirty=true"),
    "--project-name",
)
NETLIFY_CLI = Tool(
    "Netlify",
    "netlify",
    "netlify-cli",
    ("deploy", "--dir", "site", "--prod", "--no-build"),
    "--site",
)


class Hosted:
    def __init__(self, project: Project, tool: Tool, name: str) -> None:
        if name and not _NAME.fullmatch(name):
            remedy = "Use small letters, digits and hyphens, as in the host's address for it."
            raise InputError.at(tool.host, None, f"“{name}” cannot be a site's name. {remedy}")
        program = shutil.which(tool.program)
        if not program:
            message = (
                f"{tool.host}'s own program is not installed. Install Node.js, then run "
                f"`npm install -g {tool.package}` and `{tool.program} login`. "
                "Or run `dmsite deploy zip`, and drop the file on the host's upload page."
            )
            raise InputError.at(tool.program, None, message)
        self._project, self._tool = project, tool
        self._command = [program, *tool.arguments, *([tool.name_option, name] if name else [])]
        self.place = f"{name} at {tool.host}" if name else tool.host

    def _record(self) -> dict[str, str]:
        try:
            return dict(json.loads((self._project.root / RECORD).read_bytes()))
        except (OSError, ValueError, TypeError):
            return {}

    def present(self) -> str | None:
        return self._record().get(self.place)

    def send(self, site: Site, edition: str) -> list[str]:
        # It has the terminal, so that it can ask for a log-in and show the address.
        if status := subprocess.run(self._command, cwd=self._project.root).returncode:
            message = (
                f"stopped with status {status}; its own message is above. If you are not logged "
                f"in, run `{self._tool.program} login`, then deploy again."
            )
            raise InputError.at(self._tool.program, None, message)
        record = json.dumps(self._record() | {self.place: edition}, indent=2) + "\n"
        write_atomically(self._project.root / RECORD, record.encode())
        return [f"{self._tool.host} keeps earlier deployments. To withdraw something, delete them."]
