"""The [sharing] table of site.toml."""

from msgspec import Struct


class SharingSettings(Struct, frozen=True):
    manifests: bool = False
