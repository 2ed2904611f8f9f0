"""How long a diff of the whole Chubu tariff takes, as a whole process.

Run `python benchmarks/diff.py`. It exits with 1 if a goal is missed.
"""

import re
import shutil
import statistics
import sys
from pathlib import Path

from processes import ROOT, YAKKAN, judged, once, own_cache

CHUBU = "chubu-pg-wheeling"
EXAMPLE = ROOT / "examples" / "chubu-revision"
RUNS = 7


def write_revised_copy(folder: Path) -> int:
    """A whole copy with a comment in every file, so that no parse is shared, and every yen-and-sen figure raised."""
    shutil.copytree(ROOT / "tariffs" / CHUBU / "2023-04-01", folder)
    raised = 0
    for path in folder.rglob("*.yaml"):
        text, count = re.subn(
            r"(?<![\d,])(\d+)(?=円\d+銭)", lambda yen: str(int(yen[1]) + 1), path.read_text("utf-8")
        )
        path.write_text(f"# Revised\n{text}", "utf-8")
        raised += count
    return raised


def seconds(*arguments: str | Path, exit_code: int = 1) -> float:
    """The median time, after one run to fill the cache."""
    return statistics.median(
        [once([*YAKKAN, "diff", *arguments], exit_code).seconds for _ in range(RUNS + 1)][1:]
    )


def main() -> int:
    with own_cache() as cache:
        raised = write_revised_copy(copy := cache / "copy")
        cold = once([*YAKKAN, "diff", CHUBU, copy], 1).seconds
        met = [
            judged("Chubu against itself", seconds(CHUBU, CHUBU, exit_code=0), 1.5, "s"),
            judged(f"  against a whole copy with {raised} figures raised", seconds(CHUBU, copy), 1.5, "s"),
            judged("  against the example revision", seconds(CHUBU, EXAMPLE / "terms"), 1.5, "s"),
        ]
        edits = []
        for run in range(3):
            with (copy / "33-loss-rates.yaml").open("a", encoding="utf-8") as file:
                file.write(f"# Edit {run}\n")
            edits.append(once([*YAKKAN, "diff", CHUBU, copy], 1).seconds)
        print(
            f"Against the copy just after an edit, which is checked again: {statistics.median(edits):.2f} s"
        )
        print(f"Against the copy with neither side cached: {cold:.2f} s")
        priced = seconds(CHUBU, EXAMPLE / "terms", "--impact", EXAMPLE / "cases")
        print(f"--impact of the example revision on its 4 cases: {priced:.2f} s")
        priced = seconds(CHUBU, copy, "--impact", ROOT / "examples" / "chubu-factory" / "case.yaml")
        print(f"--impact of the copy on a month of half-hours: {priced:.2f} s")
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
