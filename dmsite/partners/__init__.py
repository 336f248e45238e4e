"""Search across museums with no server: being searched by other sites, and searching them."""

from dmsite.partners.description import describe_site
from dmsite.partners.page import plan

__all__ = ["describe_site", "plan"]
