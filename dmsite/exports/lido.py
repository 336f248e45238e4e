"""The main edition as LIDO 1.1, kept to what LIDO 1.0 also has."""

from collections.abc import Iterator, Mapping
from urllib.parse import quote

from dmsite.crosswalks.values import plain_text
from dmsite.editions.publication import Publication, open_publication
from dmsite.editions.views import Medium, View
from dmsite.exports import Request
from dmsite.exports.lido_description import description
from dmsite.exports.lido_tags import LOCAL, leaf, term, value_leaf, wrap
from dmsite.exports.oai_dc import last_updated
from dmsite.exports.xml_text import DECLARATION, XSI, escaped
from dmsite.jobs import InThisProcess
from dmsite.model.assets import Asset, MediaRequest
from dmsite.model.slugs import object_path
from dmsite.model.text import is_web_address, plain
from dmsite.problems import InputError, Problems

_LIDO = "http://www.lido-schema.org"


def write(request: Request) -> Iterator[bytes]:
    publication = open_publication(request.project)
    if not publication.objects:
        message = "holds no public object, and LIDO needs one. Import or add an object first."
        raise InputError.at("content/objects", None, message)
    writer = _Writer(publication, _assets(publication, request.problems))
    request.problems.raise_errors()
    yield (
        f'{DECLARATION}<lido:lidoWrap xmlns:lido="{_LIDO}" xmlns:gml="http://www.opengis.net/gml"'
        f' {XSI} xsi:schemaLocation="{_LIDO} {_LIDO}/schema/v1.1/lido-v1.1.xsd">\n'
    ).encode()
    for view in publication.objects:
        yield writer.record(view).encode() + b"\n"
    yield b"</lido:lidoWrap>\n"


def _assets(publication: Publication, problems: Problems) -> Mapping[MediaRequest, Asset]:
    """Where a build publishes each file. Without a base URL only remote ones have addresses."""
    from dmsite.media import Use, prepare

    settings = publication.settings
    uses = {
        request: Use(view.id, view.file, medium.line)
        for view in publication.objects
        for medium in view.media
        if (request := medium.request) and (settings.base_url or is_web_address(request.src))
    }
    runner = InThisProcess()
    return prepare(publication.project, settings.media, uses, runner, problems, False).assets


class _Writer:
    def __init__(self, publication: Publication, assets: Mapping[MediaRequest, Asset]) -> None:
        self.publication, self.assets = publication, assets
        base_url = publication.settings.base_url
        self.base_url = base_url.rstrip("/") + "/" if base_url else ""
        self.name = plain(publication.edition.title)
        self.museum = leaf("legalBodyName/appellationValue", self.name) + leaf(
            "legalBodyWeblink", self.base_url
        )

    def record(self, view: View) -> str:
        language = f' xml:lang="{self.publication.edition.language}"'
        described = description(view, self.publication.holdings, self.museum)
        resources = "".join(self._resource(medium) for medium in view.media)
        administrative = (
            wrap("rightsWorkWrap", _rights(view))
            + self._record_wrap(view)
            + wrap("resourceWrap", resources)
        )
        return wrap(
            "lido",
            leaf("lidoRecID", view.id, f'{LOCAL} lido:source="{escaped(self.name)}"')
            + "".join(value_leaf("objectPublishedID", v, LOCAL) for v in view.values("ContentID"))
            + wrap("descriptiveMetadata", described, language)
            + wrap("administrativeMetadata", administrative, language),
        )

    def _record_wrap(self, view: View) -> str:
        link = leaf("recordInfoLink", self._address(object_path(view.slug)))
        updated = leaf("recordMetadataDate", last_updated(view), ' lido:type="updated"')
        return wrap(
            "recordWrap",
            leaf("recordID", view.id, LOCAL)
            + term("recordType", "item")
            + wrap("recordSource", self.museum)
            + wrap("recordInfoSet", link + updated),
        )

    def _address(self, path: str) -> str:
        if is_web_address(path):
            return quote(path, safe="!#$%&'()*+,/:;=?@")
        return self.base_url + path if self.base_url and path else ""

    def _resource(self, medium: Medium) -> str:
        asset, terms = self.assets.get(medium.request), medium.request.terms
        may_copy = not terms or terms.copy_allowed
        links = {}
        if asset and asset.picture:
            if asset.picture.width:
                links["image_thumb"] = asset.picture.sizes[0][1]
            if may_copy and asset.kind == "picture":
                links["image_master"] = asset.picture.sizes[-1][1]
        if asset and asset.file:
            links[asset.kind] = asset.file
        representations = "".join(
            wrap(
                "resourceRepresentation",
                leaf("linkResource", self._address(path)),
                f' lido:type="{kind}"',
            )
            for kind, path in links.items()
        )
        rights = ""
        if terms:
            licence = _address_id(terms.licence_url) + leaf("term", terms.licence)
            rights = wrap("rightsType", licence) + _holder(terms.holder)
        if medium.credit:
            rights += value_leaf("creditLine", medium.credit)
        words = (value for value in (medium.caption, medium.alt) if value)
        src = medium.request.src
        return wrap(
            "resourceSet",
            leaf("resourceID", "" if is_web_address(src) else src, LOCAL)
            + representations
            + term("resourcePerspective", medium.view)
            + "".join(value_leaf("resourceDescription", value) for value in words)
            + wrap("rightsResource", rights),
        )


def _rights(view: View) -> str:
    kinds = ("Statement", "Purpose", "UseMethod", "DistributionMethod")
    types = (
        wrap("rightsType", _address_id(value.get("href")) + value_leaf("term", value))
        for element in kinds
        for value in view.values(element)
    )
    holders = (_holder(plain_text(value)) for value in view.values("Holder"))
    credits = (value_leaf("creditLine", value) for value in view.values("CreditLine"))
    return wrap("rightsWorkSet", "".join([*types, *holders, *credits]))


def _address_id(address: str) -> str:
    return leaf("conceptID", address, ' lido:type="URI"')


def _holder(name: str) -> str:
    return leaf("rightsHolder/legalBodyName/appellationValue", name)
