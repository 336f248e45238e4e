"""One object as a IIIF Presentation 3 manifest."""

import re
from collections.abc import Sequence
from html import escape
from typing import Any
from urllib.parse import quote

from msgspec import Struct

from dmsite.crosswalks.values import plain_text
from dmsite.editions.views import Medium, View
from dmsite.model.assets import Asset, Picture
from dmsite.model.records import Value
from dmsite.model.slugs import object_path
from dmsite.model.text import is_web_address, plain

Json = dict[str, Any]
CONTEXT = "http://iiif.io/api/presentation/3/context.json"
# IIIF takes the addresses of these two bodies alone, and only as http.
_RIGHTS = re.compile(
    r"https?://(?:www\.)?(creativecommons\.org/(?:licenses|publicdomain)/|rightsstatements\.org/)"
    r"(?:vocab/|page/)?([\w./-]+?/?)(?:(?:deed|legalcode)[\w.-]*)?(?:[?#].*)?",
    re.ASCII,
)
_LETTERS = re.compile(r"[A-Za-z]+(?:-[A-Za-z]+(?![0-9]))*")
_TYPES = {"audio": "Sound", "video": "Video", "document": "Text"}


class Publisher(Struct, frozen=True):
    """The edition that publishes the manifests."""

    base_url: str  # With its final slash.
    folder: str
    name: str
    language: str
    credit: str  # The label of the notice that viewers must show.

    def address(self, path: str) -> str:
        """Of a file of this edition."""
        return self.base_url + self.folder + path

    def shared(self, path: str) -> str:
        return quote(path, "!#$%&'()*+,/:;=?@") if is_web_address(path) else self.base_url + path

    def words(self, text: str, language: str = "") -> Json:
        return {_language(language or self.language): [plain(text)]}

    def provider(self) -> list[Json]:
        label = self.words(self.name)
        page = {"id": self.address("index.html"), "type": "Text", "format": "text/html"}
        homepage = [{**page, "label": label}]
        return [{"id": self.address(""), "type": "Agent", "label": label, "homepage": homepage}]


def is_canvas(asset: Asset | None) -> bool:
    """A canvas must state its size, and that of a remote picture is not known."""
    return bool(asset and asset.kind == "picture" and asset.picture and asset.picture.width)


def manifest(view: View, assets: Sequence[Asset | None], path: str, site: Publisher) -> Json:
    """`assets` are those of the view's media, at least one of which is a canvas."""
    id = site.address(path)
    label = site.words(view.title.text, view.title.lang)
    media = [(medium, asset) for medium, asset in zip(view.media, assets, strict=True) if asset]
    canvases = [
        _canvas(f"{id.removesuffix('.json')}/canvas/{number}", medium, asset, label, site)
        for number, (medium, asset) in enumerate(media, 1)
        if is_canvas(asset)
    ]
    renderings = [
        {"id": site.shared(asset.file), "type": _TYPES[asset.kind], "format": asset.mime}
        | {"label": _texts([medium.caption]) if medium.caption else label}
        for medium, asset in media
        if asset.file and asset.kind in _TYPES
    ]
    shown = [fact for fact in view.facts if fact.displayed]
    summary = view.values("Abstract")
    notice = [value for fact in shown if fact.spec.section == "rights" for value in fact.values]
    notice += view.values("CreditLine")
    page = {"id": site.address(object_path(view.slug)), "type": "Text", "format": "text/html"}
    parts = {
        "@context": CONTEXT,
        "id": id,
        "type": "Manifest",
        "label": label,
        "summary": summary and _texts(summary),
        "metadata": [
            {"label": site.words(fact.label), "value": _texts(fact.values)}
            for fact in shown
            if fact.spec.section != "rights" and fact.element not in ("Abstract", "CreditLine")
        ],
        "requiredStatement": notice and {"label": site.words(site.credit), "value": _texts(notice)},
        "rights": next(filter(None, map(_rights, view.values("Statement"))), ""),
        "provider": site.provider(),
        "homepage": [{**page, "label": label}],
        "thumbnail": canvases[0]["thumbnail"],
        "rendering": renderings,
        "items": canvases,
    }
    return {key: value for key, value in parts.items() if value}


def _canvas(id: str, medium: Medium, asset: Asset, title: Json, site: Publisher) -> Json:
    assert asset.picture
    body = _image(asset.picture, -1, site)
    width, height = asset.tiled_size if asset.tiles else (body["width"], body["height"])
    if asset.tiles:
        service = {"id": site.shared(asset.tiles), "type": "ImageService3", "profile": "level0"}
        body["service"] = [service]
    painting = {"id": f"{id}/image", "type": "Annotation", "motivation": "painting"}
    page = {"id": f"{id}/page", "type": "AnnotationPage"}
    canvas = {
        "id": id,
        "type": "Canvas",
        "label": site.words(medium.view) if medium.view else title,
        "width": width,
        "height": height,
        "thumbnail": [_image(asset.picture, 0, site)],
        "items": [{**page, "items": [{**painting, "body": body, "target": id}]}],
    }
    if medium.caption:
        canvas["label"] = site.words(medium.caption.text, medium.caption.lang)
    if medium.alt:
        canvas["summary"] = _texts([medium.alt])
    if medium.credit:
        credit = {"label": site.words(site.credit), "value": _texts([medium.credit])}
        canvas["requiredStatement"] = credit
    return canvas


def _image(picture: Picture, size: int, site: Publisher) -> Json:
    width, path = picture.sizes[size]
    height = max(1, round(picture.height * width / picture.width))
    image = {"id": site.shared(path), "type": "Image", "format": "image/webp"}
    return {**image, "width": width, "height": height}


def _texts(values: Sequence[Value]) -> Json:
    """Viewers take markup in these values for HTML, so any such text goes as escaped HTML."""
    texts: dict[str, list[str]] = {}
    for value in values:
        text = plain_text(value)
        text = f"<span>{escape(text, quote=False)}</span>" if "<" in text else text
        texts.setdefault(_language(value.lang), []).append(text)
    return texts


def _language(tag: str) -> str:
    """IIIF's schema has no digits in a tag: es-419 becomes es."""
    match = _LETTERS.match(tag)
    return match[0] if match else "none"


def _rights(statement: Value) -> str:
    if match := _RIGHTS.fullmatch(statement.get("href")):
        vocabulary = "vocab/" if match[1].startswith("rights") else ""
        return f"http://{match[1]}{vocabulary}{match[2].rstrip('/')}/"
    return ""
