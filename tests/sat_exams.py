"""An exam that a class has sat, written straight into the database so that it can be large."""

from decimal import Decimal

from grading.models import Mark, Submission
from mdexam.accounts.models import User
from mdexam.courses.models import Membership
from mdexam.exams.models import Attempt, AttemptPart
from mdexam.exams.scoring import score_attempts
from question_bank.models import StoredVariant

RIGHT = {"verdict": "correct", "reason": "match"}
CARRIED = {"verdict": "follow_through", "reason": "own_values"}
BLANK = {"verdict": "blank", "reason": "blank"}
SIGN = {"verdict": "wrong", "reason": "sign", "feedback": "Check the sign."}
NAMED = {"verdict": "wrong", "reason": "named_mistake", "mistake": "times", "feedback": "Divide."}


class SatExam:
    """Tie rods of 3 marks each. `sections` gives each one's size and how many count."""

    def __init__(self, room, sections):
        self.room, self.parts = room, []
        count = sum(any_ or size for size, any_ in sections)
        item = room.course.grade_items.create(title="Class test", max_score=3 * count)
        self.exam = room.course.exams.create(
            slug=f"test-{item.pk}", title=item.title, item=item, is_published=True
        )
        for position, (size, any_) in enumerate(sections):
            section = self.exam.sections.create(position=position, answer_any=any_)
            for at in range(size):
                question = section.questions.create(position=at, label=len(self.parts) + 1)
                self.parts.append(question.parts.create(position=0, marks=3))

    def sit(self, papers):
        """A paper has, for each part, the marks of its two steps, and optionally a variant."""
        first = User.objects.count()
        users = User.objects.bulk_create(
            User(username=f"sitter{first + n}", name=f"Sitter {first + n:04}")
            for n in range(len(papers))
        )
        Membership.objects.bulk_create(Membership(course=self.room.course, user=u) for u in users)
        attempts = Attempt.objects.bulk_create(
            Attempt(exam=self.exam, student=user, status="handed_in") for user in users
        )
        usual, links, marks = self.variant(), [], []
        for attempt, paper in zip(attempts, papers, strict=True):
            for part, (sigma, d_req, *variant) in zip(self.parts, paper, strict=True):
                script = Submission(
                    student_id=attempt.student_id,
                    variant=variant[0] if variant else usual,
                    status="marked",
                    max_score=3,
                )
                own = [_mark(script, "sigma", 1, sigma), _mark(script, "d_req", 2, d_req)]
                script.score = sum(mark.score for mark in own)
                links.append(AttemptPart(attempt=attempt, part=part, submission=script))
                marks += own
        Submission.objects.bulk_create(link.submission for link in links)
        AttemptPart.objects.bulk_create(links)
        Mark.objects.bulk_create(marks)
        score_attempts(self.exam, attempts)
        return attempts

    def variant(self, question=None, **given):
        version = (question or self.room.question).current_version
        given = {"P": "40 kN", "S_y": "300 MPa"} | given
        return StoredVariant.objects.create(version=version, given=given)


def _mark(script, step_id, worth, how):
    score = Decimal(worth if how in (RIGHT, CARRIED) else 0)
    return Mark(
        submission=script, step_id=step_id, position=worth, score=score, max_score=worth, **how
    )
