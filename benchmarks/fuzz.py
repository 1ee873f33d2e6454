"""Look for input that crashes a parser, or costs it over a second of CPU time.

python -m benchmarks.fuzz [--seed N] [--seconds N] [--keep FOLDER] [TARGET ...]
"""

import argparse
import logging
import random
import re
import signal
import sys
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import NamedTuple, NoReturn

from benchmarks.fuzz_targets import TARGETS, Target
from benchmarks.timing import report

LIMIT = 1.0
_GIVE_UP = 2.0

_CHARACTERS = " \t\n019.,eE-+*/^=()[]{}<>|\\_'\"$%#~:;&!?`@axmNπσ√²⁻°×·−½٣\u0301\u200b\0\ud800"
_NUMBERS = (
    *("0", "-0", "-1", "0.5", "1e-9", "1e9", "-1e9", "1e-30", "1e30", "1e-200", "1e200"),
    *("1e308", "-1e308", "1e-320", "1e999", "nan", "inf", "9" * 30, "1000", "100000"),
)
_WORDS = (
    *("sqrt(", "sin ", "ln(", "^9^9", "e^", "10^", "1/0", "pi", " or ", "not ", "say ", " to "),
    *("mm", " N-m", "deg", "M20", "\\frac{", "{{", "}}", "->", "::", "- ", ": ", "null", "[]"),
    *("{}", "true", "*a", "&a ", "<b>", "![", "](", "%50%", "[html]", "[markdown]", "\r\n"),
)
_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")


def mutated(draw: random.Random, target: Target) -> str:
    """A real sample with a few changes."""
    text = draw.choice(target.samples)
    for _ in range(draw.choice((1, 1, 2, 4))):
        start = draw.randint(0, len(text))
        end = start + draw.choice((0, 0, 1, 1, 3, 12))
        numbers = list(_NUMBER.finditer(text))
        if numbers and draw.random() < target.number_share:
            (start, end), piece = draw.choice(numbers).span(), draw.choice(_NUMBERS)
        else:
            piece = draw.choice(("", _piece(draw, target), text[start:end] * 2))
        text = text[:start] + piece + text[end:]
    return text


def pumped(draw: random.Random, target: Target) -> str:
    """A sample, or a part of one, with a short run repeated up to the limit of length."""
    sample = draw.choice(target.samples)
    cut = draw.randint(0, len(sample))
    before, after = sample[:cut], sample[cut:]
    if not target.needs_its_frame:
        before, after = draw.choice((before, before[-12:], "")), draw.choice((after, "!", ""))
    run = "".join(_piece(draw, target) for _ in range(draw.choice((1, 1, 2))))
    room = (target.length - len(before) - len(after)) // draw.choice((1, 1, 1, 10))
    lines = draw.choice((1, 1, target.lines // 5, target.lines - sample.count("\n") - 1))
    if lines <= 1:
        return before + run * (room // len(run)) + after
    # Each line differs, or a cache would hide the cost.
    repeats = max(1, (room // lines - 4) // len(run))
    return before + "".join(f"{run * repeats}{n}\n" for n in range(lines)) + after


def _piece(draw: random.Random, target: Target) -> str:
    sample = draw.choice(target.samples)
    start = draw.randrange(len(sample))
    own = sample[start : start + draw.choice((1, 2, 5, 20))]
    return draw.choice((draw.choice(_CHARACTERS), draw.choice(_WORDS), own))


class _Reraise(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        if record.exc_info and record.exc_info[1]:
            raise record.exc_info[1]


@contextmanager
def nothing_forgiven() -> Iterator[None]:
    """The marker logs a crash and sends the step to review. Within this block, it raises."""
    logger, handler = logging.getLogger("grading"), _Reraise()
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)


class _TooSlow(BaseException):
    """Not an Exception, so that no parser can catch it."""


def _give_up(*_: object) -> NoReturn:
    raise _TooSlow


class _Trial(NamedTuple):
    seconds: float
    fault: str


def _try(target: Target, text: str) -> _Trial:
    start, fault = time.process_time(), ""
    signal.setitimer(signal.ITIMER_PROF, _GIVE_UP)
    try:
        target.feed(text)
    except (Exception, _TooSlow) as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [x for x in frames if re.search("/(grading|question_bank)/", x.filename)]
        places = (f"{Path(x.filename).name}:{x.lineno}" for x in own[-3:])
        fault = f"{type(error).__name__} at {' > '.join(places)}"
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
    seconds = time.process_time() - start
    return _Trial(seconds, fault or ("slow" if seconds > LIMIT else ""))


def _fuzz(name: str, seed: int, seconds: float, keep: Path | None) -> bool:
    target, draw = TARGETS[name](), random.Random(f"{name} {seed}")
    target.feed(target.samples[0])  # imports and tables are paid for once
    spent, slowest, faults = {mutated: 0.0, pumped: 0.0}, 0.0, set()
    for tried in count(1):
        make = min(spent, key=spent.__getitem__)
        start = time.process_time()
        trial = _try(target, text := make(draw, target))
        spent[make] += time.process_time() - start
        slowest = max(slowest, trial.seconds)
        if trial.fault and trial.fault not in faults:
            faults.add(trial.fault)
            print(f"     input {tried}, {trial.seconds:.1f} s: {trial.fault}", flush=True)
            if keep:
                (keep / f"{name}-{seed}-{tried}.txt").write_text(text, "utf-8", "surrogatepass")
        if sum(spent.values()) > seconds * target.share:
            break
    line = f"{name}: {tried:,} inputs, {len(faults)} faults, slowest {slowest * 1000:.0f} ms"
    return report(line, met=not faults)


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=90, help="of CPU time, for all targets")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="for the inputs that fail")
    arguments = parser.parse_args()
    if unknown := set(arguments.targets) - TARGETS.keys():
        parser.error(f"{min(unknown)} is not one of {', '.join(TARGETS)}")
    if arguments.keep:
        arguments.keep.mkdir(parents=True, exist_ok=True)
    signal.signal(signal.SIGPROF, _give_up)
    with nothing_forgiven():
        met = [
            _fuzz(name, arguments.seed, arguments.seconds, arguments.keep)
            for name in arguments.targets or TARGETS
        ]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
