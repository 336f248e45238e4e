"""Whatever a form says, the file says the same when it is read again."""

from hypothesis import given
from hypothesis import strategies as st

from dmsite.editor.records.files import RecordFile
from dmsite.editor.records.nodes import Fields, Node
from tests.support.projects import exhibition, record

START = exhibition(
    record("0"),
    record(
        "1",
        description='<Date event="made">1900<!-- Or so. --></Date><Material>Wood</Material>',
        content='<Description xml:lang="ja" priority="1"><Material>木</Material></Description>',
        rest='<FreeArea public="false"><Field name="Price">9</Field></FreeArea>',
    ),
    "<!-- The end. -->",
).encode()
TEXTS = st.text("a壺<>&\"']\t 𠮷", min_size=1).map(lambda text: f"[{text}]")
NEW = st.builds(
    Node,
    tag=st.sampled_from(["Title", "Material", "Creator", "Holder"]),
    text=TEXTS,
    attributes=st.dictionaries(st.sampled_from(["reading", "label"]), TEXTS),
    lang=st.sampled_from(["en", "ja"]),
    priority=st.integers(0, 2),
)


def said(nodes):
    """In order within each field; fields themselves stand in their groups."""
    ordered = sorted(nodes, key=lambda node: node.tag)
    return [(n.tag, n.text, n.attributes, n.lang, n.priority, n.hidden) for n in ordered]


@given(st.data())
def test_any_edit_is_read_back_as_made_and_touches_no_other_record(data):
    file = RecordFile(START, "a.xml")
    element = file.find("object", "1")
    fields = Fields(element, "en")
    kept = [node for node in fields.nodes() if data.draw(st.booleans())]
    for node in kept:
        node.text = data.draw(st.just(node.text) | TEXTS)
    nodes = data.draw(st.permutations(kept + data.draw(st.lists(NEW, max_size=4))))
    fields.set(nodes, {})
    file.changed(element)
    written = file.spelt()
    assert said(Fields(RecordFile(written, "a.xml").find("object", "1"), "en").nodes()) == said(
        nodes
    )
    assert written.split(b"\n")[:2] == START.split(b"\n")[:2]
    assert written.endswith(b"\n<!-- The end. -->\n</Exhibition>\n")
