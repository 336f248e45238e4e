"""The sharded lunr index: writing it, and searching it as the published page does."""

from dmsite.search.addresses import address

__all__ = ["address"]
