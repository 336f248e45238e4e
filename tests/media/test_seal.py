"""`dmsite seal` records hashes and touches nothing else; `check` then sees a change."""

import hashlib
import re

import pytest

from tests.support.projects import record

INDENTED = """<?xml version="1.0" encoding="{}"?>
<!-- だるま's <file> -->
<m:Exhibition xmlns:m='urn:dmsite:exhibition:1'>
\t<m:ContentData   id='民具&amp;1'>
\t\t<m:Content>
\t\t\t<m:Overview><m:Title><![CDATA[<SystemControl>]]>&#x41;</m:Title></m:Overview>
\t\t\t<m:Description><m:Resource view='a > b' src='絵&amp;.png'/></m:Description>
\t\t</m:Content> <!-- kept -->
{}\t</m:ContentData>
</m:Exhibition>"""
SEALED = """\t\t<m:SystemControl>
\t\t\t<m:Hash src="絵&amp;.png">{}</m:Hash>
\t\t</m:SystemControl>
"""


def digest(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def catalogue(museum):
    return (museum.project.objects / "objects.xml").read_text(encoding="utf-8")


def shown(src="a.png", rest=""):
    return record("A.1", description=f'<Resource src="{src}"/>', rest=rest)


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("declared", "codec"),
    [("UTF-8", "utf-8"), ("UTF-8", "utf-8-sig"), ("UTF-16", "utf-16"), ("Shift_JIS", "shift_jis")],
)
def test_only_the_seal_is_added_in_the_files_own_manner(museum, declared, codec, line_end):
    def saved(seal):
        return INDENTED.format(declared, seal).replace("\n", line_end).encode(codec)

    picture = museum.picture("絵&.png")
    path = museum.write("content/objects/a.xml", saved(""))
    assert museum.run("seal").out.startswith("Sealed 1 file;")
    assert path.read_bytes() == saved(SEALED.format(digest(picture)))
    written = path.stat().st_mtime_ns
    assert museum.run("seal").out.startswith("Sealed 0 files; 1 already")
    assert path.stat().st_mtime_ns == written


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("<SystemControl/>", "<SystemControl>@</SystemControl>"),
        ("<SystemControl></SystemControl>", "<SystemControl>@</SystemControl>"),
        (
            "<SystemControl><Hash>x</Hash></SystemControl>",
            "<SystemControl><Hash>x</Hash>@</SystemControl>",
        ),
        ('<SystemControl><Hash src="a.png"/></SystemControl>', "<SystemControl>@</SystemControl>"),
        (
            '<SystemControl><Hash src="a.png">0</Hash></SystemControl>',
            "<SystemControl>@</SystemControl>",
        ),
        (
            '<SystemControl><Hash src="gone.png">0</Hash></SystemControl>',
            "<SystemControl>@</SystemControl>",
        ),
    ],
)
def test_an_existing_system_control_is_used(museum, before, after):
    seal = f'<Hash src="a.png">{digest(museum.picture("a.png"))}</Hash>'
    assert museum.records(shown(rest=before)).run("seal").code == 0
    assert shown(rest=after.replace("@", seal)) in catalogue(museum)


def test_posters_captions_and_private_files_are_sealed_and_remote_ones_are_not(museum):
    for name in ("film", "poster", "captions", "private"):
        museum.write(f"content/media/{name}", name)
    resources = (
        '<Resource src="film" poster="poster"><Track src="captions"/></Resource>'
        '<Resource src="private" public="false"/><Resource src="https://example.org/a.jpg"/>'
        '<Resource src="absent"/>'
    )
    run = museum.records(record("A.1", description=resources)).run("seal")
    sealed = re.findall('<Hash src="(.*?)"', catalogue(museum))
    assert sealed == ["film", "poster", "captions", "private"]
    assert "objects.xml:2: warning: “absent”, a file of A.1, is not in" in run.err


def test_a_missing_file_that_is_still_used_keeps_its_seal(museum):
    museum.records(shown(rest='<SystemControl><Hash src="a.png">0</Hash></SystemControl>'))
    before = catalogue(museum)
    museum.run("seal")
    assert catalogue(museum) == before


def test_one_broken_file_stops_all_sealing(museum):
    museum.picture("a.png")
    museum.records(shown()).write("content/objects/z.xml", "<Exhibition>")
    run = museum.run("seal")
    assert (run.code, "z.xml:1: error" in run.err) == (1, True)
    assert "Hash" not in catalogue(museum)


@pytest.mark.slow
def test_check_reports_a_changed_file_until_it_is_sealed_again(museum):
    picture = museum.picture("a.png")
    museum.records(shown("A.PNG")).run("seal")
    assert "sealed" not in museum.run("check").err
    museum.picture("a.png", colour=(1, 2, 3))
    run = museum.run("check", "--strict")
    assert run.code == 1
    assert "objects.xml:2: warning: “A.PNG”, a sealed file of A.1, has changed" in run.err
    assert "A.1: “A.PNG” has changed" in museum.run("seal").out
    assert "sealed" not in museum.run("check").err
    picture.unlink()
    assert "a sealed file of A.1, is gone" in museum.run("check").err
