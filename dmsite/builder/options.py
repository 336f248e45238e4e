"""What a caller may ask for, beyond the settings."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Options:
    theme: str | None = None
    edition: str | None = None
    base_url: str | None = None
