import csv
import re

import pytest

from dmsite.dates import DateReader

pytestmark = pytest.mark.slow


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        yield from csv.DictReader(stream)


def is_within_ten_years(years, row):
    try:
        theirs = int(row["start_year"]), int(row["end_year"])
    except ValueError:
        return False
    return years is not None and all(abs(a - b) <= 10 for a, b in zip(years, theirs, strict=True))


def test_tates_dates_come_within_ten_years_of_tates_own(shared):
    reader = DateReader()
    results = [
        is_within_ten_years(reader.read(row["date_text"]), row)
        for row in rows(shared / "data/tate/artworks.csv")
        if re.search(r"\d", row["date_text"])
    ]
    assert sum(results) / len(results) >= 0.99


def test_tokyos_sites_have_years_unless_their_period_is_unknown(shared):
    reader = DateReader()
    texts = [row["時代"].strip() for row in rows(shared / "data/tokyo-sites/13Tokyo_total.csv")]
    known = [text for text in texts if text and "不明" not in text]
    assert sum(reader.read(text) is not None for text in known) / len(known) >= 0.999
