"""Jinja, set up so that an override can extend the template that it replaces."""

import re
import traceback
from collections.abc import MutableMapping
from types import CodeType, MethodType
from typing import Any, ClassVar

from jinja2 import BaseLoader, BytecodeCache, Environment, StrictUndefined, TemplateNotFound, nodes
from jinja2 import TemplateSyntaxError as BadSyntax
from jinja2.bccache import Bucket
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import Context, Macro
from markupsafe import Markup, escape
from msgspec.structs import astuple

from dmsite.problems import Problem, did_you_mean
from dmsite.render.themes import Sources
from dmsite.words import Words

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


class _Context(Context):
    """Jinja's general way of calling was a third of the time that a page took to draw."""

    def call(self, function: Any, /, *values: Any, **named: Any) -> Any:
        kind = type(function)
        if kind is not Macro and kind is not MethodType and kind is not Words:
            return super().call(function, *values, **named)
        named.pop("_block_vars", None)
        named.pop("_loop_vars", None)
        if kind is Macro:
            return function(self.eval_ctx, *values, **named)
        return function(*values, **named)


def escaped(value: object) -> str:
    """What markupsafe's `escape` gives, without making a Markup of each value that is printed."""
    if type(value) is Markup:
        return value
    if type(value) is not str:
        return escape(value)
    text = value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&#34;").replace("'", "&#39;")


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escaped as escape")


class Templates(Environment):
    context_class = _Context
    code_generator_class = _Generator

    def __init__(self, sources: Sources) -> None:
        super().__init__(
            loader=_Layers(sources),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            cache_size=-1,
            bytecode_cache=_Compiled(),
        )
        self.sources = sources

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        return {**self.globals, **d} if d else self.globals  # Much quicker than a ChainMap.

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
