"""Notices, forbidden copying, watermarks and tiles."""

import io
import json

import pytest
import pyvips
from lxml import etree
from PIL import Image, ImageFont

from dmsite.media import watermark
from dmsite.model.assets import MediaRequest, Terms
from tests.media.recordings import pdf, wav, webm
from tests.media.support import Published, flat, near

TERMS = Terms(True, "郷土館 <A & B>", "CC BY 4.0", "https://example.org/?a&b", "Study")
FORBIDDEN = Terms(copy_allowed=False)


def notice_in(data):
    with Image.open(io.BytesIO(data)) as image:
        image.load()
        description = etree.fromstring(image.info["xmp"]).find(".//{*}Description")
    return {etree.QName(child).localname: "".join(child.itertext()) for child in description}


@pytest.mark.parametrize("colour", [(200, 60, 40), (200, 60, 40, 128)])
def test_every_size_and_tile_carries_the_notice(museum, colour):
    museum.picture("a.png", 701, 31, colour)
    site = Published(museum, MediaRequest("a.png", terms=TERMS), tiles=True)
    pictures = [data for path, data in site.files.items() if not path.endswith(".json")]
    assert len(pictures) == 5
    for data in pictures:
        assert notice_in(data) == {
            "rights": "郷土館 <A & B>",
            "Owner": "郷土館 <A & B>",
            "UsageTerms": "CC BY 4.0; Study",
            "WebStatement": "https://example.org/?a&b",
        }
    assert near(site.image()(5, 5), colour)


def test_a_notice_of_any_length_fits(museum):
    museum.picture("a.png", 600, 10)
    long = Terms(True, *["&" * 100_000] * 4)
    site = Published(museum, MediaRequest("a.png", terms=long), tiles=True)
    assert notice_in(site.files[f"{site.asset.tiles}/full/max/0/default.jpg"])["Owner"]


def test_what_may_not_be_copied_is_one_small_picture_and_nothing_else(museum):
    museum.picture("a.png", 3000, 200)
    files = {"a.wav": wav(), "a.webm": webm(), "a.pdf": pdf()}
    for name, data in files.items():
        museum.write(f"content/media/{name}", data)
    names = ["a.png", *files, "https://example.org/a.mp3"]
    requests = [MediaRequest(n, "a.png" if "webm" in n else "", FORBIDDEN) for n in names]
    site = Published(museum, *requests, tiles=True)
    assert [(asset.file, asset.tiles) for asset in site.assets] == [("", "")] * 5
    assert len(site.files) == 2  # The picture, which is also the poster, and the cover.
    for data in site.files.values():
        assert max(Image.open(io.BytesIO(data)).size) == 480
        assert notice_in(data) == {"UsageTerms": "Copying is not permitted."}


def test_tiles_are_the_museums_choice(museum):
    museum.picture("a.png", 1100, 30)
    museum.picture("small.png", 500, 30)
    assert not Published(museum, "a.png").asset.tiles
    site = Published(museum, "a.png", "small.png", tiles=True, base_url="https://example.org/m/")
    assert not site.assets[1].tiles
    folder = site.asset.tiles
    information = json.loads(site.files[f"{folder}/info.json"])
    assert information["id"] == f"https://example.org/m/{folder}"
    assert (information["width"], information["height"]) == site.asset.tiled_size == (1100, 30)
    assert information["tiles"][0]["scaleFactors"] == [1, 2, 4]
    tiles = {
        path.removeprefix(f"{folder}/").removesuffix("/0/default.jpg"): Image.open(io.BytesIO(data))
        for path, data in site.files.items()
        if path.endswith(".jpg")
    }
    assert {name: tile.size for name, tile in tiles.items()} == {
        "0,0,512,30/512,30": (512, 30),
        "512,0,512,30/512,30": (512, 30),
        "1024,0,76,30/76,30": (76, 30),
        "0,0,1024,30/512,15": (512, 15),
        "1024,0,76,30/38,15": (38, 15),
        "full/275,8": (275, 8),
        "full/max": (1100, 30),
    }


def is_marked(image):
    corner = image.crop(
        image.width // 2, image.height * 3 // 4, image.width // 2, image.height // 4
    )
    return corner[2].max() - corner[2].min() > 80


def test_the_watermark_is_on_every_size_and_the_tiles_but_not_the_logo(museum, monkeypatch):
    monkeypatch.setattr(watermark, "system_fonts", list)
    museum.picture("a.png", 700, 400)
    logo = MediaRequest("a.png", marked=False)
    site = Published(museum, "a.png", logo, watermark="© Folk Museum", tiles=True)
    assert is_marked(site.image(size=0))
    assert is_marked(site.image())
    assert near(site.image()(20, 20), (200, 60, 40))
    tile = site.files[f"{site.asset.tiles}/512,0,188,400/188,400/0/default.jpg"]
    assert is_marked(pyvips.Image.new_from_buffer(tile, ""))
    assert not is_marked(site.image(1))


@pytest.mark.parametrize("size", [(1, 1), (3, 900), (900, 3)])
def test_the_watermark_fits_any_shape(museum, size):
    museum.write("content/media/a.png", flat((9, 9, 9, 200), *size).pngsave_buffer())
    image = Published(museum, "a.png", watermark="Museum").image()
    assert (image.width, image.height) == size


def test_a_japanese_watermark_is_drawn_or_refused_but_never_boxes(museum, monkeypatch):
    museum.settings('[media]\nwatermark = "郷土館"').picture("a.png", 400, 300)
    one, other = (Published(museum, "a.png", watermark=text) for text in ("郷土館", "資料室"))
    # Empty boxes would make the two alike. Not every computer has a Japanese font.
    assert one.problems.failed() or set(one.files.values()) != set(other.files.values())
    monkeypatch.setattr(watermark, "system_fonts", list)
    site = Published(museum, "a.png", watermark="郷土館")
    assert site.said.startswith("content/site.toml:3: error: media.watermark has “郷土館”")
    assert "watermark_font" in site.said
    assert site.files == {}


def test_the_museum_can_bring_its_own_font(museum, tmp_path):
    font = ImageFont.load_default(10).font_bytes
    museum.write("fonts/own.ttf", font)
    (tmp_path / "outside.ttf").write_bytes(font)
    museum.picture("a.png", 400, 300)

    def built(text, name):
        return Published(museum, "a.png", watermark=text, watermark_font=name)

    assert is_marked(built("Museum", "fonts\\own.ttf").image())
    assert "has “館”, which fonts/own.ttf lacks" in built("A 館", "fonts/own.ttf").said
    for name in ("../outside.ttf", "absent.ttf", "content/site.toml"):
        assert "is not a font in the project" in built("Museum", name).said
