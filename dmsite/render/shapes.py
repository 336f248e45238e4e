"""What style sheets need to know about a picture or a title and cannot measure."""

from markupsafe import Markup

from dmsite.model.assets import Picture
from dmsite.model.text import plain
from dmsite.render.markup import Worded

_NOTHING = Markup()
_LONG, _VERY_LONG = Markup(' class="long"'), Markup(' class="very-long"')


def ratio_style(picture: Picture | None) -> Markup:
    """A `style` attribute that sets --ratio, where the picture's size is known."""
    if not picture or not picture.width:
        return _NOTHING
    return Markup(f' style="--ratio:{picture.width / picture.height:.3g}"')


def length_class(words: Worded | str) -> Markup:
    """A `class` attribute for a title that would fill the screen at the usual size."""
    text = plain(words if isinstance(words, str) else words.text)
    width = (len(text) + len(text.encode())) // 2  # Kanji and kana count double.
    return _VERY_LONG if width > 90 else _LONG if width > 36 else _NOTHING
