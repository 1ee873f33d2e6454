"""Windows, attempts, access codes and the draw."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grading.models import Submission
from mdexam.exams.models import Part
from mdexam.exams.preparation import draw_ahead, draw_papers
from mdexam.exams.sitting.starting import StartError, start_attempt
from tests.classroom import signed_in
from tests.exam_hall import Candidate, from_now, set_exam


@pytest.mark.parametrize(
    ("field", "hours", "why"), [("opens_at", 1, "not opened"), ("closes_at", -1, "has closed")]
)
def test_only_a_student_with_their_own_window_starts_outside_the_exams(room, field, hours, why):
    exam, member = set_exam(room, **{field: from_now(hours=hours)}), room.enrol()
    with pytest.raises(StartError, match=why):
        start_attempt(member, exam)
    exam.accommodations.create(student=member.user, **{field: from_now(hours=-hours)})
    assert start_attempt(member, exam).status == "open"


def test_the_deadline_is_the_limit_or_the_close_with_added_time(room):
    exam, member = set_exam(room, extension=5), room.enrol()
    exam.accommodations.create(student=member.user, extra_minutes=15)
    attempt = start_attempt(member, exam)
    assert attempt.deadline - attempt.started_at == timedelta(minutes=80)
    tight = set_exam(room, extension=5, closes_at=from_now(minutes=10))
    assert start_attempt(member, tight).deadline == tight.closes_at + timedelta(minutes=5)


def test_a_repeated_start_spends_no_attempt(room):
    exam = set_exam(room, max_attempts=2)
    student = Candidate(room, exam)

    def start(number):
        return student.client.post(room.url("exams:start", exam.pk), {"number": number}).url

    assert start(1) == room.url("exams:sit", student.attempt.pk)
    student.hand_in()
    assert start(1) == room.url("exams:cover", exam.pk)
    assert exam.attempts.count() == 1
    assert Candidate(room, exam, student.member).hand_in().number == 2
    with pytest.raises(StartError, match="no attempts left"):
        start_attempt(student.member, exam)


def test_guessing_the_code_holds_up_only_the_guesser(room):
    exam, guesser = set_exam(room, access_code="Gear 7"), room.enrol()
    assert "Gear 7" not in signed_in(guesser).get(room.url("exams:cover", exam.pk)).text
    for guess in range(5):
        with pytest.raises(StartError, match="not the access code"):
            start_attempt(guesser, exam, str(guess))
    with pytest.raises(StartError, match="Too many"):
        start_attempt(guesser, exam, "Gear 7")
    assert start_attempt(room.enrol(), exam, " gear7").status == "open"
    exam.attempts.update(wrong_code_at=from_now(seconds=-61))
    assert start_attempt(guesser, exam, "Gear 7").status == "open"


def test_a_student_finds_neither_a_draft_nor_a_paper_that_is_only_drawn(room):
    draft, exam, member = set_exam(room, is_published=False), set_exam(room), room.enrol()
    draw_ahead(exam.pk)
    client, attempt = signed_in(member), exam.attempts.get()
    script = attempt.parts.get()
    assert [row.exam for row in client.get(room.url("exams:list")).context["rows"]] == [exam]
    for response in (
        client.post(room.url("exams:start", draft.pk)),
        client.get(room.url("exams:sit-question", attempt.pk, script.part.question_id)),
        client.get(room.url("exams:result", attempt.pk)),
        client.post(room.url("exams:read", script.pk), {"entry": "sigma"}),
    ):
        assert response.status_code == 404


def test_a_start_takes_the_paper_drawn_ahead_under_the_policy_of_the_day(room):
    exam, members = set_exam(room), [room.enrol() for _ in range(6)]
    draw_ahead(exam.pk)
    draw_ahead(exam.pk)
    assert len({str(each.variant.given) for each in Submission.objects.all()}) == 6
    room.course.decimal_comma = True
    assert start_attempt(members[0], exam).parts.get().submission.policy["decimal_comma"]
    assert Submission.objects.count() == 6


def test_a_draw_of_an_older_paper_is_never_sat(room):
    exam, member = set_exam(room), room.enrol()
    draw_ahead(exam.pk)
    Part.objects.get().pool.update(given={"P": "41 kN"})
    start_attempt(member, exam)
    assert Submission.objects.get().variant.given == {"P": "41 kN"}


def test_no_question_is_set_twice_where_the_pools_allow(room, tie_rod_source):
    exam = set_exam(room, [(None, 3)])
    a, b, c = (room.publish(tie_rod_source.replace("tie-rod", name)) for name in "abc")
    for part, pool in zip(Part.objects.order_by("pk"), [(a, b, c), (a, b), (b, a)], strict=True):
        part.pool.all().delete()
        for question in pool:
            part.pool.create(version=question.current_version)
    papers = {
        "".join(variant.version.question.slug for _, variant in paper)
        for paper in draw_papers(exam, 40)
    }
    assert papers == {"cab", "cba"}


def test_queries_grow_with_neither_the_class_nor_the_paper(room):
    def queries(students, questions):
        exam, members = set_exam(room, [(None, questions)]), [room.enrol() for _ in range(students)]
        client, staff = signed_in(members[0]), signed_in(room.enrol("assistant"))
        with CaptureQueriesContext(connection) as made:
            draw_ahead(exam.pk)
            page = client.post(room.url("exams:start", exam.pk), follow=True)
            client.get(room.url("exams:list"))
        assert "Question 1" in page.text
        total = len(made)
        for member in members[1:]:
            start_attempt(member, exam)
        with CaptureQueriesContext(connection) as made:
            page = staff.get(room.url("exams:invigilate", exam.pk), {"status": "open"})
        assert len(page.context["rows"]) == students
        return total, len(made)

    assert queries(2, 1) == queries(9, 4)


@pytest.mark.parametrize(("answer_any", "has_choice"), [(None, False), (2, False), (1, True)])
def test_the_cover_speaks_of_choice_only_where_there_is_one(room, answer_any, has_choice):
    cover = room.url("exams:cover", set_exam(room, [(None, 1), (answer_any, 2)]).pk)
    assert ("there is a choice" in signed_in(room.enrol()).get(cover).text) == has_choice
