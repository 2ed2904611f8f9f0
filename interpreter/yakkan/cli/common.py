"""Names that `commands/test.py` still imports from here."""

from yakkan.cli.command import command, option
from yakkan.cli.output import BAD_INPUT, Output

__all__ = ["BAD_INPUT", "Output", "command", "option"]
