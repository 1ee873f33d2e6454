"""Whether the gradebook and an exam's insight grow in proportion to the class, in time and memory.

Run it from the root, as `python -m benchmarks.gradebook`. It uses a temporary SQLite database.
"""

import os
import sys
import tracemalloc
from collections.abc import Callable
from random import Random

import django
from django.core.management import call_command

from benchmarks.timing import cpu_seconds, report

SMALL, LARGE = 500, 2000
PARTS = 6
MOST_GROWTH = 1.5 * LARGE / SMALL


def peak_megabytes(job: Callable[[], object]) -> float:
    tracemalloc.start()
    job()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def measure(students: int) -> dict[str, tuple[float, float]]:
    """The CPU seconds and peak megabytes of each job, for a class of this size."""
    from mdexam.gradebook.book import gradebook_of, items_of
    from mdexam.gradebook.export import csv
    from mdexam.gradebook.roll import students_of
    from mdexam.insight.exams import analyse_exam
    from tests.classroom import Classroom
    from tests.conftest import _TIE_ROD
    from tests.sat_exams import BLANK, NAMED, RIGHT, SIGN, SatExam

    room = Classroom(f"class-{students}", _TIE_ROD)
    sat, random = SatExam(room, [(PARTS - 2, None), (2, 1)]), Random(0)
    variants = [sat.variant(P=f"{load} kN") for load in range(20, 81, 5)]
    steps = (RIGHT, RIGHT, RIGHT, SIGN, NAMED, BLANK)
    sat.sit(
        [
            [(*random.choices(steps, k=2), random.choice(variants)) for _ in range(PARTS)]
            for _ in range(students)
        ]
    )
    jobs: dict[str, Callable[[], object]] = {
        "insight": lambda: analyse_exam(sat.exam),
        "CSV": lambda: csv.write(gradebook_of(items_of(room.course), students_of(room.course))),
    }
    return {
        name: (min(cpu_seconds(job) for _ in range(3)), peak_megabytes(job))
        for name, job in jobs.items()
    }


def main() -> int:
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    call_command("migrate", verbosity=0)
    small, large = measure(SMALL), measure(LARGE)
    met = [
        report(
            f"{name}: {a:.3f} {unit} for {SMALL} students, {b:.3f} for {LARGE}: {b / a:.1f} times",
            met=b / a <= MOST_GROWTH,
        )
        for name in small
        for unit, a, b in zip(("s", "MB"), small[name], large[name], strict=True)
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
