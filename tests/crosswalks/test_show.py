import re

from tests.crosswalks.mapped import collection, free_area, rules
from tests.support.projects import record


def rows(text):
    return [re.split(r"  +", line) for line in text.splitlines()]


def test_show_prints_the_rules_and_where_each_field_goes(museum):
    museum.records(record("1", rest=free_area(Shape="Round")))
    rules(museum, '[display]\ntype = ["Field:Shape", { fixed = "Thing" }]')
    run = museum.run("crosswalk", "show")
    assert (run.code, run.err) == (0, "")
    assert ["type", "display", 'Field:Shape, "Thing"'] in rows(run.out)
    assert ["type", "search", "Field:Shape+"] in rows(run.out)
    assert ["Field:Shape", "Shape", "1", "type"] in rows(run.out)
    assert "Every public field reaches an element." in run.out


def test_show_names_public_fields_that_reach_no_element_and_no_private_one(museum):
    fields = '<Field name="Shape">Round</Field><Field name="Price" public="false">9</Field>'
    museum.records(record("1", rest=f"<FreeArea>{fields}</FreeArea>"))
    rules(museum, 'inherit = false\n[display]\ntitle = "Title"')
    run = museum.run("crosswalk", "show")
    lost = run.out.partition("reach no element")[2]
    assert ["Field:Shape", "Shape", "1", "-"] in rows(lost)
    assert "Title" not in lost
    assert "Price" not in run.out


def test_show_gives_a_collections_rules_where_they_differ(museum):
    museum.records(collection("toys", "Toys"), record("1", "Top", '<InCollection ref="toys"/>'))
    rules(museum, 'collection = "toys"\n[display]\ntype = { fixed = "Toy" }')
    own = rows(museum.run("crosswalk", "show").out.partition("Collection toys")[2])
    assert ["type", "display", '"Toy"'] in own
    assert ["title", "display", "Title"] not in own


def test_show_tries_the_rules_on_one_object(museum):
    museum.records(record("top-1", "Top", "<Material>Maple</Material>"))
    run = museum.run("crosswalk", "show", "--object", "top-1")
    assert ["description", "Material: Maple"] in rows(run.out)
    wrong = museum.run("crosswalk", "show", "--object", "top-l")
    assert wrong.code == 2
    assert "Did you mean top-1?" in wrong.err


def test_names_that_match_nothing_get_warnings(museum):
    member = record("1", description='<InCollection ref="c1"/>', rest=free_area(Shape="Round"))
    museum.records(collection("c1", "Toys"), member)
    rules(museum, '[display]\ntype = "Field:Shap"')
    rules(museum, '\ncollection = "Toys"', "toys")
    run = museum.run("crosswalk", "show")
    assert run.code == 0
    assert "Did you mean Field:Shape?" in run.err
    assert re.search(r"content/crosswalks/toys.toml:2: warning: .* Did you mean c1\?", run.err)


def test_every_fault_is_reported_in_one_run_with_its_line(museum):
    lines = ["[display]", 'titel = "Title"', 'type = "Materail"', 'who = "Creator"']
    lines += ['source = "{Title"', "rights = [3]", 'format = "材質"', "[serach]"]
    rules(museum, "\n".join(lines))
    rules(museum, "[display", "broken")
    run = museum.run("crosswalk", "show")
    assert (run.code, run.out) == (1, "")
    for place, remedy in {
        "site.toml:2": "Did you mean title?",
        "site.toml:3": "Did you mean Material?",
        "site.toml:4": "Move it under [search].",
        "site.toml:5": "unpaired brace",
        "site.toml:6": '{ fixed = "words" }',
        "site.toml:7": 'Write "Field:材質"',
        "site.toml:8": "Did you mean search?",
        "broken.toml:1": "not valid TOML",
    }.items():
        assert re.search(f"content/crosswalks/{place}: error: .*{re.escape(remedy)}", run.err)
