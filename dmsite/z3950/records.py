"""An object as the elements of a record, before they are given a syntax."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from dmsite.crosswalks import Crosswalk, Statement
from dmsite.crosswalks.values import plain_text, texts_of
from dmsite.editions.views import Medium, View
from dmsite.model.assets import Asset, MediaRequest
from dmsite.model.slugs import object_path
from dmsite.model.text import is_web_address, plain
from dmsite.z3950.numbers import MEMBERS

ELEMENT_SETS = {"b": "Brief", "mb": "Museum brief", "f": "Full"}


class Node(NamedTuple):
    name: str
    content: "str | list[Node]"
    lang: str = ""
    is_local: bool = False  # Its name is the museum's own label.
    mime: str = ""  # This and `size` are said of a resource.
    size: str = ""


class Record(NamedTuple):
    generic: list[Node]  # What any client understands.
    museum: list[Node]  # CIMI's elements, and the museum's own.


@dataclass(frozen=True)
class Describer:
    crosswalk: Crosswalk
    assets: Mapping[MediaRequest, Asset]
    base_url: str

    def record(self, view: View, element_set: str, origin: str) -> Record:
        """`origin` is the server's own address, where the pictures of an unpublished site are."""
        generic = [Node("localControlNumber", view.id)]
        page = self.base_url and self.crosswalk.context.address + object_path(view.slug)
        if element_set == "mb":
            generic.append(Node("title", plain(view.title.text), view.title.lang))
        else:
            generic += self._dublin_core(view, page, is_brief=element_set == "b")
        if page:
            generic.append(Node("url", page))
        if element_set == "b":
            return Record(generic, [])
        museum = _with_creator_info(self.crosswalk.cimi(view))
        museum += (node for medium in view.media for node in self._mr_object(medium, origin))
        if element_set == "mb":
            return Record(generic, [node for node in museum if node.name in MEMBERS["museumBrief"]])
        return Record(generic, [*museum, *_own_fields(view)])

    def _dublin_core(self, view: View, page: str, is_brief: bool) -> Iterator[Node]:
        statements = [each for each in self.crosswalk.simple_dublin_core(view) if each.text != page]
        for name in MEMBERS["brief"]:
            nodes = _nodes(each for each in statements if each.element == name)
            if is_brief and len(nodes) > 1 and name not in MEMBERS["repeating"]:
                text = self.crosswalk.context.listed([str(node.content) for node in nodes])
                nodes = [Node(name, text, nodes[0].lang)]
            yield from nodes

    def _mr_object(self, medium: Medium, origin: str) -> Iterator[Node]:
        asset = self.assets.get(medium.request)
        if asset and (renditions := list(self._renditions(asset, origin))):
            described = {
                "title": medium.caption,
                "description": medium.alt,
                "rights": medium.credit,
            }
            texts = [Node(name, plain_text(v), v.lang) for name, v in described.items() if v]
            yield Node("mrObject", texts + renditions)

    def _renditions(self, asset: Asset, origin: str) -> Iterator[Node]:
        if picture := asset.picture:
            words = MEMBERS["sizes"]
            for position, (width, path) in enumerate(picture.sizes):
                size = words[min(position, len(words) - 1)]
                if is_web_address(path):
                    yield Node("rendition", [Node("resource", path, size=size)])
                    continue
                address = (self.base_url or origin) + path
                height = max(1, round(width * picture.height / picture.width))
                nodes = [
                    Node("resource", address, mime="image/webp", size=size),
                    Node("width", str(width)),
                    Node("height", str(height)),
                ]
                yield Node("rendition", nodes)
        if is_web_address(asset.file) or (asset.file and self.base_url):
            address = asset.file if is_web_address(asset.file) else self.base_url + asset.file
            yield Node("rendition", [Node("resource", address, mime=asset.mime)])


def _nodes(statements: Iterable[Statement]) -> list[Node]:
    return [Node(each.element, each.text, each.lang) for each in statements]


def _with_creator_info(statements: list[Statement]) -> list[Node]:
    """Each name has its own creatorInfo. Other facts join it only if it is the only one."""
    nodes = _nodes(statements)
    inside = [node for node in nodes if node.name in MEMBERS["creatorInfo"]]
    names = [[node] for node in inside if node.name == "creatorName"]
    rest = [node for node in inside if node.name != "creatorName"]
    groups = [*names, rest] if len(names) > 1 else [inside]
    at = nodes.index(inside[0]) if inside else 0
    outside = [node for node in nodes if node.name not in MEMBERS["creatorInfo"]]
    return [
        *outside[:at],
        *(Node("creatorInfo", group) for group in groups if group),
        *outside[at:],
    ]


def _own_fields(view: View) -> Iterator[Node]:
    """Every field of the object's page, under the label that it has there."""
    for fact in view.facts:
        for text, lang in texts_of(fact, "text") if fact.displayed else ():
            if text:
                yield Node(plain(fact.label), text, lang, is_local=True)
