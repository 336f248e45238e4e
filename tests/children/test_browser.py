"""All from file://, where the least works."""

import pytest

from tests.support.browsing import axe_violations

# Headless Chromium has no voices, so this stands in for the device's.
SPEECH = """
window.said = [];
window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
speechSynthesis.getVoices = () => window.voices;
speechSynthesis.speak = (utterance) => { said.push(utterance.text); window.last = utterance; };
window.voices = [];
window.addVoice = (voice) => {
  voices.push(voice);
  speechSynthesis.dispatchEvent(new Event("voiceschanged"));
};
"""


@pytest.fixture
def visit(nursery, page):
    def go(path):
        page.goto(f"{nursery.site.as_uri()}/{path}")
        return page

    yield go
    # The remote picture is refused, and so is axe when it asks for the style sheets.
    assert not [e for e in page.errors if "ERR_FAILED" not in e and "XMLHttpRequest" not in e]
    assert set(page.blocked) <= {"https://pictures.example/a.jpg"}  # The museum's own choice.
    assert not page.context.cookies()


def test_surprise_shows_every_object_before_any_twice(visit):
    page, seen = visit("kids/index.html"), set()
    for _ in range(6):
        last = page.url
        page.click(".menu [data-key=surprise]")
        page.wait_for_url(lambda url, last=last: "/kids/objects/" in url and url != last)
        seen.add(page.url)
    assert len(seen) == 6
    page.go_back()
    assert page.url == last


def test_ruby_can_be_switched_off_and_stays_off(visit):
    page = visit("ja-kids/objects/t0.html")
    assert page.is_visible("h1 rt")
    page.get_by_role("switch").click()
    assert not page.is_visible("h1 rt")
    visit("ja-kids/objects/t1.html")
    assert not page.is_visible("h1 rt")
    page.get_by_role("switch", checked=False).click()
    assert page.is_visible("h1 rt")
    assert visit("kids/objects/t0.html").get_by_role("switch").count() == 0


def test_reading_needs_a_voice_on_the_device_and_follows_the_ruby(visit, page):
    page.add_init_script(SPEECH)
    visit("ja-kids/objects/t0.html")
    page.evaluate("addVoice({lang: 'de-DE', localService: true})")
    page.evaluate("addVoice({lang: 'ja-JP', localService: false})")
    assert page.get_by_role("button", name="よみあげ").count() == 0
    page.evaluate("addVoice({lang: 'ja-JP', localService: true})")
    page.get_by_role("button", name="よみあげ").click()
    page.evaluate("last.onend()")
    assert page.evaluate("said") == ["たま", "あかいはりこです。"]
    page.get_by_role("button", name="とめる").click()
    page.evaluate("last.onend()")
    assert page.evaluate("said.length") == 2
    assert page.locator(".being-read").count() == 0


def test_reading_keeps_an_answer_secret_until_it_is_shown(visit, page):
    page.add_init_script(SPEECH + "voices.push({lang: 'en-GB', localService: true});")
    visit("kids/objects/t0.html")
    for is_shown in (False, True):
        page.get_by_role("button", name="Read to me").click()
        page.evaluate("while (document.querySelector('.being-read')) last.onend()")
        said = page.evaluate("said")
        assert "Why red?" in said and ("For luck." in said) == is_shown
        page.click(".quiz summary")


def test_a_hard_word_is_marked_once_and_explained_on_a_tap(visit):
    page = visit("kids/objects/t0.html")
    assert page.locator(".hard-word").all_inner_texts() == ["Sap", "cranes"]
    assert page.inner_text(".explanation").startswith("A sapling has Sap, and cranes like sap.")
    page.click(".hard-word")
    assert page.inner_text(".word-meaning p") == "A tree's <juice>."
    assert axe_violations(page) == []
    page.keyboard.press("Escape")
    assert page.locator(".word-meaning").count() == 0
    assert page.evaluate("document.activeElement.textContent") == "Sap"


def test_a_hard_word_is_found_across_ruby(visit):
    page = visit("ja-kids/objects/t0.html")
    assert page.text_content(".hard-word") == "張(は)り子(こ)"
    page.click(".hard-word")
    assert page.text_content(".word-meaning p") == "紙(かみ)の人形。"


def test_the_game_can_be_won_and_a_wrong_guess_shows_more(visit):
    page, answers = visit("kids/browse/game.html"), set()
    shown = "Number(document.querySelector('.game .close-up').style.getPropertyValue('--w'))"
    for round in range(4):
        picture = page.get_attribute(".game .close-up img", "src")
        answers.add(picture)
        if round == 0:
            before = page.evaluate(shown)
            page.click(f".game-choice:not([data-large='{picture}'])")
            assert page.evaluate(shown) > before
            assert not page.is_visible(".game-next")
            assert axe_violations(page) == []
        page.click(f".game-choice[data-large='{picture}']")
        verdict = page.inner_text(".game-verdict")
        page.click(".game-next")
    assert len(answers) == 4
    assert verdict == "You found them all! First time: 3 of 4."
    assert page.inner_text(".game-verdict") == "Picture 1 of 4"


def test_answers_the_game_and_the_surprise_work_without_script(nursery, open_page):
    page = open_page(java_script_enabled=False)
    page.goto((nursery.site / "kids/objects/t0.html").as_uri())
    assert not page.get_by_text("For luck.").is_visible()
    page.click(".quiz summary")
    assert page.get_by_text("For luck.").is_visible()
    page.click(".menu [data-key=game]")
    page.click(".game-riddles summary")
    page.click(".game-riddles a")
    page.wait_for_url("**/objects/t0.html")
    page.click(".menu [data-key=surprise]")
    page.wait_for_url("**/surprise.html#now")
    assert page.locator("main .card").count() == 6
