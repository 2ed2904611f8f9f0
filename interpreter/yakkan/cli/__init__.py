"""The commands: one module each, and thin."""

from yakkan.cli.group import main

__all__ = ["main"]
