"""The command line: thin, and the only code that prints."""

from dmsite.cli.app import main

__all__ = ["main"]
