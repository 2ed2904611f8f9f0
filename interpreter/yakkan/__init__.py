"""A declarative rules engine for Japanese electricity tariffs: every yen has a clause."""

__version__ = "0.1.0"
