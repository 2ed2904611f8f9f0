"""A small working tariff to start from.

Its files are in `starter/`. There a line that starts with `#en` or `#ja` is a comment, or a title, in that language.
"""

import datetime as dt
import os
import re
from pathlib import Path
from string import Template

from yakkan.diagnostics import Language, error
from yakkan.files import folders
from yakkan.files.folders import package_folder
from yakkan.files.output_guard import ANOTHER_NAME
from yakkan.files.writing import write_new_folder
from yakkan.values.calendar import LAST_DAY, date_text, parse_date


def write_tariff(folder: Path, date: str | None, language: Language) -> list[str]:
    """Make a folder with one version and its cases, and return the paths of its files."""
    if os.path.lexists(folder) or str(folder) in folders.bundled():
        raise error(
            "already-exists", f"there is a {folder} already", f"{folder} はすでにあります", hint=ANOTHER_NAME
        )
    today = dt.date.today()
    first = parse_date(date or f"{today.year - (today.month < 4)}-04-01")
    values = {"first": date_text(first), "last": date_text(min(first + 29, LAST_DAY))}
    starter, written = package_folder("scaffold") / "starter", {}
    for part, name in (("version", values["first"]), ("cases", "cases")):
        for path in sorted((starter / part).glob("*.yaml")):
            text = path.read_text(encoding="utf-8").replace(f"#{language} title:", "title:")
            text = re.sub(r"(?m)^ *#(en|ja) .*\n", "", text.replace(f"#{language} ", "# "))
            written[f"{name}/{path.name}"] = Template(text).substitute(values)
    write_new_folder(folder, written)
    return [(folder / name).as_posix() for name in written]
