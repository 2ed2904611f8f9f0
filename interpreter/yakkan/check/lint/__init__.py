"""Warnings about rules that are legal, but are most likely a slip."""
