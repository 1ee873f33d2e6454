"""What the benchmarks share: a clock that a busy machine disturbs little, and the Pint baseline."""

from __future__ import annotations

import random
import time
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import pint

ROUNDS = 9

# Spellings that Pint reads rightly too, and the unit that a step would ask for.
_UNITS = {
    "MPa": ["MPa", "N/mm^2", "N/mm**2", "kPa", "GPa", "psi", "ksi", "kgf/cm^2", "megapascals"],
    "N*mm": ["N*mm", "N*m", "kN*m", "N mm", "N·m", "lbf*ft", "lbf*in"],
    "mm": ["mm", "cm", "m", "inch", "ft"],
    "N": ["N", "kN", "MN", "lbf", "kgf", "kip"],
    "kW": ["W", "kW", "hp"],
    "rpm": ["rpm", "rad/s"],
    "deg": ["deg", "rad"],
    "mm^4": ["mm^4", "mm⁴", "cm^4"],
    "kg/m^3": ["kg/m^3", "g/cm^3"],
    "m/s": ["m/s", "ft/min"],
}


class Answer(NamedTuple):
    text: str
    unit: str


def plain_number(draw: random.Random) -> str:
    value = 10 ** draw.uniform(-1, 6)
    return draw.choice([f"{value:.2f}", f"{value:.4g}", f"{value:.3e}", f"{value + 1:.0f}"])


def worked_number(draw: random.Random) -> str:
    a, b = draw.uniform(1, 10), draw.randint(2, 999)
    return draw.choice([f"{a:.3f}*10^{b % 7}", f"{a:.2f}*{b}/4", f"pi/4*{a:.1f}^2*{b}"])


def typed_answers(count: int, worked_share: float, seed: int = 1) -> list[Answer]:
    """Different answers that Pint can read too, of which a share still hold some arithmetic."""
    draw = random.Random(seed)
    answers: dict[Answer, None] = {}
    while len(answers) < count:
        unit = draw.choice(list(_UNITS))
        number = worked_number if draw.random() < worked_share else plain_number
        answers[Answer(f"{number(draw)} {draw.choice(_UNITS[unit])}", unit)] = None
    return list(answers)


def convert_with_pint(answers: list[Answer]) -> list[Any]:
    return [pint.Quantity(text).to(unit) for text, unit in answers]


def cpu_seconds(job: Callable[[], object]) -> float:
    start = time.process_time()
    job()
    return time.process_time() - start


def best_times(jobs: Mapping[str, Callable[[], object]]) -> dict[str, float]:
    """Each job's least CPU time. They take turns, so that a slow spell falls on all alike."""
    rounds = [{name: cpu_seconds(job) for name, job in jobs.items()} for _ in range(ROUNDS)]
    return {name: min(times[name] for times in rounds) for name in jobs}


def report(line: str, *, met: bool) -> bool:
    print(f"{'ok  ' if met else 'MISS'} {line}")
    return met
