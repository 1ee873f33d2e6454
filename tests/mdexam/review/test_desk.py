from dataclasses import replace

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grading.models import Mark, Submission
from grading.submissions import hand_in
from grading.tasks import mark_submission
from mdexam.audit.models import Entry
from mdexam.courses import origins
from mdexam.jobs.running import run_to_end
from mdexam.review import phrasings
from mdexam.review.models import Query
from mdexam.review.queue import Pile, like_answers, marks_for, queue_of
from question_bank.models import StoredVariant
from tests.classroom import Classroom, signed_in

KEYS = """\
id: keys
title: Why keys
topic: keys
text: Explain.
steps:
  - id: why
    kind: written
    ask: What is a key for?
    marks: 2
    model: A key transmits torque, and it is cheap to replace.
    ideas:
      - {id: torque, idea: It transmits torque., phrases: [transmits torque]}
      - {id: cheap, idea: It is cheap., phrases: [cheap replace]}
      - {id: fuse, idea: It fails first., phrases: [fails first]}
"""
ODD = "It makes the wheel go round together with the axle whenever the motor is running."
OTHER = "Somebody hammers this little block into a groove during the assembly of the machine."


@pytest.fixture
def theory(db):
    return Classroom("theory", KEYS)


@pytest.fixture
def staff(theory):
    return signed_in(theory.enrol("assistant", name="Marker"))


def answer(room, text, member=None, step="why"):
    submission = room.start(member or room.enrol(name="Secret Name")).submission
    hand_in(submission, {step: text})
    mark_submission(submission.pk)
    return submission.marks.get(step_id=step)


def open_pile(client, room, pile="review"):
    return client.get(room.url("review:step", room.question.pk, "why"), {"pile": pile})


def decide(client, room, page, **data):
    context = page.context
    data = {"action": "mark", "seen": context["seen"], "next": context["place"]["next"], **data}
    return client.post(room.url("review:mark", context["mark"].pk), data)


def open_mark(client, room, mark):
    return client.get(room.url("review:mark", mark.pk))


def scores():
    return list(Submission.objects.order_by("pk").values_list("score", flat=True))


def test_one_decision_marks_like_answers_and_moves_on(theory, staff):
    for text in (ODD, OTHER, f"  {ODD.upper()[:-1]}"):
        answer(theory, text)
    assert [row.counts[Pile.REVIEW] for row in queue_of(theory.course)] == [3]
    page = open_pile(staff, theory)
    assert "2 like answers" in page.text
    assert "Secret" not in page.text
    answer(theory, ODD)  # arrives after the marker looked
    onward = decide(staff, theory, page, points=["torque", "cheap", "fuse"])
    assert scores() == [2, 0, 2, 0]
    assert staff.get(onward.url).context["line"].entry == OTHER
    assert [(e.actor.name, e.before, e.after) for e in Entry.objects.all()] == 2 * [
        ("Marker", "0 / 2 (awaiting review)", "2 / 2 (by staff)")
    ]


def test_numbers_are_grouped_only_on_the_same_data(room):
    version = room.question.current_version
    one = StoredVariant.objects.draw(version, 1)
    two = StoredVariant.objects.create(version=version, given=one.given | {"P": "21 kN"})
    for variant in (one, two, one):
        submission = room.start(room.enrol()).submission
        Submission.objects.filter(pk=submission.pk).update(variant=variant)
        hand_in(submission, {"d_req": "777 mm"})
        mark_submission(submission.pk)
    groups = like_answers(marks_for(room.course, room.question.pk, "d_req", Pile.ALL))
    assert [len(group) for group in groups] == [2, 1]


def test_the_second_marker_is_told_and_keeps_their_typing(theory, staff):
    answer(theory, ODD)
    second = signed_in(theory.enrol("instructor"))
    mine, theirs = open_pile(staff, theory), open_pile(second, theory)
    decide(staff, theory, mine, points=["torque"])
    refused = decide(second, theory, theirs, score="1.5", reason="Nearly")
    assert (refused.status_code, scores()) == (409, [1])
    assert all(words in refused.text for words in ("somebody else", "Marker", 'value="Nearly"'))
    decide(second, theory, refused, score="1.5", reason="Nearly")
    assert scores() == [1.5]


def test_an_override_needs_a_reason_and_can_be_removed(room):
    student, client = room.enrol(), signed_in(room.enrol("instructor"))
    mark = answer(room, "777 mm", student, "d_req")
    page = open_mark(client, room, mark)
    assert "Give a reason" in decide(client, room, page, points="half").text
    assert "from 0 to 2" in decide(client, room, page, score="3", reason="x").text
    decide(client, room, page, points="half", reason="<i>Method</i>")
    script = signed_in(student).get(room.url("practice:attempt", student_attempt(mark)))
    assert "&lt;i&gt;Method" in script.text
    assert scores() == [1]
    decide(client, room, open_mark(client, room, mark), action="restore", reason="My slip")
    assert scores() == [0]
    assert "Override removed" in client.get(room.url("audit:log"), {"q": "slip"}).text


def student_attempt(mark):
    return mark.submission.practice_attempt.pk


def test_the_rubric_is_ticked_as_the_marker_found(theory, staff):
    mark = answer(theory, "A key transmits torque.")
    assert open_mark(staff, theory, mark).context["form"]["points"].value() == ["torque"]


def test_a_mark_has_one_open_query_and_the_student_sees_the_reply(theory, staff):
    member = theory.enrol()
    student, mark = signed_in(member), answer(theory, "A key transmits torque.", member)
    for text in ("Look again", "And again", " "):
        student.post(theory.url("review:query", mark.pk), {"text": text})
    query = Query.objects.get()
    page = open_pile(staff, theory, "queried")
    assert "Look again" in page.text
    reply = {"action": "reply", "query": query.pk, "reason": "Only one idea"}
    assert decide(staff, theory, page, **reply).status_code == 302
    assert decide(staff, theory, page, **reply).status_code == 409
    assert (
        "Only one idea" in student.get(theory.url("practice:attempt", student_attempt(mark))).text
    )
    student.post(theory.url("review:query", mark.pk), {"text": "Still unsure"})
    assert (Query.objects.count(), scores()) == (2, [1])


def test_a_self_mark_is_labelled_and_gives_way_to_staff(theory, staff):
    member = theory.enrol()
    student, mark = signed_in(member), answer(theory, ODD, member)
    script, url = theory.url("practice:attempt", student_attempt(mark)), "review:self-mark"
    assert "It fails first." in student.get(script).text
    student.post(theory.url(url, mark.pk), {"points": ["torque", "cheap"]})
    assert (Mark.objects.get().source, scores()) == ("self", [2])
    assert "Self-marked" in student.get(script).text
    assert "self-marked" in staff.get(theory.url("gradebook:practice")).text
    assert staff.get(theory.url("gradebook:practice-csv")).text.strip().endswith('"Why keys"')
    decide(staff, theory, open_pile(staff, theory, "self_marked"), points=["torque"])
    student.post(theory.url(url, mark.pk), {"points": ["torque", "cheap"]})
    assert (Mark.objects.get().source, scores()) == ("staff", [1])


def test_a_settled_step_cannot_be_self_marked(theory):
    member = theory.enrol()
    mark = answer(theory, "A key transmits torque.", member)
    signed_in(member).post(theory.url("review:self-mark", mark.pk), {"points": ["torque", "fuse"]})
    assert scores() == [1]


@pytest.mark.parametrize("route", ["review:query", "review:self-mark"])
def test_an_unreleased_mark_is_closed_to_its_student(theory, monkeypatch, route):
    member = theory.enrol()
    mark = answer(theory, ODD, member)
    assert origins.course_of(mark.submission) == theory.course
    for path, origin in origins._origins.items():
        monkeypatch.setitem(origins._origins, path, replace(origin, is_released=lambda _: False))
    assert signed_in(member).post(theory.url(route, mark.pk), {"text": "?"}).status_code == 404


def test_a_phrasing_settles_waiting_answers_and_later_ones_until_removed(theory, staff):
    mark = answer(theory, ODD)
    answer(theory, OTHER)
    draft = theory.start(theory.enrol()).submission
    phrasing = {"idea": "torque", "text": "wheel go round together with the axle"}
    staff.post(theory.url("review:accept-phrasing", mark.pk), phrasing)
    hand_in(draft, {"why": ODD})
    mark_submission(draft.pk)
    answer(theory, ODD)
    assert phrasing["text"] in staff.get(theory.url("review:phrasings")).text
    staff.post(theory.url("review:remove-phrasing", theory.course.phrasings.get().pk))
    answer(theory, ODD)
    assert scores() == [1, 0, 1, 1, 0]
    actions = [entry.action for entry in Entry.objects.all()]
    assert actions == ["Phrasing removed", "Marked again", "Phrasing accepted"]


def test_a_phrasing_settles_many_answers_in_the_background(theory, staff, monkeypatch):
    monkeypatch.setattr(phrasings, "AT_ONCE", 2)
    marks = [answer(theory, text) for text in (OTHER, OTHER, ODD, OTHER, ODD)]
    phrasing = {"idea": "torque", "text": "wheel go round together with the axle"}
    page = staff.post(theory.url("review:accept-phrasing", marks[0].pk), phrasing, follow=True)
    assert "0 of 5" in page.text
    run_to_end(theory.course.jobs.get())
    assert scores() == [0, 0, 1, 0, 1]
    assert {entry.actor.name for entry in Entry.objects.all()} == {"Marker"}


def test_saving_returns_only_to_this_site(theory, staff):
    page = open_mark(staff, theory, answer(theory, ODD))
    assert decide(staff, theory, page, next="//example.invalid/").url == theory.url("review:queue")


def test_queries_do_not_grow_with_the_class(theory, staff):
    def cost(students):
        for _ in range(students):
            answer(theory, ODD)
        with CaptureQueriesContext(connection) as queries:
            staff.get(theory.url("review:queue"))
            decide(staff, theory, open_pile(staff, theory), points=["torque"])
            open_pile(staff, theory, "all")
            staff.get(theory.url("audit:log"))
        return len(queries)

    assert cost(2) == cost(12)
    assert scores() == 14 * [1]
