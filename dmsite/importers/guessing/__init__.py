"""A first mapping for a table, from its headers and its values."""
