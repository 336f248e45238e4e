"""What one column says of another's value: its reading, its years, its place on the map."""

import re
import unicodedata
from datetime import date, timedelta

from msgspec.structs import replace

from dmsite.importers.text import number_in
from dmsite.model.records import Value

_DEGREES = re.compile(
    r"([NSEW]|[北南]緯|[東西]経)? *(-?[\d.,]+) *[°度º]? *(?:([\d.,]+) *['′’分] *)?"
    r"(?:([\d.,]+) *(?:[\"”秒]|′′|'')? *)?([NSEW])?"
)
_POINT = re.compile(r"\s*[,;，、]\s+|\s*;\s*|(?<=[\dNS])\s+(?=[-\d]+[.°])|(?<=\d),(?=-?\d+\.)")
_YEAR = re.compile(r"(-?[0-9]{1,9})(?:\.0|-[0-9]{2}(?:-[0-9]{2})?)?")
_SERIAL = re.compile(r"([1-6][0-9]{4}|[3-9][0-9]{3})(?:[.,]0+)?")
_DAY_ZERO = date(1899, 12, 30)


def detailed(value: Value, details: dict[str, str]) -> Value:
    """The value with further attributes."""
    rest = dict(details)
    return replace(
        value,
        text=rest.pop("text", value.text),
        name=rest.pop("name", value.name),
        qualifier=rest.pop("role", value.qualifier),
        reading=rest.pop("reading", value.reading),
        attributes={**(value.attributes or {}), **rest} or None,
    )


def years_in(first: str, last: str) -> dict[str, str] | None:
    """`from` and `to`, or None if they are not years. Databases write 0 for an unknown year."""
    years = {}
    for name, text in (("from", first), ("to", last)):
        if text:
            match = _YEAR.fullmatch(text)
            if not match or int(match[1]) > 9999:
                return None
            years[name] = str(int(match[1]))
    known = {name: year for name, year in years.items() if year != "0"}
    if len(known) == 2 and int(known["from"]) > int(known["to"]):
        return None
    return known or None


def years_text(years: dict[str, str]) -> str:
    spelt = (f"{year[1:]} BCE" if year[0] == "-" else year for year in years.values())
    return "–".join(dict.fromkeys(spelt))


def without_serial(text: str) -> str:
    """A spreadsheet's count of days, left in a date column without its format, as the date."""
    match = _SERIAL.fullmatch(text)
    is_round = match and match[1].endswith(
        "000" if len(match[1]) > 4 else "00"
    )  # More likely years ago.
    return str(_DAY_ZERO + timedelta(int(match[1]))) if match and not is_round else text


def halves(point: str) -> tuple[str, str]:
    """The latitude and longitude of a cell that holds both."""
    parts = _POINT.split(point.strip("()[] "))
    return (parts[0], parts[1]) if len(parts) == 2 else (point, "")


def point_in(latitude: str, longitude: str) -> tuple[dict[str, str] | None, str]:
    """`lat` and `lon`, or None for no place; and what was wrong, if anything."""
    lat, lon = _degrees(latitude.strip(", ")), _degrees(longitude.strip(", "))
    if lat == 0 and lon == 0:
        return None, ""
    if lat is None or lon is None or min(abs(lat), abs(lon)) > 90 or max(abs(lat), abs(lon)) > 180:
        return None, "are no place on Earth, and were left off the map. Write degrees, as 35.68."
    if abs(lat) <= 90:
        return {"lat": _decimal(lat, latitude), "lon": _decimal(lon, longitude)}, ""
    mended = {"lat": _decimal(lon, longitude), "lon": _decimal(lat, latitude)}
    return mended, "are swapped, as no latitude is above 90, and were read the other way round."


def _degrees(text: str) -> float | None:
    if (number := number_in(text)) is not None:
        return number
    match = _DEGREES.fullmatch(unicodedata.normalize("NFKC", text))
    parts = [number_in(part or "0") for part in match.groups()[1:4]] if match else [None]
    if not match or None in parts:
        return None
    degrees = sum(abs(part or 0) / 60**n for n, part in enumerate(parts))
    is_negative = (match[1] or match[5] or "+")[0] in "SW南西" or match[2].startswith("-")
    return -degrees if is_negative else degrees


def _decimal(number: float, typed: str) -> str:
    is_plain = re.fullmatch(r"-?[0-9]{1,3}(?:\.[0-9]{1,15})?", typed)
    return typed if is_plain else f"{number:.10f}".rstrip("0").rstrip(".")
