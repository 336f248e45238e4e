"""An OAI static repository: Dublin Core records in files that a gateway serves to harvesters."""

from msgspec import Struct

from dmsite.crosswalks import Crosswalk
from dmsite.exports.oai_dc import (
    OAI,
    OAI_DC,
    OAI_DC_SCHEMA,
    identifier_prefix,
    last_updated,
    record,
)
from dmsite.exports.xml_text import DECLARATION, XSI, escaped
from dmsite.jobs import Task, Workbench
from dmsite.model.text import plain
from dmsite.project import SETTINGS_FILE
from dmsite.render.draft import Draft
from dmsite.sharing.pieces import JoinedFile, Piece, Slice, in_files, put_pieces

#: The guidelines mean one repository to hold no more than this.
MOST_RECORDS = 5000
#: Past this many objects the museum must ask for it, since it adds much to the site's size.
LARGEST_BY_DEFAULT = 25_000
_STATIC = f"{OAI}static-repository"
_NO_ADDRESS = "nobody@example.invalid"  # The schema demands one.
# Stands for the day of the build, so that the cached records outlast the day.
_TODAY = "<today/>--"


class Records(Struct, frozen=True):
    pieces: list[Piece]
    earliest: str  # Of the days that records state; "" if none does.
    any_undated: bool


class OaiRecords(Task, frozen=True):
    batch: Slice
    crosswalk: str  # Its key in the store.

    def run(self, bench: Workbench) -> Records:
        crosswalk, views = bench.store.get(self.crosswalk, Crosswalk), self.batch.load(bench.store)
        prefix = identifier_prefix(crosswalk.context.address)
        days = [last_updated(view) for view in views]
        records = (
            record(view, crosswalk, prefix, day or _TODAY).encode()
            for view, day in zip(views, days, strict=True)
        )
        earliest = min(filter(None, days), default="")
        return Records(put_pieces(bench.store, records, b"\n"), earliest, not all(days))


class RepositoryFile(JoinedFile, frozen=True):
    today: str

    def finished(self, piece: bytes) -> bytes:
        return piece.replace(_TODAY.encode(), self.today.encode())


def plan_repository(draft: Draft, slices: list[tuple[Slice, list[int]]]) -> list[RepositoryFile]:
    if not _is_wanted(draft):
        return []
    crosswalk = draft.store.put(draft.crosswalk)
    tasks = [OaiRecords(batch, crosswalk) for batch, _ in slices]
    batches = [draft.store.get(key, Records) for key in draft.compute(tasks, "Writing Dublin Core")]
    today = draft.today.isoformat() if any(batch.any_undated for batch in batches) else ""
    earliest = min(filter(None, [today, *(batch.earliest for batch in batches)]))
    runs = in_files((piece for batch in batches for piece in batch.pieces), MOST_RECORDS)
    files = []
    for number, run in enumerate(runs, 1):
        # The first keeps its name as the catalogue grows, since gateways have registered it.
        path = "data/oai.xml" if number == 1 else f"data/oai-{number}.xml"
        start, end = _opening(draft, path, earliest), "\n</sr:ListRecords>\n</sr:Repository>\n"
        files.append(RepositoryFile(draft.edition.folder, path, start, run, "\n", end, today))
    return files


def _is_wanted(draft: Draft) -> bool:
    settings = draft.settings.sharing
    if not draft.crosswalk.context.address or settings.oai is False:
        return False
    if settings.oai is None and len(draft.holdings) > LARGEST_BY_DEFAULT:
        message = (
            f"with over {LARGEST_BY_DEFAULT:,} objects, the OAI static repository is left out."
            " Under [sharing], set oai = true to publish it, or oai = false."
        )
        draft.problems.note(SETTINGS_FILE, None, message)
        return False
    if settings.oai_gateway and not settings.oai_email:
        message = "the gateway needs an address to write to. Under [sharing], set oai_email."
        draft.problems.warning(SETTINGS_FILE, None, message)
    return True


def _opening(draft: Draft, path: str, earliest: str) -> str:
    settings, address = draft.settings.sharing, draft.crosswalk.context.address + path
    if settings.oai_gateway:
        host, _, rest = address.partition("://")[2].partition("/")
        address = f"{settings.oai_gateway.rstrip('/')}/{host.replace(':', '%3A')}/{rest}"
    return f"""{DECLARATION}<sr:Repository xmlns:sr="{_STATIC}" xmlns="{OAI}" {XSI}
 xsi:schemaLocation="{_STATIC} {_STATIC}.xsd">
<sr:Identify>
<repositoryName>{escaped(plain(draft.edition.title))}</repositoryName>
<baseURL>{escaped(address)}</baseURL>
<protocolVersion>2.0</protocolVersion>
<adminEmail>{escaped(settings.oai_email or _NO_ADDRESS)}</adminEmail>
<earliestDatestamp>{earliest}</earliestDatestamp>
<deletedRecord>no</deletedRecord>
<granularity>YYYY-MM-DD</granularity>
</sr:Identify>
<sr:ListMetadataFormats><metadataFormat>
<metadataPrefix>oai_dc</metadataPrefix>
<schema>{OAI_DC_SCHEMA}</schema>
<metadataNamespace>{OAI_DC}</metadataNamespace>
</metadataFormat></sr:ListMetadataFormats>
<sr:ListRecords metadataPrefix="oai_dc">
"""
