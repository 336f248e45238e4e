"""Files are found however they are named, and copied without harm to others."""

import unicodedata

import pytest


def media(desk):
    return {id: [resource.src for resource in r.resources] for id, r in desk.stored().items()}


def titled(*ids):
    return [["id", "Title"], *([id, "Thing"] for id in ids)]


def test_pictures_are_found_by_number_in_natural_order(desk):
    names = ["A1.jpg", "A1_2.jpg", "a1_10.TIF", "A10.png", "B/1.jpg", "B/2.jpg", "B/10.jpg"]
    folder = desk.photographs(*names, "AF_R_14.jpg", "stray.jpg", "notes.txt")
    run = desk.take(titled("A1", "A10", "B", "AF/R 14"), "--media", folder)
    assert media(desk) == {
        "A1": names[:3],
        "A10": ["A10.png"],
        "B": names[4:],
        "AF/R 14": ["AF_R_14.jpg"],
    }
    assert "stray.jpg: note: belongs to no object" in run.err
    assert not (desk.root / "content/media/stray.jpg").exists()


def test_a_file_goes_to_the_number_that_it_names_most_exactly(desk):
    folder = desk.photographs("85.1.jpg", "85.1_2.jpg", "85.1.2.jpg", "85.1.3.jpg", "85-7.jpg")
    desk.take(titled("85.1", "85.1.2", "85.7"), "--media", folder)
    assert media(desk) == {
        "85.1": ["85.1.jpg", "85.1_2.jpg"],
        "85.1.2": ["85.1.2.jpg"],
        "85.7": ["85-7.jpg"],
    }


@pytest.mark.parametrize(
    "typed",
    [
        "toys/ガラス.jpg",
        r"C:\Users\me\toys\ガラス.JPG",
        "ガラス",
        "ガラス.tif",
        "../toys/ガラス.jpg",
    ],
)
def test_a_column_may_spell_a_file_loosely(desk, typed):
    folder = desk.photographs(unicodedata.normalize("NFD", "Toys/ガラス.jpg"))
    desk.take(
        [["id", "Title", "Image"], ["1", "Glass", typed], ["2", "Cup", "x.jpg"]], "--media", folder
    )
    assert media(desk)["1"] == ["Toys/ガラス.jpg"]
    assert (desk.root / "content/media/Toys/ガラス.jpg").is_file()


def test_files_beside_the_table_need_no_option_and_none_beyond_it_is_read(desk):
    desk.photographs("a.jpg")
    secret = desk.write("../secret.jpg", "secret").resolve()
    (secret.parent / "inbox/link.jpg").symlink_to(secret)
    cell = f"photos/a.jpg; ../secret.jpg; {secret}; link.jpg"
    run = desk.take([["id", "Title", "Image"], ["1", "Cup", cell]])
    assert [path.name for path in (desk.root / "content/media").iterdir()] == ["a.jpg"]
    assert "the file “secret.jpg” of “1” was not found" in run.err


def test_an_address_stands_in_only_for_a_missing_file(desk):
    folder = desk.photographs("a.jpg")
    rows = [[n, "Cup", f"https://a.example/{n}.jpg", f"{n}.jpg"] for n in "ab"]
    desk.take([["id", "Title", "primaryImage", "image"], *rows], "--media", folder)
    assert media(desk) == {"a": ["a.jpg"], "b": ["https://a.example/b.jpg"]}


def test_importing_again_without_the_folder_keeps_the_pictures(desk):
    rows = [["id", "Title", "Image"], ["1", "Cup", "cup.JPG"], ["2", "Jug", "https://a.example/2"]]
    desk.take(rows, "--media", desk.photographs("deep/cup.jpg", "2.jpg"))
    before = desk.snapshot()
    desk.take(rows)
    assert desk.snapshot() == before
    assert media(desk) == {"1": ["deep/cup.jpg"], "2": ["2.jpg"]}


def test_a_replaced_picture_is_copied_again_unless_the_project_changed_it_too(desk):
    folder, copy = desk.photographs("1.jpg"), desk.root / "content/media/1.jpg"
    desk.take(titled("1"), "--media", folder)
    desk.file("photos/1.jpg", "new")
    desk.take(titled("1"), "--media", folder)
    assert copy.read_bytes() == b"new"
    copy.write_bytes(b"cropped")
    desk.file("photos/1.jpg", "newer")
    assert "was changed here" in desk.take(titled("1"), "--media", folder).err
    assert copy.read_bytes() == b"cropped"


def test_a_different_picture_of_the_same_name_is_never_overwritten(desk):
    desk.write("content/media/1.jpg", "the museum's own")
    desk.take(titled("1"), "--media", desk.photographs("1.jpg"))
    assert media(desk) == {"1": ["list/1.jpg"]}
    assert (desk.root / "content/media/1.jpg").read_bytes() == b"the museum's own"


def test_a_folder_of_photographs_alone_becomes_a_catalogue(desk):
    names = ["iron_kettle.jpg", "iron_kettle_2.jpg", "IMG_2.jpg", "IMG_10.jpg", "Masks/fox.png"]
    folder = desk.photographs(*names)
    assert desk.run("import", folder).code == 0
    rows = desk.exported()
    assert {row["title"]: row["media"] for row in rows.values()} == {
        "iron kettle": names[:2],
        "IMG 2": ["IMG_2.jpg"],
        "IMG 10": ["IMG_10.jpg"],
        "fox": ["Masks/fox.png"],
    }
    assert rows["fox"]["collections"] == ["masks"]
    before = desk.snapshot()
    assert desk.run("import", "--media", folder).code == 0
    assert desk.snapshot() == before
