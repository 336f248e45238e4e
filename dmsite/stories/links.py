"""Where a writing's links lead in one edition. One that leads nowhere stays as plain words."""

from collections.abc import Mapping

from dmsite.model.slugs import collection_path, object_path
from dmsite.model.writings import Target, Writing
from dmsite.problems import nearest
from dmsite.render.draft import Draft
from dmsite.stories.exhibits import is_written_for
from dmsite.stories.names import path_of

_MOST_COMPARED = 5000


def links_of(
    writing: Writing, draft: Draft, published: Mapping[tuple[str, str], Writing]
) -> list[tuple[Target, str]]:
    """Each link to a page that the edition has, with its address from the edition's root."""
    holdings, links = draft.holdings, []
    for target, line in writing.mentions:
        aim, name, fault = target.aim, target.name, ""
        if aim == "object" and name in holdings.number:
            links.append((target, object_path(holdings.cards[holdings.number[name]].slug)))
        elif aim == "collection" and name in holdings.collections:
            links.append((target, collection_path(holdings.collections[name].view.slug)))
        elif other := published.get((aim, name)):
            is_there = target.rest.removeprefix("#") in ("", *other.anchors)
            links.append((target, path_of(other.kind, name) + (target.rest if is_there else "")))
            if not is_there:
                choice = ", ".join(f"#{anchor}" for anchor in other.anchors) or "none"
                fault = f"{other.file} has no heading “{target.rest}”. Its headings: {choice}."
        elif aim == "path" and name in draft.paths:
            links.append((target, name + target.rest))
        elif aim == "path" and not _is_an_edition(name, draft):
            match = nearest(name, sorted(draft.paths)) if len(draft.paths) < _MOST_COMPARED else ""
            remedy = f"Did you mean ../{match}?" if match else "Link to object:ID or to NAME.md."
            fault = f"a link leads to {name}, which is no page of the site. {remedy}"
        if fault and is_written_for(writing, draft):
            draft.problems.warning(writing.file, line, fault)
    return links


def _is_an_edition(path: str, draft: Draft) -> bool:
    """Which editions are published is known only as the page is drawn."""
    folder, _, page = path.removeprefix("../").rpartition("/")
    return page == "index.html" and (not folder or folder in draft.settings.editions)
