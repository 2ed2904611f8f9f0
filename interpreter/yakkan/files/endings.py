"""The endings of the names of files, and the refusal to write one format under the ending of another."""

from collections.abc import Sequence
from pathlib import Path

from yakkan.diagnostics import Text, YakkanError, error

YAML = (".yaml", ".yml")
_KNOWN = {
    *YAML,
    *[
        ".csv",
        ".tsv",
        ".json",
        ".md",
        ".htm",
        ".html",
        ".xml",
        ".svg",
        ".png",
        ".jpg",
        ".jpeg",
        ".pdf",
        ".rtf",
        ".zip",
    ],
    *[
        ".doc",
        ".docx",
        ".docm",
        ".odt",
        ".xls",
        ".xlsx",
        ".xlsm",
        ".xlsb",
        ".xltx",
        ".ods",
        ".ppt",
        ".pptx",
        ".parquet",
        ".pq",
        ".parq",
    ],
}
"""The endings that tell another program what a file holds. Any text may be saved as .txt."""


def check_ending(path: Path, endings: Sequence[str]) -> None:
    """Refuse a name whose ending is that of another format than those which can be written."""
    if path.suffix.lower() in _KNOWN.difference(endings):
        raise wrong_ending(path, endings)


def wrong_ending(path: Path, endings: Sequence[str]) -> YakkanError:
    return error(
        "bad-output-format",
        f"the name {path} does not stand for a format that can be written here",
        f"{path} の拡張子の形式では書き出せません",
        hint=Text(
            f"End the name in {' or '.join(endings)}.", f"拡張子を {' か '.join(endings)} にしてください。"
        ),
    )
