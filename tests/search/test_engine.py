"""The browser's engine by itself, as a page of another site would use it."""

import pytest

from dmsite.editions.publication import open_publication
from dmsite.model.text import sort_key

IDS = """async (query) => {
    const { objects } = await dmsiteSearch.search(index, query);
    return (await Promise.all(objects.map(index.card))).map((card) => card.id);
}"""
REASON = """async ([change, data]) => {
    try {
        const opened = dmsiteSearch.open({ ...index.about, ...change }, async () => data);
        await opened.card((await dmsiteSearch.search(opened, { q: "snow" })).objects[0] ?? 0);
    } catch (error) {
        return error.reason;
    }
}"""


@pytest.fixture(scope="module")
def views(large):
    return open_publication(large.project).objects


def text(view, element):
    return view.first(element).text


def test_scopes_and_filters_narrow(engine, large, views):
    page = engine(large)
    cases = [
        ({"scopes": {"who": "snow"}}, lambda v: "Snow" in text(v, "Creator")),
        ({"scopes": {"coverage": "river"}}, lambda v: "River" in text(v, "Place")),
        ({"scopes": {"when": "1850s"}}, lambda v: 1850 <= v.years[0] <= 1859),
        ({"scopes": {"when": "1810–1812"}}, lambda v: 1810 <= v.years[0] <= 1812),
        ({"filters": {"type": ["Toy", "民具"]}}, lambda v: text(v, "Type") in ("Toy", "民具")),
        (
            {"filters": {"place": ["京都"]}, "from": 1890},
            lambda v: text(v, "Place") == "京都" and v.years[0] >= 1890,
        ),
    ]
    for query, holds in cases:
        assert sorted(page.evaluate(IDS, query)) == sorted(v.id for v in views if holds(v)), query


def test_a_filters_counts_leave_out_its_own_choice(engine, large, views):
    counts = engine(large).evaluate(
        "async (query) => (await dmsiteSearch.search(index, query)).counts('type')",
        {"filters": {"type": ["Toy"], "place": ["Aizu"]}},
    )
    types = [text(view, "Type") for view in views if text(view, "Place") == "Aizu"]
    assert {each["value"]: each["count"] for each in counts} == {t: types.count(t) for t in types}


def test_results_sort_by_number_title_and_date(engine, large, views):
    page, by_id = engine(large), {view.id: view for view in views}
    assert page.evaluate(IDS, {"sort": "number"}) == list(by_id)
    titles = [sort_key(by_id[id].title.text) for id in page.evaluate(IDS, {"sort": "title"})]
    assert titles == sorted(titles)
    for order, is_reversed in (("date", False), ("newest", True)):
        years = [by_id[id].years for id in page.evaluate(IDS, {"q": "kite", "sort": order})]
        assert years == sorted(years, reverse=is_reversed)


def test_malformed_data_is_refused_with_a_reason(engine, large):
    page = engine(large)
    assert page.evaluate(REASON, [{"version": 2}, []]) == "version"
    for change in (
        {"format": 1},
        {"batches": [1e9]},
        {"parts": []},
        {"same": None},
        {"objects": -1},
    ):
        assert page.evaluate(REASON, [change, []]) == "malformed", change
    for data in (None, {}, [None], [["snow", 3]], [["snow", [["x"]]]], [["snow", [[4, 0, 1]]]]):
        assert page.evaluate(REASON, [{}, data]) == "malformed", data


def test_a_shard_with_code_in_it_is_not_run(scripts):
    reason = scripts.evaluate("""() => {
        try { dmsiteSearch.parse("dmsiteShard([]);ran=(1);"); } catch (e) { return e.reason; }
    }""")
    assert (reason, scripts.evaluate("window.ran")) == ("malformed", None)
