#!/usr/bin/env python3
"""How the fixtures 1-fx-futures, 1-checkpoints and 1-unverified were written, from made-up prices.

Usage: write-format-1.py LAUNCHER_OF_eee1161 OUT_FOLDER
"""
import datetime, gzip, pathlib, re, subprocess, sys, tempfile

LAUNCHER, OUT = sys.argv[1], pathlib.Path(sys.argv[2]).resolve()
COMMON = "calendar: NYMEX, start-level: 100, rounding: 4 decimals"
BASKET = f"type: basket, {COMMON}, currency: USD, rebalance-on: monday, rebalance-type: perfect-weight"
FX = f"type: fx-converted, {COMMON}, currency: EUR, start-date: 2024-01-02, rebalance-on: business day 1, convert-on: last business day"
CORE = "NG CL CO XB HO LC LH W KW C S BO SM LA HG LX LN GC SI SB CT KC".split()


def days(first, last):
    day = datetime.date.fromisoformat(first)
    while str(day) <= last:
        if day.weekday() < 5 and str(day) not in ("2024-01-15", "2004-02-16"):
            yield day
        day += datetime.timedelta(1)


def price(series, day):
    return f"{100 + day.timetuple().tm_yday * sum(map(ord, series)) % 211 / 100:.2f}"


class Home:
    def __init__(self, now, definitions, *options):
        self.folder, self.now, self.files = pathlib.Path(tempfile.mkdtemp()), now, 0
        (self.folder / "indices.yaml").write_text(definitions)
        self.give("init", "--sandbox", "--definitions", "indices.yaml", *options)
        for member in ("member-1", "member-2"):
            self.give("users", "add", member, "--role", "voting-member")
        self.give("users", "add", "admin", "--role", "administrator")

    def give(self, *words, allowed=(0, 3)):
        done = subprocess.run([LAUNCHER, *words, "--home", "home", "--now", self.now + ":00-05:00"],
                              cwd=self.folder, text=True, capture_output=True)
        assert done.returncode in allowed, (words, done.returncode, done.stdout, done.stderr)
        return done.stdout + done.stderr

    def load(self, rows, header="date,series,value"):
        self.files += 1
        name = f"file-{self.files}.csv"
        (self.folder / name).write_text("\n".join([header, *rows]) + "\n")
        self.give("load", name)

    def store(self, name, packs):
        out = OUT / name
        out.mkdir()
        print(name, self.give("verify", allowed=(0, 1)))
        said = self.give("backup", "--out", str(out / "backup.zip"))
        (out / "backup.zip").chmod(0o644)
        (out / "head.txt").write_text(re.search(r"\d+:[0-9a-f]{64}", said).group() + "\n")
        levels = self.give("levels", "--format", "csv").splitlines()[1:]
        (out / "levels.csv").write_text("".join(",".join(row.split(",")[:3]) + "\n" for row in levels))
        for index in packs:
            self.give("evidence", "--index", index, "--from", "2024-01-02", "--to", "2024-02-13",
                      "--out", str(out / f"evidence-{index}.zip"))
        (out / "ledger.mv.db.gz").write_bytes(gzip.compress((self.folder / "home/store/ledger.mv.db").read_bytes(), mtime=0))


def fx_and_futures():
    """CRUDE carries a Saturday's row into Monday 22 January. SWITCH changes its underlying currency."""
    ids = "CRUDE EURO PLAIN SWITCH OLD MQCP103E".split()
    home = Home("2024-01-19T18:00", f"""
- {{id: CRUDE, type: futures, {COMMON}, currency: USD, start-date: 2024-01-02, root: CL, roll-start: 5, roll-days: 5,
   contracts: [H, J, K, M, N, Q, U, V, X, Z, F+, G+]}}
- {{id: EURO, {FX}, underlying: CRUDE, underlying-currency: USD}}
- {{id: PLAIN, {BASKET}, start-date: 2024-01-02, weights: {{ALPHA: 0.6, BETA: 0.4}}}}
- {{id: GBP, type: currency, rate: SONIA, calendar: FX, day-count: 365}}
- {{type: currency-pair, base: GBP, target: EUR, series: EURGBP, quoted-as: GBP per EUR, calendar: FX}}
- {{id: SWITCH, {FX}, underlying: ALPHA, underlying-currency: USD}}
- {{id: SWITCH, {FX}, underlying: BETA, underlying-currency: GBP, effective-from: 2024-01-10}}
- {{id: OLD, {BASKET}, start-date: 2001-09-10, weights: {{GAMMA: 1}}}}
""", *[word for index in ids for word in ("--index", index)])

    def rows(first, last):
        for day in days(first, last):
            for series in ("CLH2024", "CLJ2024", "CLK2024", "ALPHA", "BETA"):
                if not (series.startswith("CL") and str(day) == "2024-01-22"):
                    yield f"{day},{series},{price(series, day)}"
            yield from (f"{day},{rest}" for rest in (f"EURUSD,1.{90 + day.day:03}", "EURGBP,0.85", "FEDL01,5.33", "ESTRON,3.9", "SONIA,5.2"))

    home.load([f"{day},GAMMA,{price('GAMMA', day)}" for day in days("2001-09-10", "2001-09-20")]
              + [f"{day},MQSD{root}ER,{price(root, day)}" for day in days("2004-02-12", "2004-02-18") for root in CORE])
    for today, since in (("2024-01-19", "2024-01-02"), ("2024-01-23", "2024-01-22"), ("2024-02-02", "2024-01-24"), ("2024-02-13", "2024-02-05")):
        home.now = today + "T18:00"
        home.load([*rows(since, today), *(["2024-01-20,CLJ2024,104.00"] if today == "2024-01-23" else [])])
        home.give("run")
    home.store("1-fx-futures", ["EURO", "PLAIN"])


def linked(id, one, other):
    terms = f"id: {id}, {BASKET}, start-date: 2024-01-02, disruption-regime: longstop, weights: {{{one}: 0.9, {other}: 0.6}}"
    return (f"- {{{terms}}}\n- {{{terms}, linked-disruption: false, effective-from: 2024-01-30}}\n"
            + "".join(f"- {{id: {series}, type: series, commodity: {id}-metal}}\n" for series in (one, other)))


def checkpoints():
    """Linked disruption ends during a freeze that spans January's end. STUCK no longer reproduces
    its level. PINNED published from the faulty checkpoint, and a hold pins those levels."""
    home = Home("2024-01-29T18:00", linked("STUCK", "A", "B") + linked("PINNED", "C", "D"))
    home.give("policy", "--second-person", "on", "--as", "admin", "--reason", "Terms of reference")
    home.load([f"{day},{series},limit-price" for day in days("2024-01-29", "2024-02-07") for series in "AC"], "date,subject,event")
    jan31 = datetime.date(2024, 1, 31)
    for today, since in (("2024-01-29", "2024-01-02"), ("2024-02-05", "2024-01-30"), ("2024-02-07", "2024-02-06")):
        home.now = today + "T18:00"
        home.load([f"{day},{series},{price(series, jan31 if series in 'CD' and jan31 < day and day.day < 6 else day)}"
                   for day in days(since, today) for series in ("CD" if since > "2024-02" else "ABCD")])
        home.give("run", allowed=(0, 1, 3))
    home.now = "2024-02-13T18:00"
    home.give("cases", "report", "engine", "PINNED", "--reason", "It does not verify")
    assert "does not reproduce the official level of STUCK" in home.give("run", allowed=(1,))
    home.store("1-checkpoints", ["STUCK", "PINNED"])


def straight():
    """The same freeze, with levels that were calculated past the faulty checkpoint and not from it."""
    home = Home("2024-01-29T18:00", linked("STUCK", "A", "B"))
    home.load([f"{day},A,limit-price" for day in days("2024-01-29", "2024-02-07")], "date,subject,event")
    for today, since in (("2024-02-02", "2024-01-02"), ("2024-02-09", "2024-02-05")):
        home.now = today + "T18:00"
        home.load([f"{day},{series},{price(series, day)}" for day in days(since, today) for series in "AB"])
        home.give("run")
    home.store("1-unverified", [])


fx_and_futures()
checkpoints()
straight()
