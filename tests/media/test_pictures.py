"""Every kind of picture comes out as upright sRGB WebP, and tells nothing it should not."""

import base64
import io
import re
import socket
import struct
import sys
import zlib

import pytest
import pyvips
from PIL import Image, ImageCms, ImageOps

from dmsite.media.sizes import usual_sizes
from tests.media.support import Published, flat, near

RED, BLUE = (200, 60, 40), (30, 60, 200)
MAGENTA_INK, PRINTED_MAGENTA = (0, 255, 0, 0), (230, 0, 126)  # Without a profile: 255, 0, 255.


def saved(image, format, **options):
    stream = io.BytesIO()
    image.save(stream, format, **options)
    return stream.getvalue()


def svg(body, opening=""):
    names = 'xmlns="http://www.w3.org/2000/svg" xmlns:xi="http://www.w3.org/2001/XInclude"'
    paper = '<path d="M0 0h96v2H0" fill="#fff"/>'
    return f'{opening}<svg {names} viewBox="0 0 96 2">{paper}{body}</svg>'


def test_a_photograph_gets_three_sizes_with_the_stated_measures(museum):
    museum.picture("a.jpg", 2400, 801)
    site = Published(museum, "a.jpg")
    picture = site.asset.picture
    assert [site.image(size=n).width for n in range(3)] == [width for width, _ in picture.sizes]
    assert (site.image().width, site.image().height) == (picture.width, picture.height)
    assert all(re.fullmatch(r"media/[0-9a-f]{2}/[0-9a-f]+-\d+\.webp", path) for path in site.files)
    assert len(site.files) == 3


@pytest.mark.parametrize(
    ("size", "expected"),
    [
        ((4000, 3000), [(480, 360), (960, 720), (1920, 1440)]),
        ((3000, 4000), [(360, 480), (720, 960), (1440, 1920)]),
        ((1000, 500), [(480, 240), (1000, 500)]),
        ((120, 90), [(120, 90)]),
        ((1, 1), [(1, 1)]),
        ((32000, 1000), [(1920, 60), (3840, 120), (7680, 240)]),
        ((100000, 2), [(16383, 1)]),
    ],
)
def test_sizes_never_enlarge_and_leave_a_scroll_readable(size, expected):
    assert usual_sizes(size) == expected


@pytest.mark.parametrize("orientation", range(1, 9))
def test_exif_rotation_is_applied(museum, orientation):
    image = Image.new("RGB", (60, 40), RED)
    image.paste(BLUE, (0, 0, 30, 20))
    exif = Image.Exif()
    exif[0x0112] = orientation
    path = museum.write("content/media/a.jpg", saved(image, "JPEG", exif=exif, quality=95))
    with Image.open(path) as original:
        expected = ImageOps.exif_transpose(original)
    shown = Published(museum, "a.jpg").image()
    assert (shown.width, shown.height) == expected.size
    for point in ((5, 5), (shown.width - 5, 5), (5, shown.height - 5)):
        assert near(shown(*point), expected.getpixel(point))


COLOURED = {
    "grey.jpg": (lambda: saved(Image.new("L", (32, 32), 90), "JPEG"), (90, 90, 90)),
    "bilevel.tif": (lambda: saved(Image.new("1", (32, 32), 1), "TIFF"), (255, 255, 255)),
    "grey16.png": (lambda: saved(Image.new("I;16", (32, 32), 90 * 257), "PNG"), (90, 90, 90)),
    "grey16.jp2": (lambda: saved(Image.new("I;16", (32, 32), 90 * 257), "JPEG2000"), (90, 90, 90)),
    "palette.gif": (lambda: saved(Image.new("RGB", (32, 32), RED), "GIF"), RED),
    "old.bmp": (lambda: saved(Image.new("RGB", (32, 32), RED), "BMP"), RED),
    "rgb16.TIF": (lambda: flat(RED).colourspace("rgb16").tiffsave_buffer(), RED),
    "lab.tif": (lambda: flat(RED).colourspace("labq").tiffsave_buffer(), RED),
    "float.tif": (lambda: flat(RED).colourspace("scrgb").tiffsave_buffer(), RED),
    "cmyk.jpg": (lambda: saved(Image.new("CMYK", (32, 32), MAGENTA_INK), "JPEG"), PRINTED_MAGENTA),
    "cmyk.tif": (lambda: saved(Image.new("CMYK", (32, 32), MAGENTA_INK), "TIFF"), PRINTED_MAGENTA),
    "wide.jpg": (lambda: flat((20, 180, 60)).icc_transform("p3").jpegsave_buffer(), (20, 180, 60)),
    "wide16.png": (
        lambda: flat((20, 180, 60)).icc_transform("p3", depth=16).pngsave_buffer(),
        (20, 180, 60),
    ),
    "bad-profile.jpg": (
        lambda: saved(Image.new("RGB", (32, 32), RED), "JPEG", icc_profile=b"x" * 200),
        RED,
    ),
    "other-profile.jpg": (
        lambda: saved(
            Image.new("L", (32, 32), 90),
            "JPEG",
            icc_profile=ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes(),
        ),
        (90, 90, 90),
    ),
    "new.avif": (lambda: flat(RED).heifsave_buffer(compression="av1", effort=0), RED),
    "png[really].jpg": (lambda: flat(RED).pngsave_buffer(), RED),
    "no suffix": (lambda: flat(RED).webpsave_buffer(), RED),
}


@pytest.mark.parametrize("name", COLOURED)
def test_every_colour_space_and_format_looks_like_the_original(museum, name):
    make, colour = COLOURED[name]
    museum.write(f"content/media/{name}", make())
    site = Published(museum, name)
    assert site.said == ""
    assert near(site.image()(16, 16), colour, 14)


def test_transparency_is_kept_and_hidden_colours_stay_hidden(museum):
    image = Image.new("RGBA", (1000, 20), (0, 255, 0, 0))
    image.paste((*RED, 255), (0, 0, 501, 20))
    museum.write("content/media/a.png", saved(image, "PNG"))
    museum.write("content/media/grey.png", saved(Image.new("LA", (8, 8), (90, 128)), "PNG"))
    site = Published(museum, "a.png", "grey.png")
    assert near(site.image()(10, 10), (*RED, 255))
    assert site.image()(900, 10)[3] == 0
    assert near(site.image(1)(4, 4), (90, 90, 90, 128))


def test_no_metadata_of_a_photograph_is_published(museum):
    exif = Image.Exif()
    exif[0x010F] = "SecretCamera"
    exif.get_ifd(0x8825).update({1: "N", 2: (35.0, 39.0, 31.0)})
    tags = {"exif": exif, "xmp": b"<x>SecretPlace</x>", "comment": b"SecretNote"}
    museum.write("content/media/a.jpg", saved(Image.new("RGB", (600, 40), RED), "JPEG", **tags))
    site = Published(museum, "a.jpg", tiles=True)
    assert site.asset.tiles
    for data in site.files.values():
        assert not re.search(rb"Secret|(?i:exif)", data)


@pytest.mark.slow
def test_real_awkward_pictures(museum, shared):
    pytest.importorskip("pi_heif", reason="HEIC is not read on Python 3.15 or later")
    folder = shared / "data" / "images"
    names = sorted(path.name for path in folder.iterdir())
    for name in names:
        museum.write(f"content/media/{name}", (folder / name).read_bytes())
    site = Published(museum, *names)
    assert site.said == ""
    shown = {name: site.image(n, 0) for n, name in enumerate(names)}
    assert (shown["Landscape_1.jpg"] - shown["Landscape_6.jpg"]).abs().avg() < 4
    assert shown["IMG_5195.HEIC"].deviate() > 20
    assert not any(b"EXIF" in data[:64] or b"Exif" in data for data in site.files.values())


def test_without_its_reader_a_heic_picture_gets_a_remedy(museum, monkeypatch):
    monkeypatch.setitem(sys.modules, "pi_heif", None)
    museum.write("content/media/a.heic", b"\0\0\0\x18ftypheic\0\0\0\0mif1heic")
    assert "Save it as JPEG" in Published(museum, "a.heic").said


def test_a_drawing_is_published_as_pixels_alone(museum):
    dot = base64.b64encode(flat(BLUE).pngsave_buffer()).decode()
    body = (
        f'<script>alert(1)</script><image width="2" height="2" href="data:image/png;base64,{dot}"/>'
    )
    museum.write("content/media/a.svg", svg(body))
    site = Published(museum, "a.svg")
    assert site.asset.picture.width == 960
    assert near(site.image()(8, 8), BLUE)
    assert all(data.startswith(b"RIFF") and b"alert" not in data for data in site.files.values())


@pytest.mark.parametrize("name", ["a.svg", "disguised.png"])
def test_a_drawing_pulls_in_no_other_file_or_host(museum, name):
    private = museum.picture("private.png")
    part = museum.write("content/media/part.svg", svg('<path id="p" d="M0 0h100v2H0"/>'))
    museum.write("content/media/style.css", "path {fill: red}")
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address = f"http://127.0.0.1:{listener.getsockname()[1]}/a.png"
        sources = ("private.png", private, private.as_uri(), address)
        body = "".join(f'<image width="100" height="2" href="{src}"/>' for src in sources)
        body += '<style>@import "style.css";</style><use href="part.svg#p"/>'
        body += f'<xi:include href="{part.as_uri()}"><xi:fallback/></xi:include>'
        museum.write(f"content/media/{name}", svg(body))
        assert Published(museum, name).image().min() > 245
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_a_drawing_reads_no_file_through_an_entity(museum):
    shape = museum.write("content/media/shape.txt", '<path d="M0 0h100v2H0"/>')
    museum.write(
        "content/media/a.svg", svg("&e;", f'<!DOCTYPE svg [<!ENTITY e SYSTEM "{shape.as_uri()}">]>')
    )
    site = Published(museum, "a.svg")
    assert "damaged" in site.said or site.image().min() > 245


@pytest.mark.parametrize(
    ("size", "limit"),
    [
        ((50_000, 40_000), "200 megapixels (50,000 x 40,000 pixels)"),
        ((5_000_000, 32), "250,000 pixels a side"),
    ],
)
def test_an_enormous_picture_is_refused_by_a_stated_limit(museum, size, limit):
    data = bytearray(flat(RED).pngsave_buffer())
    data[16:24] = struct.pack(">II", *size)
    data[29:33] = struct.pack(">I", zlib.crc32(data[12:29]))
    museum.write("content/media/huge.png", bytes(data))
    site = Published(museum, "huge.png")
    assert f"limit of {limit}" in site.said
    assert (site.asset, site.encoded) == (None, 0)


def test_the_limit_is_a_setting(museum):
    museum.picture("a.jpg", 1100, 1000)
    assert "max_megapixels" in Published(museum, "a.jpg", max_megapixels=1).said
    assert Published(museum, "a.jpg", max_megapixels=2, encode=False).asset


@pytest.mark.parametrize("encode", [True, False])
def test_missing_and_broken_files_are_warnings_that_name_the_record(museum, encode):
    whole = pyvips.Image.gaussnoise(200, 200).cast("uchar").jpegsave_buffer()
    files = {
        "cut.jpg": whole[: len(whole) // 2],
        "empty.jpg": b"",
        "page.jpg": b"<!DOCTYPE html><html><svg></svg>Not found",
        "bad.svg": b"<svg><unclosed>",
        "bad.pdf": b"%PDF-1.4 nothing",
        "bad.mp4": b"\0\0\0\x10ftypisom\0\0\0\0",
        "notes.docx": b"PK\3\4",
        "lfs.jpg": b"version https://git-lfs.github.com/spec/v1\n",
        "good.jpg": whole,
    }
    for name, data in files.items():
        museum.write(f"content/media/{name}", data)
    site = Published(museum, "absent.jpg", *files, encode=encode)
    assert [asset is not None for asset in site.assets] == [False] * 9 + [True]
    said = {problem.line: problem.message for problem in site.problems}
    assert said[1].startswith("“absent.jpg”, a file of R1, is not in content/media/.")
    assert all(f"R{line}, is damaged" in said[line] for line in range(2, 8))
    assert "browsers cannot show" in said[8]
    assert "git lfs pull" in said[9]
    assert not site.problems.failed()
    assert museum.project.cache.exists() == encode


@pytest.mark.parametrize(
    ("address", "kind"),
    [
        ("https://example.org/a.JPG", "picture"),
        ("HTTP://example.org/image?id=3", "picture"),
        ("https://example.org/a.mp3?x=1.5", "audio"),
        ("https://example.org/a.MP4#t=3", "video"),
        ("https://example.org/a.pdf", "document"),
        ("https://www.youtube.com/watch?v=abc", "link"),
        ("https://example.org/object.html", "link"),
    ],
)
def test_a_remote_file_is_shown_from_its_address(museum, address, kind):
    site = Published(museum, address)
    assert site.asset.kind == kind
    assert address == (site.asset.file or site.asset.picture.sizes[0][1])
    assert (site.files, site.said) == ({}, "")
