import pytest

from dmsite.bibliography.formats import WRITERS
from dmsite.problems import InputError
from tests.bibliography.helpers import MIXED, bibtexml, bring, shelf_bytes, stored


def ris(*titles):
    return "".join(
        f"TY  - GEN\nID  - 1\nAU  - Ash, Bo\nPY  - 1990\nTI  - {t}\nER  - \n" for t in titles
    )


def test_a_crossref_is_resolved_whatever_its_case(museum):
    bring(museum, MIXED)
    part = stored(museum)["tops"]
    assert [part.get(n) for n in ("booktitle", "year", "crossref")] == ["Toys", "1990", "toys"]


def test_the_same_file_again_changes_no_byte(museum):
    bring(museum, MIXED)
    before = shelf_bytes(museum)
    outcome, _ = bring(museum, MIXED, "renamed.bib")
    assert (outcome.added, outcome.changed, outcome.unchanged) == ([], {}, 6)
    assert shelf_bytes(museum) == before


def test_an_update_keeps_the_museums_additions_marks_and_comments(museum):
    own = bibtexml(
        "<!-- Shelf 3 -->",
        '<entry id="a" public="false"><misc><title>Old</title><!-- ask Bo -->'
        '<note public="false">1</note><location>Hita</location></misc></entry>',
        '<entry id="b"><misc><title>Other</title></misc></entry>',
    )
    museum.write("content/bibliography/own.xml", own)
    outcome, _ = bring(museum, "@misc{a, title={New}, note={2}}")
    entry, text = stored(museum)["a"], shelf_bytes(museum)["own.xml"].decode()
    assert (entry.title, entry.get("location")) == ("New", "Hita")
    assert outcome.changed["a"][0] == "title: “Old” is now “New”"
    assert "Kept, though the file lacks them: location." in outcome.notes
    assert not entry.public and not entry.fields["note"].public
    assert all(kept in text for kept in ("Shelf 3", "ask Bo", own.split("\n")[3]))
    assert list(shelf_bytes(museum)) == ["own.xml"]


def test_another_work_under_a_taken_key_is_warned_of_and_not_mixed_in(museum):
    bring(museum, "@misc{a, author={Ash}, title={Tin}, pages={1}}")
    _, (problem,) = bring(museum, "@misc{a, author={Elm}, title={Lead}}")
    assert "another work, “Tin”" in problem
    assert list(stored(museum)["a"].fields) == ["author", "title"]


def test_made_keys_do_not_depend_on_order_or_record_numbers(museum):
    bring(museum, ris("Tin", "Lead"))
    outcome, _ = bring(museum, ris("Brass", "Lead", "Tin"))
    assert (len(outcome.added), outcome.unchanged) == (1, 2)
    assert all(key.startswith("Ash1990-") for key in stored(museum))


def test_two_entries_with_one_key_are_both_kept(museum):
    _, problems = bring(museum, "@misc{a, title={A}}\n@misc{a, title={B}}\n@misc{a, title={A}}")
    assert [entry.title for entry in stored(museum).values()] == ["A", "B"]
    assert [problem.count("is repeated") for problem in problems] == [1, 1]


@pytest.mark.slow
def test_a_missing_field_is_a_warning_not_a_loss(museum):
    _, (problem,) = bring(museum, "\n@book{a, title={Tin}, date={1990}}")
    assert "refs.bib:2: warning: the book “a” has no author or editor and no publisher" in problem
    assert museum.run("check").code == 0
    assert museum.run("check", "--strict").code == 1


def test_crossrefs_in_a_circle_or_to_nothing_do_no_harm(museum):
    text = "@misc{a, crossref={b}} @misc{b, crossref={a}, year=1} @misc{c, crossref={d}}"
    _, (problem,) = bring(museum, text)
    assert "names “d”, which does not exist" in problem
    assert stored(museum)["a"].year == "1"


def test_a_file_with_an_error_writes_nothing(museum):
    with pytest.raises(InputError):
        bring(museum, MIXED + "@book{x, title={Open")
    assert not shelf_bytes(museum)


@pytest.mark.slow
def test_private_values_reach_no_export_and_no_page(museum):
    bring(museum, r"@misc{m, title={Shown}, file={:C\:\\SECRET\\a.pdf:PDF}, owner={SECRET}}")
    bring(museum, "TY  - GEN\nTI  - Too\nUR  - file:///SECRET\nRN  - SECRET\nER  - ", "a.ris")
    own = bibtexml(
        '<entry id="SECRET" public="false"><book><title>SECRET</title></book></entry>',
        '<entry id="b"><inbook><title>Part</title><crossref>SECRET</crossref>'
        '<author public="false">SECRET</author>'
        '<location public="false" lat="1" lon="2">SECRET</location></inbook></entry>',
    )
    museum.write("content/bibliography/own.xml", own)
    museum.build()
    assert "Part" in museum.page("bibliography/index.html")
    assert not [path for path, data in museum.published().items() if b"SECRET" in data]
    for format in WRITERS:
        out = museum.run("export", format).out
        assert "Shown" in out and "SECRET" not in out
    assert b"".join(shelf_bytes(museum).values()).count(b"SECRET") == 9


def test_hiding_a_field_hides_the_copies_that_were_inherited(museum):
    bring(museum, "@misc{a, crossref={b}} @misc{b, note={SECRET}}")
    before, _, after = shelf_bytes(museum)["refs.xml"].rpartition(b"<bibtex:note>")
    museum.write("content/bibliography/refs.xml", before + b'<bibtex:note public="false">' + after)
    assert museum.run("export", "bibtex").out == "@misc{a,\n  crossref = {b},\n}\n\n@misc{b,\n}\n\n"


def test_the_command_reports_and_a_dry_run_writes_nothing(museum):
    path = museum.write("references.txt", MIXED)
    dry = museum.run("import", path, "--dry-run")
    assert (dry.code, shelf_bytes(museum)) == (0, {})
    assert "6 entries written (6 new" in dry.out
    assert museum.run("import", path).code == 0
    assert len(stored(museum)) == 6


def test_a_bad_table_in_the_same_run_keeps_the_references_out_too(museum):
    files = museum.write("a.bib", MIXED), museum.write("b.csv", b"%PDF-1.4")
    assert (museum.run("import", *files).code, shelf_bytes(museum)) == (1, {})


def test_two_files_of_one_run_see_each_other(museum):
    files = museum.write("a.bib", MIXED), museum.write("a.txt", "@article{ash, year=1976}")
    assert museum.run("import", *files).code == 0
    assert (len(stored(museum)), stored(museum)["ash"].year) == (6, "1976")
