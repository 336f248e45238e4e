import pytest

from tests.support.projects import exhibition, record

FREE = '<FreeArea xmlns:m="urn:mill">{}</FreeArea>'
EXTENSION = """<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:mill"
    elementFormDefault="qualified">
  <xs:element name="Teeth" type="xs:positiveInteger">
    <xs:annotation>
      <xs:documentation xml:lang="en">Number of teeth</xs:documentation>
      <xs:documentation xml:lang="ja">歯の数</xs:documentation>
    </xs:annotation>
  </xs:element>
</xs:schema>"""


def errors(museum):
    run = museum.run("check")
    assert run.code == 1, run.out
    return [line for line in run.err.splitlines() if ": error: " in line]


@pytest.mark.parametrize(
    ("faulty", "words"),
    [
        (record("a", overview="<Titel>x</Titel>"), "Titel: did you mean Title?"),
        (record("a", overview="<Material>x</Material>"), "Move it into Content/Description"),
        (record("a", '</Title><Title priorty="1">x'), "Did you mean priority?"),
        (record("a", '</Title><Title priority="kids">x'), "1 for children"),
        (record("a", attributes='public="no"'), "true or false"),
        (record("a", description='<Place lat="95" lon="0">x</Place>'), "-90 to 90"),
        (record("a", description='<Country cidf="1">x</Country>'), "leave it out"),
        (record("a", description="<Resource/>"), "has no src"),
        (record("a", description='<Related ref="b"/>'), "“b”, which does not exist"),
        (record("a", description='<InCollection ref="c"/>'), "“c”, which does not exist"),
        (record("a", "<i>x</i>"), "holds text alone"),
        (record("a", ""), "has no Title"),
        (record("a", rest=FREE.format("<m:Teeth>3</m:Teeth>")), "no schema in schemas/"),
    ],
)
def test_a_fault_is_named_with_its_file_line_and_record(museum, faulty, words):
    museum.records(record("fine"), faulty)
    [line] = errors(museum)
    assert line.startswith("content/objects/objects.xml:3: error: ")
    assert "“a”" in line
    assert words in line


def test_all_problems_come_in_one_run(museum):
    museum.settings('them = "night"\ntheme = "galery"')
    museum.records(
        record("a", overview="<Titel>x</Titel>", description="<Materiel>y</Materiel>"),
        record("a"),
        '<Collection id="x" parent="y"><Title>X</Title></Collection>',
        '<Collection id="y" parent="x"><Title>Y</Title></Collection>',
    )
    museum.write("content/objects/torn.xml", exhibition(record("b", "A & B")))
    museum.write("templates/home.html", "\n{% block content %}{% if %}")
    found = "\n".join(errors(museum))
    for words in (
        "site.toml:2: error: them is not a setting here. Did you mean theme?",
        "site.toml:3: error: there is no theme “galery”. Did you mean gallery?",
        "did you mean Title?",
        "did you mean Material?",
        "objects.xml:3: error: the object id “a” is repeated",
        "x > y > x",
        "torn.xml:2: error: not well-formed XML",
        "templates/home.html:2: error: ",
    ):
        assert words in found


def test_interface_text_can_be_replaced_but_not_misspelt(museum):
    museum.settings('language = "fr"\n[words]\nobjets = "Tout"').records(record("a"))
    assert "site.toml:4: error: words.objets is not an interface text" in errors(museum)[0]
    museum.settings('language = "fr"\n[words]\nobjects = { fr = "Tous les objets" }').build()
    assert "Tous les objets" in museum.page("browse/all.html")


def test_repeats_are_folded(museum):
    museum.records(*(record(str(n), overview="<Titel>x</Titel>") for n in range(40)))
    found = errors(museum)
    assert len(found) == 5
    assert "35 more like this" in found[-1]


def test_a_missing_picture_is_a_warning_that_strict_fails_on(museum):
    museum.records(record("a", description='<Resource src="gone.jpg"/>'))
    run = museum.run("check")
    assert (run.code, museum.run("check", "--strict").code) == (0, 1)
    assert "objects.xml:2: warning: " in run.err
    assert "gone.jpg" in run.err
    assert museum.run("build", "--strict").code == 1
    assert not museum.site.exists()


def test_an_extension_is_validated_and_shown_under_its_labels(museum):
    museum.settings('[editions.ja]\nlanguage = "ja"').write("schemas/mill.xsd", EXTENSION)
    museum.records(record("a", rest=FREE.format("<m:Teeth>many</m:Teeth>")))
    assert "Teeth cannot be “many”" in errors(museum)[0]
    museum.records(record("a", rest=FREE.format("<m:Teth>48</m:Teth>")))
    assert "did you mean Teeth?" in errors(museum)[0]
    museum.records(record("a", rest=FREE.format("<m:Teeth>48</m:Teeth>"))).build()
    assert "Number of teeth" in museum.page("objects/a.html")
    assert "歯の数" in museum.page("ja/objects/a.html")


def test_an_extension_may_be_private(museum):
    museum.write("schemas/mill.xsd", EXTENSION)
    museum.records(record("a", rest=FREE.format('<m:Teeth public="false">48</m:Teeth>')))
    assert museum.exported()["a"]["fields"] == {"Title": ["A thing"]}


def test_a_schema_cannot_reach_outside_the_project(museum):
    link = '<xs:include schemaLocation="../../elsewhere.xsd"/><xs:element '
    museum.write("schemas/mill.xsd", EXTENSION.replace("<xs:element ", link))
    assert "is not a schema of this project" in errors(museum)[0]


@pytest.mark.parametrize("entity", ['"grown"', 'SYSTEM "{}"'])
def test_entities_are_never_expanded(museum, tmp_path, entity):
    secret = tmp_path / "secret.txt"
    secret.write_text("grown", encoding="utf-8")
    doctype = f"<!DOCTYPE Exhibition [<!ENTITY e {entity.format(secret.as_uri())}>]>"
    museum.write("content/objects/a.xml", doctype + exhibition(record("a", "&e;")))
    [line] = errors(museum)
    assert "entities are never expanded" in line


def test_a_link_out_of_the_project_is_refused(museum, tmp_path):
    (tmp_path / "other.xml").write_text(exhibition(record("b")), encoding="utf-8")
    museum.records(record("a"))
    (museum.root / "content/objects/link.xml").symlink_to(tmp_path / "other.xml")
    assert "link.xml: error: is a link to another place" in errors(museum)[0]


@pytest.mark.parametrize("encoding", ["UTF-16", "Shift_JIS", "EUC-JP"])
def test_any_prefix_and_encoding_is_read(museum, encoding):
    text = exhibition(record("a", "独楽")).replace("<", "<m:").replace("<m:/", "</m:")
    text = f'<?xml version="1.0" encoding="{encoding}"?>' + text.replace("xmlns", "xmlns:m")
    museum.write("content/objects/a.xml", text.encode(encoding))
    assert museum.exported()["a"]["title"] == "独楽"


def test_a_newer_format_is_refused(museum):
    museum.write("content/objects/a.xml", exhibition(record("a")).replace(":1", ":2"))
    assert "Install a newer dmsite" in errors(museum)[0]
    museum.settings("format = 2\nfuture = true")
    [line] = errors(museum)
    assert "Install a newer dmsite" in line


def test_check_counts_editions_and_names_what_objects_lack(museum):
    museum.settings("[editions.kids]\npriorities = [1, 0]").picture("a.png")
    child = '<Title priority="1">Look</Title>'
    museum.records(record("a", overview=child, description='<Resource src="a.png"/>'), record("b"))
    run = museum.run("check")
    assert "main: 2 objects" in run.out
    assert "kids: 1 object " in run.out
    assert "No children's text for “kids” in 1 object: b" in run.out
    assert "No alt text in 1 object: a" in run.out
    assert not museum.site.exists()


def test_a_template_that_fails_while_drawing_is_found_by_check(museum):
    override = '{% extends "object.html" %}\n{% block facts %}{{ object.colour }}{% endblock %}'
    museum.records(record("a")).write("templates/object.html", override)
    [line] = errors(museum)
    assert line.startswith("templates/object.html:2: error: ")
    assert "colour" in line


def test_one_broken_tag_is_one_error_however_much_refers_to_the_file(museum):
    room = "<Collection id='room'><Title>Room</Title></Collection>"
    museum.records(room, record("a&b", overview="<Notes>"), "<!-- <ContentData id='c'/> -->")
    links = '<InCollection ref="room"/><Related ref="a&amp;b"/><Related ref="lost"/>'
    museum.records(record("c", description=links), file="more.xml")
    museum.write("content/stories/a.md", "# A\n\n::object a&b\n")
    lost, broken = sorted(errors(museum))
    assert "“lost”, which does not exist" in lost
    assert "not well-formed" in broken
    assert ": note: " not in museum.run("check").err


def test_an_invisible_cause_of_bad_toml_is_named(museum):
    [error] = errors(museum.settings('theme =\u3000"night"'))
    assert error.startswith("content/site.toml:2:")
    assert "full-width space" in error
