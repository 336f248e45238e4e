import pytest

from tests.support.projects import Museum, record

SETTINGS = """
base_url = "https://museum.example/"
links = [{ label = "Shop", href = "https://shop.example/" }]
footer = "[Town](https://town.example/)"
[editions.kids]
priorities = [1, 0]
[editions.ja-kids]
language = "ja"
priorities = [1, 0]
theme = "kids"
"""
GLOSSARY = """
[[word]]
term = "sap"
meaning = "A tree's <juice>."
[[word]]
term = "crane"
also = ["cranes"]
meaning = "A tall bird."
[[word]]
term = "張り子"
reading = "はりこ"
meaning = "{紙|かみ}の人形。"
language = "ja"
"""
TEXTS = """
<Explanation priority="1">A sapling has *Sap*, and cranes like sap. [More](https://out.example/)</Explanation>
<Explanation priority="1" xml:lang="ja">{赤|あか}い{張|は}り{子|こ}です。</Explanation>
<Question priority="1">Why red?</Question><Answer priority="1">For luck.</Answer>
<Question priority="1">And you?</Question>
<Question>Who paid?</Question><Answer>The guild.</Answer>
<Question priority="1" xml:lang="ja">なぜ？</Question>
"""
LICENCE = '<Copyright><Statement href="https://licence.example/">Free</Statement></Copyright>'
NO_COPYING = "<RightsOperating><CopyPermission>false</CopyPermission></RightsOperating>"


@pytest.fixture(scope="package")
def nursery(tmp_path_factory):
    """Children's editions in two themes, of a museum whose texts all try to link out."""
    museum = Museum(tmp_path_factory.mktemp("nursery")).settings(SETTINGS)
    museum.write("content/glossary.toml", GLOSSARY)
    story = "# Tale\n\n[Out](https://out.example/) <a@out.example>\n\n::row t0 far\n\n::object far"
    museum.write("content/stories/tale.md", story + "\n\n::detail far region=0,0,50,50")
    records = []
    for number, id in enumerate(["t0", "t1", "t2", "t3", "kept", "far"]):
        museum.picture(f"{id}.png", 400, 300, (40 * number, 90, 90))
        source = "https://pictures.example/a.jpg" if id == "far" else f"{id}.png"
        description = f'<Resource src="{source}"/>' + (TEXTS if id == "t0" else "")
        titles = f'<Title priority="1">Toy {id}</Title>'
        titles += '<Title priority="1" xml:lang="ja">{玉|たま}</Title>'
        rights = NO_COPYING if id == "kept" else LICENCE
        records.append(record(id, id, description, titles, rest=rights))
    museum.records(*records).build()
    return museum
