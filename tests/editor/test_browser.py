"""The editor as a curator meets it."""

import base64

import pytest
from playwright.sync_api import expect

from tests.editor.examples import JAPANESE, SCHEMA, TABLE
from tests.support.browsing import axe_violations
from tests.support.projects import Museum, record

expect.set_options(timeout=60_000)
_TRANSFER = """([name, data]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], name));
    return transfer;
}"""


def drop_file(page, name, data):
    transfer = page.evaluate_handle(_TRANSFER, [name, base64.b64encode(data).decode()])
    page.dispatch_event(".drop-zone", "drop", {"dataTransfer": transfer})


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).click()


def box(page, name, role="textbox"):
    return page.get_by_role(role, name=name, exact=True)


def save(page, label="Save"):
    press(page, label)
    expect(page.locator(".bar .status")).to_be_empty()


def preview(page):
    return page.frame_locator(".preview iframe:not(.loading)").locator("main")


def test_from_a_japanese_table_to_the_childrens_site(visit, museum, tmp_path):
    museum.settings(JAPANESE).write("schemas/folk.xsd", SCHEMA)
    page = visit(locale="ja-JP")
    press(page, "目録を取り込む", "link")
    drop_file(page, "民具.csv", TABLE)
    expect(page.locator("[data-target=Title]")).to_contain_text("資料名")
    expect(preview(page)).to_contain_text("石臼")

    page.drag_and_drop("[data-column=メモ] .examples", "[data-target=Material]")
    expect(page.locator(".guide")).to_contain_text("「メモ」を「材質」に")
    expect(preview(page)).to_contain_text("材質")
    assert axe_violations(page) == []
    press(page, "変換")
    press(page, "資料を見る", "link")

    page.get_by_role("link", name="石臼").click()
    box(page, "資料名 (日本語 · こども)").fill("ごろごろ いしうす")
    drop_file(page, "臼.png", Museum(tmp_path).picture("a.png").read_bytes())
    box(page, "代替テキスト (日本語 · 一般)").fill("丸い石が二つ")
    box(page, "保存状態", "combobox").select_option("要修理")
    save(page, "保存")
    assert axe_violations(page) == []

    press(page, "公開", "link")
    expect(page.locator(".to-do")).to_contain_text("写真がない資料")
    press(page, "サイトを作る")
    with page.context.expect_page() as opened:
        press(page, "日本語 · こどもを開く", "link")
    assert axe_violations(page) == []
    site = opened.value
    site.get_by_role("link", name="ごろごろ いしうす").first.click()
    expect(site.locator("h1")).to_contain_text("ごろごろ いしうす")
    expect(site.get_by_alt_text("丸い石が二つ").first).to_have_js_property("naturalWidth", 64)
    fields = museum.exported()["民-1"]["fields"]
    assert (fields["材質"], fields["保存状態"]) == (["花崗岩"], ["要修理"])


def test_columns_are_linked_and_cleared_by_keyboard(visit):
    page = visit("import")
    drop_file(page, "民具.csv", TABLE)
    page.locator("[data-column=メモ] button").press("Enter")
    material = box(page, "Material", "button")
    material.focus()
    expect(page.get_by_role("tooltip")).to_have_text("What it is made of.")
    material.press("Enter")
    expect(box(page, "Field for メモ", "combobox")).to_have_value("Material")
    expect(material).to_be_focused()
    box(page, "Clear the link of メモ", "button").press("Enter")
    expect(box(page, "Field for メモ", "combobox")).to_have_value("")
    press(page, "Clear all")
    expect(page.locator(".guide")).to_contain_text("drag the column that names the objects")
    expect(page.locator(".chip")).to_have_count(0)


def test_a_fault_shows_at_its_field_even_inside_a_fold(visit, museum):
    museum.records(record("1", description="<Place>Kyoto</Place>"))
    page = visit("object/1")
    options = box(page, "Options for Place (English · general)", "button")
    options.click()
    box(page, "Latitude").fill("135")
    options.click()
    press(page, "Save")
    expect(box(page, "Latitude")).to_be_focused()
    expect(page.get_by_role("alert")).to_have_text("Give a number from -90 to 90.")
    assert axe_violations(page) == []


def test_changing_a_title_shows_the_pronunciation_that_goes_with_it(visit, museum):
    museum.records(record("1").replace("<Title>", '<Title reading="こま">'))
    page = visit("object/1")
    box(page, "Title (English · general)").fill("凧")
    expect(box(page, "Pronunciation")).to_have_value("こま")


def test_an_extension_repeats_as_far_as_its_schema_allows(visit, museum):
    museum.records(record("1")).write("schemas/folk.xsd", SCHEMA)
    page = visit("object/1")
    days = page.get_by_label("Day", exact=True)
    days.fill("2026-04-01")
    press(page, "Add to Day")
    days.last.fill("2026-05-01")
    expect(box(page, "Add to Day", "button")).to_be_hidden()
    press(page, "Save")
    expect(box(page, "Borrower")).to_be_focused()
    box(page, "Borrower").fill("School")
    save(page)
    assert museum.exported()["1"]["fields"]["Day"] == ["2026-04-01", "2026-05-01"]


def test_leaving_with_unsaved_work_asks_first(visit, museum):
    museum.records(record("1"))
    page = visit("object/1")
    title = box(page, "Title (English · general)")
    title.click()
    title.fill("Kite")
    press(page, "Publish", "link")
    press(page, "Stay here")
    expect(title).to_have_value("Kite")
    assert page.url.endswith("#/object/1")
    with page.expect_event("dialog") as asked:
        page.close(run_before_unload=True)
    assert asked.value.type == "beforeunload"
    asked.value.dismiss()
    press(page, "Collections", "link")
    press(page, "Leave without saving")
    expect(page.locator("h1")).to_have_text("Collections")
    assert museum.exported()["1"]["title"] == "A thing"


def test_a_conflict_is_shown_and_both_changes_can_be_kept(visit, museum):
    museum.records(record("1", description="<Material>Wood</Material>"))
    page = visit("object/1")
    box(page, "Title (English · general)").fill("Kite")
    museum.records(record("1", description="<Material>Paper</Material>"))
    press(page, "Save")
    expect(page.locator("dialog ins")).to_have_text("Paper")
    assert axe_violations(page) == []
    press(page, "Combine both")
    save(page)
    row = museum.exported()["1"]
    assert (row["title"], row["fields"]["Material"]) == ("Kite", ["Paper"])


def test_a_record_is_duplicated_reordered_deleted_and_brought_back(visit, museum):
    private = '<FreeArea public="false"><Field name="Price">900 yen</Field></FreeArea>'
    museum.records(
        record("1", description='<Resource src="a.png"/><Resource src="b.png"/>', rest=private)
    )
    page = visit("object/1")
    press(page, "Duplicate", "link")
    expect(box(page, "Number")).to_be_empty()
    box(page, "Number").fill("2/ü")
    press(page, "Move b.png earlier")
    save(page)
    rows = museum.exported()
    assert [row["media"] for row in rows.values()] == [["a.png", "b.png"], ["b.png", "a.png"]]
    assert "yen" not in str(rows)
    press(page, "Delete")
    expect(page.locator(".count")).to_have_text("1 object")
    press(page, "Undo")
    expect(box(page, "Price (English · general)")).to_have_value("900 yen")


def test_a_story_is_written_with_the_picker_and_cites_a_new_reference(visit, museum):
    museum.records(record("A 1", "Kite"), record("2", "Top"))
    page = visit("reference")
    box(page, "Title").fill("Winter games")
    box(page, "Authors").fill("Ito, Ken")
    save(page)
    assert axe_violations(page) == []
    press(page, "Stories and pages", "link")
    press(page, "New story", "link")
    box(page, "Title").fill("New Year")
    box(page, "Text").fill("Up it goes.")
    press(page, "Cite")
    page.get_by_role("button", name="Winter games").click()
    press(page, "Objects")
    for title in ("Kite", "Top"):
        page.locator("dialog").get_by_role("button", name=title).click()
    assert axe_violations(page) == []
    press(page, "Place them")
    expect(preview(page)).to_contain_text("Kite")
    save(page)
    assert axe_violations(page) == []
    written = (museum.project.content / "stories/new-year.md").read_text("utf-8")
    assert written.endswith('Up it goes.[@ito]\n\n::pair "A 1" 2\n')


def test_a_childrens_version_of_a_page_starts_from_the_general_one(visit, museum):
    museum.write("content/pages/about.md", "# About\n\nOpen daily.\n")
    page = visit("writings")
    press(page, "Write it for English · children", "link")
    expect(box(page, "Text")).to_have_value("# About\n\nOpen daily.\n")
    box(page, "Text").fill("# Hello!")
    save(page)
    path = museum.write("content/pages/about.kids.md", "# Changed elsewhere\n")
    box(page, "Text").fill("# Hello again!")
    page.keyboard.press("Control+s")
    expect(page.locator("dialog pre")).to_contain_text("Changed elsewhere")
    press(page, "Keep my version")
    save(page)
    assert path.read_text("utf-8") == "# Hello again!\n"


def test_an_object_joins_a_new_collection_and_its_pictures_are_dragged_into_order(visit, museum):
    museum.records(record("1", description='<Resource src="a.png"/><Resource src="b.png"/>'))
    page = visit("collection", viewport={"width": 1440, "height": 1600})
    box(page, "Short name, for its address").fill("toys")
    box(page, "Title (English · general)").fill("Toys")
    save(page)
    press(page, "Objects", "link")
    page.locator(".card").click()
    page.locator(".grip").last.drag_to(page.locator(".grip").first)
    expect(page.locator(".picture-head").first).to_contain_text("b.png")
    press(page, "Collection: Choose…")
    page.locator("dialog .card").click()
    save(page)
    row = museum.exported()["1"]
    assert (row["collections"], row["media"]) == (["toys"], ["b.png", "a.png"])


def test_a_theme_is_chosen_from_previews(visit, museum):
    museum.records(record("1", "Kite"))
    page = visit("site")
    night = page.locator(".theme", has_text="dark hall")
    expect(night.frame_locator("iframe").locator("main")).to_contain_text("Kite")
    night.click()
    expect(page.locator(".bar .status")).not_to_be_empty()
    press(page, "Add an edition")
    box(page, "Language", "combobox").select_option("ja")
    page.locator("dialog").get_by_role("button", name="Add an edition").click()
    box(page, "Name (Japanese)").fill("民具館")
    save(page)
    written = (museum.project.content / "site.toml").read_text("utf-8")
    assert ('theme = "night"' in written, "民具館" in written) == (True, True)
    assert axe_violations(page) == []


def test_catalogue_text_stays_text_and_a_themes_script_cannot_reach_the_editor(
    visit, museum, editor
):
    markup = "<img src=x onerror=\"document.title='ran'\"></script>"
    museum.records(record(markup, markup.replace("<", "&lt;")))
    page = visit()
    page.get_by_role("link", name=markup).click()
    expect(page.locator("h1")).to_have_text(markup)
    expect(preview(page)).to_contain_text(markup)
    assert (page.locator("img[src=x]").count(), page.title()) == (0, f"{markup} – dmsite")
    reach = """() => {
        try { return parent.location.href; } catch { return `refused ${document.referrer}`; }
    }"""
    assert preview(page).evaluate(reach) == "refused "


@pytest.mark.parametrize(
    "look", [{"color_scheme": "dark"}, {"viewport": {"width": 320, "height": 700}}]
)
def test_the_screens_are_accessible_in_the_dark_and_on_a_phone(visit, museum, look):
    museum.write("content/pages/about.md", "# About\n")
    museum.records(record("1", description='<Resource src="a.png"/>'))
    page = visit(**look)
    for screen in (
        "import",
        "objects",
        "object/1",
        "collection",
        "writings",
        "references",
        "trash",
    ):
        page.goto(f"{page.url.partition('#')[0]}#/{screen}")
        expect(
            page.locator(f"nav [aria-current][href^='#/{screen.partition('/')[0]}']")
        ).to_be_visible()
        page.wait_for_selector("main h1")
        assert axe_violations(page) == [], screen
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), screen


def test_the_language_follows_the_browser_then_the_site_and_can_be_switched(visit, museum):
    museum.settings(JAPANESE)
    expect(visit(locale="en-GB").locator("h1")).to_have_text("Objects")
    page = visit(locale="fr-FR")
    expect(page.locator("h1")).to_have_text("資料")
    press(page, "English")
    page.reload()
    expect(page.locator("h1")).to_have_text("Objects")
    expect(page.locator("html")).to_have_attribute("lang", "en")
