"""Forms come from the schemas, the museum's own included."""

import pytest

from dmsite.model.fields import field_table
from tests.editor.examples import OWN, SCHEMA, first, new_sheet, node
from tests.support.projects import record

pytestmark = pytest.mark.slow


def parts_of(editor, kind="object"):
    return {part["tag"]: part for part in editor("record_form", kind=kind)["parts"]}


def test_every_field_has_a_control_with_help_in_both_languages(editor):
    parts = parts_of(editor) | parts_of(editor, "collection")
    parts |= {part["tag"]: part for part in parts["Resource"]["children"]}
    assert set(parts) == {key for key in field_table() if ":" not in key}
    assert all(part["help"].keys() == {"en", "ja"} for part in parts.values())


def test_an_extension_gets_lists_dates_and_repeats(editor, museum):
    museum.write("schemas/folk.xsd", SCHEMA)
    parts = parts_of(editor)
    condition = parts[f"{OWN}Condition"]
    assert condition["label"] == {"en": "Condition", "ja": "保存状態"}
    assert condition["help"]["en"] == "As last inspected."
    assert [value for value, _ in condition["control"]["choices"]] == ["良好", "要修理"]
    inside = parts[f"{OWN}Loan"]["children"]
    assert [(p["control"]["kind"], p["least"], p["most"]) for p in inside] == [
        ("text", 1, 1),
        ("date", 0, 2),
        ("boolean", 0, 1),
    ]
    assert not parts[f"{OWN}Returned"]["offered"]


def test_an_extension_is_checked_at_its_fields_and_written_in_its_order(editor, museum):
    museum.write("schemas/folk.xsd", SCHEMA)
    day = node("{}Day", "2026-04-01")
    wrong = (
        node(f"{OWN}Condition", "fine"),
        node(f"{OWN}Weight", "heavy"),
        node(f"{OWN}Loan", "", day),
    )
    assert editor.ask("save_record", sheet=new_sheet("1", *wrong)).faults == [
        ("give_choice", f"{OWN}Condition"),
        ("give_number", f"{OWN}Weight"),
        ("required", f"{OWN}Weight@unit"),
        ("required", f"{OWN}Loan/{{}}Borrower"),
    ]
    loan = node(f"{OWN}Loan", "", node(f"{OWN}Returned", "true"), day, node("{}Borrower", "School"))
    too_many = loan | {"children": [*loan["children"], day, day]}
    assert editor.ask("save_record", sheet=new_sheet("1", too_many)).faults[0][0] == "not_allowed"
    saved = editor("save_record", sheet=new_sheet("1", loan))
    texts = [child["text"] for child in first(saved, f"{OWN}Loan")["children"]]
    assert texts == ["School", "2026-04-01", "true"]
    assert museum.run("check").code == 0


def test_named_fields_are_offered_as_private_as_they_are_elsewhere(editor, museum):
    fields = '<Field name="Shelf">3</Field><Field name="Donor" public="false">Ito</Field>'
    museum.records(record("1", rest=f"<FreeArea>{fields}</FreeArea>"))
    known = editor("record_form", kind="object")["known"]
    assert known == {"Shelf": {}, "Donor": {"public": "false"}}
