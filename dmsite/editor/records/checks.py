"""What is wrong with a filled-in form, each fault at its own control."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from msgspec import Struct

from dmsite.editor.records.files import Kind
from dmsite.editor.records.form import Control, Form, Part
from dmsite.editor.records.index import Listing
from dmsite.editor.records.nodes import LINKS, Node
from dmsite.editor.refusals import Fault


class Sheet(Struct):
    """One record, as its form holds it."""

    kind: Kind
    id: str = ""
    public: bool = True
    parent: str = ""
    nodes: list[Node] = []
    opened: str = ""  # The id that it has on disk; empty for a new record.
    revision: str = ""
    hidden: bool = False  # Its whole file is private.


def sheet_faults(
    sheet: Sheet, before: Sequence[Node], form: Form, listing: Listing, citable: Collection[str]
) -> Iterator[Fault]:
    """Values that are as they were are let through, so that an old fault never bars a save."""
    if not sheet.id:
        yield Fault("required", "id")
    elif sheet.id != sheet.opened and sheet.id in listing.of[sheet.kind]:
        yield Fault("id_taken", "id")
    if not any(node.tag == "Title" and node.text.strip() for node in sheet.nodes):
        yield Fault("title_required", "Title")
    if sheet.parent:
        yield from _parent_faults(sheet, listing)
    old = {node.key: node for node in _all(before)}
    yield from _node_faults(sheet.nodes, form.parts[sheet.kind], old, form)
    for node in sheet.nodes:
        known = listing.of[LINKS[node.tag]] if node.tag in LINKS else citable
        ref = node.attributes.get("ref", "").strip() if node.tag in (*LINKS, "Cites") else ""
        if ref and ref not in known and not _is_as_before(node, old):
            yield Fault("no_such_record", f"{node.uid}@ref", {"id": ref})


def _parent_faults(sheet: Sheet, listing: Listing) -> Iterator[Fault]:
    collections, seen, above = listing.of["collection"], {sheet.opened, sheet.id}, sheet.parent
    if above not in collections:
        yield Fault("no_such_record", "parent", {"id": above})
    while above in collections:
        if above in seen:
            yield Fault("inside_itself", "parent")
            return
        seen.add(above)
        above = collections[above].parent


def _all(nodes: Sequence[Node]) -> Iterator[Node]:
    for node in nodes:
        yield node
        yield from _all(node.children)


def _is_as_before(node: Node, old: Mapping[int | None, Node]) -> bool:
    was = old.get(node.key)
    return (
        was is not None
        and (was.text, was.attributes) == (node.text, node.attributes)
        and [child.key for child in was.children] == [child.key for child in node.children]
    )


def _node_faults(
    nodes: Sequence[Node], parts: Mapping[str, Part], old: Mapping[int | None, Node], form: Form
) -> Iterator[Fault]:
    for node in nodes:
        if not (part := parts.get(node.tag)):
            if node.key not in old:
                yield Fault("unknown_field", node.uid, {"name": node.tag})
            continue
        yield from _node_faults(node.children, {c.tag: c for c in part.children}, old, form)
        if _is_as_before(node, old):
            continue
        if part.control and not form.accepts(part.control, node.text.strip()):
            yield _wrong(part.control, node.text, node.uid)
        for attribute in part.attributes:
            text, place = (
                node.attributes.get(attribute.tag, "").strip(),
                f"{node.uid}@{attribute.tag}",
            )
            control = attribute.control
            if control and (not form.accepts(control, text) if text else attribute.least):
                yield _wrong(control, text, place)
        for child in part.children:
            if sum(each.tag == child.tag for each in node.children) < child.least:
                yield Fault("required", f"{node.uid}/{child.tag}")


def _wrong(control: Control, text: str, place: str) -> Fault:
    if not text.strip():
        return Fault("required", place)
    if control.least and control.most:
        return Fault("give_range", place, {"least": control.least, "most": control.most})
    return Fault(f"give_{control.kind}", place)
