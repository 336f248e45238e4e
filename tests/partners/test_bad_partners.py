"""Whatever one partner does, it is marked and the rest still answer."""

import json

import pytest
from playwright.sync_api import expect

from tests.themes.sites import PHONE, scrolls_sideways

RUN = "<img src=x onerror='window.ran=1'></script><script>window.ran=1</script>"


def shard(data):
    return b"dmsiteShard(%s);" % json.dumps(data).encode()


def unwrapped(data):
    return json.loads(data.strip().removeprefix(b"dmsiteShard(").removesuffix(b");"))


def about(**changes):
    return "search/index.js", lambda data: shard(unwrapped(data) | changes)


def site(**changes):
    return "dmsite.json", lambda data: json.dumps(json.loads(data) | changes).encode()


def edition(path="search/", version=1):
    index = {"format": "dmsite-search", "version": version, "path": path}
    return site(editions=[{"path": "", "language": "en", "indexes": [index]}])


def cards(**changes):
    return "search/cards/", lambda data: shard([card | changes for card in unwrapped(data)])


def spoil(host, start, change):
    host.files |= {
        path: change(data) for path, data in host.files.items() if path.startswith(start)
    }


def assert_left_out(visitor, state):
    assert visitor.counts["Print Room"] == state
    assert visitor.row("Print Room").locator(".museum-state").inner_text()
    assert sorted(visitor.ids) == ["F3", "H1"]
    assert visitor.summary == "2 objects in 2 museums Could not search Print Room; Closed Hall."
    assert visitor.page.evaluate("window.ran") is None


FAULTS = {
    "half a description": ("malformed", "dmsite.json", lambda data: data[:40]),
    "a page for a description": ("missing", "dmsite.json", lambda _: RUN.encode()),
    "no editions": ("malformed", *site(editions=[None])),
    "a later description": ("version", *site(version=2, editions="elsewhere")),
    "only a later index": ("version", *edition(version=2)),
    "a later index unannounced": ("version", *about(version=2)),
    "an index outside the site": ("malformed", *edition(path="../../other/")),
    "a program for an index": ("malformed", "search/index.js", lambda d: b"window.ran=1;" + d),
    "a program for terms": ("malformed", "search/terms/", lambda _: b"dmsiteShard(window.ran=1);"),
    "a billion objects": ("malformed", *about(batches=[10**9])),
    "letters that swell": ("malformed", *about(same={"s": "a " * 100_000})),
    "cards that are numbers": ("malformed", "search/cards/", lambda _: shard([7] * 24)),
    "a huge description": ("large", "dmsite.json", lambda data: data + b" " * 2**20),
    "huge terms": ("large", "search/terms/", lambda data: data + b" " * 9 * 2**20),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_partner_whose_data_cannot_be_used_is_marked(visitor, network, fault):
    state, *spoiling = FAULTS[fault]
    spoil(network.prints, *spoiling)
    assert_left_out(visitor.search("q=snow"), state)


def test_an_index_cannot_ask_for_files_without_end(visitor, network):
    spoil(network.prints, *about(parts=[[f"snow{n}" for n in range(5000)], []]))
    network.prints.held = "search/terms/"
    assert_left_out(visitor.search("q=snow"), "large")


def test_a_host_that_forbids_reading_is_told_from_one_that_is_down(visitor, network):
    network.prints.allows_others = False
    assert_left_out(visitor.search("q=snow"), "closed")


def test_a_site_with_no_description_is_marked(visitor, network):
    del network.prints.files["dmsite.json"]
    assert_left_out(visitor.search("q=snow"), "missing")


def test_a_partner_that_was_down_can_be_tried_again(visitor, network):
    network.prints.status = 503
    assert_left_out(visitor.search("q=snow"), "down")
    network.prints.status = 200
    visitor.row("Print Room").get_by_role("button", name="Try again").click()
    assert len(visitor.settled().ids) == 5


@pytest.mark.parametrize("held", ["dmsite.json", "search/terms/", "search/cards/"])
def test_the_rest_answer_before_a_slow_partner_and_it_joins_them(visitor, network, held):
    network.prints.held = held
    page = visitor.open("q=snow").page
    expect(page.locator(".hit")).to_have_count(2, timeout=15_000)
    visitor.wait_for("Print Room", "slow")
    expect(page.locator("#find-notice")).to_contain_text("Still waiting for Print Room.")
    visitor.hit("H1").get_by_role("link").focus()
    network.prints.released.set()
    assert len(visitor.settled().ids) == 5
    expect(visitor.hit("H1").get_by_role("link")).to_be_focused()


def test_a_partner_that_never_answers_is_given_up(visitor, network):
    network.prints.held = "dmsite.json"
    visitor.page.clock.install()
    visitor.open("q=snow")
    visitor.page.get_by_role("checkbox", name="Tool 1").wait_for()
    expect(visitor.page.locator(".hit")).to_have_count(2, timeout=15_000)
    visitor.page.clock.fast_forward(20_000)
    assert_left_out(visitor.settled(), "late")


def test_a_later_release_may_add_keys_and_indexes(visitor, network):
    indexes = [{"format": "dmsite-search", "version": n, "path": "search/" * n} for n in (2, 1)]
    editions = [{"path": "", "language": "en", "indexes": indexes, "new": 1}]
    spoil(network.prints, *site(editions=editions, new=[]))
    assert visitor.search("q=snow").counts["Print Room"] == 3


def test_a_partners_text_stays_text_and_within_bounds(visitor, network):
    long = f"snow {RUN} \u202e" + "W" * 50_000
    facts = [[label, long, '"><b'] for label in (RUN, "__proto__", "constructor")]
    spoil(network.prints, *cards(id=RUN, title=[long, RUN], maker=[long], facts=facts))
    spoil(network.prints, "dmsite.json", lambda d: d.replace(b"Woodblock", RUN.encode()))
    spoil(network.prints, *about(examples={"where": long}, labels={RUN: [RUN, "who"]}))
    page = visitor.search("q=snow").page
    page.set_viewport_size(PHONE)
    hit = page.locator(".hit", has_text="Print Room").first
    hit.locator("summary").click()
    expect(hit.locator("td", has_text=RUN).first).to_be_visible()
    assert RUN in hit.locator("h3").inner_text()
    assert RUN in visitor.row("Print Room").text_content()
    assert len(hit.text_content()) < 6000
    assert page.locator("main script, img[src=x]").count() == 0
    assert page.evaluate("window.ran") is None
    assert not scrolls_sideways(page)


@pytest.mark.parametrize(
    "path",
    [
        "javascript:window.ran=1",
        " Java\nScript:1",
        "data:text/html,x",
        "//other.example/x",
        "http://[",
    ],
)
def test_links_and_pictures_lead_only_to_the_partner(visitor, network, path):
    spoil(network.prints, *cards(path=path, picture=[64, 48, [[64, path]]]))
    page = visitor.search("q=snow").page
    assert len(visitor.ids) == 5
    assert page.locator(".hit", has_text="Print Room").locator("a, img").count() == 0
    assert page.blocked == []
