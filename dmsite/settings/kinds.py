"""The kinds of value that settings take, each with the words that describe it in an error."""

from typing import Annotated

from msgspec import Meta

from dmsite.model.fields import in_language

Localised = Annotated[
    str | dict[str, str], Meta(description='text in quotes, or { en = "...", ja = "..." }')
]
Language = Annotated[
    str,
    Meta(
        pattern=r"^[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*\Z",
        description='a language code, such as "en" or "ja"',
    ),
]
Priorities = Annotated[
    tuple[Annotated[int, Meta(ge=0, le=9999)], ...],
    Meta(min_length=1, description="a list of priorities in the order wanted, such as [1, 0]"),
]
Colour = Annotated[
    str, Meta(pattern=r"^#([0-9A-Fa-f]{3}){1,2}\Z", description='a colour such as "#9c3d2e"')
]
WebAddress = Annotated[
    str,
    Meta(
        pattern=r"^https?://[^\s/?#<>\"\\]+(/[^\s?#<>\"\\]*)?\Z",
        description='a web address such as "https://example.org/museum/"',
    ),
]


def localise(text: Localised | None, *languages: str) -> str:
    """A setting's text in the first of these languages that it has."""
    return in_language(text, *languages) if isinstance(text, dict) else text or ""
