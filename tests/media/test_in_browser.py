"""The viewer and the players, in Chromium, from a host and from file://."""

import base64

import pytest
import pyvips

from tests.media import recordings
from tests.media.support import flat, near
from tests.support.browsing import axe_violations, new_page, static_host
from tests.support.projects import Museum, record

RED, BLUE, GREEN = (200, 60, 40), (30, 60, 200), (40, 160, 60)
RECORD_A_FILM = """async () => {
  const canvas = document.createElement("canvas");
  const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: "video/webm" });
  const painter = setInterval(() => canvas.getContext("2d").fillRect(0, 0, 300, 150), 20);
  let film = new Blob();
  recorder.start(100);
  await new Promise((enough) => {
    recorder.ondataavailable = ({ data }) => {
      film = new Blob([film, data]);
      if (film.size > 1000) enough();
    };
  });
  await new Promise((onstop) => Object.assign(recorder, { onstop }).stop());
  clearInterval(painter);
  return btoa(String.fromCharCode(...new Uint8Array(await film.arrayBuffer())));
}"""
VIEWER = "OpenSeadragon.getViewer(document.querySelector('.zoom-stage'))"


@pytest.fixture(scope="module")
def built(tmp_path_factory, browser):
    museum = Museum(tmp_path_factory.mktemp("shown"))
    museum.settings('[media]\ntiles = true\n[editions.kids]\npriorities = [1, 0]\nobjects = "all"')
    halves = flat(RED, 1025, 1027).join(flat(BLUE, 1024, 1027), "horizontal")
    museum.write("content/media/large.png", halves.pngsave_buffer())
    museum.picture("small.png", 120, 90, GREEN)
    with new_page(browser) as blank:
        museum.write("content/media/a.webm", base64.b64decode(blank.evaluate(RECORD_A_FILM)))
    museum.write("content/media/a.wav", recordings.wav())
    museum.write("content/media/a.pdf", recordings.pdf())
    museum.write("content/media/a.srt", "1\n00:00:00,000 --> 00:00:09,000\nHello\n")
    pictures = (
        '<Resource src="large.png"><Caption>{赤|あか} &lt;b></Caption></Resource>'
        '<Resource src="small.png"/>'
    )
    others = (
        '<Resource src="a.webm" poster="small.png"><Track src="a.srt"/></Resource>'
        '<Resource src="a.wav"><Transcript>A hum.</Transcript><Track src="a.srt"/></Resource>'
        '<Resource src="a.pdf"/>'
    )
    forbidden = "<Distribution><CopyPermission>false</CopyPermission></Distribution>"
    with static_host(museum.project.media) as elsewhere:
        remote = f'<Resource src="{elsewhere}large.png"/><Resource src="{elsewhere}a.pdf"/>'
        museum.records(
            record("pictures", description=pictures),
            record("others", description=others),
            record("remote", description=remote),
            record("forbidden", description=pictures + others, rest=forbidden),
        ).build()
        yield museum


@pytest.fixture(params=["host", "file"])
def root(built, request):
    if request.param == "file":
        yield f"{built.site.as_uri()}/"
    else:
        with static_host(built.site) as address:
            yield address


def wait_for_colour(page, colour, x=0.5):
    """Waits until the viewer shows that colour, at a share of its width."""
    page.wait_for_selector(".zoom-viewer[open]")
    clip = {"x": page.viewport_size["width"] * x, "y": 330, "width": 2, "height": 2}
    for _ in range(100):
        seen = pyvips.Image.new_from_buffer(page.screenshot(clip=clip), "")(0, 0)[:3]
        if near(seen, colour):
            return
        page.wait_for_timeout(100)
    pytest.fail(f"the screen has {seen}, not {colour}")


def test_the_viewer_is_worked_by_keyboard_alone(open_page, root):
    page = open_page(reduced_motion="reduce")
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(f"{root}objects/pictures.html")
    assert not any("openseadragon" in url or "iiif" in url for url in asked)
    page.locator("a[data-zoom]").first.press("Enter")
    wait_for_colour(page, RED, 0.25)
    wait_for_colour(page, BLUE, 0.75)
    assert page.inner_text(".zoom-label").split() == ["1", "/", "2", "赤", "<b>"]
    for key in ["+"] * 3 + ["ArrowRight"] * 12:
        page.keyboard.press(key)
    wait_for_colour(page, BLUE, 0.25)
    page.wait_for_function(f"{VIEWER}.getFullyLoaded()")
    assert any("/2048,512,1,512/1,512/" in url for url in asked)
    page.keyboard.press("0")
    wait_for_colour(page, RED, 0.25)
    page.keyboard.press("ArrowRight")
    wait_for_colour(page, GREEN)
    assert page.evaluate(f"(v => v.viewportToImageZoom(v.getZoom()))({VIEWER}.viewport)") < 1.01
    page.keyboard.press("Escape")
    page.wait_for_function("document.activeElement === document.querySelector('a[data-zoom]')")
    page.keyboard.press("Enter")
    wait_for_colour(page, RED, 0.25)
    assert page.errors == []
    assert axe_violations(page) == []


def test_a_pinch_zooms_and_a_swipe_changes_the_view(open_page, built):
    page = open_page(has_touch=True, viewport={"width": 375, "height": 720})
    page.goto((built.site / "objects/pictures.html").as_uri())
    page.locator("a[data-zoom]").first.tap()
    wait_for_colour(page, RED, 0.25)
    screen = page.context.new_cdp_session(page)

    def touch(*moments):
        for number, xs in enumerate([*moments, []]):
            kind = "touchStart" if not number else "touchMove" if xs else "touchEnd"
            points = [{"x": x, "y": 330, "id": n} for n, x in enumerate(xs)]
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    touch(*([100 - step, 120 + step] for step in range(0, 90, 10)))
    page.wait_for_function(f"{VIEWER}.viewport.getZoom() > 2")
    assert page.inner_text(".zoom-count") == "1 / 2"
    page.tap(".zoom-whole")
    touch([300], [200], [100])
    wait_for_colour(page, GREEN)
    page.tap(".zoom-close")
    assert not page.is_visible(".zoom-viewer")


def test_a_region_opens_on_its_detail(page, built):
    page.goto((built.site / "objects/pictures.html").as_uri())
    link = page.locator("a[data-zoom]").first
    link.evaluate("link => link.dataset.region = '60,20,30,30'")
    link.click()
    wait_for_colour(page, BLUE, 0.25)


@pytest.mark.parametrize("edition", ["", "kids/"])
def test_a_remote_picture_is_zoomed_and_one_that_fails_says_so(page, built, edition):
    page.goto((built.site / f"{edition}objects/remote.html").as_uri())
    assert bool(page.locator("main a[href^=http]").count()) == (not edition)
    link = page.locator("a[data-zoom]").first
    link.click()
    wait_for_colour(page, RED, 0.25)
    page.keyboard.press("Escape")
    link.evaluate("link => link.dataset.zoom = 'absent.png'")
    link.click()
    page.get_by_text("could not be loaded").wait_for()


def test_sound_and_film_play_with_captions_and_a_document_has_a_cover(page, root):
    page.goto(f"{root}objects/others.html")
    for player in ("audio", "video"):
        page.evaluate(f"(p => (p.muted = true, p.play()))(document.querySelector('{player}'))")
    page.wait_for_function("document.querySelector('track').track.cues?.[0]?.text === 'Hello'")
    assert page.inner_text(".medium-cue:not(:empty)") == "Hello"
    assert page.get_attribute("track", "label") == "English"
    assert page.text_content(".transcript p") == "A hum."
    assert page.locator("a[href$='.pdf'] img").count() == 1
    assert page.errors == []
    assert axe_violations(page) == []


def test_what_may_not_be_copied_has_no_zoom_player_or_download(page, built):
    page.goto((built.site / "objects/forbidden.html").as_uri())
    assert page.locator("[data-zoom], audio, video, a[href*='media/'], [srcset]").count() == 0
    assert page.locator(".medium-note").count() == 3
    assert page.text_content(".transcript p") == "A hum."
