"""Every key of site.toml, with its type and default."""

from typing import Literal

from msgspec import Struct

from dmsite.settings.deploy import DeploySettings
from dmsite.settings.kinds import Colour, Language, Localised, Priorities, WebAddress
from dmsite.settings.map import MapSettings
from dmsite.settings.media import MediaSettings
from dmsite.settings.partners import Partner
from dmsite.settings.sharing import SharingSettings
from dmsite.settings.targets import Target

FORMAT = 1


class MenuLink(Struct, frozen=True):
    label: Localised
    href: str  # A file of the edition, such as "pages/about.html", or a web address.


class EditionSettings(Struct, frozen=True):
    """What an edition may set. It takes what it leaves out from the top of the file."""

    title: Localised | None = None
    description: Localised | None = None
    label: Localised | None = None  # The edition's name in links from other editions.
    language: Language | None = None
    priorities: Priorities | None = None
    objects: Literal["written", "all"] | None = None
    theme: str | None = None
    featured: str | None = None
    logo: str | None = None
    accent: Colour | None = None
    css: str | None = None
    navigation: tuple[str, ...] | None = None
    links: tuple[MenuLink, ...] | None = None
    footer: Localised | None = None


class Settings(EditionSettings, frozen=True):
    format: int = FORMAT
    base_url: WebAddress | None = None
    editions: dict[str, EditionSettings] = {}
    words: dict[str, Localised] = {}
    media: MediaSettings = MediaSettings()
    map: MapSettings = MapSettings()
    sharing: SharingSettings = SharingSettings()
    deploy: DeploySettings = DeploySettings()
    partners: tuple[Partner, ...] = ()
    targets: tuple[Target, ...] = ()

    @property
    def site_language(self) -> str:
        return self.language or "en"
