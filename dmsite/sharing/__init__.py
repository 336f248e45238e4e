"""The catalogue as open data: downloads, an OAI static repository and IIIF manifests."""

from dmsite.sharing.manifests import manifest_path
from dmsite.sharing.page import plan

__all__ = ["manifest_path", "plan"]
