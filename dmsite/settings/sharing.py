"""The [sharing] table of site.toml."""

from typing import Annotated

from msgspec import Meta, Struct

from dmsite.settings.kinds import WebAddress

Email = Annotated[
    str,
    Meta(
        pattern=r"^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+\Z",
        description='an e-mail address such as "curator@example.org"',
    ),
]


class SharingSettings(Struct, frozen=True):
    downloads: bool = True
    oai: bool | None = None  # By default, for all but the largest catalogues.
    oai_email: Email | None = None
    oai_gateway: WebAddress | None = None
    manifests: bool = False
