"""The command line. Each command is a module in `commands` that reads its arguments, calls below and shows a result."""

from yakkan.cli.group import main

__all__ = ["main"]
