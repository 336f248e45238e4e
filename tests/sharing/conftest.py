import pytest

from tests.crosswalks.mapped import collection
from tests.support.projects import Museum, record

ADDRESS = "https://folk.example/museum/"
SETTINGS = f"""base_url = "{ADDRESS}"
[sharing]
manifests = true
[media]
tiles = true
[editions.kids]
priorities = [1, 0]
[editions.ja]
language = "ja"
"""
TOP = """<InCollection ref="toys"/><InCollection ref="secret-room"/>
<Related ref="民具 2"/><Related ref="secret-draft"/><Type>Toy</Type>
<Date event="made">1900-1910</Date><Date event="collected">1985</Date>
<Place event="used" lat="38.27" lon="140.87">Sendai</Place><Country>Japan</Country>
<Culture>Ainu</Culture><Material>Maple</Material><Material>Cord, "waxed"</Material>
<Dimensions>7 cm</Dimensions><Inscription>&lt;b&gt;Spin&lt;/b&gt;</Inscription>
<AcquisitionMethod>Gift</AcquisitionMethod><CreditLine>Given by a friend</CreditLine>
<AcquisitionPerson public="false">Secret donor</AcquisitionPerson>
<Explanation>It *hums*.</Explanation><Explanation priority="1">Throw it!</Explanation>
<Explanation priority="5">Secret staff note</Explanation><Link href="https://tops.example/a b"/>
<Resource src="top.png" view="front"><Alt>A red top</Alt><Credit>A. Lens</Credit></Resource>
<Resource src="small.png"><Caption>Below</Caption></Resource>
<Resource src="secret.png" public="false"/><Resource src="https://films.example/top.mp4"/>"""
TOP_RIGHTS = """<Copyright><Holder>Toy Room</Holder>
<Statement href="https://creativecommons.org/licenses/by/4.0/deed.ja">CC BY</Statement></Copyright>
<FreeArea><Field name="Sum">=1+1</Field><Field name="url">own</Field>
<Field name="Secret shelf" public="false">Secret Q-77</Field></FreeArea>
<SystemControl><LastUpdated>2001-04-01</LastUpdated></SystemControl>"""


@pytest.fixture(scope="session")
def folk(tmp_path_factory):
    """A built site in which everything that must stay unpublished holds the word "secret"."""
    museum = Museum(tmp_path_factory.mktemp("folk")).settings(SETTINGS)
    museum.picture("top.png", 700, 520)
    for name in ("small.png", "secret.png", "secret-later.png", "guarded.png"):
        museum.picture(name)
    museum.records(
        collection("toys", "Toys"),
        collection("secret-room", "Secret room", attributes='public="false"'),
        record(
            "top-1",
            "{独楽|こま} &amp; &lt;string&gt;",
            TOP,
            "<Abstract>Turned wood</Abstract><Keywords>play</Keywords>"
            '<Title xml:lang="ja">こま</Title>',
            '<Creator role="maker">A turner</Creator><OtherCode>T-9</OtherCode>',
            TOP_RIGHTS,
        ),
        record("民具 2", "Chisel"),
        record("secret-draft", "Secret kite", attributes='public="false"'),
        record(
            "guarded",
            description='<Resource src="guarded.png"/>',
            rest="<RightsOperating><CopyPermission>false</CopyPermission></RightsOperating>",
        ),
        record(
            "later",
            description='<Resource src="secret-later.png"/>',
            rest='<Distribution><Period from="2999-01-01"/></Distribution>',
        ),
        record("remote", description='<Resource src="https://far.example/壺 1.jpg"/>'),
    )
    museum.build("--jobs", "1")
    return museum


@pytest.fixture(scope="session")
def xml_faults(shared):
    """What a standard's own schema finds wrong with a document."""
    from lxml import etree

    def faults(schema_path, data):
        schema = etree.XMLSchema(file=str(shared / "standards/schemas" / schema_path))
        schema.validate(etree.fromstring(data))
        return [error.message for error in schema.error_log]

    return faults
