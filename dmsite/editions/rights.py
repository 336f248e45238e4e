"""What a record's rights allow today. They act even where they are marked private."""

from collections.abc import Iterable
from datetime import date, timedelta

from msgspec import structs

from dmsite.editions.choose import choose
from dmsite.model.assets import Terms
from dmsite.model.records import Record, Value, is_true
from dmsite.model.text import plain
from dmsite.settings import Edition

_NOTICE = frozenset({"Holder", "Statement", "Purpose", "UseMethod", "DistributionMethod"})


def copy_allowed(record: Record) -> bool:
    return all(is_true(value.text) for value in record.all("CopyPermission"))


def _periods(record: Record) -> list[tuple[date, date]]:
    """Each period's first and last day."""
    return [
        (_day(period.get("from"), date.min), _day(period.get("to"), date.max))
        for period in record.all("Period")
    ]


def _day(text: str, default: date) -> date:
    try:
        return date.fromisoformat(text[:10])
    except ValueError:  # Absent, or beyond the calendar's four digits.
        return default if not text else date.min if text.startswith("-") else date.max


def in_period(record: Record, day: date) -> bool:
    periods = _periods(record)
    return not periods or any(first <= day <= last for first, last in periods)


def closed_files(record: Record, day: date) -> list[str]:
    """Its files that are private, or outside their period on that day."""
    is_open = record.public and in_period(record, day)
    closed = (resource for resource in record.resources if not (is_open and resource.public))
    return [src for resource in closed for src in (resource.src, resource.poster) if src]


def turning_days(record: Record) -> set[date]:
    """The days on which the record's media appear or must be withdrawn."""
    if not record.resources or not record.public:
        return set()
    one_day, periods = timedelta(days=1), _periods(record)
    edges = {first for first, _ in periods if first > date.min}
    edges |= {last + one_day for _, last in periods if last < date.max}
    return {day for day in edges if in_period(record, day) != in_period(record, day - one_day)}


def next_turn(days: Iterable[date], today: date) -> date | None:
    return min((day for day in days if day > today), default=None)


def terms_of(record: Record, edition: Edition, may_copy: bool) -> Terms | None:
    """The notice for the record's files. Editions share files, so it is the general one."""
    values = [value for value in record.values if value.element in _NOTICE and value.public]
    if not values:
        return None if may_copy else Terms(copy_allowed=False)
    general = structs.replace(edition, language=edition.site_language, priorities=(0,))

    def chosen(*elements: str) -> list[Value]:
        groups = ([value for value in values if value.element == name] for name in elements)
        return [value for group in groups for value in choose(group, general)]

    def words(*elements: str) -> str:
        return "; ".join(plain(value.text) for value in chosen(*elements) if value.text)

    address = next(filter(None, (value.get("href") for value in chosen("Statement"))), "")
    usage = words("Purpose", "UseMethod", "DistributionMethod")
    return Terms(may_copy, words("Holder"), words("Statement"), address, usage)
