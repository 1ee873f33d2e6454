"""Regrades, through their pages. The expected totals are worked by hand."""

import math
from decimal import Decimal
from random import Random

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grading.models import Mark, Submission
from grading.overrides import override
from grading.remarking import remark
from grading.submissions import save_draft
from mdexam.audit.models import Entry
from mdexam.exams.models import Exam
from mdexam.exams.preparation import draw_ahead
from mdexam.jobs.tasks import run_job
from mdexam.regrade import chunks
from mdexam.regrade.models import Regrade
from mdexam.regrade.versions import versions_for
from question_bank.models import QuestionVersion, StoredVariant
from tests.classroom import Classroom, signed_in
from tests.regrading import FAR, NEAR, RIGHT, SatExam

PAPER = {"P": "40 kN", "S_y": "300 MPa", "n": "2.5"}
CHOICE = """\
  - id: mode
    kind: choice
    ask: How does it fail?
    options: [{text: It yields, right: true}, It buckles, It creeps]
"""


@pytest.fixture
def sat(room):
    return SatExam(room, PAPER)


def widen(sat, to="3 %"):
    return sat.propose("tolerance", step="d_req", tolerance=to)


def foreseen(regrade):
    return list(regrade.outcomes.order_by("attempt").values_list("before", "after"))


def give(sat, attempt, score):
    mark = sat.script(attempt).marks.get(step_id="d_req")
    override([mark], Decimal(score), by=sat.instructor.user_id, reason="By hand")


def everything():
    tables = (Mark, Submission, StoredVariant, QuestionVersion)
    return [list(table.objects.order_by("pk").values()) for table in tables]


def test_a_tolerance_is_tried_applied_and_undone(sat):
    attempts = [sat.sit(RIGHT), sat.sit(NEAR, NEAR), sat.sit(FAR)]
    variants, stored, grades = [sat.script(a).variant for a in attempts], everything(), sat.grades()
    regrade = widen(sat)
    tally = sat.page(regrade).context["tally"]
    assert (tally.gain, tally.lose, tally.same, tally.most_gained) == (1, 0, 2, 4)
    assert [row.change for row in sat.page(regrade).context["page"]] == [4, 0, 0]
    assert everything() == stored
    planned = foreseen(regrade)

    sat.act("apply", regrade)
    assert sat.grades() == [6, Decimal("7.33"), 2]  # the other part keeps its tolerance
    assert foreseen(regrade) == planned
    for attempt, was in zip(attempts, variants, strict=True):
        now = sat.script(attempt).variant
        assert (now.given, now.shuffle, now.version) == (PAPER, was.shuffle, regrade.new_version)

    sat.act("undo", regrade)
    assert sat.grades() == grades == [6, Decimal("3.33"), 2]
    assert [sat.script(attempt).variant for attempt in attempts] == variants
    assert [entry.action for entry in Entry.objects.all()] == ["Regrade undone", "Regrade applied"]
    assert "Undone" in sat.client.get(sat.room.url("regrade:exam", sat.exam.pk)).text


def test_a_fix_is_the_courses_own(sat, room, tie_rod_source):
    shipped, other = room.question.current_version, Classroom("other", tie_rod_source).course
    sat.act("apply", regrade := widen(sat))
    room.question.refresh_from_db()
    assert room.question.current_version == shipped
    assert list(versions_for(other, room.question.pk)) == [shipped]
    assert list(versions_for(room.course, room.question.pk)) == [regrade.new_version, shipped]


def test_a_newer_version_can_lose_marks_and_the_old_wording_stays(sat, room, tie_rod_source):
    member = room.enrol()
    attempt = sat.sit(RIGHT, member=member)
    newer = room.publish(tie_rod_source.replace("4*P", "8*P").replace("A round", "A doubled"))
    regrade = sat.propose("version", version=newer.current_version_id)
    assert sat.page(regrade).context["tally"].most_lost == 4
    sat.act("apply", regrade)
    assert (sat.grades(), sat.entry.version) == ([2], newer.current_version)
    url = room.url("regrade:as-sat", sat.script(attempt).exam_part.pk)
    assert "A round tie rod" in sat.client.get(url).text
    assert signed_in(member).get(url).status_code == 404
    Exam.objects.update(marks_released_at=timezone.now(), solutions_released_at=timezone.now())
    assert "A round tie rod" in signed_in(member).get(url).text
    assert signed_in(room.enrol()).get(url).status_code == 404


def test_overrides_survive_applying_and_undoing(sat):
    earlier, later = sat.sit(NEAR), sat.sit(NEAR)
    give(sat, earlier, 1)
    sat.act("apply", regrade := widen(sat))
    assert sat.grades() == [4, 6]
    assert sat.page(regrade).context["tally"].overrides_kept == 1
    give(sat, later, "1.5")
    sat.act("undo", regrade)
    assert sat.grades() == [4, 5]


def test_open_attempts_are_left_alone_and_prepared_ones_drawn_again(sat, room):
    writing, waiting = sat.start(NEAR), room.enrol()
    draw_ahead(sat.exam.pk)
    seen = sat.script(writing).variant
    sat.act("apply", regrade := widen(sat))
    assert sat.script(writing).variant == seen
    sat.hand_in(writing)
    late = sat.start(NEAR, member=waiting)
    assert sat.script(late).variant.version == regrade.new_version
    sat.act("undo", regrade)
    sat.hand_in(late)
    assert sat.grades() == [2, 2]
    sat.act("apply", widen(sat))
    assert sat.grades() == [6, 6]


def test_an_attempt_that_was_open_is_marked_by_the_fix(sat):
    writing = sat.start(NEAR)
    sat.act("apply", widen(sat))
    sat.hand_in(writing)
    assert sat.grades() == [6]


def test_a_dropped_part_leaves_the_total_and_comes_back(sat):
    sat.sit(RIGHT), sat.sit({}, RIGHT)
    regrade = sat.propose("drop", kind="drop")
    assert foreseen(regrade) == [(60, 0), (40, 100)]
    sat.act("apply", regrade)
    assert (sat.grades(), Exam.objects.get().item.max_score) == ([0, 4], 4)
    assert "percentage points" in sat.page(regrade).text
    sat.act("undo", regrade)
    assert (sat.grades(), Exam.objects.get().item.max_score) == ([6, 4], 10)


def test_full_marks_reach_everyone_and_hold_through_later_changes(sat):
    first, writing = sat.sit(FAR, RIGHT), sat.start({})
    regrade = sat.propose("drop", kind="full_marks")
    assert foreseen(regrade) == [(6, 10)]
    sat.act("apply", regrade)
    sat.hand_in(writing)
    give(sat, first, 1)
    remark(sat.script(first))
    assert (sat.grades(), sat.script(first).score) == ([10, 6], 2)
    sat.act("undo", regrade)
    assert sat.grades() == [8, 0]


def test_a_fix_can_change_which_alternative_counts(room):
    sat = SatExam(room, PAPER, answer_any=1)
    sat.sit(NEAR, RIGHT)
    regrade = widen(sat)
    assert foreseen(regrade) == [(4, 6)]
    sat.act("apply", regrade)
    assert sat.grades() == [6]


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("id: d_req", "id: d", "never asked step d."),
        ("S_y", "S_u", "were given S_y"),
        ("given:", "given:\n  k: {paper: 1, one_of: [1, 2]}", "new given k"),
        ("id: tie-rod", "id: strut", "keeps the question"),
        ("S_y / n", "S_y / P", "Line 11"),
        ("steps:", "steps: [", "not valid YAML"),
        ("", "", "Nothing has been changed"),
    ],
)
def test_a_fix_that_does_not_fit_is_refused_with_the_text_kept(
    sat, tie_rod_source, old, new, reason
):
    source = tie_rod_source.replace(old, new).replace("\n", "\r\n")
    form = sat.post("edit", source=source).context["form"]
    assert reason in form.non_field_errors()[0]
    assert (form["source"].value(), Regrade.objects.count()) == (source, 0)


@pytest.mark.parametrize(
    ("tolerance", "reason"), [("3 kg", "cannot be used"), ('"}', "cannot be"), ("1 %", "already")]
)
def test_a_bad_tolerance_is_refused(sat, tolerance, reason):
    form = sat.post("tolerance", step="d_req", tolerance=tolerance).context["form"]
    assert reason in form.non_field_errors()[0]


def test_a_fix_must_pass_the_bank_check(sat, tie_rod_source):
    regrade = sat.propose("edit", source=tie_rod_source + "require: [d_req > 1 m]\n")
    assert "fails its checks" in sat.page(regrade).text
    assert "has finished" in sat.act("apply", regrade)


def test_a_fix_must_work_for_the_data_that_were_set(room, tie_rod_source):
    sat = SatExam(room, {**PAPER, "P": "5 kN"})
    regrade = sat.propose("edit", source=tie_rod_source.replace("4*P", "4*(P - 10 kN)"))
    assert "d_req cannot be worked out with P = 5 kN" in regrade.job.error


def test_a_fix_must_still_offer_what_was_picked(db, tie_rod_source):
    source = tie_rod_source + CHOICE
    sat = SatExam(Classroom("picks", source), PAPER)
    picked = {"mode": sat.entry.version.sheet.step("mode").options[1].id}
    writing = sat.start({})
    reworded = sat.propose("edit", source=source.replace("It buckles", "It bends"))
    sat.act("apply", reworded)
    save_draft(sat.script(writing), picked)
    sat.hand_in(writing)
    assert [each.attempt for each in sat.page(reworded).context["left_behind"]] == [writing]
    assert sat.grades() == [0]
    sat.act("undo", reworded)
    refused = sat.propose("edit", source=source.replace("It buckles", "It bows"))
    assert "no longer offers" in refused.job.error


def test_a_stale_dry_run_is_not_applied_unawares(sat):
    first = sat.sit(NEAR)
    regrade = widen(sat)
    give(sat, first, 1)
    sat.sit(NEAR)
    assert "Nothing was applied" in sat.act("apply", regrade)
    assert sat.grades() == [4, 2]
    sat.act("apply", regrade, even_if_stale="")
    assert (sat.grades(), foreseen(regrade)) == ([4, 6], [(4, 4), (2, 6)])
    assert "already" in sat.act("apply", regrade, even_if_stale="")


def test_a_dry_run_can_be_repeated(sat):
    regrade = widen(sat)
    sat.sit(NEAR)
    sat.act("again", regrade)
    assert (foreseen(regrade), sat.act("apply", regrade)) == ([(2, 6)], "")


def test_fixes_stack_and_are_undone_in_reverse(sat):
    sat.sit(NEAR)
    first, rival, shipped = widen(sat), widen(sat, "4 %"), sat.entry.version_id
    sat.act("apply", first)
    assert "changed since" in sat.act("apply", rival, even_if_stale="")
    assert "changed since" in sat.post("edit", source="id: x", based_on=shipped).text
    sat.act("apply", second := widen(sat, "2 %"))
    assert "later change first" in sat.act("undo", first)
    for regrade, grade in ((second, 6), (first, 2)):
        sat.act("undo", regrade)
        assert sat.grades() == [grade]


def test_one_regrade_of_an_exam_runs_at_a_time(sat):
    first, second = widen(sat), sat.propose("drop", kind="drop")
    sat.client.post(sat.room.url("regrade:apply", first.pk))
    assert "under way" in sat.act("apply", second, even_if_stale="")


def test_drawn_variants_gain_exactly_where_the_closed_form_says(room, monkeypatch):
    monkeypatch.setattr(chunks, "BATCH", 4)
    sat, random, expected = SatExam(room), Random(6), []
    for _ in range(12):
        attempt, error = sat.start({}), random.choice([0.004, 0.021, 0.026, 0.037])
        script = sat.script(attempt)
        P, S_y = (float(script.variant.given[name].split()[0]) for name in ("P", "S_y"))
        d = math.sqrt(4000 * P * 2.5 / (math.pi * S_y))
        save_draft(script, {"d_req": f"{d * (1 + error):.4f} mm"})
        sat.hand_in(attempt)
        expected.append((4 * (error < 0.01), 4 * (error < 0.03)))
    regrade = widen(sat)
    assert foreseen(regrade) == expected
    sat.act("apply", regrade)
    assert sat.grades() == [after for _, after in expected]


def test_a_page_or_a_chunk_costs_the_same_in_any_class(sat, monkeypatch):
    monkeypatch.setattr(chunks, "BATCH", 2)

    def cost(students):
        for _ in range(students):
            sat.sit(NEAR)
        regrade = widen(sat)
        sat.post("tolerance", step="d_req", tolerance="3 %")
        job_id = Regrade.objects.first().job_id
        with CaptureQueriesContext(connection) as queries:
            sat.page(regrade)
            sat.client.get(sat.room.url("regrade:exam", sat.exam.pk))
            run_job(job_id)
        return len(queries)

    assert cost(2) == cost(6)
