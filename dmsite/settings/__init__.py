"""content/site.toml: its keys, and the editions that they describe."""

from dmsite.settings.editions import MAIN, Edition, editions_of
from dmsite.settings.keys import Settings
from dmsite.settings.kinds import Localised, localise
from dmsite.settings.load import load_settings, with_base_url

__all__ = [
    "MAIN",
    "Edition",
    "Localised",
    "Settings",
    "editions_of",
    "load_settings",
    "localise",
    "with_base_url",
]
