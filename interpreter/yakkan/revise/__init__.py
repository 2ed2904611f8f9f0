"""Revisions of a tariff: the diff of two versions, its impact on bills, and the start of a new version."""
