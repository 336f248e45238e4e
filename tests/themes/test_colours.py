import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmsite.problems import Problems
from dmsite.project import Project
from dmsite.render.colours import SCHEMES, accent_rules, contrast, faint_pairs, palette_of, readable
from dmsite.render.statics import base_css, theme_css
from dmsite.render.themes import find_themes, lineage
from tests.support.projects import REPOSITORY
from tests.themes.sites import THEMES


def css_of(theme):
    project, problems = Project(REPOSITORY), Problems()
    chain = lineage(find_themes(None, problems), theme, "", None)
    css = base_css(project, problems) + theme_css(project, chain, problems)
    return "\n".join(line for line in css.split("\n") if not line.startswith("."))  # For speed.


SHEETS = {theme: css_of(theme) for theme in THEMES}


def test_contrast_is_that_of_wcag():
    assert contrast("#000", "#ffffff") == pytest.approx(21)
    assert contrast("#767676", "#fff") == pytest.approx(4.54, abs=0.005)


@pytest.mark.parametrize("theme", THEMES)
@pytest.mark.parametrize("scheme", SCHEMES)
def test_each_theme_can_be_read(theme, scheme):
    palette = palette_of(SHEETS[theme], scheme)
    assert {"paper", "surface", "mat", "ink", "muted", "accent", "on-accent"} <= palette.keys()
    assert list(faint_pairs(palette)) == []


@given(st.integers(0, 0xFFFFFF), st.sampled_from(THEMES))
def test_any_accent_can_be_read_in_light_and_dark(number, theme):
    css = SHEETS[theme] + accent_rules(f"#{number:06x}", SHEETS[theme])
    for scheme in SCHEMES:
        palette = palette_of(css, scheme)
        assert palette["brand"] == f"#{number:06x}"
        assert list(faint_pairs(palette)) == []


def test_an_accent_changes_only_as_much_as_it_must():
    assert readable("#1c4a68", ["#fff"]) == "#1c4a68"
    assert readable("#ff0", ["#000"]) == "#ffff00"
    assert 4.5 <= contrast(readable("#ff0", ["#fff"]), "#fff") < 4.7


def test_only_colours_of_the_root_in_the_scheme_count():
    css = """:root { --paper: #FFF; --ink: #111 } /* :root { --ink: #f00; } */
        .card { --paper: #123; } @media print { :root { --paper: #eee; } }
        @media (prefers-color-scheme: dark) { :root { --paper: #000; --ink: white; } }"""
    assert palette_of(css, "light") == {"paper": "#fff", "ink": "#111"}
    assert palette_of(css, "dark") == {"paper": "#000"}
