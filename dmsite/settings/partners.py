"""The [[partners]] tables of site.toml: other museums' databases."""

from msgspec import Struct

from dmsite.settings.kinds import Localised, WebAddress


class Partner(Struct, frozen=True):
    name: Localised
    url: WebAddress
    group: Localised = ""
