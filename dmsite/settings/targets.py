"""The [[targets]] tables of site.toml: the Z39.50 databases that the gateway searches."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from dmsite.settings.kinds import Localised

Host = Annotated[
    str,
    Meta(
        pattern=r"^(([\w-]{1,63}\.)*[\w-]{1,63}\.?|[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]*)\Z",
        description='a name alone, such as "z.example.org"; port and database have their own lines',
    ),
]


class Target(Struct, frozen=True):
    name: Localised
    host: Host
    port: Annotated[int, Meta(ge=1, le=65535, description="a number from 1 to 65535")] = 210
    database: str = "museum"
    kind: Literal["cimi", "bib1", "bib1-dc"] = "cimi"
    encoding: Literal["utf-8", "euc-jp", "cp932", "latin-1"] = "utf-8"
    timeout: Annotated[float, Meta(gt=0, le=300, description="a number of seconds, up to 300")] = 10
