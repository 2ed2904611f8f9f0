"""How long it takes to compare two copies of Chubu's document, as a whole process.

Run `python benchmarks/documents.py [FILE]`, where FILE is your text of the document. By default it is
../shared/sources/chubu-pg-wheeling.txt. It exits with 1 if a goal is missed.
"""

import re
import statistics
import sys
from pathlib import Path

from processes import ROOT, YAKKAN, judged, once, own_cache

CHUBU = "chubu-pg-wheeling"
RUNS, GOAL = 5, 3
INSERTED = 19


def revised(text: str) -> str:
    """The text with a new article, each later one and the references to it renumbered, and every price raised."""

    def moved(number: re.Match[str]) -> str:
        return str(int(number[0]) + (INSERTED <= int(number[0]) <= 87))

    start, end = (
        text.rindex(f"\n{words}", 0, text.index("\n託送供給等約款（別冊）")) for words in ("1 適", "附 則")
    )
    main = re.sub(r"(?m)^\d\d(?= \D)", moved, text[start:end])
    main = main.replace(f"\n{INSERTED + 1} ", f"\n{INSERTED} 蓄電池\n\n別に定めます。\n\n{INSERTED + 1} ", 1)
    text = re.sub(r"(?<![\d表則])\d\d(?=（\D\D)", moved, text[:start] + main + text[end:])
    return re.sub(r"(?<![\d,])\d+(?=円\d+銭)", lambda yen: str(int(yen[0]) + 1), text)


def seconds(*arguments: str | Path, exit_code: int = 1) -> float:
    """The median time, after one run to fill the cache."""
    return statistics.median([once([*YAKKAN, *arguments], exit_code).seconds for _ in range(RUNS + 1)][1:])


def main(old: Path) -> int:
    if not old.is_file():
        print(f"There is no {old}. Give the text of Chubu's document as FILE.")
        return 2
    with own_cache() as cache:
        (new := cache / "new.txt").write_text(revised(old.read_text("utf-8")), "utf-8")
        met = [
            judged("Chubu's document against itself", seconds("diff", old, old, exit_code=0), GOAL, "s"),
            judged(
                "  against a copy with a new article and new prices", seconds("diff", old, new), GOAL, "s"
            ),
            judged("  the same, with --tariff", seconds("diff", old, new, "--tariff", CHUBU), GOAL, "s"),
        ]
        making = [
            "new",
            "version",
            CHUBU,
            "2025-04-01",
            "--source",
            old,
            "--source",
            new,
            "-o",
            cache / "next",
        ]
        print(f"A new version from the two, with its check: {once([*YAKKAN, *making], 0).seconds:.2f} s")
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) if sys.argv[1:] else ROOT.parent / "shared" / "sources" / f"{CHUBU}.txt"))
