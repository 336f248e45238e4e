"""Spreadsheets of any make, read into rows of text under their headers."""
