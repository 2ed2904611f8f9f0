"""Checks the imbalance rules and the bundled ordinance against the statutes' own texts.

    python .ci/ordinances.py FOLDER      (FOLDER holds wheeling-rules/NN-DATE.md and ordinance-2015.md)

- Each text up to July 2021 passes the source check of the version of examples/imbalance-rules that is in force on its date.
- From each text to the next, `new version` finds just what the example records, and nothing where it has no version.
- The bundled ordinance passes the source check of the whole text, and its tables of words say what that text's tables do.
"""

import re
import sys
from itertools import pairwise
from pathlib import Path

from yakkan.load.tariffs import find
from yakkan.model.parts import table_rows_of
from yakkan.revise.from_documents import DocumentRevision
from yakkan.source.copies import read_document
from yakkan.source.verdict import compare

TERMS = Path(__file__).parents[1] / "examples/imbalance-rules/terms"
LAST_DAY = "2021-07-01"
DRIVERS = {
    "各部門原価比又は": "publicity_basis",
    "人員数比": "headcount",
    "床面積比": "floor_area",
    "建設費比": "construction_cost",
    "変圧器容量比": "transformer_capacity",
    "箇所数比": "site_count",
    "各部門原価比": "own_costs",
    "直課された": "same_item",
    "研究費比": "research_cost",
}
"""The word for each driver of 別表第二, by the first of these that its cell holds."""
BASES = {
    "第五項第一号": "three_class",
    "第五項第二号": "two_class",
    "低圧需要のみ": "low_only",
    "第四項第五号": "three_class_energy",
    "第四項第六号": "two_class_energy",
    "第六項第一号": "contract_count",
}
FOLLOWED = {"固定費": "fixed", "可変費": "variable", "需要家費": "customer"}
RATIO_TABLES = (
    *(("own_cost_table", BASES), ("network_revenue_table", BASES), ("general_sales_table", FOLLOWED)),
    *(
        ("connection_revenue_table", FOLLOWED),
        ("network_return_table", FOLLOWED),
        ("sales_return_table", FOLLOWED),
    ),
    *(("other_revenue_table", FOLLOWED), ("enterprise_tax_table", FOLLOWED)),
)
"""The tables of Articles 13 to 22 in order, each with the word for what its middle column says."""


def source_faults(tariff, path):
    verdict = compare(tariff, read_document(path)[0])
    faults = [f"{path.name}: {fault.message.en}" for fault in verdict.faults]
    return faults + [f"{path.name} lacks the {part}" for part in verdict.lacks]


def imbalance_rules(folder):
    versions = {version.edition.version: version for version in find(str(TERMS)).versions}
    texts = [path for path in sorted(folder.glob("*.md")) if path.stem[3:] <= LAST_DAY]
    in_force = {path: versions[max(day for day in versions if day <= path.stem[3:])] for path in texts}
    for path, version in in_force.items():
        yield from source_faults(version.program.tariff, path)
    for old, new in pairwise(texts):
        found = DocumentRevision(in_force[old].program.tariff, [old, new])
        own = [] if in_force[old] is in_force[new] else list(in_force[new].layers())[-1][0]
        records = [file.revision for file in own if file.revision]
        recorded = (
            [item.clause for one in records for item in one.items],
            sum(len(one.taken) for one in records),
        )
        if ([item.clause for item in found.items], len(found.taken)) != recorded:
            yield f"{new.name}: the example does not record what changed since {old.name}"
    print(f"Checked {len(versions)} versions of the imbalance rules against {len(texts)} texts")


def word_for(cell, words):
    return next((word for part, word in words.items() if part in cell), "-")


def ordinance(path):
    tariff = find("wheeling-rate-ordinance").latest.program.tariff
    yield from source_faults(tariff, path)
    blocks = re.findall(r"(?m)(?:^\|.*\n)+", path.read_text("utf-8"))
    tables = [
        [[cell.strip() for cell in line.split("|")[1:-1]] for line in block.splitlines() if "---" not in line]
        for block in blocks
    ]

    def written(name):
        return [
            [cell.snippet.text.strip('"') for cell in row.values()]
            for row in table_rows_of(tariff.rules[name]).values()
        ]

    for (name, words), printed in zip(RATIO_TABLES, tables, strict=False):
        if [row[-1] for row in written(name)] != [word_for(row[1], words) for row in printed]:
            yield f"{name} is not the table that the text prints"
    items = {label.ja: word for word, label in tariff.choices["cost_items"].kind.options}
    drivers = {item: row[1:] for row in written("driver_table") for item in re.findall(r"\w+", row[0])}
    above, rows = [""] * 6, next(table for table in tables if "活動帰属基準" in [row[0] for row in table])[2:]
    for item, *cells in rows:
        above = [before if cell == "同上" else cell for cell, before in zip(cells, above, strict=True)]
        if drivers.pop(items[item]) != [word_for("".join(above[at : at + 2]), DRIVERS) for at in (0, 2, 4)]:
            yield f"driver_table differs from 別表第二 for {item}"
    yield from (f"別表第二 has no {item}" for item, row in drivers.items() if set(row) != {"-"})
    print(f"Checked {len(RATIO_TABLES)} tables of ratios and {len(rows)} rows of drivers in the ordinance")


def main(folder):
    problems = [*imbalance_rules(folder / "wheeling-rules"), *ordinance(folder / "ordinance-2015.md")]
    print(*problems, sep="\n")
    return bool(problems)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
