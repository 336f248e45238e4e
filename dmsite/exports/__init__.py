"""The catalogue in other formats. Each writer is a function from a request to chunks of bytes."""

import pkgutil
from collections.abc import Iterable
from dataclasses import dataclass

from dmsite.problems import Problems
from dmsite.project import Project

# Named rather than imported, so that a format's libraries load only when it is asked for.
FORMATS = {
    "jsonl": "jsonl:write",
    "csv": "table:write",
    "xml": "museum_xml:write",
    "oai_dc": "oai_dc:write",
    "lido": "lido:write",
    "bibtex": "references:write",
    "bibtexml": "references:write",
    "ris": "references:write",
    "endnote": "references:write",
    "bib_dc": "references:write",
}
#: Formats that always hold everything, private values included.
OWN_COPIES = ("xml",)


@dataclass(frozen=True)
class Request:
    project: Project
    format: str
    problems: Problems  # For warnings; a writer raises InputError before its first chunk.
    private: bool = False
    prefix: str = ""


def export(
    project: Project, format: str, problems: Problems, private: bool = False, prefix: str = ""
) -> Iterable[bytes]:
    write = pkgutil.resolve_name(f"{__name__}.{FORMATS[format]}")
    chunks: Iterable[bytes] = write(Request(project, format, problems, private, prefix))
    return chunks
