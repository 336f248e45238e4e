"""Any one to four consecutive kanji or kana of a name find every record whose name holds them."""

import random
import re
from collections import defaultdict
from xml.sax.saxutils import escape

import pytest

from dmsite.search.analysis import typed_words
from dmsite.search.codes import ANYWHERE
from dmsite.search.engine import search
from dmsite.search.lexicon import BuiltIndex
from dmsite.search.matching import meeting_all, needs_of
from tests.search.catalogues import rows_of
from tests.support.projects import record

RUN = re.compile("[々〆ぁ-ゖゝゞァ-ヺーヽヾ\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]+")
NAMES = [
    "旧本丸西貝塚",
    "代々木八幡神社境内",
    "霞ヶ関１丁目",
    "ドンドン山・北",
    "𩸽塚（仮称）",
    "﨑守神社",
    "すゞめ塚",
]


def assert_full_recall(museum, names):
    museum.records(*(record(f"{n}", escape(name)) for n, name in enumerate(names))).build()
    index = BuiltIndex(museum.site, "site")
    holders = defaultdict(set)
    for document in range(len(names)):
        for run in RUN.findall(names[int(index.card(document)["id"])]):
            for start in range(len(run)):
                for length in range(1, 5):
                    holders[run[start : start + length]].add(document)
    assert len(holders) > len(names)
    for piece, documents in holders.items():
        needs = needs_of(index, typed_words(piece), ANYWHERE, prefix=True)
        assert documents <= meeting_all(needs), piece
    for piece in random.Random(4).sample(sorted(holders), 50):  # Ranking is slower, and loses none.
        assert holders[piece] <= dict(search(index, piece).objects).keys(), piece


def test_awkward_names_are_all_found(museum):
    assert_full_recall(museum, NAMES)


@pytest.mark.slow
def test_tokyos_sites_are_all_found(museum, shared):
    rows = rows_of(shared / "data" / "tokyo-sites" / "13Tokyo_total.csv")
    assert_full_recall(museum, [row["遺跡名"] for row in rows if row["遺跡名"].strip()])
