"""Frozen records, and the facts about fields and text that every stage shares."""
