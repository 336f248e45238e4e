"""The mappings that the National Museum of Japanese History published in 2005 for two databases.

The museum and the records here are invented.
"""

import pytest

from tests.crosswalks.mapped import Mapped, collection, free_area, rules
from tests.support.projects import record

HOLDINGS = """
inherit = false
[display]
title = ["Title+"]
subject = [{ fixed = "川辺歴史館所蔵資料" }, "parents"]
description = [
  "区分：{Field:区分}", "数量：{Field:数量}", "材質：{Material}", "備考：{DNotes}",
]
type = ["Field:実物・模造"]
format = ["Dimensions", "Field:尺度"]
identifier = ["id"]
relation = ["top_collection", "url"]
coverage = ["Date:made", "years", "Place:used"]
rights = [{ fixed = "川辺歴史館所蔵" }]
"""
DOCUMENTS = """
collection = "kawai"
inherit = false
[display]
title = ["Title"]
subject = ["川辺歴史館所蔵{top_collection}", "collection"]
description = [
  { labelled = "Field:差出" }, { labelled = "Field:充所" }, { labelled = "Field:端裏書" },
  { labelled = "Field:本文書出" }, { labelled = "Field:本文書止" }, "備考：{DNotes}",
]
date = ["Date:made", "years"]
format = [
  "Field:形式", "Field:欠簡・断簡", "縦：{Dimensions:縦} 横：{Dimensions:横}", "紙数：{Field:紙数}",
]
identifier = ["{top_collection}-{Field:資料番号}-{Field:巻子・冊子番号}-{Field:文書番号}"]
language = [{ fixed = "ja" }]
relation = ["collection", "top_collection", "url"]
coverage = ["Field:日付１", "Field:日付２", "Field:西暦"]
rights = [{ fixed = "川辺歴史館所蔵" }]
"""


@pytest.fixture
def mapped(museum):
    museum.settings('language = "ja"\nbase_url = "https://kawabe.example/"')
    rules(museum, HOLDINGS)
    rules(museum, DOCUMENTS, "documents")
    jar = record(
        "a-12-3",
        "壺形土器",
        '<InCollection ref="pots"/><Material>粘土</Material><DNotes>口縁を補修</DNotes>'
        "<Dimensions>高さ31cm</Dimensions><Dimensions>重さ2kg</Dimensions>"
        '<Date event="made">1801-1850</Date><Place event="used">川辺郡</Place>',
        rest=free_area(区分="市指定", 数量="1", 実物_模造="模造", 尺度="1/2"),
    ).replace("<Title>", '<Title reading="ツボガタドキ">')
    letter = {
        "資料番号": "H-7",
        "文書番号": "15",
        "欠簡_断簡": "前欠",
        "日付１": "文明三年五月二日",
        "日付２": "147105020",
        "西暦": "1471",
        "形式": "折紙",
        "紙数": "2",
        "差出": "左衛門尉",
        "充所": "川合殿",
        "端裏書": "田地の事",
        "本文書出": "売渡申",
        "本文書止": "如件",
    }
    described = (
        '<InCollection ref="deeds"/><Date event="made" from="1336" to="1573">室町</Date>'
        '<Dimensions name="縦">28</Dimensions><Dimensions name="横">41</Dimensions>'
        "<DNotes>川合荘</DNotes>"
    )
    museum.records(
        collection("dig", "川辺遺跡コレクション"),
        collection("pots", "土器", "dig"),
        collection("kawai", "川合家文書"),
        collection("deeds", "売券類", "kawai"),
        jar,
        record("d1", "田地売券", described, rest=free_area(巻子_冊子番号="2", **letter)),
        record("d2", "田地売券", described, rest=free_area(**letter)),
    )
    return Mapped(museum)


def test_the_holdings_database_is_displayed_as_its_table_says(mapped):
    assert mapped.displayed("a-12-3") == {
        "title": ["壺形土器", "ツボガタドキ"],
        "subject": ["川辺歴史館所蔵資料", "川辺遺跡コレクション", "土器"],
        "description": ["区分：市指定", "数量：1", "材質：粘土", "備考：口縁を補修"],
        "type": ["模造"],
        "format": ["高さ31cm", "重さ2kg", "1/2"],
        "identifier": ["a-12-3"],
        "relation": ["川辺遺跡コレクション", "https://kawabe.example/objects/a-12-3.html"],
        "coverage": ["1801-1850", "1801/1850", "川辺郡"],
        "rights": ["川辺歴史館所蔵"],
    }


def test_the_documents_database_is_displayed_as_its_table_says(mapped):
    assert mapped.displayed("d1") == {
        "title": ["田地売券"],
        "subject": ["川辺歴史館所蔵川合家文書", "売券類"],
        "description": [
            "差出：左衛門尉",
            "充所：川合殿",
            "端裏書：田地の事",
            "本文書出：売渡申",
            "本文書止：如件",
            "備考：川合荘",
        ],
        "date": ["室町", "1336/1573"],
        "format": ["折紙", "前欠", "縦：28 横：41", "紙数：2"],
        "identifier": ["川合家文書-H-7-2-15"],
        "language": ["ja"],
        "relation": ["売券類", "川合家文書", "https://kawabe.example/objects/d1.html"],
        "coverage": ["文明三年五月二日", "147105020", "1471"],
        "rights": ["川辺歴史館所蔵"],
    }


def test_a_document_in_no_volume_has_no_gap_in_its_identifier(mapped):
    assert mapped.displayed("d2")["identifier"] == ["川合家文書-H-7-15"]


def test_fixed_words_and_labels_are_not_searched(mapped):
    for id in ("a-12-3", "d1"):
        searched = mapped.searched(id)
        assert not {"rights", "language"} & set(searched)
        assert not [t for texts in searched.values() for t in texts if "所蔵" in t or "：" in t]
    assert mapped.searched("a-12-3")["description"] == ["市指定", "1", "粘土", "口縁を補修"]


def test_a_joined_identifier_is_searched_whole_and_in_parts(mapped):
    assert {"川合家文書-H-7-2-15", "H-7"} <= set(mapped.searched("d1")["identifier"])
