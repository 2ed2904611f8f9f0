"""The warning about Windows PowerShell, which decodes what a program sends to `>` or `|` as CP932, and so garbles UTF-8."""

import os
import stat
from pathlib import PureWindowsPath
from typing import TextIO

from yakkan.diagnostics import Text

ADVICE = Text(
    "PowerShell before 7.4 garbles UTF-8 that goes through > or |. To write a file, use --output FILE.",
    "7.4 より前の PowerShell では、> や | に渡した UTF-8 の出力が文字化けします。ファイルに書き出すには --output ファイル名 を使ってください。",
)


def is_piped_to_old_powershell(stream: TextIO) -> bool:
    """Whether a stream is a pipe, as PowerShell makes even for `>`, in a session of the PowerShell that comes with Windows."""
    try:
        return _is_windows_powershell() and stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
    except (OSError, ValueError):
        return False


def _is_windows_powershell() -> bool:
    """Tell the shell by PSModulePath, to which each PowerShell adds the user's own folder of modules as it starts.

    Version 5 calls that folder WindowsPowerShell, and later ones PowerShell. Nothing there tells 7.3 from 7.4.
    """
    folders = (PureWindowsPath(entry.lower()) for entry in os.environ.get("PSMODULEPATH", "").split(";"))
    owners = {
        folder.parent.name
        for folder in folders
        if folder.name == "modules" and not folder.parent.parent.name.startswith("program files")
    }
    return "windowspowershell" in owners and "powershell" not in owners
