"""Templates take short cuts for speed, and must print just what plain Jinja would."""

from hypothesis import example, given
from hypothesis import strategies as st
from jinja2 import Environment
from markupsafe import Markup

from dmsite.render.environment import Templates

SOURCE = """{% macro bold(text, end="") %}<b>{{ text }}{{ end }}</b>{% endmacro %}
{% set kept %}{{ value }}{% endset %}{% block all %}{% for item in [value, [value], 1, safe] %}
{{ item }}{{ bold(item, end=value) }}{{ value ~ safe }}{{ safe.join([value, value]) }}
{% endfor %}{% endblock %}{{ kept }}{% filter upper %}{{ value }}{% endfilter %}"""
OURS = Templates({}).from_string(SOURCE)
PLAIN = Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True).from_string(SOURCE)


@given(st.text("<>&\"'a壺 ;#"))
@example("</script>\"'&amp;")
def test_values_are_escaped_as_jinja_escapes_them(value):
    values = {"value": value, "safe": Markup("<i>")}
    assert OURS.render(values) == PLAIN.render(values)
