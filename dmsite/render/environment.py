"""Jinja, set up so that an override can extend the template that it replaces."""

import re
import traceback
from types import CodeType
from typing import ClassVar

from jinja2 import BaseLoader, BytecodeCache, Environment, StrictUndefined, TemplateNotFound
from jinja2 import TemplateSyntaxError as BadSyntax
from jinja2.bccache import Bucket
from msgspec.structs import astuple

from dmsite.problems import Problem, did_you_mean
from dmsite.render.themes import Sources

_BELOW = "|"  # "object.html|" is the object.html that the first one replaces.
_INDENTATION = re.compile(r"^ +", re.MULTILINE)


class _Layers(BaseLoader):
    def __init__(self, sources: Sources) -> None:
        self.sources = sources

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, None]:
        versions = self.sources.get(template.rstrip(_BELOW), [])[template.count(_BELOW) :]
        if not versions:
            raise TemplateNotFound(template.rstrip(_BELOW))
        text, shown, built_in = astuple(versions[0])
        # Indentation would be a tenth of each page. The museum's own may be in a <pre>.
        return _INDENTATION.sub("", text) if built_in else text, shown, None


class _Compiled(BytecodeCache):
    """Lets editions, and the builds of one preview, compile each template once."""

    _code: ClassVar[dict[str, tuple[str, CodeType | None]]] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        checksum, code = self._code.get(bucket.key, ("", None))
        if checksum == bucket.checksum:
            bucket.code = code

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.checksum, bucket.code


class Templates(Environment):
    def __init__(self, sources: Sources) -> None:
        super().__init__(
            loader=_Layers(sources),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            bytecode_cache=_Compiled(),
        )
        self.sources = sources

    def join_path(self, template: str, parent: str) -> str:
        return parent + _BELOW if template == parent.rstrip(_BELOW) else template

    def syntax_problems(self) -> list[Problem]:
        """Faults that show without drawing a page, in the museum's own templates."""
        found = []
        for name, versions in self.sources.items():
            for depth, source in enumerate(versions):
                try:
                    if not source.built_in:
                        self.get_template(name + _BELOW * depth)
                except BadSyntax as error:
                    found.append(self.problem(error))
        return [problem for problem in found if problem]

    def problem(self, error: Exception) -> Problem | None:
        """An error as a fault of the museum's nearest template; None if it has no part in it."""
        own = {s.shown for versions in self.sources.values() for s in versions if not s.built_in}
        frames = traceback.extract_tb(error.__traceback__)
        places = [(frame.filename, frame.lineno) for frame in frames if frame.filename in own]
        if not places:
            return None
        if isinstance(error, TemplateNotFound):
            name = str(error.name)
            message = f"there is no template “{name}” to use. {did_you_mean(name, self.sources)}"
        elif isinstance(error, RecursionError):
            message = "templates use each other without end. Remove one extends or include."
        else:
            reason = str(error.message if isinstance(error, BadSyntax) else error).rstrip(".")
            message = f"{reason}. Mend the template; the manual lists its blocks and variables."
        return Problem("error", *places[-1], message)
