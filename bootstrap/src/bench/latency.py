#!/usr/bin/env python3
"""Times a day from upload to published files, and the API's answers to 16 clients while that goes on.

Usage: latency.py MARKET_DIR    (it holds components.csv, a wide table, and rates.csv)
"""
import json
import statistics
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from served import Agent, serving

CLIENTS = 16
WARM_UP = 3
DAYS = 6
PATHS = ("/api/v1/levels/latest", "/api/v1/indices/MQCP103E/levels", "/api/v1/indices/MQCP103E/levels?format=csv")


def client(agent: Agent, path: str, stop: threading.Event) -> list[tuple[float, float]]:
    """Asks again as soon as it has its answer."""
    connection, calls = agent.connect(), []
    while not stop.is_set():
        began = time.monotonic()
        agent.ask(connection, path)
        calls.append((began, time.monotonic()))
    return calls


def under_load(agent: Agent, path: str, row: str, lead_in: float) -> tuple[float, list[float]]:
    """Gives the day's time, and that of every call which overlapped it."""
    agent.advance(row)
    stop = threading.Event()
    with ThreadPoolExecutor(CLIENTS) as pool:
        clients = [pool.submit(client, agent, path, stop) for _ in range(CLIENTS)]
        try:
            time.sleep(lead_in)
            began, ended = agent.publish(row)
        finally:
            stop.set()
    return ended - began, [end - start for each in clients for start, end in each.result() if end > began and start < ended]


def spread(seconds: list[float]) -> str:
    return f"median {statistics.median(seconds):.2f} s ({min(seconds):.2f} to {max(seconds):.2f} in {len(seconds)} days)"


def main(market: str) -> None:
    with serving(market, WARM_UP + DAYS + len(PATHS) * DAYS) as agent:
        days = iter(agent.days)
        quiet = []
        for row in (next(days) for _ in range(WARM_UP + DAYS)):
            agent.advance(row)
            began, ended = agent.publish(row)
            quiet.append(ended - began)
        print(f"upload to published, just after a start: {spread(quiet[:WARM_UP])}")
        print(f"upload to published: {spread(quiet[WARM_UP:])}", flush=True)
        for path in PATHS:
            body = agent.once(path)
            rows = body.count(b"\n") - 1 if path.endswith("csv") else len(json.loads(body)["items"])
            # Before the first day, the clients run for long enough to have their route compiled.
            runs = [under_load(agent, path, next(days), 1 if day else 10) for day in range(DAYS)]
            millis = [1000 * call for _, calls in runs for call in calls]
            cuts = statistics.quantiles(millis, n=100)
            print(f"{path} ({rows} rows, {len(body) / 1000:.0f} KB): p50 {cuts[49]:.1f} ms, p99 {cuts[98]:.1f} ms, most {max(millis):.0f} ms, in {len(millis)} calls")
            print(f"  upload to published meanwhile: {spread([seconds for seconds, _ in runs])}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
