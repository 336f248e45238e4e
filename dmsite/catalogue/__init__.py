"""Museum XML: reading, validating and writing it."""
