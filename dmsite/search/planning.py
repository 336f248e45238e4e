"""Plans an edition's index and its search page."""

import hashlib
from collections import Counter
from itertools import accumulate
from typing import Any

import msgspec

from dmsite.jobs import Job, Task
from dmsite.render.draft import Draft
from dmsite.render.statics import Files
from dmsite.search import shards
from dmsite.search.addresses import PAGE
from dmsite.search.analysis import letters
from dmsite.search.batches import Analysed, AnalyseObjects, AnalysePages
from dmsite.search.cards import WriteObjectCards, WritePageCards
from dmsite.search.codes import FIELDS, SCOPES
from dmsite.search.filters import collection_titles, filter_terms
from dmsite.search.merging import Merged, MergePart, WriteShards, WriteTitleOrder, gaps
from dmsite.search.page import page_script, search_page
from dmsite.search.shards import Description, wrapped

# A large index is merged in parts, so that an edit redoes few. Letters spread evenly over a prime.
_ONE_PART_UP_TO, _WORD_PARTS = 1000, 23
_PAGES_A_BATCH = 500
_MOST_LABELS = 300


def plan_search(draft: Draft) -> list[Job]:
    """Documents are numbered batch by batch, so most batches' work outlives an edit elsewhere."""
    edition, holdings, store = draft.edition, draft.holdings, draft.store
    folder = edition.folder + shards.FOLDER
    word_parts = 1 if len(holdings) <= _ONE_PART_UP_TO else _WORD_PARTS
    spans = sorted((sorted(span.numbers), span.views) for span in holdings.spans if span.numbers)
    findable = draft.findable
    pages = [findable[n : n + _PAGES_A_BATCH] for n in range(0, len(findable), _PAGES_A_BATCH)]
    sizes = [len(numbers) for numbers, _ in spans] + [len(some) for some in pages]
    numbers = [number for some, _ in spans for number in some]  # By document.
    documents = sorted(range(len(numbers)), key=numbers.__getitem__)  # By number.

    common = store.put(draft.crosswalk), word_parts, edition.language, not edition.for_children
    tasks: list[Task] = [AnalyseObjects(views, *common) for _, views in spans]
    tasks += (AnalysePages(some, word_parts) for some in pages)
    batches = [store.get(key, Analysed) for key in draft.compute(tasks, "Reading for search")]

    starts = list(zip(accumulate(sizes, initial=0), batches, strict=False))
    filters = filter_terms(holdings, documents)
    tasks = [
        MergePart(part, [(start, batch.parts[part]) for start, batch in starts])
        for part in range(word_parts)
    ]
    tasks.append(MergePart(word_parts, [(0, store.put(pieces)) for pieces in filters.values()]))
    parts = [store.get(key, Merged) for key in draft.compute(tasks, "Indexing")]

    jobs: list[Job] = [WriteShards(folder, part.files) for part in parts]
    for position, (some, _) in enumerate(spans):
        cards = [holdings.cards[number] for number in some]
        jobs.append(WriteObjectCards(f"{folder}cards/{position}", cards, batches[position].facts))
    for position, found in enumerate(pages, len(spans)):
        jobs.append(WritePageCards(f"{folder}cards/{position}", found))
    jobs.append(WriteTitleOrder(folder, [batch.title_keys for batch in batches[: len(spans)]]))
    lists: dict[str, Any] = {
        "orders/number": gaps(documents),
        "collections": collection_titles(holdings),
    }
    jobs.append(Files({f"{folder}{name}.js": wrapped(value) for name, value in lists.items()}))
    jobs.append(Files({f"{folder}page.js": page_script(draft)}))

    index = Description(
        format=shards.FORMAT,
        version=shards.VERSION,
        stamp=_stamp(jobs),
        language=edition.language,
        root="../" * edition.folder.count("/"),
        forgiving=edition.for_children,
        objects=len(holdings),
        batches=sizes,
        cards_a_shard=shards.CARDS_A_SHARD,
        parts=[part.firsts for part in parts],
        title_length=sum(batch.title_terms for batch in batches) / max(sum(sizes), 1) or 1,
        fields=FIELDS,
        scopes=SCOPES,
        examples=_examples(batches),
        filters={name: len(pieces) for name, pieces in filters.items()},
        same=letters().same,
        near=letters().near,
        labels={} if edition.for_children else _labels(batches),
    )
    draft.menu.append(draft.link("search", PAGE))
    return [*jobs, Files({f"{folder}index.js": wrapped(index)}), search_page(draft, index)]


def _stamp(jobs: list[Job]) -> str:
    digest = hashlib.sha256()
    for job in jobs:
        digest.update(msgspec.msgpack.encode(job))
    return digest.hexdigest()[:10]


def _labels(batches: list[Analysed]) -> dict[str, list[str]]:
    labels = {label: names for batch in batches for label, names in batch.labels.items() if names}
    return dict(list(labels.items())[:_MOST_LABELS])


def _examples(batches: list[Analysed]) -> dict[str, str]:
    counts: dict[str, Counter[str]] = {}
    for batch in batches:
        for scope, (count, text) in batch.examples.items():
            counts.setdefault(scope, Counter())[text] += count
    return {scope: counts[scope].most_common(1)[0][0] for scope in SCOPES if scope in counts}
