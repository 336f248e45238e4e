"""Reads a curator's words for a date into years."""

from dmsite.dates.periods import Period, load_periods
from dmsite.dates.reader import DateReader

__all__ = ["DateReader", "Period", "load_periods"]
