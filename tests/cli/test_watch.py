"""`yakkan test --watch`. Each edit is made while the command sleeps, and Ctrl+C follows the last."""

import re
from pathlib import Path

from yakkan.files import watch


def test_each_kind_of_change_runs_the_cases_again(small, write, cli, monkeypatch):
    case = small.replace("small", "../small") + "  sites: {file: ../data/sites.csv}\n"
    write("cases/a.yaml", case + "expect: {total: 283492, site_charge: {A: 935}}")
    rules = Path("small/tariff.yaml").read_text(encoding="utf-8")
    edits = [
        ("data/sites.csv", "name,load\nA,2\n"),
        ("small/tariff.yaml", rules.replace("467円50銭", "468円")),
        ("small/tariff.yaml", rules),
        ("small/new/9.yaml", "rules: {a: {value: 1 +}}"),
        ("small/new/9.yaml", "rules: {a: {value: 1}}"),
        ("cases/b.yaml", case + "expect: {total: 283492}"),
    ]

    def sleep(seconds):
        if seconds == watch._SECONDS_BETWEEN_LOOKS:
            if not edits:
                raise KeyboardInterrupt
            write(*edits.pop(0))

    monkeypatch.setattr(watch.time, "sleep", sleep)
    ran = cli("test", "cases", "--watch")
    assert re.findall(r"(\d) passed, (\d) failed", ran.out) == [
        tuple(n) for n in ("01", "10", "01", "10", "01", "10", "20")
    ]
    assert "b.yaml changed" in ran.err
    assert ran.code == 130
