import unicodedata

import pytest

from dmsite.media.finder import Finder, natural_key
from tests.media.support import Published


@pytest.mark.parametrize(
    ("stored", "asked"),
    [
        ("b.TIF", "B.tif"),
        ("Toys/1.jpg", "toys\\1.JPG"),
        ("Toys/1.jpg", "./x/../Toys//1.jpg"),
        (unicodedata.normalize("NFD", "だるま é.jpg"), "だるま É.jpg"),
        ("Ａ１.jpg", "a1.jpg"),
        ("a b.jpg", "a%20b.jpg"),
        ("100%20.jpg", "100%20.jpg"),
    ],
)
def test_a_loosely_spelt_name_is_found(museum, stored, asked):
    path = museum.write(f"content/media/{stored}", "x")
    assert Finder(museum.project.media).find(asked).samefile(path)


def test_an_exact_name_wins(museum):
    paths = [museum.write(f"content/media/{name}", name) for name in ("A.jpg", "a.jpg")]
    finder = Finder(museum.project.media)
    assert all(finder.find(path.name).samefile(path) for path in paths)


@pytest.mark.parametrize("name", ["", ".", "Toys", "Toys/1.jpg/x", "a\0b", "x" * 5000])
def test_what_is_no_file_is_not_found(museum, name):
    museum.write("content/media/Toys/1.jpg", "x")
    assert Finder(museum.project.media).find(name) is None


def test_names_sort_naturally():
    names = ["1.jpg", "02.jpg", "３.jpg", "10.jpg", "a2.jpg", "A10.jpg", "b.TIF"]
    assert sorted(names[3:] + names[2::-1], key=natural_key) == names


def test_nothing_outside_the_project_is_read(museum, tmp_path):
    outside = museum.picture("a.png").rename(tmp_path / "outside.png")
    (museum.project.media / "link.png").symlink_to(outside)
    (museum.project.media / "folder").symlink_to(tmp_path)
    names = ["../../../outside.png", "..\\..\\..\\outside.png", str(outside), "C:\\outside.png"]
    names += ["link.png", "folder/outside.png"]
    site = Published(museum, *names, "%2e%2e/%2e%2e/%2e%2e/outside.png", outside.as_uri())
    assert not any(site.assets)
    assert site.said.count("is outside content/media/") == len(names)


def test_a_media_folder_that_is_a_link_to_elsewhere_is_not_read(museum, tmp_path):
    museum.picture("a.png")
    museum.project.media.symlink_to(museum.project.media.rename(tmp_path / "elsewhere"))
    assert "is outside" in Published(museum, "a.png").said


def test_a_link_within_the_project_is_followed(museum):
    (museum.project.media / "link.png").symlink_to(museum.picture("a.png"))
    assert Published(museum, "link.png").asset
