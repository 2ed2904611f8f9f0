"""A fault with its place, in both languages."""

from yakkan.diagnostics.faults import Fault, Faults, YakkanError, error
from yakkan.diagnostics.places import Place, Snippet, SourceFile
from yakkan.diagnostics.text import Language, Text, did_you_mean, one_of

__all__ = [
    "Fault",
    "Faults",
    "Language",
    "Place",
    "Snippet",
    "SourceFile",
    "Text",
    "YakkanError",
    "did_you_mean",
    "error",
    "one_of",
]
