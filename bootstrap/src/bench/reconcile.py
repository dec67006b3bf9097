#!/usr/bin/env python3
"""Times `reckoner reconcile` on all the built-in series, when the other agent has one price wrong.

Usage: reconcile.py MARKET_DIR [SERIES DATE]
"""
import csv
import sys
import tempfile
from decimal import Decimal
from pathlib import Path

from harness import reckoner, report

ROUNDS = 3
BREAKS = 4


def main(market: str, series: str = "MQSDGCER", date: str = "2016-03-22") -> None:
    with tempfile.TemporaryDirectory() as scratch:
        rows = list(csv.reader(Path(market, "components.csv").read_text().splitlines()))
        row, column = next(row for row in rows if row[0] == date), rows[0].index(series)
        wrong = row[column] = str((Decimal(row[column]) * Decimal("1.003")).quantize(Decimal(row[column])))
        prices, theirs = Path(scratch, "their-prices.csv"), Path(scratch, "theirs.csv")
        prices.write_text("".join(",".join(row) + "\n" for row in rows))
        del rows  # A child's peak memory starts from its parent's.
        rates = ("--data", f"{market}/rates.csv")
        reckoner("calc", "--data", prices, *rates, "--out", theirs)
        words = ("reconcile", "--data", f"{market}/components.csv", *rates, "--against", theirs, "--format", "csv")
        runs = [reckoner(*words, statuses=(BREAKS,)) for _ in range(ROUNDS)]
    breaks = list(csv.DictReader(runs[0].output.splitlines()))
    found = {(each["cause"], each["subject"], each["first-date"]) for each in breaks}
    if found != {("input", series, date)}:
        raise SystemExit(f"expected only {series} on {date}, and found {sorted(found)}")
    report(f"reconcile, {len(breaks)} indices break", *runs)
    print(f"Their price is {wrong}. {breaks[0]['detail']}")


if __name__ == "__main__":
    main(*sys.argv[1:])
