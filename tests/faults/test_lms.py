"""An LMS that fails while students hand in, under the embedded worker and under Celery."""

import json
import threading
import time

import psycopg
import pytest
from django.db import transaction

from grading.models import Submission
from mdexam.embedded_worker import embedded_worker
from mdexam.exams.models import Release
from mdexam.exams.preparation import draw_papers, paper_digest, store_papers
from mdexam.exams.sitting.closing import hand_in_attempt
from mdexam.gradebook.results import set_released
from mdexam.lms import client
from mdexam.lms_delivery.models import Delivery, Lane
from mdexam.lms_delivery.tasks import sweep_deliveries
from tests.classroom import Classroom, tie_rod_key
from tests.exam_hall import from_now, set_exam
from tests.platforms.linked import Linked, let_pass
from tests.platforms.strict import StrictPlatform, failing
from tests.processes import wait_for

# The steps answered, and the percentage that they earn: the stress is 1 mark, the diameter 2.
SCRIPTS = ((("sigma", "d_req"), 100), (("sigma",), 100 / 3), ((), 0))


def wait_until(condition):
    wait_for(lambda: condition() or time.sleep(0.2), seconds=240)  # seldom, to spare the workers


def skip_the_pause():
    let_pass(hours=1)
    sweep_deliveries()


@transaction.atomic
def seat(exam, students):
    """Open an attempt for each, with its answers saved. Return the percentage that each earns."""
    [paper] = draw_papers(exam, 1)
    attempts = store_papers(exam, {each.pk: paper for each in students}, paper_digest(exam), 1)
    exam.attempts.update(status="open", started_at=from_now(), deadline=from_now(hours=1))
    key, expected = tie_rod_key(attempts[0].parts.get()), {}
    for n, (steps, percent) in enumerate(SCRIPTS):
        group = students[n :: len(SCRIPTS)]
        Submission.objects.filter(student__in=group).update(answers={s: key[s] for s in steps})
        expected |= {student.username: percent for student in group}
    return expected


def test_every_grade_arrives_and_marking_never_waits(transactional_db, tie_rod_source, monkeypatch):
    monkeypatch.setattr(client, "TIMEOUT", 600)  # the slow call lasts until the test ends it
    room = Classroom("design", tie_rod_source)
    exam = set_exam(room, marks_release=Release.ON_HAND_IN)
    set_released(exam.item, True)
    with StrictPlatform("moodle") as lms:
        link = Linked(lms, exam.item)
        expected = seat(exam, link.enrol(500))
        attempts = list(exam.attempts.values_list("pk", flat=True))

        def mark_up_to(count):
            final = exam.item.results.filter(state="final")
            with transaction.atomic():
                for pk in attempts[final.count() : count]:
                    hand_in_attempt(exam.attempts.filter(pk=pk))
            wait_until(lambda: final.count() == count)

        def wait_to_hear(words):
            skip_the_pause()
            wait_until(lambda: Lane.objects.filter(problem__contains=words).exists())

        is_called, may_answer = threading.Event(), threading.Event()

        def hang(request):
            is_called.set()
            may_answer.wait()
            return failing(504)(request)

        lms.stop()
        with embedded_worker():
            try:
                mark_up_to(125)
                wait_to_hear("could not be reached")

                lms.fault = hang
                lms.start()
                wait_until(lambda: is_called.is_set() or skip_the_pause())
                mark_up_to(250)
                assert lms.log == []  # all were marked while that one call was unanswered
            finally:
                may_answer.set()
            for status, count in ((429, 375), (500, 500)):
                lms.fault = failing(status, retry_after=60)
                wait_until(lambda: not Lane.objects.exclude(claimed_at=None).exists())
                wait_to_hear(str(status))
                mark_up_to(count)
            assert link.column.posts == []
            assert len(lms.log) < 25  # a few probes, and not one for each student

            lms.fault = None
            wait_until(lambda: link.column.posts or skip_the_pause())
            wait_until(lambda: not Delivery.objects.exclude(due_at=None).exists())

    assert link.column.scores == pytest.approx(expected, abs=0.001)
    assert len(link.column.posts) == 500
    assert lms.refusals == []


def test_celery_goes_on_marking_while_the_lms_hangs(full_installation, tie_rod_source):
    site, is_called, may_answer = full_installation, threading.Event(), threading.Event()

    def hang(request):
        if request.bearer:
            is_called.set()
            may_answer.wait(120)

    def scripts():
        with psycopg.connect(site.environment["DATABASE_URL"]) as connection:
            return connection.execute("SELECT status FROM grading_submission").fetchall()

    with StrictPlatform("moodle") as lms:
        column, lms.fault = lms.course.add_line_item("Quiz", 100), hang
        key_set = site.python(f"""
            import json
            from django.core.management import call_command
            from mdexam.accounts.models import User
            from mdexam.courses.models import Course
            from mdexam.gradebook.results import record_result
            from mdexam.lms import keys
            from mdexam.lms.models import Platform

            call_command("migrate", verbosity=0)
            course, ada = Course.objects.create(slug="design"), User.objects.create_user("ada")
            course.memberships.create(user=ada)
            ada.identities.create(issuer={lms.issuer!r}, subject={lms.course.add_member("ada")!r})
            item = course.grade_items.create(title="Quiz", max_score=20, is_released=True)
            context = Platform.objects.create(**{lms.details!r}).contexts.create(course=course)
            context.placements.create(item=item, lineitem_url={column.url!r})
            record_result(item, ada.pk, 1, score=4, state="final", url="")
            print(json.dumps(keys.key_set()))
        """)
        lms.trust(keys=lambda: json.loads(key_set))
        worker = site.start("worker", "--processes", "2")
        worker.wait_until(is_called.is_set)
        site.python(f"""
            from grading.models import Submission
            from grading.submissions import hand_in
            from mdexam.gradebook.models import Result
            from mdexam.gradebook.results import record_result
            from question_bank.models import Bank, StoredVariant
            from question_bank.publishing import publish
            from question_bank.sheets import load_source, paper_variant

            was = Result.objects.get()
            record_result(was.item, was.student_id, 1, score=19, state="final", url="")
            sheet = load_source({tie_rod_source!r}, "tie-rod.yaml")
            version = publish(Bank.objects.create(slug="own"), sheet)
            given = paper_variant(sheet).given
            variant = StoredVariant.objects.create(version=version, given=given)
            hand_in(Submission.objects.create(student=was.student, variant=variant), {{}})
        """)
        worker.wait_until(lambda: scripts() == [("marked",)])
        assert column.posts == []
        may_answer.set()
        worker.wait_until(lambda: column.scores == {"ada": 95})
        assert worker.stop() == 0
    assert "Traceback" not in worker.output()
