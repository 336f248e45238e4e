"""Divides time into round stretches: long where objects are few, and short where they are many."""

from bisect import bisect_left
from typing import NamedTuple

from dmsite.words import Words

MOST_STRETCHES = 36
FEW_OBJECTS = 6
_ENOUGH_STRETCHES = 6
"""With fewer than these, even decades are divided."""

Dated = tuple[int, int, int]
"""An object's first year, its last year negated (so that the vaguer sorts first), its number."""


class Stretch(NamedTuple):
    """A year, decade, century or longer, and the objects whose dates begin in it, in order."""

    start: int
    length: int
    objects: list[Dated]
    is_remainder: bool = False
    """It holds only what is dated too broadly for its parts: "19th century"."""

    @property
    def end(self) -> int:
        return self.start + self.length - 1

    @property
    def has_one_start(self) -> bool:
        return self.objects[0][0] == self.objects[-1][0]

    @property
    def shared_start(self) -> int | None:
        """Where all its objects begin, if that says more than its own years: 1603 for "Edo"."""
        first, negated_last, _ = self.objects[-1]
        overruns = self.length > 100 or (self.length > 1 and -negated_last > self.end + self.length)
        return first if self.has_one_start and overruns else None

    @property
    def slug(self) -> str:
        years = dict.fromkeys((self.start, self.end))
        name = "-".join(f"{-year}bce" if year < 0 else str(year) for year in years)
        return f"{name}-broad" if self.is_remainder else name


def overview(objects: list[Dated]) -> list[Stretch]:
    """The stretches of the whole timeline, for objects that are sorted."""
    return _refined(_cut(objects, None))


def zoom(stretch: Stretch) -> list[Stretch]:
    """The stretches within one whose objects begin in different years."""
    parts = _parts(stretch)
    return zoom(parts[0]) if len(parts) == 1 else _refined(parts)


def _cut(objects: list[Dated], length: int | None) -> list[Stretch]:
    """Stretches of one length; or else millennia, which lengthen in the far past and future."""
    stretches = []
    position = 0
    while position < len(objects):
        year = objects[position][0]
        size = length or 10 ** max(3, len(str(year if year >= 0 else -year - 1)) - 1)
        start = year // size * size
        stop = bisect_left(objects, (start + size,), position)
        stretches.append(Stretch(start, size, objects[position:stop]))
        position = stop
    return stretches


def _parts(stretch: Stretch) -> list[Stretch]:
    length = stretch.length // 10
    # "19th century" begins in 1800, but does not belong under 1800-1809.
    is_named = stretch.length <= 100
    broad = bisect_left(stretch.objects, (stretch.start, -stretch.start - 2 * length)) * is_named
    remainder = [stretch._replace(objects=stretch.objects[:broad], is_remainder=True)]
    return remainder[:broad] + _cut(stretch.objects[broad:], length)


def _refined(stretches: list[Stretch]) -> list[Stretch]:
    """Divides the longest stretches first, and of those the fullest, while there is room."""
    length = max((stretch.length for stretch in stretches), default=1)
    while length > 10 or (length == 10 and len(stretches) < _ENOUGH_STRETCHES):
        alike = [s for s in stretches if s.length == length and _is_worth_dividing(s)]
        for stretch in sorted(alike, key=lambda stretch: -len(stretch.objects)):
            parts = _parts(stretch)
            if len(stretches) + len(parts) - 1 <= MOST_STRETCHES:
                at = stretches.index(stretch)
                stretches[at : at + 1] = parts
        length //= 10
    return stretches


def _is_worth_dividing(stretch: Stretch) -> bool:
    is_historic_millennium = stretch.length == 1000 and stretch.start >= -1000
    is_crowded = len(stretch.objects) > FEW_OBJECTS and not stretch.has_one_start
    return is_historic_millennium or (is_crowded and not stretch.is_remainder)


def label(stretch: Stretch, words: Words) -> str:
    """1857, 1850s, 19th century, From 14,000 BCE, or a range."""
    start, end, length = stretch.start, stretch.end, stretch.length
    if stretch.shared_start is not None:
        return words("timeline_from", year=_year(stretch.shared_start, words))
    if length == 1:
        return _year(start, words)
    if length == 10 and start > 0 and start % 100:
        return words("timeline_decade", year=str(start))
    if length == 100:
        number = start // 100 + 1 if start >= 0 else -start // 100
        key = "timeline_century" if start >= 0 else "timeline_century_bce"
        return words(key, number=str(number), ordinal=_english_ordinal(number))
    if start < 0:
        return words("timeline_range_bce", first=_digits(start), last=_digits(end))
    return words("timeline_range", first=_digits(start), last=_digits(end))


def mark(stretch: Stretch, words: Words) -> str:
    """Its first year, as short as can be."""
    return _year(stretch.shared_start or stretch.start, words, "timeline_mark")


def _year(year: int, words: Words, key: str = "timeline_year") -> str:
    return words(f"{key}_bce" if year < 0 else key, year=_digits(year))


def _digits(year: int) -> str:
    """There is no year 0, and only years of five digits or more are grouped."""
    return f"{abs(year):,}" if abs(year) >= 10_000 else str(abs(year) or 1)


def _english_ordinal(number: int) -> str:
    last = 0 if 10 < number % 100 < 14 else number % 10
    return f"{number}{ {1: 'st', 2: 'nd', 3: 'rd'}.get(last, 'th') }"
