"""The museum's Markdown: plain pages, and stories that place objects."""
