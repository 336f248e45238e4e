"""The index as a part of the build."""

import shutil

import pytest

from tests.search.catalogues import invented
from tests.search.test_finding import answer
from tests.support.projects import Museum, record


def index_files(museum):
    return {path: data for path, data in museum.published().items() if path.startswith("search")}


def test_a_museum_with_no_objects_can_be_searched(museum):
    museum.build()
    assert answer(museum, "anything") == {"total": 0, "hits": [], "pages": []}


def test_collections_are_found_apart_from_objects(museum):
    collection = '<Collection id="k"><Title>Kites</Title></Collection>'
    museum.records(collection, record("1", "Kite", '<InCollection ref="k"/>')).build()
    found = answer(museum, "kite")
    assert (found["total"], [page["url"] for page in found["pages"]]) == (1, ["collections/k.html"])


def test_a_crosswalk_cannot_put_a_private_record_in_the_index(museum):
    museum.write("content/crosswalks/site.toml", '[display]\nrelation = ["related"]\n')
    private = record("withheld77", attributes='public="false"')
    museum.records(private, record("1", "Kite", '<Related ref="withheld77"/>')).build()
    assert not any(b"withheld77" in data for data in index_files(museum).values())


@pytest.mark.slow
def test_an_edit_rewrites_few_shards_and_equals_a_cold_build(large, tmp_path):
    warm = Museum(shutil.copytree(large.root, tmp_path / "warm"))
    before = index_files(warm)
    records = invented(1100)[::2]
    records[0] = records[0].replace("</Explanation>", " quince</Explanation>")
    warm.records(*records, file="a.xml").build("--jobs", "1")
    after = index_files(warm)
    assert [hit["id"] for hit in answer(warm, "quince")["hits"]] == ["1980.0"]
    assert sum(before.get(path) != data for path, data in after.items()) <= 5
    cold = Museum(tmp_path / "cold")
    shutil.copytree(warm.root / "content", cold.root / "content")
    cold.build("--jobs", "1")
    assert index_files(cold) == after
