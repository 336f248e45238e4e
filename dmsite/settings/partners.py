"""The [[partners]] tables of site.toml: other museums' databases."""

from urllib.parse import urlsplit

from msgspec import Struct

from dmsite.settings.kinds import Localised, WebAddress


class Partner(Struct, frozen=True):
    name: Localised
    url: WebAddress
    group: Localised = ""

    def __post_init__(self) -> None:
        names = self.name.values() if isinstance(self.name, dict) else [self.name]
        if not names or not all(name.strip() for name in names):
            raise ValueError("has an empty name. Give the museum's name as visitors know it.")
        if not self.host:
            raise ValueError(
                "has a url with a password or a wrong host or port. "
                'Give the public address of its home page, as "https://example.org/museum/".'
            )

    @property
    def host(self) -> str:
        """Empty unless a browser could ask it for a file."""
        try:
            parts = urlsplit(self.url)
            return "" if "@" in parts.netloc or parts.port == 0 else parts.hostname or ""
        except ValueError:
            return ""

    @property
    def folder(self) -> str:
        """The site's address with a last slash, even if the home page's own was given."""
        return self.url.removesuffix("index.html").rstrip("/") + "/"
