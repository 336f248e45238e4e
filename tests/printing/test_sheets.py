import lxml.html
import pypdfium2
import pytest
import zxingcpp
from hypothesis import given
from hypothesis import strategies as st

from dmsite.printing import labels
from dmsite.printing.labels import shares_of
from tests.support.links import broken_links
from tests.support.projects import record

BASE = "https://museum.example/folk/"
SETTINGS = f'base_url = "{BASE}"\n[editions.kids]\npriorities = [1, 0]\nobjects = "all"'


def collection(id):
    return f'<Collection id="{id}"><Title>Room {id}</Title></Collection>'


def inside(id):
    return f'<InCollection ref="{id}"/>'


def labelled(museum, path):
    return lxml.html.fromstring(museum.page(path)).xpath("//*[@class='wall-label']/@data-id")


def printed(page, museum, path, paper):
    page.goto((museum.site / path).as_uri())
    return pypdfium2.PdfDocument(page.pdf(format=paper))


def codes_on(sheet):
    bitmap = sheet.render(scale=3, grayscale=True)
    pixels = memoryview(bytes(bitmap.buffer)).cast("B", (bitmap.height, bitmap.stride))
    return {found.text for found in zxingcpp.read_barcodes(pixels)}


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_printed_labels_are_eight_a_sheet_and_their_codes_open_the_pages(museum, page, paper):
    ids = ["民具-1", "AF/R 14", *(f"1992.8.{n}" for n in range(7))]
    museum.settings(SETTINGS).records(*map(record, ids)).build()
    addresses = {BASE + row["url"] for row in museum.exported().values()}
    first, second = map(codes_on, printed(page, museum, "print/labels.html", paper))
    assert (len(first), first | second) == (8, addresses)
    for_children = codes_on(printed(page, museum, "kids/print/labels.html", paper)[0])
    assert for_children == {address.replace(BASE, f"{BASE}kids/") for address in first}


@pytest.mark.slow
def test_each_collection_links_to_its_labels_where_there_is_a_base_url(museum):
    museum.records(
        collection("a"),
        record("top", "Top &lt;b&gt;", inside("a") + '<Material public="false">Ivory</Material>'),
        record("safe", description=inside("a"), attributes='public="false"'),
        record("stray"),
    )
    museum.build()
    assert not (museum.site / "print").exists()
    museum.build("--base-url", BASE)
    assert "../print/labels/a.html" in museum.page("collections/a.html")
    assert labelled(museum, "print/labels/a.html") == ["top"]
    assert labelled(museum, "print/labels.html") == ["stray"]
    sheet = museum.page("print/labels/a.html")
    assert "Top &lt;b&gt;" in sheet and "Ivory" not in sheet
    assert not broken_links(museum.site)


@pytest.mark.slow
def test_a_huge_collection_gets_some_labels_and_says_so(museum, monkeypatch):
    monkeypatch.setattr(labels, "MOST_LABELS", 102)
    store = [record(f"n{n}", description=inside("store")) for n in range(110)]
    shown = [record(f"x{n}", description=inside("hall")) for n in range(2)]
    museum.records(collection("store"), collection("hall"), *store, *shown)
    museum.build("--base-url", BASE)
    assert labelled(museum, "print/labels/hall.html") == ["x0", "x1"]
    assert labelled(museum, "print/labels/store_2.html") == ["n96", "n97", "n98", "n99"]
    assert "the first 100 of 110 objects" in museum.page("print/labels/store.html")


@given(st.lists(st.integers(1, 240_000) | st.integers(1, 50), max_size=40), st.integers(0, 3000))
def test_labels_never_exceed_what_is_allowed_and_none_is_wasted(sizes, allowed):
    shares = shares_of(sizes, allowed)
    assert all(0 <= share <= size for share, size in zip(shares, sizes, strict=True))
    assert sum(shares) == min(allowed, sum(sizes))


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_hunt_fills_one_sheet_and_keeps_its_answers_for_another(museum, page, paper):
    museum.settings(SETTINGS).picture("a.png", 300, 400)
    asked = '<Question priority="1">Why red?</Question><Answer priority="1">For luck.</Answer>'
    pictured = inside("a") + '<Resource src="a.png"/>'
    things = [record(f"p{n}", f"Thing {n}", pictured + (asked if n == 0 else "")) for n in range(6)]
    museum.records(collection("a"), record("b", "Unseen", inside("a")), *things).build()
    assert "../print/hunt/a.html" in museum.page("kids/collections/a.html")
    sheets = printed(page, museum, "kids/print/hunt/a.html", paper)
    hunt, answers = (sheet.get_textpage().get_text_bounded() for sheet in sheets)
    assert hunt.count("Thing") == 6 and "Unseen" not in hunt
    assert "Why red?" in hunt and "For luck." not in hunt
    assert "For luck." in answers
