"""Gathers the built-in rules and the museum's own into the crosswalk of one edition."""

from functools import cache, reduce
from pathlib import Path

from dmsite.crosswalks.crosswalk import Crosswalk
from dmsite.crosswalks.layers import Layer, Mapping, from_field_table, laid_over
from dmsite.crosswalks.read import read_layer
from dmsite.crosswalks.values import Context
from dmsite.editions.cards import Text
from dmsite.editions.holdings import Holdings
from dmsite.problems import InputError, Problems, did_you_mean, nearest
from dmsite.project import Project
from dmsite.settings import MAIN, Edition, editions_of, load_settings


@cache
def built_in() -> Mapping:
    path, problems = Path(__file__).with_name("built_in.toml"), Problems()
    layer = read_layer(path, path.name, problems)
    problems.raise_errors()
    return laid_over(from_field_table(), layer)


def load_crosswalk(
    project: Project,
    holdings: Holdings,
    problems: Problems,
    edition: Edition | None = None,
    base_url: str | None = None,
) -> Crosswalk:
    """The crosswalk of an edition; without one, of the main edition as site.toml describes it."""
    if edition is None:
        settings = load_settings(project, problems)
        edition, base_url = editions_of(settings)[MAIN], base_url or settings.base_url
    layers = _own_layers(project, edition, problems)
    if edition.name == MAIN and not edition.only_written:
        _check_collections(layers, holdings, problems)
    site = reduce(laid_over, [layer for layer in layers if not layer.collections], built_in())
    named = {id for layer in layers for id in layer.collections}
    mappings = {"": site}
    for id, collection in holdings.collections.items():
        if id in named:
            trail = [outer.view.id for outer in collection.trail()]
            applying = [layer for outer in trail for layer in layers if outer in layer.collections]
            mappings[id] = reduce(laid_over, applying, site)
    collections = {
        id: (
            Text(held.view.title.text, held.view.title.lang, held.view.title.reading),
            held.parent.view.id if held.parent else "",
        )
        for id, held in holdings.collections.items()
    }
    address = f"{base_url.rstrip('/')}/{edition.folder}" if base_url else ""
    return Crosswalk(mappings, Context(edition.title, edition.language, address, collections))


def _own_layers(project: Project, edition: Edition, problems: Problems) -> list[Layer]:
    layers = []
    languages = (edition.language, edition.site_language)
    for path in project.files(project.content / "crosswalks", ".toml", problems):
        try:
            layers.append(read_layer(path, project.shown(path), problems, languages))
        except InputError as error:
            problems.extend(error.problems)
    return layers


def _check_collections(layers: list[Layer], holdings: Holdings, problems: Problems) -> None:
    for layer in layers:
        for id in layer.collections:
            if id not in holdings.collections:
                titled = [key for key, c in holdings.collections.items() if c.view.title.text == id]
                match = titled[0] if titled else nearest(id, holdings.collections)
                remedy = did_you_mean(match, [match]) if match else "Give a collection's id."
                message = f"no published collection has the id “{id}”, so these rules are not used."
                problems.warning(layer.file, layer.line, f"{message} {remedy}")
