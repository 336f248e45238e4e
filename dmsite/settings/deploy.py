"""The [deploy] table of site.toml."""

from msgspec import Struct


class DeploySettings(Struct, frozen=True):
    remote: str = "origin"  # For GitHub Pages: a repository's address, or a git remote's name.
    name: str = ""  # The site's name at Cloudflare or Netlify.
