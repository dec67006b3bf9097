"""What the benchmarks share: whole processes, timed from outside."""
import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parents[3] / "reckoner"


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str


def run(*command: object, heap: str = "", statuses: tuple[int, ...] = (0,)) -> Run:
    """Runs a command to its end, and gives its wall time and peak resident memory."""
    environment = dict(os.environ)
    if heap:
        environment["RECKONER_OPTS"] = f"{environment.get('RECKONER_OPTS', '')} -Xmx{heap}"
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        began = time.monotonic()
        process = subprocess.Popen([str(word) for word in command], stdout=out, stderr=err, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.monotonic() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in statuses:
            err.seek(0)
            raise SystemExit(f"{command} ended with {process.returncode}:\n{err.read()}")
        out.seek(0)
        return Run(seconds, usage.ru_maxrss / 1024, out.read())


def reckoner(*words: object, heap: str = "", statuses: tuple[int, ...] = (0,)) -> Run:
    return run(LAUNCHER, *words, heap=heap, statuses=statuses)


def median(runs: list[Run]) -> float:
    return statistics.median(each.seconds for each in runs)


def report(what: str, *runs: Run) -> None:
    peak = max(each.megabytes for each in runs)
    memory = f"{peak:.0f} MB" if peak else ""
    spread = f"  ({min(r.seconds for r in runs):.2f} to {max(r.seconds for r in runs):.2f} in {len(runs)} runs)" if len(runs) > 1 else ""
    print(f"{what:<52}{median(list(runs)):7.2f} s{memory:>10}{spread}", flush=True)


def megabytes_in(folder: Path) -> float:
    return sum(file.stat().st_size for file in folder.rglob("*") if file.is_file()) / 1e6
