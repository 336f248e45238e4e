import random

import pytest

from dmsite.files import bundled
from dmsite.model.text import sort_key

TITLES = [
    *("Bowl 10", "bowl 9", "Bowl 009", "“Apple”", "Église", "Eel", "Straße", "Strasse 2", "…"),
    *("ＡＢＣ１２", "{雪沓|ゆきぐつ}と{笠|かさ}", "ユキ", "ｶﾞﾗｽ", "がら", "雪", "\\{a|b}", "_x"),
]


@pytest.fixture
def scripts(page):
    for name in ("search/analysis", "search/marking", "partners/fetching", "partners/merging"):
        page.add_script_tag(path=bundled("templates") / "scripts" / f"{name}.js")
    return page


def test_titles_have_the_keys_by_which_each_museum_sorted_them(scripts):
    titles = [{"text": text, "reading": ""} for text in TITLES] + [
        {"text": "壺", "reading": "ツボ"}
    ]
    keys = scripts.evaluate("titles => titles.map(dmsitePartners.titleKey)", titles)
    assert keys == [sort_key(**title) for title in titles]


def stretch(scripts, lists, start):
    return scripts.evaluate(
        """async ([lists, start]) => {
            const seen = new Set();
            const keyOf = (list, at) => seen.add(`${list} ${at}`) && [lists[list][at]];
            const items = await dmsitePartners.merged(lists.map((l) => l.length), keyOf, start, 24);
            return [items.map(({ list, position }) => [list, position]), seen.size];
        }""",
        [lists, start],
    )


def test_any_stretch_is_that_of_the_whole_merged_list(scripts):
    chance = random.Random(9)
    for _ in range(40):
        sizes = chance.choices([0, 1, 3, 30, 90], k=chance.randint(0, 6))
        lists = [sorted(chance.choices(range(40), k=size)) for size in sizes]
        whole = sorted((key, n, at) for n, keys in enumerate(lists) for at, key in enumerate(keys))
        start = chance.randint(0, len(whole))
        expected = [[n, at] for _, n, at in whole[start : start + 24]]
        assert stretch(scripts, lists, start)[0] == expected


def test_a_far_page_needs_few_cards(scripts):
    items, looked_at = stretch(scripts, [list(range(n, 9000, 3)) for n in range(3)], 6000)
    assert items[0] == [0, 2000]
    assert looked_at < 120
