"""The one way in which XML is parsed: no entities, no network, no other files."""

import re
from io import BytesIO
from typing import Any

from lxml import etree

from dmsite.problems import InputError

SAFE: dict[str, Any] = {"resolve_entities": False, "no_network": True, "load_dtd": False}
_HINTS = (
    (r"EntityRef|entity name|ParseEntityRef|Entity '", "Write a plain & as &amp;."),
    (r"[Ee]ncoding|UTF-8", "Save the file as UTF-8, or name its encoding in the first line."),
    (r"mismatch|Premature end", "Close each element, in the reverse order of opening."),
    (r"invalid element name|Unescaped '<'", "Write a plain < as &lt;."),
    (r"amplification|Excessive depth|[Ee]ntity", "Remove the entities and deep nesting."),
    (r"declaration allowed only", "Remove whatever stands before <?xml."),
    (r"empty|no element|Start tag expected", "Put museum XML in the file, or remove it."),
)


def parse_xml(data: bytes, shown: str, parser: etree.XMLParser | None = None) -> etree._Element:
    """The root of a document, comments included. Raises InputError if it is not well formed."""
    try:
        tree = etree.parse(BytesIO(data), parser or etree.XMLParser(**SAFE))
    except (etree.XMLSyntaxError, OSError) as error:
        raise malformed(error, shown) from error
    refuse_entities(tree.getroot(), shown)
    return tree.getroot()


def refuse_entities(element: etree._Element, shown: str) -> None:
    declarations = element.getroottree().docinfo.internalDTD
    if declarations is not None and [*declarations.entities(), *element.iter(etree.Entity)]:
        message = "entities are never expanded. Remove the DOCTYPE and write the text in full."
        raise InputError.at(shown, 1, message)


def set_line(element: etree._Element, line: int | None) -> None:
    """lxml lets a line be set, though only up to 65,535."""
    element.sourceline = min(line or 0, 65535)  # type: ignore[misc]


def malformed(error: Exception, shown: str) -> InputError:
    reason = re.sub(r",? line \d+, column \d+.*", "", str(error), flags=re.DOTALL).strip()
    hint = next((hint for sign, hint in _HINTS if re.search(sign, reason)), "Mend the markup here.")
    line = getattr(error, "lineno", None)
    return InputError.at(shown, line, f"not well-formed XML: {reason.rstrip('.')}. {hint}")
