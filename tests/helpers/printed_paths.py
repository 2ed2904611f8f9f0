"""Paths as a command prints them."""

import os
import re
from pathlib import Path


def with_slashes(printed):
    """Respell the relative paths in some output as they are outside Windows, so that one expected text serves both."""

    def respelled(found):
        return re.sub(r"\\+", "/", found[0]) if Path(found[1]).is_dir() else found[0]

    return (
        re.sub(r"(?<![\w\\/:.@-])([\w/.@-]+)(?:\\{1,2}[\w/.@-]+)+", respelled, printed)
        if os.name == "nt"
        else printed
    )
