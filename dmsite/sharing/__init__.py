"""The catalogue as open data: downloads, an OAI static repository and IIIF manifests."""

from dmsite.sharing.page import plan

__all__ = ["plan"]
