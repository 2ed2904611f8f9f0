"""Views of a batch of bills: the first rows that failed, and the counts with the files that were written."""

from collections.abc import Mapping
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from yakkan.diagnostics import Text
from yakkan.report.document import Document, Item, Run

if TYPE_CHECKING:
    from yakkan.report.batch_files import Gathered

_SHOWN = 5
_FILES = {
    "output": Text("Results", "結果"),
    "ledger": Text("Ledger", "内訳"),
    "errors": Text("Errors", "エラー"),
}


def failed_rows_document(failed: "Gathered") -> Document:
    """List the first few rows that could not be billed, and count the rest."""
    items = []
    for row in islice((row for table in failed for row in table.slice(0, _SHOWN).to_pylist()), _SHOWN):
        place = Run(f"{row['file']}:{row['line']}  ", "strong")
        items.append(Item([place, f"{row['id'] or '-'}: ", Run(row["message"], tint="red")]))
    if more := failed.count - len(items):
        items.append(Item(Text(f"... and {more:,} more", f"... ほか {more:,} 行")))
    return Document("", items)


def batch_document(good: int, bad: int, files: Mapping[str, Path | None]) -> Document:
    """Count the rows that were billed and those that failed, and name each file that was written."""
    counts = Text(f"{good:,} calculated, {bad:,} failed", f"計算 {good:,} 件、誤り {bad:,} 件")
    written = [Item([_FILES[role], f": {path}"]) for role, path in files.items() if path]
    return Document("", [Item(Run(counts, "strong"), written)])
