"""The only gate: what one audience may see. Later stages get views, never records."""
