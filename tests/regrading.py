"""A small exam that has been sat, for tests of regrades. Everyone has the paper's data."""

from grading.submissions import save_draft
from mdexam.exams.models import Attempt, Exam
from mdexam.exams.sitting.closing import hand_in_attempt, mark_attempt
from mdexam.exams.sitting.starting import start_attempt
from mdexam.gradebook.results import grades_for
from mdexam.jobs.running import run_to_end
from mdexam.regrade.models import Regrade
from tests.classroom import signed_in

# 40 kN on 300 / 2.5 = 120 MPa needs d = sqrt(4 * 40000 / (pi * 120)) = 20.60 mm.
RIGHT = {"sigma": "120 MPa", "d_req": "20.6 mm"}
NEAR = {"sigma": "120 MPa", "d_req": "21.13 mm"}  # 2.6 % over
FAR = {"sigma": "120 MPa", "d_req": "77 mm"}


class SatExam:
    """Two questions, of 6 and 4 marks, which both set the room's question."""

    def __init__(self, room, given=None, answer_any=None):
        self.room, course = room, room.course
        item = course.grade_items.create(title="Final", max_score=10)
        self.exam = Exam.objects.create(
            course=course, item=item, slug=f"final-{item.pk}", title="Final", is_published=True
        )
        section = self.exam.sections.create(position=0, answer_any=answer_any)
        self.parts = []
        for position, marks in enumerate((6, 4)):
            question = section.questions.create(position=position, label=position + 1)
            self.parts.append(part := question.parts.create(position=0, marks=marks))
            part.pool.create(version=room.question.current_version, given=given)
        self.instructor = room.enrol("instructor")
        self.client = signed_in(self.instructor)

    @property
    def entry(self):
        return self.parts[0].pool.get()

    def script(self, attempt, part=0):
        return attempt.parts.get(part=self.parts[part]).submission

    def start(self, first, second=None, member=None):
        attempt = start_attempt(member or self.room.enrol(), self.exam)
        for part, answers in enumerate((first, second or {})):
            save_draft(self.script(attempt, part), answers)
        return attempt

    def hand_in(self, attempt):
        hand_in_attempt(Attempt.objects.filter(pk=attempt.pk))
        mark_attempt(attempt.pk)
        return attempt

    def sit(self, first, second=None, member=None):
        return self.hand_in(self.start(first, second, member))

    def post(self, way, **data):
        data = {"reason": "Unfair", "based_on": self.entry.version_id, **data}
        return self.client.post(self.room.url(f"regrade:{way}", self.entry.pk), data)

    def propose(self, way, **data):
        response = self.post(way, **data)
        assert response.status_code == 302, response.context["form"].errors
        return self.finish(Regrade.objects.first())

    def act(self, action, regrade, **data):
        """Press a button, let the job run, and return what the instructor is told."""
        url = self.room.url(f"regrade:{action}", regrade.pk)
        page = self.client.post(url, data, follow=True)
        self.finish(regrade)
        return " ".join(map(str, page.context["messages"]))

    def finish(self, regrade):
        regrade.refresh_from_db()
        run_to_end(regrade.job)
        return regrade

    def page(self, regrade):
        return self.client.get(self.room.url("regrade:detail", regrade.pk))

    def grades(self):
        return [grade.score for _, grade in sorted(grades_for(self.exam.item).items())]
