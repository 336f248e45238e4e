"""Objects and collections, as forms that are read from and written to their XML files."""
