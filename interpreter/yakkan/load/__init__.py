"""Folders to a checked tariff, and the cache."""
