"""How the time to load a tariff grows with its versions, as a whole process.

Run `python benchmarks/versions.py`. Each version of a tariff of 60 rules replaces three of its rates. It exits with 1 if
four times the versions take over five times as long.
"""

import sys
from pathlib import Path

from processes import YAKKAN, judged, once, own_cache

RATES = 60
FEW, MANY = 100, 400


def write_versions(home: Path, count: int) -> None:
    """A version for each month, which names the one before by its id or by its path in turn."""
    days = [f"{2000 + n // 12}-{n % 12 + 1:02}-01" for n in range(count)]
    total = " + ".join(f"rate_{n}" for n in range(RATES))
    for number, day in enumerate(days):
        if number:
            extends = home.name if number % 2 else f"../{days[number - 1]}"
            rules = (f"  rate_{(3 * number + n) % RATES}: {{value: {number}円/kWh}}\n" for n in range(3))
            text = f"extends: {extends}\nreplaces:\n{''.join(rules)}"
        else:
            rules = (f"  rate_{n}: {{clause: {n + 2}, value: 1円/kWh}}\n" for n in range(RATES))
            text = "result: total\nfacts: {energy: {clause: 1, unit: kWh}}\nrules:\n"
            text += f"  total: {{clause: 1, value: energy * ({total})}}\n{''.join(rules)}"
        (home / day).mkdir(parents=True)
        (home / day / "tariff.yaml").write_text(f"in_force_from: {day}\n{text}", "utf-8")


def main() -> int:
    met = []
    with own_cache() as cache:
        for count in (FEW, MANY):
            write_versions(cache / "tariffs" / f"terms-{count}", count)
        for command in ("check", "history"):
            seconds = {}
            for count in (FEW, MANY):
                for entry in cache.glob("*.yakkan-cache"):
                    entry.unlink()
                line = [*YAKKAN, command, cache / "tariffs" / f"terms-{count}"]
                seconds[count], warm = once(line).seconds, once(line).seconds
                print(
                    f"{command} of {count} versions: {seconds[count]:.2f} s, then {warm:.2f} s from the cache"
                )
            met.append(judged(f"  {MANY} against {FEW}", seconds[MANY] / seconds[FEW], 5, "times"))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
