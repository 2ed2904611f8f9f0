"""What every part uses to report bad input: faults, places in files, words in two languages, and limits."""

from yakkan.diagnostics.faults import Fault, Faults, YakkanError, error, given_twice, map_all
from yakkan.diagnostics.places import Place, Snippet, SourceFile
from yakkan.diagnostics.text import Language, Notice, Text, did_you_mean, one_of

__all__ = [
    "Fault",
    "Faults",
    "Language",
    "Notice",
    "Place",
    "Snippet",
    "SourceFile",
    "Text",
    "YakkanError",
    "did_you_mean",
    "error",
    "given_twice",
    "map_all",
    "one_of",
]
