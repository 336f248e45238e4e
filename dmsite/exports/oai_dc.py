"""Simple Dublin Core, as the records of an OAI-PMH response."""

import re
from collections.abc import Iterator
from urllib.parse import quote, urlsplit

from dmsite.crosswalks import Crosswalk, load_crosswalk
from dmsite.editions.publication import open_publication
from dmsite.editions.views import View
from dmsite.exports import Request
from dmsite.exports.xml_text import DECLARATION, XSI, escaped

OAI = "http://www.openarchives.org/OAI/2.0/"
OAI_DC = f"{OAI}oai_dc/"
OAI_DC_SCHEMA = f"{OAI}oai_dc.xsd"
# Harvesters lift this element out of its record, so it declares its own namespaces.
_DC_START = (
    f'<oai_dc:dc xmlns:oai_dc="{OAI_DC}" xmlns:dc="http://purl.org/dc/elements/1.1/" {XSI}'
    f' xsi:schemaLocation="{OAI_DC} {OAI_DC_SCHEMA}">'
)
_DAY = re.compile(r"\d{4}-\d\d-\d\d")


def write(request: Request) -> Iterator[bytes]:
    publication = open_publication(request.project)
    crosswalk = load_crosswalk(request.project, publication.holdings, request.problems)
    request.problems.raise_errors()
    address, today = crosswalk.context.address, publication.today.isoformat()
    yield (
        f'{DECLARATION}<OAI-PMH xmlns="{OAI}" {XSI} xsi:schemaLocation="{OAI} {OAI}OAI-PMH.xsd">\n'
        f"<responseDate>{today}T00:00:00Z</responseDate>\n"
        '<request verb="ListRecords" metadataPrefix="oai_dc">'
        f"{escaped(address or 'http://localhost/')}</request>\n"
    ).encode()
    if publication.objects:
        yield b"<ListRecords>\n"
        prefix = identifier_prefix(address)
        for view in publication.objects:
            yield record(view, crosswalk, prefix, last_updated(view) or today).encode() + b"\n"
        yield b"</ListRecords>\n"
    else:
        yield b'<error code="noRecordsMatch"/>\n'
    yield b"</OAI-PMH>\n"


def identifier_prefix(address: str) -> str:
    """`oai:HOST:PATH/`, since museums on a free host share its name."""
    parts = urlsplit(address)
    host = quote(parts.hostname or "localhost")
    return f"oai:{host}:{quote(parts.path.lstrip('/'), safe='/%')}"


def last_updated(view: View) -> str:
    """The day on which the record says that it last changed, if it does."""
    for fact in reversed(view.facts):
        if fact.element == "LastUpdated":
            return max(day[0] if (day := _DAY.match(v.text)) else "" for v in fact.values)
    return ""


def record(view: View, crosswalk: Crosswalk, prefix: str, datestamp: str) -> str:
    """For a place where OAI-PMH's namespace is the default one."""
    return (
        f"<record><header><identifier>{prefix}{quote(view.id)}</identifier>"
        f"<datestamp>{datestamp}</datestamp></header>"
        f"<metadata>{dublin_core(view, crosswalk)}</metadata></record>"
    )


def dublin_core(view: View, crosswalk: Crosswalk) -> str:
    elements = []
    for each in crosswalk.simple_dublin_core(view):
        language = f' xml:lang="{escaped(each.lang)}"' if each.lang else ""
        elements.append(f"<dc:{each.element}{language}>{escaped(each.text)}</dc:{each.element}>")
    return f"{_DC_START}{''.join(elements)}</oai_dc:dc>"
