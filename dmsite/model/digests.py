"""Short digests of values, by which a later import can tell what has been edited since."""

from zlib import crc32

from dmsite.model.records import Resource, Value

PRIVATE = Value("private", "true", "")  # Stands for a record's own public="false".


def digest(item: Value | Resource) -> str:
    """Of all that a value says, or of a resource without its captions."""
    if isinstance(item, Resource):
        return text_digest(f"{item.src}\0{item.view}\0{item.poster}\0{item.priority}{item.public}")
    rest = "\0".join(map("=".join, sorted(item.attributes.items()))) if item.attributes else ""
    language = item.lang if item.text else ""
    return text_digest(
        f"{item.element}\0{item.text}\0{language}\0{item.name}\0{item.qualifier}\0"
        f"{item.priority}{item.public}\0{item.reading}\0{item.label}\0{rest}"
    )


def text_digest(text: str) -> str:
    return f"{crc32(text.encode('utf-8', 'replace')):08x}"
