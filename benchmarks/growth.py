"""Whether the gradebook, statistics, exports and a regrade grow no faster than the class.

Run it from the root, as `python -m benchmarks.growth`. It uses a temporary SQLite database.
"""

import os
import sys
import tracemalloc
from argparse import ArgumentParser
from collections.abc import Callable
from random import Random
from typing import Any, NamedTuple

import django
from django.core.management import call_command

from benchmarks.timing import cpu_seconds, report

PARTS = 6
POOL = 3  # questions in the part that is regraded, of which one is fixed
LEEWAY = 1.5


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def peak_megabytes(job: Callable[[], object]) -> float:
    tracemalloc.start()
    job()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def sat_exam(students: int) -> Any:
    from grading.models import Submission
    from tests.classroom import Classroom
    from tests.conftest import _TIE_ROD
    from tests.sat_exams import BLANK, NAMED, RIGHT, SIGN, SatExam

    room = Classroom(f"class-{students}", _TIE_ROD)
    sat, random = SatExam(room, [(PARTS - 2, None), (2, 1)]), Random(0)
    others = [_TIE_ROD.replace(room.question.slug, f"rod-{n}") for n in range(1, POOL)]
    questions = [room.question, *map(room.publish, others)]
    for part in sat.parts:
        for question in questions:
            part.pool.create(version=question.current_version)
    variants = [sat.variant(x, P=f"{load} kN") for load in range(20, 81, 5) for x in questions]
    steps = (RIGHT, RIGHT, RIGHT, SIGN, NAMED, BLANK)
    sat.sit(
        [
            [(*random.choices(steps, k=2), variants[(n + k) % len(variants)]) for k in range(PARTS)]
            for n in range(students)
        ]
    )
    scripts = Submission.objects.filter(exam_part__part=sat.parts[0])
    scripts.update(answers={"sigma": "120 MPa", "d_req": "20.6 mm"})
    return sat


def costs_of_reading(sat: Any) -> dict[str, Cost]:
    from mdexam.gradebook.book import Gradebook, gradebook_of, items_of
    from mdexam.gradebook.export import csv, xlsx
    from mdexam.gradebook.roll import students_of
    from mdexam.insight.exams import analyse_exam

    def book() -> Gradebook:
        return gradebook_of(items_of(sat.room.course), students_of(sat.room.course))

    jobs: dict[str, Callable[[], object]] = {
        "gradebook": book,
        "statistics": lambda: analyse_exam(sat.exam),
        "CSV export": lambda: csv.write(book()),
        "Excel export": lambda: xlsx.write(book()),
    }
    return {
        name: Cost(min(cpu_seconds(job) for _ in range(2)), peak_megabytes(job))
        for name, job in jobs.items()
    }


def costs_of_regrading(sat: Any) -> dict[str, Cost]:
    """Time is the whole job's. A chunk is a task of its own, so memory is traced over only two."""
    from mdexam.jobs.running import run_to_end
    from mdexam.jobs.tasks import run_job
    from mdexam.regrade import actions
    from mdexam.regrade.models import Regrade

    member, old = sat.room.enrol("instructor"), sat.room.question.current_version
    source = old.source.replace("formula: S_y / n,", "formula: 0.9 * S_y / n,")

    def propose() -> Regrade:
        return actions.propose_fix(member, sat.parts[0], old, source, "Derated", "A wrong key")

    def latest() -> Regrade:
        return Regrade.objects.latest("pk")

    def begin(action: Callable[[], object]) -> None:
        action()
        job = latest().job
        assert job is not None
        run_job(job.pk)
        run_job(job.pk)

    def finish(action: Callable[[], object]) -> None:
        action()
        job = latest().job
        assert job is not None
        run_to_end(job)
        if job.error or job.done != sat.exam.attempts.count():
            raise RuntimeError(f"The regrade stopped at {job.done}. {job.error}")

    foreseeing = peak_megabytes(lambda: begin(propose))
    dry_run = Cost(cpu_seconds(lambda: finish(propose)), foreseeing)
    applying = cpu_seconds(lambda: finish(lambda: actions.apply(member, latest())))
    # Undoing is the same job as applying.
    moving = peak_megabytes(lambda: begin(lambda: actions.undo(member, latest())))
    return {"regrade, dry run": dry_run, "regrade, apply": Cost(applying, moving)}


def measure(students: int) -> dict[str, Cost]:
    sat = sat_exam(students)
    return costs_of_reading(sat) | costs_of_regrading(sat)


def main() -> int:
    parser = ArgumentParser(prog="python -m benchmarks.growth", description=__doc__)
    parser.add_argument("--sizes", type=int, nargs=2, default=(500, 5000), metavar="N")
    few, many = parser.parse_args().sizes
    if not POOL < few < many:
        parser.error(f"--sizes takes two class sizes over {POOL}, the smaller first")
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    call_command("migrate", verbosity=0)
    measure(POOL)  # what a process does only once would flatter the ratios
    small, large = measure(few), measure(many)
    met = [
        report(
            f"{name}: {a:.3f} {unit} for {few} students, {b:.3f} for {many}: {b / a:.1f} times",
            met=b / a <= LEEWAY * many / few,
        )
        for name in small
        for unit, a, b in zip(("s", "MB"), small[name], large[name], strict=True)
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
