"""The whole catalogue as one file of museum XML: the museum's own copy, private values included."""

import re
from collections.abc import Iterator

from lxml import etree

from dmsite.catalogue.read import RECORD_TAGS, read_records
from dmsite.catalogue.respell import respelt
from dmsite.catalogue.safe_xml import parse_xml
from dmsite.catalogue.schema import MuseumSchema
from dmsite.catalogue.write import DECLARATION
from dmsite.exports import Request
from dmsite.files import read_bytes
from dmsite.model.records import NAMESPACE
from dmsite.problems import InputError
from dmsite.settings import load_settings

_PREFIX = re.compile(r"(?!(?i:xml))[A-Za-z_][\w.-]*", re.ASCII)


def write(request: Request) -> Iterator[bytes]:
    prefix = request.prefix
    if prefix and not _PREFIX.fullmatch(prefix):
        message = f"“{prefix}” cannot be a prefix. Use letters, such as dm, not starting with xml."
        raise InputError.at("--prefix", None, message)
    language, records = record_elements(request)
    root, declared = (
        (f"{prefix}:Exhibition", f"xmlns:{prefix}") if prefix else ("Exhibition", "xmlns")
    )
    yield f'{DECLARATION}<{root} {declared}="{NAMESPACE}" cidf="0" priority="0">\n'.encode()
    for record in records:
        yield respelt(record, language, prefix, in_full=True).encode()
    yield f"</{root}>\n".encode()


def record_elements(request: Request) -> tuple[str, Iterator[etree._Element]]:
    """The site's language, and every record as it is written. Raises InputError if any is wrong."""
    project, problems = request.project, request.problems
    language, schema = load_settings(project, problems).site_language, MuseumSchema(project)
    files = {path: project.shown(path) for path in project.files(project.objects, ".xml", problems)}
    for path, shown in files.items():
        for _ in read_records(read_bytes(path, shown), shown, schema, language, problems):
            pass
    problems.raise_errors()
    roots = (parse_xml(read_bytes(path, shown), shown) for path, shown in files.items())
    return language, (record for root in roots for record in root.iter(*RECORD_TAGS))
