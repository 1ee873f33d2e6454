"""Time an import of 200 questions and of 2,000, from the upload to the published versions."""

import os
import tempfile
import time

import django

QUESTION = """\
id: rod-{n}
title: Rod {n}
given:
  P: {{label: Load, paper: 40 kN, from: 20 kN, to: 80 kN, by: 5 kN}}
  A: {{label: Area, paper: {area} mm^2}}
text: A rod of section {{{{ A }}}} carries {{{{ P }}}}.
steps:
  - {{id: sigma, ask: Stress, formula: P / A, unit: MPa, marks: 1}}
"""


def seconds_to_import(count: int) -> float:
    from mdexam.accounts.models import User
    from mdexam.banks.importing import apply_import, start_import
    from mdexam.courses.models import Course
    from mdexam.jobs.running import run_to_end
    from question_bank.exchange.bundle import Bundle
    from question_bank.exchange.files import write_zip

    course = Course.objects.create(slug=f"of-{count}", title="Benchmark")
    author = course.memberships.create(
        user=User.objects.create_user(course.slug), role="instructor"
    )
    texts = {f"{n}.yaml": QUESTION.format(n=n, area=200 + n) for n in range(count)}
    data = write_zip(Bundle(texts))
    began = time.perf_counter()
    transfer = start_import(author, data, "bank.zip")
    run_to_end(transfer.job)
    checked = time.perf_counter()
    plan = apply_import(author, transfer)
    ended = time.perf_counter()
    if plan is None or len(plan.new) != count:
        raise SystemExit(f"Not all {count} questions were imported. {transfer.job.error}")
    print(f"{count}: checked in {checked - began:.1f} s, applied in {ended - checked:.2f} s")
    return ended - began


def main() -> None:
    from django.core.management import call_command

    with tempfile.TemporaryDirectory() as home:
        os.environ.update(MDEXAM_HOME=home, DJANGO_SETTINGS_MODULE="mdexam.settings")
        for name in ("DATABASE_URL", "REDIS_URL"):
            os.environ.pop(name, None)
        django.setup()
        call_command("migrate", verbosity=0)
        small, large = seconds_to_import(200), seconds_to_import(2000)
    print(f"ratio: {large / small:.1f}")


if __name__ == "__main__":
    main()
