"""What a column's header means, by the lists in headers.toml."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[A-Za-z])(?=\d)")
_SCRIPT_CHANGE = re.compile(r"(?<=[\0-\x7f])(?=[^\0-\u024f])|(?<=[^\0-\u024f])(?=[\0-\x7f])")
_IN_BRACKETS = re.compile(r"\s*[(（\[【][^()（）\[\]]*[)）\]】]$")
_SET_APART = re.compile(r"[_@(\[-]|[^\0-\x7f]|[A-Z]{2}$|(?:ish|ese|ench|an)$")
_MACHINE_MADE = re.compile(r"_|[a-z][A-Z]|\w[.:]\w|^[a-z]+(?:-[a-z]+)+\??$")
_ACRONYM = re.compile(r"\b(?:ur[il]|id|iiif|is[bs]n|doi|gps|pdf|ulan|aat|oclc|lcsh)\b")


class Meaning(NamedTuple):
    target: str = ""  # A key of [targets], or "" where only an affix is known.
    rank: int = 0
    stem: str = ""  # The header without its affixes and punctuation.
    language: str = ""
    priority: int = 0
    is_reading: bool = False

    @property
    def has_affix(self) -> bool:
        return bool(self.language or self.priority or self.is_reading)


def words_of(header: str) -> list[str]:
    """The words of `objectBeginDate`, `date_text` or `名称（カナ）`, in small letters."""
    spaced = _SCRIPT_CHANGE.sub(" ", _WORD_START.sub(" ", unicodedata.normalize("NFKC", header)))
    bare = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFD", spaced.replace("#", " no")))
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFC", bare).casefold())


@cache
def vocabulary(table: str) -> dict[str, list[list[str]]]:
    """One table of headers.toml: for each key, its phrases as lists of words."""
    lists = _source()[table]
    return {key: [words_of(name) for name in names.split(",")] for key, names in lists.items()}


@cache
def _source() -> dict[str, dict[str, str]]:
    return tomllib.loads(Path(__file__).with_name("headers.toml").read_text(encoding="utf-8"))


@cache
def _known() -> dict[str, tuple[str, int]]:
    targets = vocabulary("targets").items()
    return {"".join(name): (key, n) for key, names in targets for n, name in enumerate(names)}


@lru_cache(maxsize=4096)
def meaning_of(header: str) -> Meaning | None:
    words = words_of(header)
    if known := _look_up(words):
        return Meaning(*known, "".join(words))
    meaning = Meaning()
    for _ in range(3):  # As in "Description (kids, en)".
        if (rest := _without(words, vocabulary("affixes")["reading"])) is not None:
            words, meaning = rest, meaning._replace(is_reading=True)
        elif (rest := _without(words, vocabulary("affixes")["children"])) is not None:
            words, meaning = rest, meaning._replace(priority=1)
        for language, names in vocabulary("languages").items():
            rest = _without(words, names)
            # In "Who mended it", "it" is no language.
            if rest and not _look_up(words) and (_look_up(rest) or _SET_APART.search(header)):
                words, meaning = rest, meaning._replace(language=language)
    bare = words_of(_IN_BRACKETS.sub("", header))
    known = _look_up(words) or _look_up(bare) or _either(header) or _qualified(header)
    known = known or _reworded(words) or _reworded(bare)
    if not words and meaning.priority:
        known = ("Explanation", 0)
    target, rank = known or ("", 0)
    return (
        meaning._replace(target=target, rank=rank, stem="".join(words))
        if known or meaning.has_affix
        else None
    )


def _look_up(words: list[str]) -> tuple[str, int] | None:
    for distance, spelling in enumerate(_spellings(words)):
        for name in (spelling, spelling.removesuffix("s"), spelling + "s"):
            if name in _known() and len(spelling) > (name != spelling) * 2:
                target, rank = _known()[name]
                return target, rank + 1000 * bool(distance)
    return None


def _either(header: str) -> tuple[str, int] | None:
    """For "Name/Title" or "時代・年代": the better known of the two, if both are known."""
    halves = [_look_up(words_of(half)) for half in re.split("[/／・&]| or | and ", header)]
    known = [half for half in halves if half]
    if len(known) < max(len(halves) - 1, 2):
        return None
    target, rank = min(known, key=lambda half: ("=" in half[0], half[1]))
    return target, rank + 1000


def _qualified(header: str) -> tuple[str, int] | None:
    """For `o:is_public`, and for `dc.subject.lcsh`, whose last known step counts."""
    if re.match(r"[a-z]+:\w", header):
        steps = [header.partition(":")[2]]
    elif re.match(r"dc(?:terms)?\.|content\.", header):
        steps = _IN_BRACKETS.sub("", header).split(".")[:0:-1]
        # Any other date, such as dc.date.available, is the record's and not the object's.
        steps = steps[:1] if "date" in steps else steps
    else:
        return None
    known = next(filter(None, (_look_up(words_of(step)) for step in steps)), None)
    return (known[0], known[1] + 2000) if known else None


def _reworded(words: list[str]) -> tuple[str, int] | None:
    """For a known name in other words: "Year of manufacture", `Disp_Maker_1`, "Frame width"."""
    words = [word for word in words if not word.isdigit()]
    affixes = vocabulary("affixes")
    lean = [word for word in words if [word] not in affixes["anywhere"]]
    shorter = (_before(lean, name) for name in affixes["after"])
    for attempt in (words, lean, *filter(None, shorter)):
        known = _by_gist().get(_gist(attempt))
        # "Item private" may be about anything, and "Object no" is not just any number.
        if known and (attempt == words or known[0] not in ("public", "private", "id")):
            return known[0], known[1] + 2000
    for ending in affixes["endings"]:
        if _before(words, ending) and (known := _look_up(ending)):
            return known[0], known[1] + 3000
    return None


def _gist(words: list[str]) -> frozenset[str]:
    return frozenset(_synonyms().get(word, word) for word in words) - {""}


@cache
def _synonyms() -> dict[str, str]:
    return {word: key for key, names in vocabulary("synonyms").items() for (word,) in names}


@cache
def _by_gist() -> dict[frozenset[str], tuple[str, int]]:
    index: dict[frozenset[str], tuple[str, int]] = {}
    for target, names in vocabulary("targets").items():
        for rank, name in enumerate(names):
            index.setdefault(_gist(name), (target, rank))
    return index


def _spellings(words: list[str]) -> Iterator[str]:
    """The header, then the header without a final number or words that add nothing."""
    yield "".join(words)
    if words and words[-1].isdigit():
        words = words[:-1]
        yield "".join(words)
    affixes = vocabulary("affixes")
    shorter = [rest for name in affixes["before"] if (rest := _after(words, name))]
    yield from map("".join, shorter)
    for rest in (words, *shorter):
        yield from ("".join(end) for name in affixes["after"] if (end := _before(rest, name)))


def _without(words: list[str], affixes: list[list[str]]) -> list[str] | None:
    """The words that are left when one of the affixes is taken off either end."""
    for affix in sorted(affixes, key=lambda affix: -len("".join(affix))):
        if (rest := _before(words, affix)) is not None:
            return rest
        # Before a word that we do not know, "de" or "child" is more likely a word of its own.
        if (rest := _after(words, affix)) is not None and (_look_up(rest) or rest == ["s"]):
            return rest
    return None


def _before(words: list[str], suffix: list[str]) -> list[str] | None:
    if words[-len(suffix) :] == suffix:
        return words[: -len(suffix)]
    if (
        words and not suffix[0].isascii() and words[-1].endswith(suffix[0])
    ):  # No spaces in Japanese.
        return [*words[:-1], words[-1].removesuffix(suffix[0])]
    return None


def _after(words: list[str], prefix: list[str]) -> list[str] | None:
    if words[: len(prefix)] == prefix:
        return words[len(prefix) :]
    if words and not prefix[0].isascii() and words[0].startswith(prefix[0]):
        return [words[0].removeprefix(prefix[0]).removeprefix("の"), *words[1:]]
    return None


def reads_as_label(header: str) -> bool:
    """Whether people wrote it for people, unlike `artistDisplayName` or `dc:date`."""
    return not _MACHINE_MADE.search(header) and header.lower() not in _run_together()


@cache
def _run_together() -> dict[str, str]:
    """Known names without their spaces, as in `displaydate`, each with its words."""
    names = (name for names in vocabulary("targets").values() for name in names)
    return {"".join(n): " ".join(n) for n in names if len(n) > 1 and "".join(n).isascii()}


def as_label(header: str) -> str:
    """A header as a page shows it: `artistDisplayBio` becomes "Artist display bio"."""
    if not reads_as_label(header):
        header = _run_together().get(header.lower(), header)
        spaced = re.sub(r"[_.\s]+|(?<=[a-z])-", " ", _WORD_START.sub(" ", header.split(":")[-1]))
        words = (word if word.isupper() else word.lower() for word in spaced.split())
        header = " ".join(words) or header
    header = _ACRONYM.sub(lambda word: word[0].upper(), header)
    return header[:1].upper() + header[1:] if header[:1].isascii() else header
