"""Brings objects into a project without losing what is there: all of an import, or none."""
