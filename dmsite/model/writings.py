"""The museum's Markdown pages and stories, as written: every language and audience."""

from typing import Literal

from msgspec import Struct

from dmsite.model.assets import MediaRequest

Kind = Literal["page", "story"]
Aim = Literal["object", "collection", "page", "story", "file", "path", "web", "entry"]
Region = tuple[float, float, float, float]  # Left, top, width and height, in percent.
FOLDERS: dict[Kind, str] = {"page": "pages", "story": "stories"}


class Target(Struct, frozen=True, array_like=True, gc=False):
    """What a link, picture or citation names. A `path` runs from the edition's root."""

    aim: Aim
    name: str
    rest: str = ""  # Its ?query and #fragment.


class Embed(Struct, frozen=True):
    """A line that places objects."""

    layout: str
    ids: tuple[str, ...]
    line: int
    caption: str = ""
    view: str = ""  # Which picture: its number, or the name of its view.
    region: Region | None = None


class Writing(Struct, frozen=True, kw_only=True):
    """One file. Those of one kind and name are variants of each other."""

    kind: Kind
    name: str
    file: str
    lang: str
    priority: int
    public: bool = True
    title: str = ""
    summary: str = ""
    cover: Target | None = None
    order: int | None = None
    menu: str = "main"
    body: str = ""  # With blank lines for the front matter, so that line numbers hold.
    words: str = ""  # The body's prose, for search.
    anchors: tuple[str, ...] = ()
    embeds: tuple[Embed, ...] = ()
    mentions: tuple[tuple[Target, int], ...] = ()  # All that it names, each with its line.

    def named(self, aim: Aim) -> list[str]:
        """Each once, in the order of the text."""
        return list(dict.fromkeys(target.name for target, _ in self.mentions if target.aim == aim))


class Writings(Struct, frozen=True):
    chosen: dict[str, list[Writing]] = {}  # By edition, in the order in which it lists them.
    files: dict[str, MediaRequest] = {}  # By the name that a writing gives.
