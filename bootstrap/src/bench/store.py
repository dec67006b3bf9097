#!/usr/bin/env python3
"""Times an installation of all the built-in series, with a 1 GB heap: fill, daily runs, restatement, verify.

Usage: store.py MARKET_DIR    (it holds components.csv, a wide table, and rates.csv)
"""
import sys
import tempfile
from decimal import Decimal
from pathlib import Path

from harness import Run, megabytes_in, reckoner, report

DAYS = 5
GOLD = "MQSDGCER"


def evening(row: str, hour: int = 18) -> str:
    return f"{row[:10]}T{hour}:00:00-05:00"


def same_levels(stored: str, calculated: str) -> int:
    levels = sorted(",".join(line.split(",")[:3]) for line in stored.splitlines()[1:])
    if levels != sorted(calculated.splitlines()[1:]):
        raise SystemExit("the store's levels are not those of calc")
    return len(levels)


def main(market: str) -> None:
    header, *rows = Path(market, "components.csv").read_text().splitlines()
    rates = Path(market, "rates.csv")
    reckoner("--version")
    report("--help", *(reckoner("--help") for _ in range(5)))
    with tempfile.TemporaryDirectory() as scratch:
        def file(name: str, lines: list[str]) -> Path:
            path = Path(scratch, name)
            path.write_text("\n".join(lines) + "\n")
            return path

        def on(home: str, *words: object) -> Run:
            return reckoner(*words, "--home", Path(scratch, home), heap="1g")

        def fill(home: str, some: list[str]) -> list[Run]:
            return [on(home, "init", "--sandbox", "--now", evening(some[-1])), on(home, "load", file(f"{home}.csv", [header, *some]), rates), on(home, "run")]

        steps = fill("all", rows)
        for name, step in zip(("init", "load", "first run"), steps):
            report(name, step)
        report("filling an empty store, in all", Run(sum(s.seconds for s in steps), max(s.megabytes for s in steps), ""))
        print(f"on disk: {megabytes_in(Path(scratch, 'all/store')):.0f} MB of store, {megabytes_in(Path(scratch, 'all/published')):.0f} MB published")
        count = same_levels(on("all", "levels", "--format", "csv").output, reckoner("calc", "--data", Path(market, "components.csv"), rates).output)
        print(f"the store's {count:,} levels are those of calc")
        report("levels for one index", *(on("all", "levels", "--index", "MQCP103E", "--format", "csv") for _ in range(5)))
        report("verify", on("all", "verify"))

        fill("daily", rows[:-DAYS])
        days = [(on("daily", "load", file("day.csv", [header, row]), "--now", evening(row)), on("daily", "run")) for row in rows[-DAYS:]]
        report("one more day: load", *(load for load, _ in days))
        report("one more day: run", *(cycle for _, cycle in days))

        # The history was first published a moment ago, so the correction is inside its window.
        old = dict(zip(header.split(","), rows[-2520].split(",")))
        correction = file("gold.csv", ["date,series,value", f"{old['date']},{GOLD},{Decimal(old[GOLD]) + 1}"])
        on("all", "load", correction, "--now", evening(rows[-1], 19))
        restatement = on("all", "run")
        report(f"restating gold's price of {old['date']}", restatement)
        print(restatement.output.splitlines()[0])
        report("verify after that", on("all", "verify"))


if __name__ == "__main__":
    main(*sys.argv[1:])
