import pytest

from dmsite.browse.alphabet import KANA, LATIN, OTHER, filing_key, letter_bar, letter_of


@pytest.mark.parametrize(
    ("text", "reading", "label"),
    [
        ("Édouard", "", "E"),
        ("‘zebra’", "", "Z"),
        ("Łódź", "", "L"),
        ("Ærø", "", "A"),
        ("Ｗａｘ", "", "W"),
        ("Joseph Turner", "Turner, Joseph", "T"),
        ("3 bowls", "", "0–9"),
        ("ガラス", "", "か"),
        ("ﾊﾟﾝ", "", "は"),
        ("ヴァイオリン", "", "あ"),
        ("丸亀", "マルガメ", "ま"),
        ("{八女|やめ}", "", "や"),
        ("서울", "", "사"),
        ("Москва", "", "М"),
        ("丸亀", "", ""),
        ("???", "", ""),
        ("・", "", ""),
    ],
)
def test_a_term_is_filed_under_its_letter(text, reading, label):
    assert letter_of(filing_key(text, reading)[0]).label == label


def test_terms_stand_in_dictionary_order():
    for order in (["カード", "がい", "かん", "きゃく", "きやま"], ["Oak 2", "oak 10", "Øl", "Oz"]):
        assert sorted(set(order), key=filing_key) == order


def test_only_a_well_used_alphabet_shows_its_gaps():
    used = {OTHER, LATIN[3], *KANA[:5]}
    assert letter_bar(used, is_japanese=True) == [*KANA, LATIN[3], OTHER]
    assert letter_bar(used, is_japanese=False) == [LATIN[3], *KANA, OTHER]
