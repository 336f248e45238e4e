import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmsite.model.markdown import prose_text
from dmsite.model.slugs import slug
from dmsite.model.text import escape_ruby, natural_key, plain
from dmsite.render.markup import reading_html, ruby_html, safe_address
from dmsite.render.prose import prose_html


@pytest.mark.parametrize(("id", "name"), [("1985.12.3a", "1985.12.3a"), ("N00123", "n00123_u")])
def test_ordinary_ids_stay_readable(id, name):
    assert slug(id) == name


@given(st.sets(st.text("aA1._- /民u", min_size=1, max_size=5) | st.text(min_size=1), max_size=50))
def test_slugs_are_legal_and_never_collide(ids):
    ids |= {"A.1", "a.1", "A-1", "民具1", "CON", "con", "nul.1", "000435", "435"}
    names = {slug(id) for id in ids}
    assert len(names) == len(ids)
    for name in names:
        assert re.fullmatch(r"[a-z0-9][a-z0-9._-]{0,80}", name)
        assert name.split(".")[0] not in ("con", "nul")


def test_references_sort_as_numbers():
    assert sorted(["10", "2", "1", "A.10", "a.9"], key=natural_key) == [
        "1",
        "2",
        "10",
        "a.9",
        "A.10",
    ]


@given(st.text("{}|\\a漢<&", max_size=12))
def test_escaped_text_reads_as_typed(text):
    assert plain(escape_ruby(text)) == text
    assert "<" not in ruby_html(escape_ruby(text))


def test_a_reading_stands_over_its_kanji_alone():
    html = reading_html("赤いだるま", "アカイダルマ")
    assert html == "<ruby>赤<rp>(</rp><rt>あか</rt><rp>)</rp></ruby>いだるま"
    assert reading_html("だるま", "ダルマ") == "だるま"


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("a *b* <i>c</i>", "<p>a <em>b</em> &lt;i&gt;c&lt;/i&gt;</p>"),
        ("\\{a|b}", "<p>{a|b}</p>"),
        (
            "[{a|<b>}](https://a.example)",
            '<p><a href="https://a.example"><ruby>a<rp>(</rp><rt>&lt;b',
        ),
        ("[a](javascript:alert(1))", "<p>[a](javascript:alert(1))</p>"),
        ("[a](../../secret) ![b](https://a.example/b.png)", "<p>a b</p>"),
        ("# Top", "<h2>Top</h2>"),
    ],
)
def test_prose_is_markdown_without_live_markup(text, html):
    assert prose_html(text).startswith(html)


def test_prose_gives_its_bare_words():
    assert prose_text("{巻|ま}いて *A & B*") == "巻いて A & B"


@pytest.mark.parametrize(
    ("address", "safe"),
    [
        ("javascript:alert(1)", ""),
        (" data:text/html,x", ""),
        ('https://a.example/a b"|%', "https://a.example/a%20b%22%7C%25"),
    ],
)
def test_only_web_and_mail_addresses_are_linked(address, safe):
    assert safe_address(address) == safe
