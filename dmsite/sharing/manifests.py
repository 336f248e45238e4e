"""Which objects get a IIIF manifest, and the collection that lists them."""

import msgspec

from dmsite.editions.cards import Text
from dmsite.editions.views import View
from dmsite.jobs import Job, Workbench
from dmsite.model.assets import Asset
from dmsite.project import SETTINGS_FILE
from dmsite.render.draft import Draft
from dmsite.sharing.iiif import CONTEXT, Publisher, is_canvas, manifest
from dmsite.sharing.pieces import Download

_COLLECTION = "data/iiif.json"
_LONGEST_LIST = 2000


class Manifests(Job, frozen=True):
    views: str
    wanted: tuple[tuple[int, str, tuple[Asset | None, ...]], ...]  # Place in `views`, and path.
    site: Publisher

    def run(self, bench: Workbench) -> None:
        views = bench.store.get(self.views, list[View])
        for place, path, assets in self.wanted:
            document = manifest(views[place], assets, path, self.site)
            bench.write(self.site.folder + path, msgspec.json.encode(document))


class Listing(Job, frozen=True):
    """A IIIF collection of manifests, or of other collections."""

    path: str
    label: str
    kind: str
    items: tuple[tuple[str, Text], ...]
    site: Publisher

    def run(self, bench: Workbench) -> None:
        site = self.site
        document = {
            "@context": CONTEXT,
            "id": site.address(self.path),
            "type": "Collection",
            "label": site.words(self.label),
            "provider": site.provider(),
            "items": [
                {"id": site.address(path), "type": self.kind, "label": site.words(t.text, t.lang)}
                for path, t in self.items
            ],
        }
        bench.write(site.folder + self.path, msgspec.json.encode(document))


def plan_manifests(draft: Draft) -> tuple[list[Job], Download | None]:
    """The jobs, and the collection that leads to every manifest."""
    settings, edition, entries = draft.settings, draft.edition, draft.holdings.entries
    if not settings.sharing.manifests:
        return [], None
    if not settings.base_url:
        message = "IIIF manifests need the site's address, so none are written. Set base_url."
        draft.problems.note(SETTINGS_FILE, None, message)
        return [], None
    base_url, credit = settings.base_url.rstrip("/") + "/", draft.words("data_credit")
    site = Publisher(base_url, edition.folder, edition.title, edition.language, credit)
    paths = draft.manifests
    for number, entry in enumerate(entries):
        if entry.copy_allowed and any(is_canvas(draft.assets.get(r)) for r, _ in entry.media):
            paths[number] = f"data/iiif/{entry.card.slug}.json"
    jobs: list[Job] = []
    for span in draft.holdings.spans:
        wanted = tuple(
            (place, paths[number], tuple(draft.assets.get(r) for r, _ in entries[number].media))
            for place, number in enumerate(span.numbers)
            if number in paths
        )
        if wanted:
            jobs.append(Manifests(span.views, wanted, site))
    items = [(path, entries[number].card.title) for number, path in paths.items()]
    if not items:
        return [], None
    return jobs + _listings(items, site), Download(_COLLECTION, len(items))


def _listings(items: list[tuple[str, Text]], site: Publisher) -> list[Job]:
    if len(items) <= _LONGEST_LIST:
        return [Listing(_COLLECTION, site.name, "Manifest", tuple(items), site)]
    parts = []
    for number, start in enumerate(range(0, len(items), _LONGEST_LIST), 1):
        run = tuple(items[start : start + _LONGEST_LIST])
        label = f"{site.name} {start + 1}–{start + len(run)}"
        parts.append(Listing(f"data/iiif-{number}.json", label, "Manifest", run, site))
    listed = tuple((part.path, Text(part.label, site.language)) for part in parts)
    return [Listing(_COLLECTION, site.name, "Collection", listed, site), *parts]
