"""What free hosts accept, and what a museum can turn off to fit."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import inf

from dmsite.deploy.site import Site

MIB, GB = 2**20, 10**9
_NAMED_FILES = 3
_WORTH_SAYING = 0.02  # The least share of the site for which advice is given.


@dataclass(frozen=True)
class Host:
    name: str
    files: float = inf
    entries: float = inf  # Files and folders together.
    files_in_folder: float = inf
    size: float = inf
    file_size: float = inf


GITHUB = Host("GitHub Pages", size=GB, file_size=100 * MIB)
CLOUDFLARE = Host("Cloudflare Pages", files=20_000, file_size=25 * MIB)
NETLIFY = Host("Netlify", files_in_folder=54_000)
HOSTS = (
    GITHUB,
    CLOUDFLARE,
    Host("Cloudflare Pages by drag and drop", files=1_000, file_size=25 * MIB),
    NETLIFY,
    Host("GitLab Pages", entries=200_000, size=GB),
)


def fitting(site: Site) -> list[Host]:
    return [host for host in HOSTS if not any(excesses(site, host))]


def excesses(site: Site, host: Host, editions: tuple[str, ...] = ()) -> Iterator[str]:
    """Each limit that the site is over, with the remedies. `editions` are those with a folder."""
    folders = Counter(path.rpartition("/")[0] for path in site.files)
    count = len(site.files)
    if count > host.files:
        advice = _savings(site, editions, lambda _: 1, lambda n: f"{n:,} files")
        yield f"has {count:,} files, and {host.name} takes {host.files:,}.{advice}"
    if (entries := count + len(folders)) > host.entries:
        yield f"has {entries:,} files and folders, and {host.name} takes {host.entries:,}."
    for folder, held in folders.items():
        if held > host.files_in_folder:
            most = f"{host.files_in_folder:,} a folder"
            yield f"has {held:,} files in {folder}/, and {host.name} takes {most}."
    if site.size > host.size:
        advice = _savings(site, editions, site.files.__getitem__, _megabytes)
        yield f"is {_megabytes(site.size)}, and {host.name} takes {_megabytes(host.size)}.{advice}"
    large = [path for path, size in site.files.items() if size > host.file_size]
    for path in sorted(large, key=lambda path: -site.files[path])[:_NAMED_FILES]:
        yield (
            f"has a file of {site.files[path] / MIB:,.1f} MiB, {path}, and {host.name} takes "
            f"{host.file_size / MIB:,.0f} MiB. {_for_a_large(path)}"
        )


def _megabytes(size: float) -> str:
    return f"{size / 1e6:,.0f} MB"


def _is_recording(path: str) -> bool:
    return path.startswith("media/") and not path.endswith(".webp")


def _data_setting(path: str) -> str:
    return "oai" if "data/oai" in path else "downloads"


def _for_a_large(path: str) -> str:
    if _is_recording(path):
        kind = path.rpartition(".")[2].upper()
        return (
            f"Look in content/media/ for the {kind} file of that size. "
            "Save it smaller, or keep it on another host and give its address as src."
        )
    if "data/" in path:
        return f"Set {_data_setting(path)} = false under [sharing] in site.toml."
    return "Make it smaller, or leave it out."


def _savings(
    site: Site,
    editions: tuple[str, ...],
    weight: Callable[[str], int],
    worded: Callable[[int], str],
) -> str:
    """What could go, the greatest saving first."""

    def remedy(path: str) -> str:
        top = path.partition("/")[0]
        if "data/iiif" in path:
            return "Set manifests = false under [sharing]"
        if top == "iiif":
            return "Set tiles = false under [media]"
        if top in editions:
            return f"Publish the edition {top} elsewhere, or remove it,"
        if top == "data":
            return f"Set {_data_setting(path)} = false under [sharing]"
        return "Keep sound, film and documents on another host" if _is_recording(path) else ""

    saved: Counter[str] = Counter()
    for path in site.files:
        saved[remedy(path)] += weight(path)
    least = saved.total() * _WORTH_SAYING
    return "".join(f" {r} to save {worded(n)}." for r, n in saved.most_common() if r and n >= least)
