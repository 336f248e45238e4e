"""The CIMI mapping that the National Museum of Ethnology published for its objects.

The museum and the record are invented: each field's value is its name, and its reading is its name
followed by ヨミ, so that an element's texts spell out its row of the table.
"""

import pytest

from tests.crosswalks.mapped import Mapped, rules
from tests.support.projects import record

RULES = """
inherit = false
[display]
title = ["{Title:}({Title:.reading})"]
creator = ["Creator"]
date = ["Date:collected"]
description = ["Usage", "Culture", "Date:used", "Field:使用状況"]
identifier = ["{id}-{Field:履歴番号}"]
type = [{ fixed = "博物館 標本資料" }]
subject = ["Type", "Field:OCM"]
publisher = ["museum"]
format = [{ fixed = "Physical Object" }]
source = ["id"]
relation = ["Field:関係品"]
coverage = [
  "Place:collected", "Place:used", "Place:made", "Date:used", "Date:made", "Field:変遷・分布",
  "Field:OWC",
]
rights = ["museum"]
creatorGeneral = ["Creator"]
processTechnique = ["Technique"]
repositoryName = ["museum", "Field:収蔵場所"]

[search]
who = [
  "Field:記入責任者", "AcquisitionPerson+", "Culture+", "Field:使用者", "Creator", "Field:流通状況",
  "AcquisitionMethod",
]
what = [
  "Title:+", "Title:ローマ字", "Title:カタカナ", "Title:現地語綴り", "Title:訳+", "Type", "Usage",
  "Technique", "Field:関係品",
]
when = [
  "Field:記入年月日", "Date:collected", "Date:used", "Field:使用状況", "Date:made",
  "Field:製作状況", "Field:変遷・分布",
]
where = [
  "Field:OWC", "Place:collected+", "Place:used+", "Field:収蔵場所", "Place:made+", "Field:流通状況",
  "Field:変遷・分布",
]
title = ["Title:+"]
creator = ["Creator"]
date = ["Date:collected"]
description = [
  "Usage", "Culture+", "Field:使用者", "Date:used", "Field:使用状況", "Field:製作状況", "Technique",
]
identifier = ["{id}-{Field:履歴番号}"]
type = [{ fixed = "博物館 標本資料" }]
subject = ["Type", "Field:OCM"]
publisher = ["museum"]
format = [{ fixed = "Physical Object" }]
relation = ["Field:関係品"]
coverage = [
  "Place:collected+", "Place:used", "Place:made+", "Field:流通状況", "Date:used", "Field:使用状況",
  "Date:made", "Field:製作状況", "Field:変遷・分布+", "Field:OWC",
]
rights = ["museum"]
creatorName = ["Creator"]
materialMedium = ["Technique"]
"""
OWN = """履歴番号 記入年月日 記入責任者 OCM OWC 収蔵場所 使用者 使用状況 製作状況 流通状況
変遷・分布 関係品"""
NAMES = "ローマ字 カタカナ 現地語綴り 訳"
DESCRIBED = {
    "Type": "検索名",
    "Usage": "用途・使用法",
    "Technique": "製作法・材料",
    "Culture": "使用民族",
    "AcquisitionPerson": "原収集者",
    "AcquisitionMethod": "入手状況",
    'Date event="collected"': "収集年月日",
    'Date event="used"': "使用年代",
    'Date event="made"': "製作年代",
    'Place event="collected"': "収集地",
    'Place event="used"': "使用地",
    'Place event="made"': "製作地",
}
#: Element: what is searched, and what is displayed. A plus adds the reading.
TABLE = {
    "who": ("記入責任者 原収集者+ 使用民族+ 使用者 製作者 流通状況 入手状況", ""),
    "what": (
        "標本名+ ローマ字 カタカナ 現地語綴り 訳+ 検索名 用途・使用法 製作法・材料 関係品",
        "",
    ),
    "when": ("記入年月日 収集年月日 使用年代 使用状況 製作年代 製作状況 変遷・分布", ""),
    "where": ("OWC 収集地+ 使用地+ 収蔵場所 製作地+ 流通状況 変遷・分布", ""),
    "title": ("標本名+", "標本名(標本名ヨミ)"),
    "creator": ("製作者", "製作者"),
    "contributor": ("", ""),
    "date": ("収集年月日", "収集年月日"),
    "description": (
        "用途・使用法 使用民族+ 使用者 使用年代 使用状況 製作状況 製作法・材料",
        "用途・使用法 使用民族 使用年代 使用状況",
    ),
    "identifier": ("H1-履歴番号", "H1-履歴番号"),
    "type": ("博物館_標本資料", "博物館_標本資料"),
    "language": ("", ""),
    "subject": ("検索名 OCM", "検索名 OCM"),
    "publisher": ("Test_Museum", "Test_Museum"),
    "format": ("Physical_Object", "Physical_Object"),
    "source": ("H1", "H1"),
    "relation": ("関係品", "関係品"),
    "coverage": (
        "収集地+ 使用地 製作地+ 流通状況 使用年代 使用状況 製作年代 製作状況 変遷・分布+ OWC",
        "収集地 使用地 製作地 使用年代 製作年代 変遷・分布 OWC",
    ),
    "rights": ("Test_Museum", "Test_Museum"),
    "creatorName": ("製作者", ""),
    "materialMedium": ("製作法・材料", ""),
    "processTechnique": ("製作法・材料+", "製作法・材料"),
    "repositoryName": ("収蔵場所+", "Test_Museum 収蔵場所"),
}


def element(opening, text):
    return f'<{opening} reading="{text}ヨミ">{text}</{opening.split()[0]}>'


def texts(cell):
    found = []
    for name in cell.split():
        text = name.replace("_", " ").removesuffix("+")
        found += [text, f"{text}ヨミ"] if name.endswith("+") else [text]
    return found


@pytest.fixture
def mapped(museum):
    rules(museum.settings('language = "ja"'), RULES)
    fields = "".join(element(f'Field name="{name}"', name) for name in OWN.split())
    specimen = record(
        "H1",
        "標本名",
        "".join(element(*item) for item in DESCRIBED.items()),
        overview="".join(element(f'Title name="{name}"', name) for name in NAMES.split()),
        content=element("Creator", "製作者"),
        rest=f"<FreeArea>{fields}</FreeArea>",
    )
    return Mapped(museum.records(specimen.replace("<Title>", '<Title reading="標本名ヨミ">')))


def test_every_row_is_searched_as_the_table_says(mapped):
    searched = mapped.searched("H1")
    assert {name: searched.get(name, []) for name in TABLE} == {
        name: texts(cells[0]) for name, cells in TABLE.items()
    }


def test_every_row_is_displayed_as_the_table_says(mapped):
    displayed = mapped.displayed("H1") | mapped.cimi("H1")
    assert {name: displayed.get(name, []) for name in TABLE} == {
        name: texts(cells[1]) for name, cells in TABLE.items()
    }


def test_the_index_is_told_the_same_fact_by_fact(mapped):
    view = mapped.views["H1"]
    mapper = mapped.crosswalk.mapper(view)
    told = {(each.element, each.text) for each in mapper.also_searched(view)}
    for fact in view.facts:
        for_text, for_reading = mapper.searched_under(fact)
        told |= {(name, fact.values[0].text) for name in for_text}
        told |= {(name, fact.values[0].reading) for name in for_reading}
    assert told == {(each.element, each.text) for each in mapped.crosswalk.searched(view)}
