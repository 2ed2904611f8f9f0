"""The language to speak: the one asked for, or else the locale's."""

import os
import sys
from collections.abc import Sequence

from yakkan.diagnostics import Language

_WINDOWS_JAPANESE = 0x11


def language_of(arguments: Sequence[str]) -> Language:
    """`--lang` is found ahead of the parsing, so that a mistake in the other arguments is told in that language."""
    language = _of_locale()
    for word, following in zip(arguments, [*arguments[1:], ""], strict=False):
        if word == "--":
            break
        asked = (
            following
            if word == "--lang"
            else word.removeprefix("--lang=")
            if word.startswith("--lang=")
            else ""
        )
        if asked in ("ja", "en"):
            language = "ja" if asked == "ja" else "en"
    return language


def _of_locale() -> Language:
    for name in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(name):
            return (
                "ja" if value.lower().startswith(("ja_", "ja.", "ja-", "japanese")) or value == "ja" else "en"
            )
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_JAPANESE:
            return "ja"
    return "en"
