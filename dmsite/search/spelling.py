"""Second guesses, for a query that finds nothing. Its twin is scripts/search/matching.js."""

import re
from collections.abc import Iterable

from dmsite.search.analysis import is_unspaced
from dmsite.search.lexicon import BuiltIndex
from dmsite.search.shards import part_of

#: A word, and how often the catalogue has it.
Spelling = tuple[str, int]

_NOUN = "[\u30a1-\u30fc\u3005\u3400-\u9fff]"
_PARTICLE = re.compile(f"({_NOUN})[のとやをはがにで]|[のとやを](?={_NOUN})")


def can_be_misspelt(word: str) -> bool:
    return len(word) >= 3 and word.isalpha() and not is_unspaced(word)


def without_particles(query: str) -> str:
    """木のおもちゃ as 木 おもちゃ."""
    return _PARTICLE.sub(r"\1 ", query)


def respelt(index: BuiltIndex, word: str) -> str:
    """The nearest word of the catalogue, if any is near. A first letter is seldom the wrong one."""
    two_from = 6 if index.description.forgiving else 8
    if len(word) < 4 or not can_be_misspelt(word):
        return word
    limit = 2 if len(word) >= two_from else 1
    for parts in ([part_of(word, index.word_parts)], range(index.word_parts)):
        known = (pair for part in parts for pair in index.read(f"words/{part}", list[Spelling]))
        if nearest := _nearest(word, known, limit):
            return nearest
    return word


def _nearest(word: str, known: Iterable[Spelling], limit: int) -> str:
    best, nearest = (limit + 1, 0), ""
    for other, count in known:
        if abs(len(other) - len(word)) <= limit:
            rank = _distance(word, other, limit), -count
            if rank[0] <= limit and rank < best:
                best, nearest = rank, other
    return nearest


def _distance(a: str, b: str, limit: int) -> int:
    """Letters added, dropped, changed or swapped; anything over the limit is limit + 1."""
    before: list[int] = []
    above = list(range(len(b) + 1))
    for i, letter in enumerate(a):
        row = [i + 1]
        for j, other in enumerate(b):
            cost = min(above[j + 1] + 1, row[j] + 1, above[j] + (letter != other))
            if i and j and letter == b[j - 1] and other == a[i - 1]:
                cost = min(cost, before[j - 1] + 1)
            row.append(cost)
        if min(row) > limit:
            return limit + 1
        before, above = above, row
    return above[-1]
