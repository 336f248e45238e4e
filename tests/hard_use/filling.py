"""Records with a value in every field that the schema has, so that a new field is tried too."""

import itertools
import json
from xml.sax.saxutils import escape, quoteattr

from lxml import etree

from tests.support.projects import REPOSITORY

_XS = {"xs": "http://www.w3.org/2001/XMLSchema"}
_TYPES = {
    kind.get("name"): [
        (element.get("name"), element.get("type").removeprefix("dm:"))
        for element in kind.iterfind(".//xs:element[@type]", _XS)
    ]
    for path in sorted((REPOSITORY / "schemas").glob("*.xsd"))
    for kind in etree.parse(path).iterfind("xs:complexType", _XS)
}
_GROUPS = ("IDCenter", "Content", "Copyright", "RightsOperating", "Distribution", "FreeArea")
#: These hold a date or a truth value, or name a file or another record.
_NOT_FREE_TEXT = {"Day", "Permission", "DateRange", "Reference", "FileText", "ResourceType"}


def tag(element, text="", inner="", **attributes):
    """One element. `inner` is markup; `lang` is xml:lang, and `from_` is from."""
    names = {"lang": "xml:lang", "from_": "from"}
    spelt = "".join(f" {names.get(k, k)}={quoteattr(str(v))}" for k, v in attributes.items())
    return f"<{element}{spelt}>{escape(text)}{inner}</{element}>"


def whole_record(id, field, description="", **attributes):
    """`field(element, type)` gives the markup for each field of free text."""

    def group(name, kind):
        inner = "".join(
            group(child, of) if _TYPES.get(of) else field(child, of)
            for child, of in _TYPES[kind]
            if of not in _NOT_FREE_TEXT
        )
        return tag(name, inner=inner + description * (name == "Description"))

    groups = "".join(group(name, f"{name}Type") for name in (*_GROUPS, "SystemControl"))
    return tag("ContentData", inner=groups, id=id, **attributes)


def toml(text):
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")


def words(stem):
    """Different words of letters alone, which stemming and lower-casing leave as they are."""
    return (stem + "".join(end) for end in itertools.product("bkqvwxz", repeat=4))
