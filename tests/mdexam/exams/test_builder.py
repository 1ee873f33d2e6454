"""Setting an exam, through the instructor's pages."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal
from random import Random

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from mdexam.exams.builder.creation import create_blank_exam
from mdexam.exams.builder.outline import outline_of
from mdexam.exams.models import Exam
from mdexam.exams.preparation import draw_ahead
from mdexam.exams.release import release_due, solutions_visible
from mdexam.exams.sitting.starting import start_attempt
from tests.classroom import signed_in

SETTINGS = {"title": "Test", "marks_release": "after_close", "solutions_release": "after_close"}


class Desk:
    """An instructor with one exam open."""

    def __init__(self, room):
        self.room, self.client = room, signed_in(room.enrol("instructor"))
        self.exam = create_blank_exam(room.course, "Test")

    def get(self, route, **query):
        return self.client.get(self.room.url(f"exams:{route}", self.exam.pk), query).text

    def post(self, route, **data):
        response = self.client.post(
            self.room.url(f"exams:{route}", self.exam.pk), data, follow=True
        )
        self.exam = Exam.objects.filter(pk=self.exam.pk).first()
        return response.text

    def add(self, into=None, question=None):
        into = into or f"section-{self.exam.sections.last().pk}"
        return self.post("pick", into=into, question=(question or self.room.question).pk)

    def published(self, **settings):
        self.add()
        self.post("settings", **SETTINGS | settings)
        self.post("publish")

    @property
    def parts(self):
        return outline_of(self.exam).parts

    @property
    def labels(self):
        return [part.full_label for part in self.parts]


@pytest.fixture
def desk(room):
    return Desk(room)


@pytest.fixture
def strut(room, tie_rod_source):
    source = tie_rod_source.replace("tie-rod", "strut").replace("Tie rod in tension", "Short strut")
    return room.publish(source.replace("static-stress", "columns"))


def test_questions_and_parts_are_numbered_and_totalled(desk):
    desk.add()
    desk.add()
    page = desk.add(f"question-{desk.parts[0].question_id}")
    assert desk.labels == ["1(a)", "1(b)", "2"]
    assert "Total: 9 marks" in page
    assert desk.exam.item.max_score == 9
    desk.post("save-piece", piece=f"section-{desk.exam.sections.get().pk}", shares_number="on")
    assert desk.labels == ["1(a)(i)", "1(a)(ii)", "1(b)"]


def test_unequal_alternatives_are_pointed_out_and_the_best_makes_the_total(desk):
    desk.add()
    desk.add()
    page = desk.post("save-piece", piece=f"section-{desk.exam.sections.get().pk}", answer_any=1)
    assert "Answer either 1 or 2" in page
    assert "equal marks" not in page
    page = desk.post("save-piece", piece=f"part-{desk.parts[1].pk}", marks="7.5")
    assert "question 1 has 3, question 2 has 7.5" in page
    assert desk.exam.item.max_score == Decimal("7.5")


@pytest.mark.parametrize("marks", ["", "0", "-1", "NaN", "1e9", "0.001", "three"])
def test_bad_marks_are_refused(desk, marks):
    desk.add()
    assert "Not saved. Marks" in desk.post(
        "save-piece", piece=f"part-{desk.parts[0].pk}", marks=marks
    )
    assert desk.parts[0].marks == 3


def test_moves_agree_with_a_model_made_of_lists(desk):
    for section in range(2):
        if section:
            desk.post("change-paper", action="add-section")
        desk.add()
        desk.add()

    def stored():
        return [[each.row.pk for each in s.questions] for s in outline_of(desk.exam).sections]

    first, second = stored()
    line, random = [*first, "|", *second], Random(1)
    for _ in range(15):
        chosen, by = random.choice(first + second), random.choice((-1, 1))
        desk.post("change-paper", piece=f"question-{chosen}", action="up" if by < 0 else "down")
        if 0 <= (place := line.index(chosen) + by) < len(line):
            line[place - by], line[place] = line[place], chosen
        above, below = stored()
        assert [*above, "|", *below] == line
        assert desk.labels == ["1", "2", "3", "4"]


def test_the_picker_searches_and_keeps_what_was_ticked(desk, strut):
    into = f"section-{desk.exam.sections.get().pk}"
    for query in ({"search": "STRUT short"}, {"topic": "columns"}):
        page = desk.get("pick", into=into, **query)
        assert ("Short strut" in page, "Tie rod" in page) == (True, False)
    assert "Tie rod" in desk.get("pick", into=into, search="strut", question=desk.room.question.pk)


def test_only_the_courses_own_questions_can_be_picked(desk):
    desk.room.course.banks.clear()
    assert "Tick at least one" in desk.add()
    assert desk.parts == []


def test_a_pool_takes_a_question_once_and_its_last_entry_takes_the_question_away(desk, strut):
    desk.add()
    for question in (strut, strut):
        desk.add(f"part-{desk.parts[0].pk}", question)
    entries = list(desk.parts[0].pool.all())
    assert len(entries) == 2
    for entry in entries:
        desk.post("change-paper", action="remove", piece=f"entry-{entry.pk}")
    assert not desk.exam.sections.get().questions.exists()


def test_the_preview_shows_fixed_data_and_hides_the_steps_of_free_working(desk):
    desk.add()
    assert "Allowable stress" in desk.get("sample")
    desk.post("save-piece", piece=f"part-{desk.parts[0].pk}", marks=3, free_working=1, fixed_data=1)
    page = desk.get("sample").replace("\xa0", " ").replace("\u202f", " ")
    assert ("40 kN" in page, "Allowable stress" in page) == (True, False)


def test_a_revised_question_is_offered(desk, tie_rod_source):
    desk.add()
    desk.room.publish(tie_rod_source.replace("A round", "One round"))
    assert "Use the latest versions" in desk.get("edit-paper")
    desk.post("change-paper", action="update")
    assert desk.parts[0].pool.get().version.number == 2


def test_publishing_says_what_is_missing(desk):
    assert "no questions yet" in desk.post("publish")
    desk.add()
    desk.post("save-piece", piece=f"section-{desk.exam.sections.get().pk}", answer_any=2)
    assert "asks for any 2, but has only 1" in desk.post("publish")
    assert not desk.exam.is_published
    desk.add()
    desk.post("publish")
    assert desk.exam.is_published


def test_papers_drawn_ahead_do_not_lock_it_and_an_unfinished_paper_is_withdrawn(desk):
    desk.room.enrol()
    desk.published()
    draw_ahead(desk.exam.pk)
    assert desk.exam.attempts.count() == 1
    page = desk.post("change-paper", action="remove", piece=f"part-{desk.parts[0].pk}")
    assert "so it is a draft" in page
    assert (desk.exam.is_published, desk.exam.attempts.count()) == (False, 0)


def test_once_started_the_paper_is_locked_but_the_times_move(desk):
    student = desk.room.enrol()
    desk.published(time_limit=60)
    attempt, part = start_attempt(student, desk.exam), f"part-{desk.parts[0].pk}"
    for page in (
        desk.add(),
        desk.post("save-piece", piece=part, marks=9),
        desk.post("change-paper", action="remove", piece=part),
        desk.post("withdraw"),
        desk.post("delete"),
    ):
        assert "only a regrade" in page
    assert [each.marks for each in desk.parts] == [3]

    def minutes():
        attempt.refresh_from_db()
        return (attempt.deadline - attempt.started_at) / timedelta(minutes=1)

    desk.post("settings", **SETTINGS, time_limit=70)
    assert minutes() == 70
    desk.post("extend", minutes=5)
    assert minutes() == 75
    desk.post("accommodations", student=student.user_id, extra_minutes=20)
    assert minutes() == 95
    desk.post("accommodations", remove=desk.exam.accommodations.get().pk)
    assert minutes() == 75


@pytest.mark.parametrize(
    ("zone", "field", "typed", "utc"),
    [
        ("Asia/Kolkata", "opens_at", "2027-05-14T09:30", "2027-05-14T04:00"),
        ("Europe/London", "opens_at", "2027-03-28T02:00", "2027-03-28T01:00"),
        ("Europe/London", "opens_at", "2027-10-31T01:30", "2027-10-31T00:30"),
        ("Europe/London", "closes_at", "2027-10-31T01:30", "2027-10-31T01:30"),
    ],
)
def test_times_are_typed_and_shown_in_the_courses_zone(desk, zone, field, typed, utc):
    desk.room.course.time_zone = zone
    desk.room.course.save()
    assert typed[-5:] in desk.post("settings", **SETTINGS, **{field: typed})
    assert getattr(desk.exam, field) == datetime.fromisoformat(utc).replace(tzinfo=UTC)
    assert f'value="{typed}"' in desk.get("settings")


@pytest.mark.parametrize(
    ("typed", "error"),
    [
        ({"opens_at": "2027-03-28T01:30"}, "no 01:30 on 28 March 2027 in Europe/London"),
        ({"opens_at": "0027-03-28T01:30"}, "Check the year"),
        ({"opens_at": "soon"}, "Give a date and time"),
        ({"opens_at": "2027-05-02T09:00", "closes_at": "2027-05-01T09:00"}, "close after it opens"),
        ({"solutions_release": "on_hand_in"}, "cannot come out before the marks"),
        ({"late_penalty": 101}, "less than or equal to 100"),
    ],
)
def test_bad_settings_are_refused_and_the_typing_is_kept(desk, typed, error):
    desk.room.course.time_zone = "Europe/London"
    desk.room.course.save()
    page = desk.post("settings", **SETTINGS | typed, access_code="gudgeon")
    assert error in page
    assert "gudgeon" in page
    assert desk.exam.access_code == ""


def test_releasing_by_hand_reaches_the_gradebook_and_can_be_taken_back(desk):
    desk.published()
    for what, expected in {"marks": (1, 0), "solutions": (1, 1), "nothing": (0, 0)}.items():
        desk.post("release", what=what)
        assert (desk.exam.item.is_released, solutions_visible(desk.exam)) == expected


def test_opening_a_closed_exam_again_hides_what_its_close_released(desk):
    desk.published(closes_at="2020-01-01T09:00")
    release_due()
    assert solutions_visible(Exam.objects.get())
    later = f"{timezone.now() + timedelta(days=1):%Y-%m-%dT%H:%M}"
    desk.post("accommodations", student=desk.room.enrol().user_id, closes_at=later)
    assert (desk.exam.item.is_released, solutions_visible(desk.exam)) == (False, False)


def test_a_duplicate_is_a_draft_that_outlives_its_original(desk):
    desk.published(time_limit=45, access_code="gudgeon", late_penalty=20)
    desk.post("duplicate")
    desk.post("delete")
    copy = Exam.objects.get()
    assert (copy.is_published, copy.time_limit, copy.access_code) == (False, 45, "")
    assert (outline_of(copy).marks, copy.late_penalty) == (3, Decimal("0.2"))
    assert desk.room.course.grade_items.get() == copy.item
    assert desk.room.course.audit_entries.filter(action="Exam deleted").exists()


@pytest.mark.parametrize("route", ["edit", "edit-paper", "accommodations"])
def test_queries_grow_with_neither_the_class_nor_the_paper(desk, route):
    desk.published()
    counts = []
    for _ in range(2):
        for _ in range(3):
            desk.add()
            desk.post("accommodations", student=desk.room.enrol().user_id, extra_attempts=1)
        draw_ahead(desk.exam.pk)
        with CaptureQueriesContext(connection) as queries:
            desk.get(route)
        counts.append(len(queries))
    assert counts[0] == counts[1]


@pytest.mark.parametrize(
    ("window", "said"),
    [
        ({}, "Students can start it now"),
        ({"opens_at": "2099-01-01T09:00"}, "start once it opens"),
        ({"closes_at": "2020-01-01T09:00"}, "Published, but its closing time has passed"),
    ],
)
def test_publishing_says_when_students_can_start(desk, window, said):
    desk.add()
    desk.post("settings", **SETTINGS | window)
    assert said in desk.post("publish")


def test_a_release_says_what_students_see_and_ends_the_warning_about_it(desk):
    desk.published()
    page = desk.post("release", what="nothing")
    assert "see no marks yet" in page
    assert "Its marks and solutions come out when it closes, but it never does" in page
    page = desk.post("release", what="marks")
    assert "see their marks, but no solutions" in page
    assert "Its solutions come out when it closes" in page
    page = desk.post("release", what="solutions")
    assert "see their marks and the solutions" in page
    assert "when it closes" not in page


def test_a_question_can_be_read_before_it_is_picked(desk):
    page = desk.get("pick", into=f"section-{desk.exam.sections.get().pk}")
    assert f'href="/courses/design/questions/{desk.room.question.pk}/"' in page


@pytest.mark.parametrize("route", ["printing:versions", "regrade:exam"])
def test_print_and_regrade_are_tabs_of_the_exam(desk, route):
    desk.published()
    address = desk.room.url(route, desk.exam.pk)
    page = desk.client.get(address).text
    assert f'<a href="{address}" aria-current="page">' in page
    assert ">Accommodations</a>" in page
    assert 'aria-current="true">Exams</a>' in page
