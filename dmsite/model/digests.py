"""Short digests of values, by which a later import can tell what has been edited since."""

from pathlib import Path
from zlib import crc32

from msgspec.structs import replace

from dmsite.model.records import Record, Resource, Value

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


def inherited(value: Value, resource: Resource) -> Value:
    """A caption with the audience and privacy that it has from its picture."""
    priority, public = value.priority or resource.priority, value.public and resource.public
    return replace(value, priority=priority, public=public)


def digests_of(record: Record) -> list[str]:
    captions = (value for resource in record.resources for value in resource.values)
    private = () if record.public else (PRIVATE,)
    items: list[Value | Resource] = [*record.values, *record.resources, *captions, *private]
    return [digest(item) for item in items]


def home_mark(root: Path) -> str:
    """Tells an export of this project from one of another. The sign keeps Excel from it."""
    return "#" + text_digest(str(root))


def text_digest(text: str) -> str:
    return f"{crc32(text.encode('utf-8', 'replace')):08x}"
