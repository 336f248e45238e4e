import pickle

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmsite.crosswalks import REFINEMENTS, Crosswalk
from dmsite.crosswalks.load import built_in
from dmsite.crosswalks.rules import field_elements, parse_rule
from dmsite.model.fields import field_spec
from tests.crosswalks.mapped import Mapped, collection, free_area, rules
from tests.support.projects import record

TOP = (
    '<Material>Maple</Material><Material>Cord</Material><Date event="made">1900-1910</Date>'
    '<Date event="used">1950</Date><Dimensions>7 cm</Dimensions><Place>Sendai</Place>'
)


@pytest.fixture
def top(museum):
    return museum.records(record("1", "Top", TOP, rest=free_area(Shape="Round")))


def test_the_built_in_rules_display_each_field_once(top):
    assert Mapped(top).displayed() == {
        "title": ["Top"],
        "description": ["Material: Maple; Cord", "Shape: Round"],
        "publisher": ["Test Museum"],
        "date": ["1900-1910", "1900/1910"],
        "format": ["7 cm"],
        "identifier": ["1"],
        "spatial": ["Sendai"],
        "temporal": ["Date used: 1950"],
    }


def test_searching_is_cast_wider_but_not_over_the_museums_name(top):
    searched = Mapped(top).searched()
    assert searched["date"] == searched["when"] == ["1900-1910", "1950"]
    assert searched["format"] == ["7 cm", "Maple", "Cord"]
    assert searched["coverage"] == ["Sendai", "1900-1910", "1950"]
    assert "publisher" not in searched


def test_the_built_in_rules_leave_out_no_descriptive_field():
    shown = {s.element for listed in built_in().display.values() for r in listed for s in r.sources}
    left = {name for name in field_elements() if field_spec(name).section != "system"} - shown
    assert left == {"Question", "Answer"}


def test_a_field_moves_to_where_a_rule_puts_it_and_is_still_found_where_it_was(top):
    rules(top, '[display]\nformat = ["...", "Material"]\ntype = "Field:Shape"')
    mapped = Mapped(top)
    assert mapped.displayed()["format"] == ["7 cm", "Maple", "Cord"]
    assert mapped.displayed()["type"] == mapped.searched()["type"] == ["Round"]
    assert "description" not in mapped.displayed()
    assert "Maple" in mapped.searched()["description"]
    assert mapped.cimi()["materialMedium"] == ["Maple", "Cord"]


def test_an_empty_list_empties_an_element(top):
    rules(top, "[display]\npublisher = []\nformat = []")
    assert not {"publisher", "format"} & {*Mapped(top).displayed(), *Mapped(top).searched()}


def test_every_refinement_can_be_filled_and_falls_back_to_its_element(top):
    rules(top, "[display]\n" + "\n".join(f'{n} = "{n} of {{Title}}"' for n in REFINEMENTS))
    mapped = Mapped(top)
    simple = mapped.crosswalk.simple_dublin_core(mapped.views["1"])
    assert mapped.displayed()["title"] == ["Top"]
    for narrow, broad in REFINEMENTS.items():
        assert mapped.displayed()[narrow] == [f"{narrow} of Top"]
        assert [each.element for each in simple if each.text == f"{narrow} of Top"] == [broad]


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("{Usage}-{Title}", ["Top"]),
        ("{Title} ({Usage})", ["Top"]),
        ("Use: {Usage}", None),
        ("H: {Usage} W: {Dimensions}", ["W: 7 cm"]),
        ("{{{Title}}}", ["{Top}"]),
        ("Of {Material}", ["Of Maple; Cord"]),
    ],
)
def test_a_join_leaves_out_a_missing_field_with_its_words(top, rule, expected):
    rules(top, f'[display]\nsource = "{rule}"')
    assert Mapped(top).displayed().get("source") == expected


def test_inner_collections_build_on_the_rules_of_outer_ones(museum):
    members = [record(f"in-{id}", description=f'<InCollection ref="{id}"/>') for id in "ac"]
    museum.records(
        collection("a", "A"), collection("b", "B", "a"), collection("c", "C", "b"), *members
    )
    museum.records(record("1"), file="loose.xml")
    rules(museum, '[display]\ntype = { fixed = "site" }', "z")
    rules(museum, 'collection = "a"\n[display]\ntype = ["...", { fixed = "a" }]', "y")
    rules(museum, 'collection = ["b"]\n[display]\ntype = ["...", { fixed = "b" }]', "x")
    types = {id: Mapped(museum).displayed(id)["type"] for id in ("1", "in-a", "in-c")}
    assert types == {"1": ["site"], "in-a": ["site", "a"], "in-c": ["site", "a", "b"]}


def test_no_rule_reaches_what_is_private(museum):
    museum.records(
        collection("vault", "Secret room", attributes='public="false"'),
        collection("open", "Hall", "vault"),
        record("secret-2", attributes='public="false"'),
        record(
            "1",
            description='<InCollection ref="open"/><InCollection ref="vault"/>'
            '<Related ref="secret-2"/><Material public="false">Secret gold</Material>'
            '<Explanation priority="7">Secret note</Explanation>',
        ),
    )
    wanted = '["Material", "Of {Material}", "Explanation", "parents", "related"]'
    rules(museum, f"[display]\nsource = {wanted}")
    mapped = Mapped(museum)
    assert mapped.displayed()["source"] == mapped.searched()["source"] == ["Hall"]
    assert "secret" not in f"{mapped.crosswalk}{mapped.cimi()}{mapped.displayed()}".lower()


def test_a_value_kept_off_the_page_is_searched_but_not_displayed(museum):
    museum.records(record("1", overview='<Keywords display="false">dreidel</Keywords>'))
    assert "subject" not in Mapped(museum).displayed()
    assert Mapped(museum).searched()["subject"] == ["dreidel"]


def test_texts_lose_their_ruby_and_markdown_and_keep_their_language(museum):
    prose = r"A *heavy* [rim](https://x.example/), 2 * 3 \[sic\] &lt;b&gt;"
    museum.records(record("1", "{独楽|こま}", f"<Explanation>{prose}</Explanation>"))
    mapped = Mapped(museum)
    assert mapped.displayed()["description"] == ["A heavy rim, 2 * 3 [sic] <b>"]
    assert mapped.searched()["title"] == ["独楽", "こま"]
    assert mapped.crosswalk.dublin_core(mapped.views["1"])[0].lang == "en"


def test_years_before_the_common_era_keep_four_digits(museum):
    museum.records(record("1", description='<Date from="-500" to="14">Long ago</Date>'))
    assert Mapped(museum).displayed()["date"] == ["Long ago", "-0500/0014"]


def test_fixed_words_and_labels_follow_the_edition(top):
    top.settings('[editions.ja]\nlanguage = "ja"')
    rules(top, '[display]\ntype = { fixed = { en = "Object", ja = "資料" } }')
    assert Mapped(top).displayed()["type"] == ["Object"]
    assert Mapped(top, "ja").displayed()["type"] == ["資料"]
    assert "材質：Maple、Cord" in Mapped(top, "ja").displayed()["description"]


def test_the_museums_own_elements_are_named_as_fields(museum):
    museum.write(
        "schemas/own.xsd",
        '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:own">'
        '<element name="Kiln" type="string"/></schema>',
    )
    museum.records(record("1", rest='<FreeArea><Kiln xmlns="urn:own">Tanba</Kiln></FreeArea>'))
    assert Mapped(museum).displayed()["description"] == ["Kiln: Tanba"]
    rules(museum, '[display]\ncreator = "Field:Kiln"')
    assert Mapped(museum).displayed()["creator"] == ["Tanba"]


def test_a_used_crosswalk_travels_to_workers(top):
    mapped = Mapped(top)
    view, crosswalk = mapped.views["1"], mapped.crosswalk
    expected = crosswalk.dublin_core(view)
    stored = msgspec.msgpack.decode(msgspec.msgpack.encode(crosswalk), type=Crosswalk)
    assert stored.dublin_core(view) == expected
    assert pickle.loads(pickle.dumps(crosswalk)).dublin_core(view) == expected


@given(st.lists(st.sampled_from([*"{}:+. é\n", "Title", "id", ".reading", "Field"])).map("".join))
def test_any_rule_is_read_or_refused_with_a_remedy(text):
    try:
        rule = parse_rule(text)
    except ValueError as error:
        assert str(error).endswith((".", "?"))
    else:
        assert rule.kind == "field" or len(rule.words) == len(rule.sources) + 1


def test_only_the_making_of_an_object_is_its_origin(museum):
    dates = '<Date event="made">1900</Date><Date event="listed">1960</Date>'
    cimi = Mapped(museum.records(record("1", description=dates))).cimi()
    assert (cimi["dateOfOrigin"], cimi["associationGeneral"]) == (["1900"], ["Date (listed): 1960"])
