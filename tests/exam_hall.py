"""An exam of tie rods, and students who sit it through the site's own requests."""

from datetime import timedelta
from itertools import count
from types import SimpleNamespace

from django.db.models import F
from django.utils import timezone

from mdexam.exams.models import Attempt
from mdexam.exams.sitting.closing import mark_attempt
from mdexam.exams.sitting.starting import start_attempt
from tests.classroom import signed_in, tie_rod_key


def set_exam(room, sections=((None, 1),), **settings):
    """Each section is (answer any, questions). A question is one tie rod, for 6 marks."""
    worth = sum(6 * (answer_any or questions) for answer_any, questions in sections)
    exam = room.course.exams.create(
        item=room.course.grade_items.create(title="Rods", max_score=worth),
        slug=f"rods-{room.course.exams.count()}",
        title="Rods",
        **{"is_published": True, "time_limit": 60, **settings},
    )
    labels = count(1)
    for position, (answer_any, questions) in enumerate(sections):
        section = exam.sections.create(position=position, answer_any=answer_any)
        for index in range(questions):
            question = section.questions.create(position=index, label=next(labels))
            part = question.parts.create(position=0, marks=6)
            part.pool.create(version=room.question.current_version)
    return exam


def age(attempt, **time):
    """Let this much time pass for an attempt."""
    earlier = {
        name: F(name) - timedelta(**time) for name in ("started_at", "deadline", "last_saved_at")
    }
    Attempt.objects.filter(pk=attempt.pk).update(**earlier)


def from_now(**time):
    return timezone.now() + timedelta(**time)


class Candidate:
    def __init__(self, room, exam, member=None):
        self.room, self.member = room, member or room.enrol()
        self.client, self._numbers = signed_in(self.member), count(1)
        self.attempt = start_attempt(self.member, exam)
        self.scripts = list(self.attempt.parts.order_by("part"))

    def get(self, route, *arguments):
        return self.client.get(self.room.url(f"exams:{route}", self.attempt.pk, *arguments))

    def send(self, **changes):
        address = self.room.url("exams:save", self.attempt.pk)
        return self.client.post(address, changes, content_type="application/json")

    def edit(self, text, entry="sigma", part=0, **revision):
        edit = {"script": self.scripts[part].pk, "entry": entry, "text": text}
        return edit | {"writer": "a", "number": next(self._numbers)} | revision

    def save(self, *arguments, **options):
        """The edit's outcome, or None if it came too late."""
        outcomes = self.send(edits=[self.edit(*arguments, **options)]).json()["outcomes"]
        return SimpleNamespace(**outcomes[0]) if outcomes else None

    def answer(self, part=0, steps=("sigma", "d_req")):
        for step in steps:
            assert self.save(tie_rod_key(self.scripts[part])[step], step, part).state == "saved"

    def stored(self, part=0):
        self.scripts[part].submission.refresh_from_db()
        return self.scripts[part].submission.answers

    def hand_in(self, *, marked=True):
        self.client.post(self.room.url("exams:hand-in", self.attempt.pk))
        if marked:
            mark_attempt(self.attempt.pk)
        self.attempt.refresh_from_db()
        return self.attempt
