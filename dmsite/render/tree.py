"""The tree of collections, pruned so that it can stand beside every page."""

from collections.abc import Callable, Sequence

from msgspec import structs

from dmsite.editions.holdings import Collection
from dmsite.render.site import Branch, Link

_WHOLE = 30  # A tree of this many collections is not pruned.
_PRUNED = 12  # A larger one cannot be whole anyway, and each branch adds to every page.


def pruned_tree(
    root: Link, outermost: list[Collection], link_to: Callable[[Collection], Link]
) -> Branch:
    """Outer collections come before inner ones, and large ones before small."""
    most = _WHOLE if _size(outermost) <= _WHOLE else _PRUNED
    kept: set[str] = set()
    level = outermost
    while level and len(kept) < most:
        level = sorted(level, key=lambda c: -len(c.members))[: most - len(kept)]
        kept.update(collection.view.id for collection in level)
        level = [child for collection in level for child in collection.children]

    def branch(link: Link, children: list[Collection]) -> Branch:
        shown = tuple(branch(link_to(c), c.children) for c in children if c.view.id in kept)
        return Branch(link, shown, 0 < len(shown) < len(children))

    return branch(root, outermost)


def _size(collections: list[Collection]) -> int:
    return sum(1 + _size(collection.children) for collection in collections)


def opened_to(tree: Branch, trail: Sequence[Link]) -> tuple[Branch, ...]:
    """A tree's branches, with any collection of the trail that was pruned put back."""
    steps = [link for link in trail if link.path.startswith("collections/")]
    if not steps:
        return tree.children
    branches = tree.children
    if all(branch.link.path != steps[0].path for branch in branches):
        branches = (Branch(steps[0]), *branches)
    return tuple(
        structs.replace(branch, children=opened_to(branch, steps[1:]))
        if branch.link.path == steps[0].path
        else branch
        for branch in branches
    )
