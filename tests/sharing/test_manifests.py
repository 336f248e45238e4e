import json

import pytest

from dmsite.sharing import manifests
from tests.sharing.conftest import ADDRESS
from tests.support.projects import record

pytestmark = pytest.mark.slow  # Nearly every test here builds a site.

ASKED = f'base_url = "{ADDRESS}"\n[sharing]\nmanifests = true'


def read(museum, address):
    return json.loads(museum.page(address.removeprefix(ADDRESS)))


def test_only_objects_with_a_picture_that_may_be_copied_have_one(folk):
    assert [path.name for path in (folk.site / "data/iiif").iterdir()] == ["top-1.json"]
    listed = read(folk, "data/iiif.json")["items"]
    assert [item["id"] for item in listed] == [f"{ADDRESS}data/iiif/top-1.json"]


def test_an_objects_page_links_to_its_manifest(folk):
    assert 'href="../data/iiif/top-1.json"' in folk.page("objects/top-1.html")
    assert "data/iiif" not in folk.page("objects/guarded.html")


def test_a_manifest_describes_the_object_and_its_rights(folk):
    top = read(folk, "data/iiif/top-1.json")
    assert top["label"] == {"en": ["独楽 & <string>"]}
    assert top["rights"] == "http://creativecommons.org/licenses/by/4.0/"
    assert top["requiredStatement"]["value"] == {"en": ["Toy Room", "CC BY", "Given by a friend"]}
    assert top["rendering"][0]["id"] == "https://films.example/top.mp4"
    metadata = {row["label"]["en"][0]: row["value"]["en"] for row in top["metadata"]}
    assert metadata["Inscription"] == ["<span>&lt;b&gt;Spin&lt;/b&gt;</span>"]


def test_canvases_show_published_pictures_at_their_true_sizes(folk):
    import pyvips

    tiled, small = read(folk, "data/iiif/top-1.json")["items"]
    bodies = [canvas["items"][0]["items"][0]["body"] for canvas in (tiled, small)]
    for image in (*bodies, *tiled["thumbnail"]):
        real = pyvips.Image.new_from_file(str(folk.site / image["id"].removeprefix(ADDRESS)))
        assert (real.width, real.height) == (image["width"], image["height"])
    service = read(folk, bodies[0]["service"][0]["id"] + "/info.json")
    assert service["id"] == bodies[0]["service"][0]["id"]
    assert (service["width"], service["height"]) == (tiled["width"], tiled["height"])
    assert "service" not in bodies[1]
    assert small["label"] == {"en": ["Below"]}


@pytest.mark.parametrize(
    "path", ["data/iiif.json", "data/iiif/top-1.json", "ja/data/iiif/top-1.json"]
)
def test_manifests_and_their_collection_are_valid(folk, shared, path):
    import jsonschema

    schema = shared / "standards/schemas/iiif-presentation-3/iiif_3_0.json"
    jsonschema.Draft7Validator(json.loads(schema.read_bytes())).validate(read(folk, path))


def test_manifests_are_the_museums_choice(museum):
    museum.picture("a.png")
    museum.records(record("1", description='<Resource src="a.png"/>'))
    museum.build("--jobs", "1", "--base-url", ADDRESS)
    assert not list((museum.site / "data").glob("iiif*"))


def test_licences_and_languages_are_spelt_as_iiif_wants_and_long_lists_split(museum, monkeypatch):
    monkeypatch.setattr(manifests, "_LONGEST_LIST", 2)
    licences = {
        "https://rightsstatements.org/page/InC/1.0/?language=en": (
            "http://rightsstatements.org/vocab/InC/1.0/"
        ),
        "https://creativecommons.org/publicdomain/zero/1.0": (
            "http://creativecommons.org/publicdomain/zero/1.0/"
        ),
        "https://folk.example/terms": None,
    }
    museum.settings(f'language = "es-419"\n{ASKED}').picture("a.png")
    statements = (f'<Copyright><Statement href="{a}">L</Statement></Copyright>' for a in licences)
    picture = '<Resource src="a.png"/>'
    museum.records(*(record(str(n), "Olla", picture, rest=s) for n, s in enumerate(statements)))
    museum.build("--jobs", "1")
    parts = [read(museum, part["id"]) for part in read(museum, "data/iiif.json")["items"]]
    found = [read(museum, item["id"]) for part in parts for item in part["items"]]
    assert len(parts) == 2
    assert [manifest.get("rights") for manifest in found] == list(licences.values())
    assert found[0]["label"] == {"es": ["Olla"]}
