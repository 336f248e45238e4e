"""A record as GRS-1, SUTRS or XML."""

from collections.abc import Callable, Iterator

from dmsite.exports.xml_text import escaped
from dmsite.z3950.codec import Choice, Fields, encode
from dmsite.z3950.numbers import LOCAL_TAG_TYPE, OIDS, TAGS, VARIANTS
from dmsite.z3950.records import Node, Record

NAMESPACE = "urn:dmsite:cimi:1"
_OF_AN_OBJECT, _DIGITAL = 2, 1  # typeOfDescriptiveRecord and typeOfObject.


def grs1(record: Record) -> bytes:
    """CIMI's elements lie inside those of the Digital Collections profile."""
    elements = list(map(_element, record.generic))
    if record.museum:
        inner = [_schema("cimiSchema"), *map(_element, record.museum)]
        object_info = [
            _tagged("typeOfObject", ("number", _DIGITAL)),
            _tagged("digitalObject", ("subtree", [_tagged("actualDO", ("subtree", inner))])),
        ]
        elements += [
            _schema("collectionsSchema"),
            _tagged("typeOfDescriptiveRecord", ("number", _OF_AN_OBJECT)),
            _tagged("objectInfo", ("subtree", object_info)),
        ]
    return encode("GenericRecord", elements)


def _schema(name: str) -> Fields:
    return _tagged("schemaIdentifier", ("oid", OIDS[name]))


def _tagged(name: str, content: Choice, is_local: bool = False) -> Fields:
    if is_local or name not in TAGS:
        return {"tagType": LOCAL_TAG_TYPE, "tag": ("name", name.encode()), "content": content}
    return {"tagType": TAGS[name][0], "tag": ("number", TAGS[name][1]), "content": content}


def _element(node: Node) -> Fields:
    if isinstance(node.content, list):
        return _tagged(node.name, ("subtree", list(map(_element, node.content))))
    element = _tagged(node.name, ("text", node.content.encode()), node.is_local)
    if node.name == "resource" and not node.is_local:
        said = {"mime": node.mime, "size": node.size}
        values: dict[str, Choice] = {"pointer": ("nothing", None)}
        values |= {name: ("text", text.encode()) for name, text in said.items() if text}
        triples = [
            {"class": VARIANTS[name][0], "type": VARIANTS[name][1], "value": value}
            for name, value in values.items()
        ]
        element["variant"] = {"set": encode("Oid", OIDS["variant1"])[2:], "triples": triples}
    return element


def sutrs(record: Record) -> bytes:
    return encode("Text", "".join(_lines([*record.generic, *record.museum], "")).encode())


def _lines(nodes: list[Node], indent: str) -> Iterator[str]:
    for node in nodes:
        if isinstance(node.content, list):
            yield f"{indent}{node.name}:\n"
            yield from _lines(node.content, indent + "  ")
        else:
            text = f"\n{indent}    ".join(node.content.splitlines())
            yield f"{indent}{node.name}{f' ({node.size})' if node.size else ''}: {text}\n"


def xml(record: Record) -> str:
    elements = "\n".join(map(_xml, [*record.generic, *record.museum]))
    return f'<record xmlns="{NAMESPACE}">\n{elements}\n</record>\n'


def _xml(node: Node) -> str:
    name, label = ("local", node.name) if node.is_local else (node.name, "")
    said = {"label": label, "xml:lang": node.lang, "type": node.mime, "size": node.size}
    attributes = "".join(f' {key}="{escaped(text)}"' for key, text in said.items() if text)
    content = node.content
    inside = escaped(content) if isinstance(content, str) else "".join(map(_xml, content))
    return f"<{name}{attributes}>{inside}</{name}>"


#: By OID: what makes the content of a record's EXTERNAL.
SYNTAXES: dict[str, Callable[[Record], Choice]] = {
    OIDS["grs1"]: lambda record: ("value", grs1(record)),
    OIDS["sutrs"]: lambda record: ("value", sutrs(record)),
    OIDS["xml"]: lambda record: ("octets", xml(record).encode()),
}
