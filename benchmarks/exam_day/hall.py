"""Setting the exam and seating the class. It runs apart, so that the generator needs no Django."""

import json
import sys
from collections.abc import Iterator
from datetime import timedelta
from random import Random

from django.contrib import auth
from django.contrib.auth.hashers import make_password
from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session
from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import get_random_string

from benchmarks.exam_day.plan import Entry, Plan, Seat
from grading.checks import model_answers
from mdexam.accounts.models import User
from mdexam.courses.models import Course, Membership
from mdexam.demo.scripts import Slip, write_script
from mdexam.exams.builder.creation import create_exam_from_paper
from mdexam.exams.models import AttemptPart, Exam, Release
from mdexam.exams.preparation import draw_papers, paper_digest, store_papers
from mdexam.exams.typesetting import typeset_some
from question_bank.models import Bank
from question_bank.papers import shipped_papers
from question_bank.publishing import SHIPPED_BANK
from question_bank.sheets import Variant
from question_bank.sheets.steps.derivation import DerivationStep

PAPER = "17ME54"


def set_up(students: int, seconds: float) -> None:
    """Print the plan of an exam that closes this many seconds after it is ready."""
    with transaction.atomic():
        course = Course.objects.create(slug="machine-design", title="Machine design")
        course.banks.add(Bank.objects.get(slug=SHIPPED_BANK))
        code, password = get_random_string(6), get_random_string(20)
        exam = create_exam_from_paper(
            course,
            shipped_papers()[PAPER],
            access_code=code,
            marks_release=Release.MANUAL,
        )
        users = _enrol(course, students, password)
        papers = zip((user.pk for user in users), draw_papers(exam, students), strict=True)
        store_papers(exam, dict(papers), paper_digest(exam))
        sessions = _sign_in(users)
    while typeset_some(exam):
        pass
    entries = _entries(exam)
    seats = [Seat(user.username, sessions[user.pk], entries[user.pk]) for user in users]
    closes_at = timezone.now() + timedelta(seconds=seconds)
    Exam.objects.filter(pk=exam.pk).update(is_published=True, closes_at=closes_at)
    cover, start = (reverse(f"exams:{x}", args=(course.slug, exam.pk)) for x in ("cover", "start"))
    json.dump(Plan(cover, start, code, password, closes_at.timestamp(), seats), sys.stdout)


def _enrol(course: Course, count: int, password: str) -> list[User]:
    hashed = make_password(password)
    users = User.objects.bulk_create(
        User(username=f"student{n}", name=f"Student {n}", password=hashed) for n in range(count)
    )
    Membership.objects.bulk_create(Membership(course=course, user=user) for user in users)
    return users


def _sign_in(users: list[User]) -> dict[int, str]:
    """A session key for each user, by id."""
    sessions = {
        user.pk: Session(
            session_key=get_random_string(32).lower(),
            session_data=SessionStore().encode(
                {
                    auth.SESSION_KEY: str(user.pk),
                    auth.BACKEND_SESSION_KEY: "django.contrib.auth.backends.ModelBackend",
                    auth.HASH_SESSION_KEY: user.get_session_auth_hash(),
                }
            ),
            expire_date=timezone.now() + timedelta(days=1),
        )
        for user in users
    }
    Session.objects.bulk_create(sessions.values())
    return {pk: session.session_key for pk, session in sessions.items()}


def _entries(exam: Exam) -> dict[int, list[Entry]]:
    """What each student will type, in order. Each leaves out one question, as the paper allows."""
    random = Random(0)
    entries: dict[int, list[Entry]] = {}
    scripts = AttemptPart.objects.filter(attempt__exam=exam).order_by("attempt", "part")
    scripts = scripts.select_related("part__question", "submission__variant")
    for script in scripts.prefetch_related("submission__variant__version"):
        student, question = script.submission.student_id, script.part.question
        if question.position != student % 3:
            entries.setdefault(student, []).extend(
                Entry(question.position, script.pk, step, text)
                for step, text in _answers(script.submission.variant.load(), random)
            )
    return entries


def _answers(variant: Variant, random: Random) -> Iterator[tuple[str, str]]:
    """Half the scripts are right. The others have a slip, or a derivation that stops short."""
    sheet = variant.sheet
    slip = Slip.NONE if random.random() < 0.5 else random.choice(list(Slip)[1:])
    answers = write_script(variant, slip, random)
    for index, step in enumerate(sheet.steps):
        if isinstance(step, DerivationStep):
            lines = sheet.document.data["steps"][index]["solution"]
            count = len(lines) if slip is Slip.NONE else random.randint(1, len(lines))
            yield step.id, "\n".join(lines[:count])
        elif step.id in answers:
            yield step.id, answers[step.id]
        elif step.asked and step.id not in sheet.numerical:
            yield step.id, model_answers(variant)[step.id]
