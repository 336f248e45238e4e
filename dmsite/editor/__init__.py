"""The curator's editor: a web application on this computer, over the project's own files."""
