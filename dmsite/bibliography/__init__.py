"""The museum's references: stored as BibTeXML, exchanged in four formats, cited on the site."""
