"""A web page that searches the Z39.50 targets of site.toml, and no others, at once."""
