"""Sound, film, captions and documents."""

import pypdfium2
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmsite.media.scrub import scrubbed
from dmsite.media.sources import examine
from dmsite.model.assets import MediaRequest
from tests.media import recordings
from tests.media.recordings import FRAMES, SECRET, SOUND
from tests.media.support import Published, near

FILES = {
    "a.wav": (recordings.wav(), "audio/wav", SOUND),
    "a.mp3": (recordings.mp3(), "audio/mpeg", SOUND),
    "a.flac": (recordings.flac(), "audio/flac", SOUND),
    "a.opus": (recordings.ogg(), "audio/ogg", SOUND),
    "a.MOV": (recordings.mp4(), "video/mp4", FRAMES),
    "sound.mp4": (recordings.mp4(b"soun"), "audio/mp4", FRAMES),
    "a.webm": (recordings.webm(), "video/webm", FRAMES),
    "sound.webm": (recordings.webm(b"A_OPUS"), "audio/webm", FRAMES),
    "a.pdf": (recordings.pdf(), "application/pdf", b"%%EOF"),
}


@pytest.mark.parametrize("name", FILES)
def test_a_recording_is_published_without_its_place(museum, name):
    data, mime, content = FILES[name]
    museum.write(f"content/media/{name}", data)
    site = Published(museum, name)
    assert site.asset.mime == mime
    assert site.asset.kind == mime.partition("/")[0].replace("application", "document")
    published = site.files[site.asset.file]
    assert SECRET not in published
    assert content in published
    if not name.endswith("mp3"):
        assert published.index(content) == data.index(content)


def test_ogg_pages_keep_true_checksums(museum):
    museum.write("content/media/a.ogg", recordings.ogg())
    assert list(Published(museum, "a.ogg").files.values()) == [recordings.ogg(bytes(300))]


def test_a_document_has_its_first_page_as_a_cover_and_still_opens(museum):
    museum.write("content/media/a.pdf", recordings.pdf())
    site = Published(museum, "a.pdf", tiles=True)
    assert (site.asset.picture.width, site.asset.tiles) == (960, "")
    assert near(site.image()(20, 20), (200, 60, 40))
    page = pypdfium2.PdfDocument(site.files[site.asset.file])[0].render().to_pil()
    assert near(page.getpixel((10, 10))[:3], (200, 60, 40))


def test_a_film_keeps_its_poster_or_does_without(museum):
    museum.write("content/media/a.webm", recordings.webm())
    museum.picture("poster.png")
    pairs = [("a.webm", poster) for poster in ("poster.png", "absent.png", "a.webm")]
    pairs += [("https://example.org/a.mp4", "poster.png"), ("a.webm", "https://example.org/a")]
    site = Published(museum, *(MediaRequest(*pair) for pair in pairs))
    assert [asset.picture and asset.picture.width for asset in site.assets] == [
        64,
        None,
        None,
        64,
        0,
    ]
    assert "“absent.png”, a file of R2, is not in" in site.said
    assert "is no picture" in site.said


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_subrip_captions_become_web_vtt(museum, encoding):
    text = "1\r\n00:00:01,000 --> 00:00:02,500\r\nこま, 1,000 of them\r\n"
    museum.write("content/media/a.srt", text.encode(encoding))
    site = Published(museum, "a.srt")
    expected = "WEBVTT\n\n1\n00:00:01.000 --> 00:00:02.500\nこま, 1,000 of them\n"
    assert site.asset.file.endswith(".vtt")
    assert site.files[site.asset.file] == expected.encode()


def test_captions_in_another_encoding_are_reported(museum):
    museum.write("content/media/a.vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\nこま".encode("cp932"))
    assert "Save it again with the encoding UTF-8" in Published(museum, "a.vtt").said


@given(st.sampled_from(sorted(FILES.keys() - {"a.pdf"})), st.data())
def test_a_damaged_recording_is_published_or_refused_but_never_a_crash(tmp_path, name, choose):
    data = bytearray(FILES[name][0][:1000])
    for _ in range(3):
        data[choose.draw(st.integers(0, len(data) - 1))] = choose.draw(st.integers(0, 255))
    (tmp_path / name).write_bytes(data[: len(data) - choose.draw(st.integers(0, 40))])
    result = examine((str(tmp_path / name), None))
    if not isinstance(result, str):
        assert sum(map(len, scrubbed(tmp_path / name, result.source.format))) <= len(data)
