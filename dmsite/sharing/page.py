"""The data page, and the files that it offers."""

from collections.abc import Sequence

from dmsite.jobs import Job
from dmsite.render.draft import Draft
from dmsite.render.pages import PageJob, Pages
from dmsite.sharing.downloads import plan_downloads
from dmsite.sharing.manifests import plan_manifests
from dmsite.sharing.pieces import Download, JoinedFile, slices_of
from dmsite.sharing.repository import plan_repository

PATH = "data/index.html"


class DataPage(PageJob, frozen=True):
    count: int
    offers: dict[str, list[Download]]  # By format.

    def paths(self) -> Sequence[str]:
        return (PATH,)

    def draw(self, pages: Pages) -> None:
        words = pages.words
        pages.page(
            PATH,
            "data.html",
            words("data"),
            description=words("data_summary", n=self.count),
            section="data",
            offers=self.offers,
            size=size_in_words,
        )


def size_in_words(size: int) -> str:
    return f"{size / 1e6:.1f} MB" if size >= 999_500 else f"{max(1, round(size / 1e3))} kB"


def plan(draft: Draft) -> list[Job]:
    if draft.edition.for_children or not len(draft.holdings):
        return []
    slices = slices_of(draft.holdings)
    files: dict[str, Sequence[JoinedFile]] = {}
    if draft.settings.sharing.downloads:
        files["csv"], files["json"] = plan_downloads(draft, slices)
    files["oai"] = plan_repository(draft, slices)
    offers = {name: [file.download for file in each] for name, each in files.items() if each}
    jobs, collection = plan_manifests(draft)
    if collection:
        offers["iiif"] = [collection]
    if not offers:
        return []
    draft.footer.append(draft.link("data", PATH))
    joined = [file for each in files.values() for file in each]
    return [DataPage(len(draft.holdings), offers), *joined, *jobs]
