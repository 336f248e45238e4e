"""LIDO's elements as text. One that would be empty is left out."""

from dmsite.crosswalks.values import plain_text
from dmsite.exports.xml_text import escaped
from dmsite.model.records import Value

LOCAL = ' lido:type="local"'


def wrap(path: str, markup: str, attributes: str = "") -> str:
    """Nested elements, such as `titleSet/appellationValue`; the innermost has the attributes."""
    if markup:
        for name in reversed(path.split("/")):
            markup, attributes = f"<lido:{name}{attributes}>{markup}</lido:{name}>", ""
    return markup


def leaf(path: str, text: str, attributes: str = "") -> str:
    return wrap(path, escaped(text), attributes)


def term(path: str, text: str) -> str:
    return leaf(f"{path}/term", text)


def value_leaf(path: str, value: Value, attributes: str = "") -> str:
    """Identifiers, which are the elements that have a type, take no language."""
    language = "" if "lido:type" in attributes else f' xml:lang="{escaped(value.lang)}"'
    return leaf(path, plain_text(value), attributes + language)
