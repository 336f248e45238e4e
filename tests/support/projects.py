"""Small projects for tests, and the command line run in this process."""

import contextlib
import io
import json
from dataclasses import dataclass
from pathlib import Path
from xml.sax.saxutils import quoteattr

from dmsite.cli import main
from dmsite.project import Project

REPOSITORY = Path(__file__).resolve().parents[2]


@dataclass
class Run:
    code: int
    out: str
    err: str


def dmsite(*arguments):
    """Runs `dmsite ARGUMENTS...`."""
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", newline="") for _ in range(2))
    code = 0
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as exit:
            code = exit.code or 0
    out.flush()
    err.flush()
    return Run(code, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


def record(id, title="A thing", description="", overview="", content="", rest="", attributes=""):
    """The XML of one object. Every argument but the id is markup."""
    return (
        f"<ContentData id={quoteattr(id)} {attributes}><Content>{content}"
        f"<Overview><Title>{title}</Title>{overview}</Overview>"
        f"<Description>{description}</Description></Content>{rest}</ContentData>"
    )


def exhibition(*records):
    """A file with one record a line, from line 2."""
    return "\n".join(['<Exhibition xmlns="urn:dmsite:exhibition:1">', *records, "</Exhibition>\n"])


class Museum:
    """A project in a scratch folder."""

    def __init__(self, root):
        self.root = Path(root)
        self.site = self.root / "site"

    @property
    def project(self):
        return Project.open(self.root)

    def write(self, path, content):
        target = self.root / path
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(content.encode() if isinstance(content, str) else content)
        return target

    def settings(self, text=""):
        """Replaces site.toml with a title and this text, from line 2."""
        self.write("content/site.toml", f'title = "Test Museum"\n{text}\n')
        return self

    def records(self, *records, file="objects.xml"):
        self.write(f"content/objects/{file}", exhibition(*records))
        return self

    def picture(self, name, width=64, height=48, colour=(200, 60, 40)):
        import pyvips

        target = self.write(f"content/media/{name}", b"")
        image = (pyvips.Image.black(width, height) + list(colour)).cast("uchar")
        image.copy(interpretation="srgb").write_to_file(str(target))
        return target

    def run(self, *arguments):
        return dmsite("-C", self.root, *arguments)

    def build(self, *arguments):
        """Builds the site, which must succeed."""
        run = self.run("build", *arguments)
        assert run.code == 0, run.err
        return run

    def page(self, path):
        return (self.site / path).read_text(encoding="utf-8")

    def exported(self):
        """`export jsonl`, by id."""
        run = self.run("export", "jsonl")
        assert run.code == 0, run.err
        return {row["id"]: row for row in map(json.loads, run.out.split("\n")[:-1])}

    def published(self):
        """Every file of the site: path to bytes."""
        files = (path for path in self.site.rglob("*") if path.is_file())
        return {path.relative_to(self.site).as_posix(): path.read_bytes() for path in files}
