import statistics
from random import Random

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grading.models import Mark
from mdexam.insight.exams import analyse_exam
from mdexam.insight.practice import analyse_practice
from tests.classroom import signed_in
from tests.sat_exams import BLANK, CARRIED, NAMED, RIGHT, SIGN, SatExam

EARNING = {3: (RIGHT, RIGHT), 2: (NAMED, CARRIED), 1: (RIGHT, SIGN), 0: (SIGN, SIGN)}
SKIPPED = (BLANK, BLANK)


def papers(*rows):
    return [[EARNING.get(score, SKIPPED) for score in row] for row in rows]


def page_of(room, sat):
    return signed_in(room.enrol("assistant")).get(room.url("insight:exam", sat.exam.pk)).text


def test_an_unchosen_question_is_no_zero_but_a_skipped_compulsory_one_is(room):
    sat = SatExam(room, [(1, None), (2, 1)])
    sat.sit(papers((3, 3, None), (2, None, 2), (None, 1, None), (1, 0, 2), (0, None, None)))
    report = analyse_exam(sat.exam)
    assert [part.figures.answered for part in report.parts] == [5, 3, 2]
    assert [part.figures.facility for part in report.parts] == pytest.approx([6 / 15, 4 / 9, 4 / 6])
    first, counted, totals = [3, 2, 0, 1, 0], [3, 2, 1, 2, 0], [6, 4, 1, 3, 0]
    assert report.distribution.mean == pytest.approx(statistics.mean(totals))
    alpha = 4 * statistics.covariance(first, counted) / statistics.variance(totals)
    assert report.reliability.alpha == pytest.approx(alpha)
    page = page_of(room, sat)
    assert f"<td>{alpha:.2f}</td>" in page
    assert "interchangeable" in page


def test_reliability_is_that_of_the_totals_after_full_marks_to_all(room):
    sat = SatExam(room, [(2, None), (2, 1)])
    sat.parts[2].gives_full_marks = True
    sat.parts[2].save()
    first, second = [3, 2, 0, 1, 0], [3, 1, 1, 2, 0]
    sat.sit(papers(*zip(first, second, [3, None, 0, 1, None], [None, 2, 1, 0, None], strict=True)))
    report = analyse_exam(sat.exam)
    variance = statistics.variance([9, 6, 4, 6, 3])
    alpha = 3 / 2 * (1 - (statistics.variance(first) + statistics.variance(second)) / variance)
    assert report.reliability.alpha == pytest.approx(alpha)
    assert report.reliability.standard_error == pytest.approx((variance * (1 - alpha)) ** 0.5)
    assert report.parts[2].figures.facility == pytest.approx(4 / 9)


def test_first_slips_and_mistakes_are_counted(room):
    sat = SatExam(room, [(1, None)])
    sat.sit([*papers([3], [2], [2], [2], [1], [0], [None]), [(RIGHT, BLANK)]])
    [slips] = analyse_exam(sat.exam).parts[0].pool
    assert [step[2:] for step in slips.steps] == [(4, 1, 3, 5), (1, 1, 1, 4)]
    assert [(each.step.number, *each[1:]) for each in slips.mistakes] == [
        (1, "named_mistake", "times", "Divide.", 3),
        (2, "sign", "", "Check the sign.", 2),
        (1, "sign", "", "Check the sign.", 1),
    ]
    assert "<q>Divide.</q>" in page_of(room, sat)


def test_only_students_marked_first_attempts_at_live_parts_count(room):
    sat = SatExam(room, [(2, None)])
    _, resit, staff, queued = sat.sit(papers((3, 0), (0, 0), (0, 0), (0, 0)))
    sat.exam.attempts.filter(pk=resit.pk).update(number=2)
    staff.student.memberships.update(role="assistant")
    script = queued.parts.first().submission
    script.status = "queued"
    script.save()
    sat.parts[1].is_dropped = True
    sat.parts[1].save()
    Mark.objects.filter(step_id="sigma").update(verdict="review")
    report = analyse_exam(sat.exam)
    assert (report.students, report.awaiting_review) == (1, 1)
    assert [part.figures.facility for part in report.parts] == [1]
    assert "provisional marks for 1 script," in page_of(room, sat)


@pytest.mark.parametrize(
    ("planted", "found"),
    [
        (None, []),
        ("value", ["Tie rod in tension, with Yield strength: 380 MPa"]),
        ("entry", ["Strut, against its pool"]),
    ],
)
def test_a_planted_hard_variant_is_found_and_no_other(room, tie_rod_source, planted, found):
    source = tie_rod_source.replace("id: tie-rod", "id: strut")
    strut = room.publish(source.replace("Tie rod in tension", "Strut"))
    sat, random, scripts = SatExam(room, [(4, None)]), Random(3), []
    for number in range(160):
        question = strut if number % 4 == 0 else room.question
        strength, load = random.choice([250, 300, 380]), random.randrange(20, 81, 5)
        is_hard = {"value": question != strut and strength == 380, "entry": question == strut}
        ability = random.uniform(0.5, 1)
        chances = [ability - 0.45 * is_hard.get(planted, 0), ability, ability, ability]
        [paper] = papers([sum(random.random() < chance for _ in range(3)) for chance in chances])
        paper[0] += (sat.variant(question, S_y=f"{strength} MPa", P=f"{load} kN"),)
        scripts.append(paper)
    sat.sit(scripts)
    variants = analyse_exam(sat.exam).variants
    assert variants.tested > 15
    assert [each.what for each in variants.hard] == found
    assert (found or ["No variant stands out"])[0] in page_of(room, sat)


def test_a_small_class_is_told_that_there_is_too_little_data(room):
    sat = SatExam(room, [(1, None)])
    assert "Come back once" in page_of(room, sat)
    sat.sit([[(RIGHT, RIGHT)], [(SIGN, SIGN, sat.variant(P="50 kN"))]])
    page = page_of(room, sat)
    assert "too little data" in page
    assert "Reliability needs five students" in page


def test_practice_is_judged_by_first_attempts(room):
    assert analyse_practice(room.course, room.question) is None
    keen = room.enrol()
    room.hand_in(keen, ["sigma"])
    room.hand_in(keen, ["sigma", "d_req"])
    room.hand_in(room.enrol(), ["sigma", "d_req"])
    room.hand_in(staff := room.enrol("instructor"))
    report = analyse_practice(room.course, room.question)
    assert (report.figures.answered, report.figures.facility) == (2, pytest.approx(2 / 3))
    assert [step.first_blank for step in report.slips.steps] == [0, 1]
    for url in (room.url("insight:index"), room.url("insight:question", room.question.pk)):
        assert "67\N{NO-BREAK SPACE}%" in signed_in(staff).get(url).text


def test_queries_do_not_grow_with_the_class(room):
    sat, client = SatExam(room, [(1, None), (2, 1)]), signed_in(room.enrol("instructor"))
    urls = [
        room.url("insight:index"),
        room.url("insight:exam", sat.exam.pk),
        room.url("insight:question", room.question.pk),
    ]
    counts = []
    for size in (1, 6):
        sat.sit(papers((3, 2, None), (1, None, 0)) * size)
        for _ in range(size):
            room.hand_in(room.enrol())
        with CaptureQueriesContext(connection) as queries:
            assert all(client.get(url).status_code == 200 for url in urls)
        counts.append(len(queries))
    assert counts[0] == counts[1]
