"""From words to the documents that hold them. The browser's twin is scripts/search/matching.js."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from dmsite.search.analysis import is_unspaced, letters, pairs, stem, stem_start
from dmsite.search.lexicon import Lexicon, Postings

PREFIX_BOOST = 0.05  # "Snowdon" in a title stands below "snow" as a keyword.


class Clause(NamedTuple):
    """Terms that count as one term of a lunr query: all with one stem, or with one beginning."""

    boost: float
    postings: list[Postings]


#: A document must match at least one clause of each need.
Need = list[Clause]


def needs_of(
    lexicon: Lexicon, words: Sequence[str], mask: int, *, prefix: bool, near: bool = False
) -> list[Need]:
    """What `typed_words` ask for, in the scopes of `mask`.

    With `prefix` the last word may be unfinished. With `near`, kana match their near misses.
    """

    def clause(terms: Iterable[str], boost: float = 1) -> Clause:
        found = (postings for term in terms for postings in lexicon.postings(term))
        return Clause(boost, [postings for postings in found if postings.code & mask])

    needs: dict[str, Need] = {}
    for word in words:
        if is_unspaced(word):
            for pair in pairs(word):
                needs[pair] = [clause(_near_misses(pair) if near else [pair])]
        elif word not in needs:
            needs[word] = [clause(_inflections(lexicon, word))]
    if prefix and words and not is_unspaced(words[-1]):
        needs[words[-1]].append(clause(lexicon.starting(words[-1]), PREFIX_BOOST))
    return list(needs.values())


def meeting(need: Need) -> set[int]:
    found: set[int] = set()
    return found.union(*(postings.documents for clause in need for postings in clause.postings))


def meeting_all(needs: Sequence[Need]) -> set[int]:
    return set.intersection(*map(meeting, needs)) if needs else set()


def _inflections(lexicon: Lexicon, word: str) -> list[str]:
    if len(word) < 3 or not (word.isascii() and word.isalpha()):
        return [word]
    return [term for term in lexicon.starting(stem_start(word)) if stem(term) == stem(word)]


def _near_misses(pair: str) -> list[str]:
    terms = [""]
    for letter in pair:
        alike = dict.fromkeys(letter + "".join(kana for kana in letters().near if letter in kana))
        terms = [term + other for term in terms for other in alike]
    return terms
