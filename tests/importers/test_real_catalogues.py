"""Other museums' catalogues, as they publish them."""

import pytest

pytestmark = pytest.mark.slow

CRYSTAL_BRIDGES = """id = "ObjectID"
[[join]]
file = "CBMAA Titles v3.csv"
header_row = 0
key = "A"
order = "F"
columns.C = { field = "Title" }
columns.E = { field = "name", of = "C", replace = { "Primary Title" = "" } }
"""
# For each file: its objects, and the id, title, years and point of one of them.
EXPECTED = {
    "hiroshige/catalogue.csv": (30, "JP36", "Yase no Sato", [1824, 1844], None),
    "tokyo-properties/*.csv": (
        245,
        "0000000001",
        "湯島天満宮表鳥居",
        None,
        [35.707771, 139.768204],
    ),
    "tokyo-sites/*.csv": (5312, "13101000100", "江戸城跡", ..., [35.68619003, 139.757489]),
    "hachioji/*.xlsx": (258, "0000000005", ..., None, [35.636939, 139.305324]),
    "collectionbuilder/*.csv": (14, "demo_001", ..., [1910, 1910], [46.725562, -117.009633]),
    "wax/*.csv": (12, "obj2", "Sulwan Al-Muta'a", [1300, 1399], None),
    "dublin-core/erasmus*": (79, "hdl:1765/9", ..., [2001, 2001], None),
    "lido/Deutsches*": (1, "1993-522", "Chiffriermaschine Enigma I", [1939, 1939], None),
    "lido/kmska*": (1, "7", ..., [1600, 1699], None),
    "crystal-bridges/LOD*": (1556, "20", "Daniel Rogers", [1767, 1767], None),
}


@pytest.mark.parametrize("pattern", EXPECTED)
def test_a_real_catalogue_imports_and_imports_again_unchanged(desk, shared, pattern):
    (path,) = (shared / "data").glob(pattern)
    options = ("--mapping", desk.file("m.toml", CRYSTAL_BRIDGES)) if "crystal" in pattern else ()
    if pattern.startswith(("tokyo", "hachioji")):
        desk.settings('language = "ja"')
    assert desk.run("import", path, *options).code == 0
    rows, before = desk.exported(), desk.snapshot()
    count, id, *facts = EXPECTED[pattern]
    assert len(rows) == count
    for key, expected in zip(("title", "years", "point"), facts, strict=True):
        assert rows[id][key] if expected is ... else rows[id][key] == expected
    assert desk.run("import", path).code == 0
    assert desk.snapshot() == before
