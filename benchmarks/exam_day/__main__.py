"""A class starts a paper within a minute, writes it, and reaches one deadline.

Run it from the root, on Linux, as `python -m benchmarks.exam_day`.
"""

import asyncio
import gc
import math
import resource
import signal
import sys
import time
from argparse import ArgumentParser, Namespace
from itertools import count

from benchmarks.exam_day.browser import Browser
from benchmarks.exam_day.candidate import SAVE_EVERY, Candidate, Room
from benchmarks.exam_day.plan import Plan
from benchmarks.exam_day.site import Site, running_site
from benchmarks.exam_day.usage import Usage
from benchmarks.timing import report

START_WINDOW = 60
P95_TARGETS = {"save": 0.3, "start": 1.0}
MARKED_WITHIN = 60
MOST_MEGABYTES = 2000

_LEAD = 4  # seconds from setting the deadline to the first start
_PATIENCE = 180  # seconds after the deadline at which the run gives up
_SAMPLE_EVERY = 5  # seconds
_SIGN_INS, _SIGN_IN_LANES = 12, 4


def parse_arguments() -> Namespace:
    parser = ArgumentParser(prog="python -m benchmarks.exam_day", description=__doc__)
    parser.add_argument("--students", type=int, default=2000)
    parser.add_argument("--minutes", type=float, default=2, help="from first start to deadline")
    parser.add_argument("--embedded", action="store_true", help="SQLite, and no Redis or worker")
    parser.add_argument("--processes", type=int, help="web processes (default: 2, embedded 1)")
    arguments = parser.parse_args()
    if not 1 <= arguments.students <= 10_000:
        parser.error("--students is from 1 to 10,000")
    if not START_WINDOW + SAVE_EVERY < arguments.minutes * 60 <= 90 * 60:
        parser.error("--minutes is from 1.4 to 90, so that the last to start can save")
    return arguments


async def sit_exam(site: Site, room: Room, usage: Usage, seconds: float) -> float:
    """Return the seconds from the deadline until everyone was marked, or infinity."""
    seats, deadline = room.plan.seats, room.plan.deadline
    opens_at = max(time.time(), deadline - seconds)
    sitting = asyncio.gather(
        *(
            Candidate(room, seat).sit(opens_at + START_WINDOW * place / len(seats))
            for place, seat in enumerate(seats)
        )
    )
    marked_after, ticks = math.inf, count()
    while time.time() < deadline + _PATIENCE and not (sitting.done() and marked_after < math.inf):
        await asyncio.sleep(1)
        if next(ticks) % _SAMPLE_EVERY == 0:
            await asyncio.to_thread(usage.sample)
        is_due = time.time() > deadline and marked_after == math.inf
        if is_due and await asyncio.to_thread(site.marked) == len(seats):
            marked_after = time.time() - deadline
    usage.sample()
    try:
        await asyncio.wait_for(sitting, 1)
    except TimeoutError:
        room.errors["some students were still waiting when the run gave up"] += 1
    return marked_after


async def sign_in_rate(port: int, plan: Plan) -> float:
    """Sign-ins a second, when the server has nothing else to do."""
    seats = plan.seats[:_SIGN_INS]

    async def lane(first: int) -> None:
        for seat in seats[first::_SIGN_IN_LANES]:
            browser = Browser(port, timeout=_PATIENCE)
            form = {"username": seat.username, "password": plan.password}
            await browser.post("/sign-in/", form, 302)
            browser.close()

    began = time.perf_counter()
    await asyncio.gather(*map(lane, range(_SIGN_IN_LANES)))
    return len(seats) / (time.perf_counter() - began)


def report_latency(kind: str, seconds: list[float]) -> bool:
    ordered = sorted(seconds) or [math.inf]
    p50, p95 = (ordered[math.ceil(share * len(ordered)) - 1] for share in (0.5, 0.95))
    line = f"{kind}: {len(seconds):,}, p50 {p50 * 1000:.0f} ms, p95 {p95 * 1000:.0f} ms"
    if kind in P95_TARGETS:
        return report(f"{line} (under {P95_TARGETS[kind] * 1000:.0f})", met=p95 < P95_TARGETS[kind])
    print(f"     {line}")
    return True


def report_day(site: Site, room: Room, usage: Usage, marked_after: float) -> bool:
    room.errors.update(f"log: {line[-200:]}" for line in site.logged_errors())
    stored = site.answers()
    lost = sum(stored.get(entry) != text for entry, text in room.acknowledged.items())
    met = [
        report(f"errors: {room.errors.total()}", met=not room.errors),
        report(f"answers: {len(room.acknowledged):,} acknowledged, {lost} lost", met=not lost),
        *(report_latency(x, room.seconds[x]) for x in dict.fromkeys([*P95_TARGETS, *room.seconds])),
        report(
            f"marked: {site.marked():,}, {marked_after:.0f} s after the deadline ({MARKED_WITHIN})",
            met=marked_after <= MARKED_WITHIN,
        ),
        report(
            f"peak memory: {usage.peak_megabytes:.0f} MB (under {MOST_MEGABYTES})",
            met=usage.peak_megabytes < MOST_MEGABYTES,
        ),
    ]
    spent = usage.cpu_seconds | {"withheld by the host": usage.stolen_seconds}
    print("     CPU:", ", ".join(f"{role} {seconds:.1f} s" for role, seconds in spent.items()))
    print("     verdicts:", ", ".join(f"{n:,} {name}" for name, n in site.verdicts().items()))
    for error, times in room.errors.most_common(10):
        print(f"     {times} times, {error}")
    return all(met)


def main() -> int:
    arguments = parse_arguments()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the servers are stopped
    seconds, embedded = arguments.minutes * 60, arguments.embedded
    processes = arguments.processes or (1 if embedded else 2)
    with running_site(embedded=embedded, web_processes=processes) as site:
        # Only now, since the servers would inherit a limit that they should see to themselves.
        _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
        resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
        began = time.perf_counter()
        room = Room(site.set_exam(arguments.students, seconds + _LEAD), site.port)
        print(
            f"{arguments.students:,} students, prepared for in {time.perf_counter() - began:.0f} s;"
            f" {seconds:.0f} s to the deadline",
            flush=True,
        )
        gc.freeze()  # a pause of the generator's would be charged to the server
        usage = Usage()
        met = report_day(site, room, usage, asyncio.run(sit_exam(site, room, usage, seconds)))
        print(f"     sign-ins: {asyncio.run(sign_in_rate(site.port, room.plan)):.1f} a second")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
