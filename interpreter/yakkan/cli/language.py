"""The choice of language: the one that `--lang` asks for, or else the locale's."""

import os
import sys
from collections.abc import Sequence

from yakkan.diagnostics import Language

_FLAGS: dict[str, Language] = {"--lang=ja": "ja", "--lang=en": "en"}
_WINDOWS_JAPANESE = 0x11


def language_of(arguments: Sequence[str]) -> Language:
    """Find `--lang` before the arguments are parsed, so that a mistake in the others is told in that language."""
    language = _of_locale()
    for word, following in zip(arguments, [*arguments[1:], ""], strict=False):
        if word == "--":
            break
        language = _FLAGS.get(f"{word}={following}" if word == "--lang" else word, language)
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
