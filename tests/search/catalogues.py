"""Catalogues to search: an invented one of any size, and other people's tables as records."""

import csv
import random
from xml.sax.saxutils import escape

from tests.support.projects import record

NOUNS = """bowl bowls kite kites drum mask masks lantern painting paintings painted general
generation gondola snow snowy snowdon river bridge the of and a sky skies day days O'Keeffe général
gold/silver 1850 1234 土器 縄文土器 壺 民具 神社 新幹線 ダルマ こけし 𩸽 ｚ"""
MAKERS = ("Ann Turner", "歌川 広重", "Édouard Snow", "The Bridge Workshop")
PLACES = ("Kyoto", "京都", "River Town", "Aizu")
TYPES = ("Toy", "Mask", "Print", "民具")


def invented(count, seed=1):
    """Records of few words, so that queries overlap in every field."""
    chance = random.Random(seed)

    def words(least, most):
        return escape(" ".join(chance.choices(NOUNS.split(), k=chance.randint(least, most))))

    return [
        record(
            f"{1980 + n % 7}.{n}",
            words(1, 6),
            content=f"<Creator>{chance.choice(MAKERS)}</Creator>",
            overview=f"<Keywords>{words(1, 1)}</Keywords>",
            description=f"<Type>{chance.choice(TYPES)}</Type><Place>{chance.choice(PLACES)}</Place>"
            f"<Date>{chance.randint(1800, 1900)}</Date><Explanation>{words(1, 20)}</Explanation>",
        )
        for n in range(count)
    ]


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as table:
        return list(csv.DictReader(table))
